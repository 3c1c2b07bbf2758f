// A drawing as the fragment of a URL, so that a reload keeps it and a link shares it.
import { METHODS } from "./panel.js";

/** @typedef {import("./library.js").Method} Method */

/**
 * @typedef {object} Link
 * @property {import("./drawing.js").Shape} shape
 * @property {[Method, Method | ""]} methods
 * @property {Record<string, boolean | number>} settings By the id of their control.
 */

/** Links are kept by those who get them, so a later form must still read this one. */
const FORM = "1";

/** With more points the URL would pass what some browsers and most chat programs take. */
export const MOST_LINKED = 1000;

/** What parts the points. Unlike a comma or a space, nothing escapes it. */
const [BETWEEN_POINTS, WITHIN_POINT] = ["*", "_"];

/** @param {Link} link */
export function toFragment({ shape, methods: [method, behind], settings }) {
  const points = shape.points.map(({ x, y, corner, line }) =>
    [x, y, (corner ? "c" : "") + (line ? "l" : "")].filter((part) => part !== "").join(WITHIN_POINT),
  );
  const numbers = Object.entries({ closed: shape.closed, ...settings }).map(([name, value]) => [
    name,
    String(Number(value)),
  ]);
  // The count comes last, so that a link that was cut short is known as such.
  const fields = [
    ["v", FORM],
    ["method", method],
    ["behind", behind],
    ...numbers,
    ["points", points.join(BETWEEN_POINTS)],
    ["count", String(points.length)],
  ];
  return new URLSearchParams(fields).toString();
}

/**
 * Throws if the fragment is damaged.
 * @param {string} fragment
 * @param {string[]} settings The names of those to read.
 * @returns {Link}
 */
export function fromFragment(fragment, settings) {
  const fields = new URLSearchParams(fragment);
  if (fields.get("v") !== FORM) throw new Error("it is not in a form that this page knows");
  const points = fields.get("points") ? String(fields.get("points")).split(BETWEEN_POINTS) : [];
  if (fields.get("count") !== String(points.length)) throw new Error("it was cut short");
  if (points.length > MOST_LINKED) throw new Error(`it has over ${MOST_LINKED} points`);
  const behind = fields.get("behind") ? methodOf(fields.get("behind")) : "";
  return {
    shape: { points: points.map(pointOf), closed: numberOf(fields.get("closed")) !== 0 },
    methods: [methodOf(fields.get("method")), behind],
    settings: Object.fromEntries(
      settings.filter((name) => fields.has(name)).map((name) => [name, numberOf(fields.get(name))]),
    ),
  };
}

/**
 * @param {string | null} text
 * @param {string} kind
 */
const notA = (text, kind) => new Error(`“${(text ?? "").slice(0, 40)}” is not a ${kind}`);

/** @param {string | null} text */
function numberOf(text) {
  if (!text?.trim() || !Number.isFinite(Number(text))) throw notA(text, "number");
  return Number(text);
}

/** @param {string | null} text */
function methodOf(text) {
  if (!Object.hasOwn(METHODS, text ?? "")) throw notA(text, "method");
  return /** @type {Method} */ (text);
}

/** @param {string} text */
function pointOf(text) {
  const [x, y, marks = "", ...rest] = text.split(WITHIN_POINT);
  if (y === undefined || !/^c?l?$/.test(marks) || rest.length) throw notA(text, "point");
  return { x: numberOf(x), y: numberOf(y), corner: marks.includes("c"), line: marks.includes("l") };
}
