// Checks of what WebAssembly would convert in silence.
import { SplineError } from "./library.js";

/** @typedef {ArrayLike<number>} Numbers */

/**
 * Packed coordinates, or one array a point.
 * @typedef {Numbers | ReadonlyArray<Numbers>} Points
 */

/**
 * @param {string} name
 * @param {unknown} value
 */
export function real(name, value) {
  if (typeof value !== "number") throw new TypeError(`${name} is of the type ${typeof value}: give a number`);
  return value;
}

/**
 * @param {string} name
 * @param {unknown} value
 */
export function unsigned(name, value) {
  const number = real(name, value);
  if (number !== number >>> 0)
    throw new SplineError(`${name} is ${number}: give a whole number from 0 up, within range`, "range");
  return number;
}

/**
 * A setting for which the C library would take 0 to mean its default.
 * @param {string} name
 * @param {unknown} value
 */
export function nonzero(name, value) {
  if (value === 0) throw new SplineError(`${name} is 0: give a positive number, or leave it out`, "argument");
  return value === undefined ? 0 : real(name, value);
}

/**
 * An index that counts from the end if it is negative.
 * @param {string} name
 * @param {number} index
 * @param {number} count
 */
export function position(name, index, count) {
  if (typeof index === "boolean")
    throw new TypeError(`${name}: ${index} is no index; for a mask, give the indices at which it is true`);
  return unsigned(name, real(name, index) < 0 && index >= -count ? index + count : index);
}

/**
 * A list of indices. `Uint32Array.from` would take a lone number or `true` for an empty one.
 * @param {string} name
 * @param {Iterable<number>} indices
 * @param {number} count
 */
export function positions(name, indices, count) {
  if (typeof indices === "number" || /** @type {unknown} */ (indices) === true)
    throw new TypeError(`${name} is ${indices}: give an array of indices`);
  return Uint32Array.from(indices, (index) => position(name, index, count));
}

/**
 * The key of an object or a Map as a number. What `Number` would turn into 0 or 1 is left for `position` to refuse.
 * @param {unknown} key
 */
export function keyAsIndex(key) {
  return /** @type {number} */ (typeof key === "boolean" || key === null ? key : Number(key));
}

/**
 * @param {string} name
 * @param {Numbers} values
 */
export function reals(name, values) {
  if (values instanceof Float64Array) return values;
  if (!Array.isArray(values) && !ArrayBuffer.isView(values))
    throw new TypeError(`${name}: give an array of numbers`);
  return Float64Array.from(/** @type {Numbers} */ (values), (value) => real(`an item of ${name}`, value));
}

/**
 * @param {string} name
 * @param {Numbers} values
 * @param {number} dim
 */
export function vector(name, values, dim) {
  const array = reals(name, values);
  if (array.length !== dim)
    throw new SplineError(`${name} has ${array.length} coordinates: give ${dim}`, "argument");
  return array;
}

/**
 * @param {string} name
 * @param {Points} points
 * @param {number} [dim] That of the first point, or 2 for packed coordinates.
 */
export function rows(name, points, dim) {
  const nested =
    Array.isArray(points) && typeof points[0] === "object" ? /** @type {Numbers[]} */ (points) : undefined;
  const width = dim ?? nested?.[0]?.length ?? 2;
  if (width !== 2 && width !== 3)
    throw new SplineError(`${name} has ${width} coordinates a point: give 2 or 3`, "argument");
  const values = nested
    ? new Float64Array(nested.length * width)
    : reals(name, /** @type {Numbers} */ (points));
  for (const [index, point] of nested?.entries() ?? [])
    values.set(vector(`${name}[${index}]`, point, width), index * width);
  if (values.length % width) throw new SplineError(`${name}: the last point lacks a coordinate`, "argument");
  return { values, count: values.length / width, dim: width };
}
