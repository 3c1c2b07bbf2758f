// Ties the drawing to the page.
import { codeOf } from "./code.js";
import { Drawing } from "./drawing.js";
import { fromFragment, MOST_LINKED, toFragment } from "./link.js";
import { fitOf, NONE, offsetOf, parabolaOf, routeOf } from "./overlays.js";
import { Painter } from "./paint.js";
import { element, METHODS, showControls, showMeasures, tell } from "./panel.js";
import { listen } from "./pointer.js";
import { SHAPES } from "./shapes.js";
import { parsePoints, toSvg } from "./text.js";
import { boxAround, View } from "./view.js";

/** @typedef {import("./library.js").Method} Method */

/** With more points than this, what depends on the whole curve waits until the pointer rests. */
const MANY = 600;

/** The drawing goes into the URL once it has rested for so many milliseconds, as browsers limit how often it may. */
const LINK_DELAY = 300;

/** The controls that a link keeps. */
const LINKED = ["comb", "offset", "distance", "hole", "fit", "tolerance", "route", "clearance", "radius"];

const canvas = /** @type {HTMLCanvasElement} */ (document.getElementById("canvas"));
const dialog = /** @type {HTMLDialogElement} */ (document.getElementById("dialog"));
const [drawing, view] = [new Drawing(), new View()];
const overlays = { offset: NONE, hole: NONE, fit: NONE, route: NONE };
/** The size of the shape when it was last framed. The sliders count in it. */
let size = 1;
let [frameRequest, restTimer, linkTimer] = [0, 0, 0];

/** @param {unknown} error */
const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** @param {() => void} work */
function attempt(work) {
  try {
    work();
  } catch (error) {
    tell(messageOf(error));
  }
}

/** @param {() => void} work What changes only how the drawing is seen. */
function look(work) {
  attempt(work);
  frameRequest ||= requestAnimationFrame(() => {
    frameRequest = 0;
    attempt(paint);
  });
}

/** @param {() => void} work What changes a curve. */
function edit(work) {
  tell("");
  look(work);
  keepSoon();
  clearTimeout(restTimer);
  element("measures").ariaBusy = "true";
  if (drawing.shape.points.length <= MANY) attempt(derive);
  else restTimer = window.setTimeout(() => look(derive), 200);
}

function keepSoon() {
  clearTimeout(linkTimer);
  linkTimer = window.setTimeout(() => attempt(keep), LINK_DELAY);
}

function keep() {
  const isLinkable = drawing.shape.points.length <= MOST_LINKED;
  const valueOf = (/** @type {HTMLInputElement} */ control) =>
    control.type === "checkbox" ? control.checked : control.valueAsNumber;
  const settings = Object.fromEntries(LINKED.map((id) => [id, valueOf(element(id))]));
  const url = new URL(location.href);
  url.hash = isLinkable ? toFragment({ shape: drawing.shape, methods: drawing.methods, settings }) : "";
  history.replaceState(null, "", url);
  element("link-note").textContent = isLinkable
    ? "The address of this page holds the drawing. Copy it to share."
    : `With over ${MOST_LINKED} points the address does not hold the drawing, and a reload loses it.`;
}

/** Shows the drawing of the URL, or else the default one. */
function openLink() {
  const fragment = location.hash.slice(1);
  start(SHAPES.Guitar());
  drawing.selected = 3;
  if (!fragment) return;
  try {
    const { shape, methods, settings } = fromFragment(fragment, LINKED);
    drawing.load(shape, methods);
    drawing.selected = undefined;
    for (const [id, value] of Object.entries(settings))
      Object.assign(element(id), element(id).type === "checkbox" ? { checked: Boolean(value) } : { value });
    frame();
  } catch (error) {
    tell(`The link is damaged, so this is the default drawing: ${messageOf(error)}.`);
  }
}

function derive() {
  Object.assign(overlays, { offset: NONE, hole: NONE, fit: NONE, route: NONE });
  showMeasures(drawing);
  element("code").textContent = codeOf(drawing);
  element("measures").ariaBusy = "false";
  if (element("fit").checked) overlays.fit = fitOf(drawing, size * 10 ** element("tolerance").valueAsNumber);
  if (element("route").checked) {
    const [clearance, radius] = ["clearance", "radius"].map((id) => size * element(id).valueAsNumber);
    overlays.route = routeOf(drawing, clearance, radius);
  }
  if (element("offset").checked) {
    const distance = size * element("distance").valueAsNumber;
    Object.assign(overlays, offsetOf(drawing, distance, 1e-5 * size, element("hole").checked));
  }
}

function paint() {
  const [painter, { curve, behind, shape }] = [new Painter(canvas, view), drawing];
  const beziers = curve?.beziers() ?? new Float64Array();
  showControls(drawing);
  painter.grid();
  painter.corridor(shape, overlays.route);
  for (const { first, inserted } of element("changed").checked ? drawing.changes : []) {
    painter.curve(beziers.subarray(8 * first, 8 * (first + inserted)), "changed", 9);
  }
  if (curve && element("comb").checked) painter.comb(curve, beziers);
  if (behind) painter.curve(behind.beziers(), "behind", 1);
  const isSecond = shape.points.length > MANY || overlays.fit.paths.length || overlays.route.note;
  painter.curve(beziers, "curve", isSecond ? 1 : 2.5);
  const parabola = element("parabola").checked ? parabolaOf(drawing) : NONE;
  for (const [name, { paths, note }] of Object.entries({ ...overlays, parabola })) {
    paths.forEach((path, rank) =>
      painter.curve(
        path,
        name,
        ["fit", "route"].includes(name) ? 3 : 1.8,
        name === "parabola" && !rank ? [6, 6] : [],
      ),
    );
    element(`${name}-note`).textContent = note;
  }
  painter.points(shape.points, drawing.selected);
}

