// The WebAssembly module, and its errors.
import { moduleInBase64 } from "./module.g.js";
import { constants } from "./native.g.js";

/**
 * @typedef {import("./native.g.js").Functions & {
 *   memory: { buffer: ArrayBuffer },
 *   meq_wasm_allocate: (bytes: number) => number,
 *   meq_wasm_free: (memory: number, bytes: number) => void,
 * }} Exports
 */

/** @param {string} base64 */
function decoded(base64) {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  // Uint8Array.from would take ten times as long over so many bytes.
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}

// The module is embedded, so that no bundler has to find a file. It is compiled at once, because `require` cannot
// load a module that awaits, and a worker would lose the messages that arrive during the wait.
const instance = new WebAssembly.Instance(new WebAssembly.Module(decoded(moduleInBase64)));

export const lib = /** @type {Exports} */ (/** @type {unknown} */ (instance.exports));

/** A call that the library refused. The message names the argument and the cure. */
export class SplineError extends Error {
  /**
   * @param {string} message
   * @param {string} kind
   * @param {number} [index]
   */
  constructor(message, kind, index) {
    super(message);
    this.name = "SplineError";
    /** The name of the C status in small letters, such as "too_few_points" or "memory". */
    this.kind = kind;
    /** That of the item at fault, such as the point where a route found no room. */
    this.index = index;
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
  if (status === constants.MEQ_OK) return;
  // SIZE_MAX, which stands for no index, arrives as -1.
  const index = lib.meq_last_error_index();
  throw new SplineError(
    text(lib.meq_last_error()),
    names("error")[status - 1],
    index < 0 ? undefined : index,
  );
}
