// The module's memory. Any call may grow it and so detach every view, which is why none is ever kept.
import { real, reals } from "./arguments.js";
import { check, lib, SplineError } from "./library.js";
import { structs } from "./native.g.js";

/** @typedef {{ size: number, fields: Record<string, { offset: number, kind: string }> }} Struct */

/**
 * The measures of a curve. With a cusp, all but the length are infinite. The score is bending times length.
 * @typedef {{ energy: number, variation: number, bending: number, length: number, maxCurvature: number, score: number }} Energy
 */

/** Memory for one call. */
export class Scratch {
  /** @type {[number, number][]} */
  #blocks = [];

  /**
   * Runs `work`, and frees all that it allocated.
   * @template T
   * @param {(scratch: Scratch) => T} work
   */
  static for(work) {
    const scratch = new Scratch();
    try {
      return work(scratch);
    } finally {
      for (const [address, bytes] of scratch.#blocks) lib.meq_wasm_free(address, bytes);
    }
  }

  /** @param {number} bytes */
  allocate(bytes) {
    const address = bytes < 2 ** 31 ? lib.meq_wasm_allocate(bytes) >>> 0 : 0;
    if (!address)
      throw new SplineError("out of memory: free some splines, or work on fewer points at a time", "memory");
    this.#blocks.push([address, bytes]);
    return address;
  }

  /** @param {Float64Array | Uint32Array | Uint8Array} array */
  copy(array) {
    const address = this.allocate(array.byteLength);
    new Uint8Array(lib.memory.buffer, address).set(
      new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
    );
    return address;
  }

  /**
   * A struct of options, with its size set and the other fields 0.
   * @param {Struct} struct
   * @param {Record<string, number>} values
   */
  options(struct, values) {
    const address = this.copy(new Uint8Array(struct.size));
    write(struct, address, { size: struct.size, ...values });
    return address;
  }

  /**
   * Runs a call that fills arrays of so many doubles, and returns them.
   * @param {number[]} counts
   * @param {(...addresses: number[]) => number} call
   */
  doubles(counts, call) {
    const addresses = counts.map((count) => this.allocate(8 * count));
    check(call(...addresses));
    return addresses.map((address, index) => doublesAt(address, counts[index]));
  }

  /**
   * Runs a call that gives a count or a pointer.
   * @param {(address: number) => number} call
   */
  word(call) {
    const address = this.allocate(4);
    check(call(address));
    return wordAt(address);
  }

  /** @param {(address: number) => number} call */
  energy(call) {
    const address = this.allocate(structs.meq_energy.size);
    check(call(address));
    return energyAt(address);
  }

  /**
   * Runs a call that makes a meq_array, and copies it.
   * @param {(address: number) => number} call
   */
  table(call) {
    const array = this.word(call);
    try {
      const { values, rows, columns } = read(structs.meq_array, array);
      return doublesAt(values, rows * columns);
    } finally {
      lib.meq_array_free(array);
    }
  }

  /**
   * Runs a call that maps one parameter or many to `width` doubles each.
   * @param {number | import("./arguments.js").Numbers} t
   * @param {number} width
   * @param {(t: number, count: number, out: number) => number} call
   */
  atEach(t, width, call) {
    const params = typeof t === "object" ? reals("t", t) : Float64Array.of(real("t", t));
    return this.doubles([params.length * width], (out) => call(this.copy(params), params.length, out))[0];
  }
}

/** @param {number} address */
export function wordAt(address) {
  return new Uint32Array(lib.memory.buffer, address, 1)[0];
}

/**
 * @param {number} address
 * @param {number} count
 */
function doublesAt(address, count) {
  return new Float64Array(lib.memory.buffer, address, count).slice();
}

/**
 * @param {number} address
 * @returns {Energy}
 */
export function energyAt(address) {
  const { energy, variation, bending, length, max_curvature } = read(structs.meq_energy, address);
  return { energy, variation, bending, length, maxCurvature: max_curvature, score: bending * length };
}

/**
 * @param {Struct} struct
 * @param {number} address
 */
export function read(struct, address) {
  const value = (/** @type {{ offset: number, kind: string }} */ { offset, kind }) =>
    kind === "f64" ? doublesAt(address + offset, 1)[0] : wordAt(address + offset);
  return Object.fromEntries(Object.entries(struct.fields).map(([name, field]) => [name, value(field)]));
}

/**
 * @param {Struct} struct
 * @param {number} address
 * @param {Record<string, number | Float64Array>} values
 */
export function write(struct, address, values) {
  for (const [name, value] of Object.entries(values)) {
    const { offset, kind } = struct.fields[name];
    const items = typeof value === "number" ? [value] : value;
    new (kind === "f64" ? Float64Array : Uint32Array)(lib.memory.buffer, address + offset, items.length).set(
      items,
    );
  }
}