function frame() {
  const box = drawing.curve && Object.values(drawing.curve.bounds()).map(([x, y]) => ({ x, y }));
  view.frame(box ?? drawing.shape.points);
  size = boxAround(drawing.shape.points).size;
}

/** @param {import("./shapes.js").Preset} preset */
function start({ points, closed, method = drawing.methods[0], fit, offset, hole, route }) {
  drawing.load({ points, closed });
  drawing.use([method, method === drawing.methods[1] ? "catmull_rom" : drawing.methods[1]]);
  drawing.selected = undefined;
  const shown = { fit, offset, hole, route, comb: !fit && !offset && !route };
  for (const [id, isShown] of Object.entries(shown)) element(id).checked = Boolean(isShown);
  frame();
}

function download() {
  derive();
  const curve = { colour: "#1f6fd6", paths: drawing.curve ? [drawing.curve.beziers()] : [] };
  const svg = toSvg([
    curve,
    { colour: "#1f6fd6", ...overlays.hole },
    { colour: "#14925f", ...overlays.offset },
    { colour: "#0b9fb3", ...overlays.fit },
    { colour: "#b8309f", ...overlays.route },
  ]);
  const href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  Object.assign(document.createElement("a"), { href, download: "meqspline.svg" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {(index: number) => void} work */
const onSelected = (work) => () => edit(() => drawing.selected !== undefined && work(drawing.selected));

/** @type {Record<string, () => void>} */
const BUTTONS = {
  undo: () => edit(() => drawing.undo()),
  redo: () => edit(() => drawing.redo()),
  corner: onSelected((index) => drawing.toggle(index, "corner")),
  line: onSelected((index) => drawing.toggle(index, "line")),
  delete: onSelected((index) => drawing.remove(index)),
  frame: () => edit(frame),
  download: () => attempt(download),
  paste: () => dialog.showModal(),
  cancel: () => dialog.close(),
};

/** @param {KeyboardEvent} event */
function commandOf({ key, ctrlKey, metaKey, shiftKey, target }) {
  const count = drawing.shape.points.length;
  const select = (/** @type {number} */ step) => () =>
    look(() => (drawing.selected = count ? ((drawing.selected ?? -step) + step + count) % count : undefined));
  const nudge = (/** @type {number} */ right, /** @type {number} */ up) =>
    onSelected((index) => {
      const { x, y } = drawing.shape.points[index];
      drawing.move(index, { x: x + (5 * right) / view.scale, y: y + (5 * up) / view.scale }, true);
    });
  /** @type {Record<string, (() => void) | undefined>} */
  const keys =
    ctrlKey || metaKey
      ? { z: shiftKey ? BUTTONS.redo : BUTTONS.undo, y: BUTTONS.redo }
      : target !== canvas
        ? {}
        : {
            delete: BUTTONS.delete,
            backspace: BUTTONS.delete,
            c: BUTTONS.corner,
            l: BUTTONS.line,
            pageup: select(-1),
            pagedown: select(1),
            arrowleft: nudge(-1, 0),
            arrowright: nudge(1, 0),
            arrowup: nudge(0, 1),
            arrowdown: nudge(0, -1),
          };
  return dialog.open ? undefined : keys[key.toLowerCase()];
}

const methods = () => Object.entries(METHODS).map(([value, [name]]) => new Option(name, value));
element("method").append(...methods());
element("behind").append(new Option("None", ""), ...methods());
element("shape").append(
  new Option("Start from…", ""),
  ...Object.keys(SHAPES).map((name) => new Option(name)),
);

for (const [id, command] of Object.entries(BUTTONS)) element(id).addEventListener("click", command);
for (const id of ["comb", "changed", "parabola"]) element(id).addEventListener("input", () => look(keepSoon));
for (const id of ["offset", "distance", "hole", "fit", "tolerance", "route", "clearance", "radius"])
  element(id).addEventListener("input", () => edit(() => {}));
for (const id of ["method", "behind"]) {
  const chosen = () => /** @type {[Method, Method]} */ ([element("method").value, element("behind").value]);
  element(id).addEventListener("change", () => edit(() => drawing.use(chosen())));
}
element("closed").addEventListener("change", () =>
  edit(() => drawing.load({ ...drawing.shape, closed: element("closed").checked })),
);
element("shape").addEventListener("change", () => {
  edit(() => start(SHAPES[element("shape").value]()));
  element("shape").value = "";
});
element("form").addEventListener("submit", (event) => {
  try {
    start({ points: parsePoints(element("text").value), closed: drawing.shape.closed });
    element("refusal").textContent = "";
    edit(() => {});
  } catch (error) {
    event.preventDefault();
    element("refusal").textContent = messageOf(error);
  }
});
document.addEventListener("keydown", (event) => {
  const command = commandOf(event);
  if (command) event.preventDefault();
  command?.();
});
listen(canvas, drawing, view, { edit, look });
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => look(() => {}));

const measure = () => Object.assign(view, { width: canvas.clientWidth, height: canvas.clientHeight });
new ResizeObserver(() => look(measure)).observe(canvas);
edit(() => {
  measure();
  openLink();
  drawing.past = [];
});
window.addEventListener("hashchange", () => edit(openLink));
