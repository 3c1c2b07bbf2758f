// Mouse, pen and touch on the canvas: a click adds or selects, a drag moves or pans, and two fingers zoom.

/** @typedef {import("./view.js").Place} Place */

/** A press that strays less than so many pixels is a click. */
const STILL = 4;

/**
 * @param {Place} a
 * @param {Place} b
 */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/**
 * @param {HTMLCanvasElement} canvas
 * @param {import("./drawing.js").Drawing} drawing
 * @param {import("./view.js").View} view
 * @param {{ edit: (work: () => void) => void, look: (work: () => void) => void }} run
 */
export function listen(canvas, drawing, view, run) {
  /** @type {Map<number, Place>} */
  const pointers = new Map();
  /** @type {{ start: Place, held?: number, grip: Place, hasMoved: boolean, isRecorded: boolean } | undefined} */
  let press;

  /** @param {MouseEvent} event */
  const pixelOf = (event) => ({ x: event.offsetX, y: event.offsetY });
  /** @param {PointerEvent} event */
  const reachOf = (event) => (event.pointerType === "touch" ? 22 : 11);

  /** @param {PointerEvent} event */
  function pointUnder(event) {
    const [place, { points }] = [view.placeOf(pixelOf(event)), drawing.shape];
    const nearest = points.reduce(
      (best, point, index) => (distance(point, place) < distance(points[best], place) ? index : best),
      0,
    );
    return points.length && distance(points[nearest], place) * view.scale <= reachOf(event)
      ? nearest
      : undefined;
  }

  /**
   * A new point goes into the span that it is near, or else after the end of an open curve.
   * @param {PointerEvent} event
   */
  function add(event) {
    const [place, { curve, shape }] = [view.placeOf(pixelOf(event)), drawing];
    const closest = curve?.closest([place.x, place.y]);
    const isOnCurve = closest && (shape.closed || closest.distances[0] * view.scale <= 1.5 * reachOf(event));
    const next = isOnCurve && curve ? curve.params.findIndex((t) => t > closest.t[0]) : -1;
    drawing.insert(next < 0 ? shape.points.length : next, place);
  }

  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixelOf(event));
    const held = event.button === 0 ? pointUnder(event) : undefined;
    const [place, point] = [view.placeOf(pixelOf(event)), drawing.shape.points[held ?? -1]];
    const grip = point ? { x: point.x - place.x, y: point.y - place.y } : place;
    const isPlain = pointers.size === 1 && event.button === 0;
    press = {
      start: pixelOf(event),
      held: isPlain ? held : undefined,
      grip,
      hasMoved: !isPlain,
      isRecorded: false,
    };
    if (press.held !== undefined) run.look(() => (drawing.selected = held));
  });

  canvas.addEventListener("pointermove", (event) => {
    const [from, to, now] = [pointers.get(event.pointerId), pixelOf(event), press];
    if (!from || !now) return void (canvas.style.cursor = pointUnder(event) === undefined ? "" : "grab");
    now.hasMoved ||= distance(now.start, to) > STILL;
    if (!now.hasMoved) return;
    const [other] = [...pointers].flatMap(([id, pixel]) => (id === event.pointerId ? [] : [pixel]));
    const { held, grip } = now;
    pointers.set(event.pointerId, to);
    if (other) {
      const halfway = (/** @type {Place} */ own) => ({ x: (own.x + other.x) / 2, y: (own.y + other.y) / 2 });
      run.look(() =>
        view.move(halfway(from), halfway(to), (distance(to, other) + 1) / (distance(from, other) + 1)),
      );
    } else if (held === undefined) {
      run.look(() => view.move(from, to));
    } else if (held < drawing.shape.points.length) {
      run.edit(() => {
        const place = view.placeOf(to);
        drawing.move(held, { x: place.x + grip.x, y: place.y + grip.y }, !now.isRecorded);
        now.isRecorded = true;
      });
    }
  });

  for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
    canvas.addEventListener(type, (event) => {
      const isClick = pointers.delete(event.pointerId) && type === "pointerup" && press && !press.hasMoved;
      if (isClick && press?.held === undefined) run.edit(() => add(event));
      if (!pointers.size) press = undefined;
    });
  }

  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
      run.look(() =>
        view.move(pixelOf(event), pixelOf(event), Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.0015))),
      );
    },
    { passive: false },
  );
}
