// The controls, and the words and numbers around the canvas. All of it is set as text, never as markup.
import { counted, short } from "./overlays.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */

/** @type {Record<import("./library.js").Method, [name: string, about: string]>} */
export const METHODS = {
  smooth: ["Smooth", "Local, and continuous in curvature. The choice for free form."],
  smooth_taut: [
    "Smooth-taut",
    "As smooth, but it bends only where its polygon does. The choice for exact points of an engineered shape. For measured points, use the fit.",
  ],
  min_energy: ["Min-energy", "Benoit's method: each tangent is that of the parabola of least energy."],
  taut: ["Taut", "Local. Straight stays straight, and convex stays convex."],
  round: ["Round", "Benoit's directions, with lengths that follow circles."],
  fair: ["Fair", "The least bending × length. Every edit solves the whole curve."],
  catmull_rom: ["Catmull-Rom", "The classic, on chordal knots."],
  cardinal: ["Cardinal", "The chord between a point's neighbours, at a tension of 0.5."],
  kochanek_bartels: ["Kochanek-Bartels", "Cardinal, with a bias of 0.5."],
};

/** @type {[string, keyof ReturnType<import("./library.js").Spline["energy"]>][]} */
const MEASURES = [
  ["Score", "score"],
  ["Length", "length"],
  ["Bending", "bending"],
  ["Energy", "energy"],
  ["Peak curvature", "maxCurvature"],
];

/**
 * Every element that the page asks for is a control, or is only given text.
 * @param {string} id
 */
export function element(id) {
  return /** @type {HTMLInputElement} */ (document.getElementById(id));
}

/** @param {string} text An empty one hides the message. */
export function tell(text) {
  Object.assign(element("message"), { textContent: text, hidden: !text });
}

/** @param {Drawing} drawing */
export function showControls({ shape, methods, selected, past, future, curve, changes }) {
  const point = selected === undefined ? undefined : shape.points[selected];
  element("closed").checked = shape.closed;
  [element("method").value, element("behind").value] = methods;
  element("about").textContent = METHODS[methods[0]][1];
  const enabled = {
    undo: past.length,
    redo: future.length,
    corner: point,
    line: point,
    delete: point,
    download: curve,
  };
  for (const [id, isEnabled] of Object.entries(enabled)) element(id).disabled = !isEnabled;
  for (const mark of /** @type {const} */ (["corner", "line"]))
    element(mark).ariaPressed = String(Boolean(point?.[mark]));

  const changed = changes.reduce((sum, run) => sum + run.inserted, 0);
  element("summary").textContent = [
    `${counted(shape.points.length, "point")}.`,
    point && `Point ${Number(selected) + 1} is at (${short(point.x, 4)}, ${short(point.y, 4)}).`,
    changed && curve && `The last edit changed ${changed} of ${counted(curve.knots.length - 1, "segment")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** @param {Drawing} drawing */
export function showMeasures({ curve, behind, methods }) {
  const energies = [curve?.energy(), behind?.energy()];
  const cell = (/** @type {string} */ tag, /** @type {string} */ textContent) =>
    Object.assign(document.createElement(tag), { textContent });
  const rows = MEASURES.map(([name, key]) => {
    const row = document.createElement("tr");
    row.append(
      cell("th", name),
      ...energies.map((energy) => cell("td", energy ? short(energy[key], 4) : "")),
    );
    return row;
  });
  element("measures").replaceChildren(...rows);
  [element("method-name").textContent, element("behind-name").textContent] = methods.map((method) =>
    method ? METHODS[method][0] : "",
  );
}
