// Shapes to start from.

/** @typedef {import("./drawing.js").Shape} Shape */
/** @typedef {Shape & { method?: import("./library.js").Method, fit?: boolean, offset?: boolean, hole?: boolean, route?: boolean }} Preset */

/**
 * From "x y", each with a c after it for a corner and an l for a line.
 * @param {string} list
 */
function listed(list) {
  return list.split(", ").map((item) => {
    const [x, y, marks = ""] = item.split(" ");
    return { x: Number(x), y: Number(y), corner: marks.includes("c"), line: marks.includes("l") };
  });
}

/**
 * @param {number} count
 * @param {(angle: number, index: number) => number} radius
 */
function polar(count, radius, turns = 1) {
  return Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * turns * index) / count;
    return { x: radius(angle, index) * Math.cos(angle), y: radius(angle, index) * Math.sin(angle) };
  });
}

/** @type {Record<string, () => Preset>} */
export const SHAPES = {
  Guitar: () => ({
    points: listed("0 0, 38 28, 56 19, 66 19.5, 103 0, 66 -19.5, 56 -19, 38 -28"),
    closed: true,
    method: "smooth",
  }),
  "The paper's points": () => ({ points: listed("0 0, 1 3, 2 1, 3 2"), closed: false, method: "min_energy" }),
  Wing: () => ({
    points: listed("100 0 c, 70 6, 40 9.2, 15 7.4, 3 3.4, 0 0, 3 -2, 15 -2.8, 45 -1.4"),
    closed: true,
    method: "smooth_taut",
  }),
  Bracket: () => ({
    points: listed("0 0 cl, 90 0, 100 10, 90 20 l, 40 20, 22 38 l, 22 60, 11 71, 0 60 l"),
    closed: true,
    method: "smooth",
    offset: true,
  }),
  "A plate with a hole": () => ({
    points: listed("0 0 cl, 100 0 cl, 100 40, 75 62, 50 52, 25 62, 0 40 l"),
    closed: true,
    method: "smooth",
    offset: true,
    hole: true,
  }),
  "A noisy scan": () => ({
    points: polar(
      220,
      (angle, index) =>
        40 + 9 * Math.sin(3 * angle) + 4 * Math.cos(2 * angle) + 0.55 * Math.sin(index * index),
    ),
    closed: true,
    method: "smooth",
    fit: true,
  }),
  "A planned path": () => ({
    points: listed("0 0, 20 0, 26 6, 26 18, 32 24, 46 24, 46 8, 52 2, 66 2"),
    closed: false,
    method: "taut",
    route: true,
  }),
  "10,000 points": () => ({
    points: polar(10000, (angle) => 12 + 1.4 * angle + 1.5 * Math.sin(9.1 * angle), 8),
    closed: false,
    method: "smooth",
  }),
  Empty: () => ({ points: [], closed: false }),
};
