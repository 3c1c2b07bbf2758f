// The WebAssembly module, and its errors.
import { constants } from "./native.g.js";

/**
 * @typedef {import("./native.g.js").Functions & {
 *   memory: WebAssembly.Memory,
 *   meq_wasm_allocate: (bytes: number) => number,
 *   meq_wasm_free: (memory: number, bytes: number) => void,
 * }} Exports
 */

/** @param {URL} url */
async function load(url) {
  if (url.protocol === "file:") {
    // A name in a variable keeps bundlers from looking for it.
    const files = "node:fs/promises";
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave the status ${response.status}; serve it beside the module`);
  return response.arrayBuffer();
}

const { instance } = await WebAssembly.instantiate(await load(new URL("../meqspline.wasm", import.meta.url)));

export const lib = /** @type {Exports} */ (instance.exports);

/** A call that the library refused. The message names the argument and the cure. */
export class SplineError extends Error {
  /**
   * @param {string} message
   * @param {string} kind
   */
  constructor(message, kind) {
    super(message);
    this.name = "SplineError";
    /** The name of the C status in small letters, such as "too_few_points" or "memory". */
    this.kind = kind;
  }
}

/** @param {number} address */
export function text(address) {
  const bytes = new Uint8Array(lib.memory.buffer, address >>> 0);
  return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

/**
 * The names of a family of constants, in the order of their numbers.
 * @param {string} family
 */
export function names(family) {
  const prefix = `MEQ_${family.toUpperCase()}_`;
  return Object.keys(constants).flatMap((name) =>
    name.startsWith(prefix) ? [name.slice(prefix.length).toLowerCase()] : [],
  );
}

/**
 * The constant for a name such as "catmull_rom".
 * @param {string} family
 * @param {unknown} name
 */
export function code(family, name) {
  const known = names(family);
  const index = known.indexOf(String(name).toLowerCase().replaceAll("-", "_"));
  if (index < 0)
    throw new SplineError(`${family} is "${String(name)}": give one of ${known.join(", ")}`, "argument");
  return index;
}

/** @param {number} status */
export function check(status) {
  if (status !== constants.MEQ_OK)
    throw new SplineError(text(lib.meq_last_error()), names("error")[status - 1]);
}
