// The canvas. Only what can be seen is drawn, so that a drag on many points keeps up.

/** @typedef {import("./library.js").Spline} Spline */
/** @typedef {import("./view.js").View} View */

const TEETH = 500;

/** Points nearer together on the screen than this get no dots, which would hide the curve. */
const CROWDED = 7;

export class Painter {
  #context;
  #view;
  #style;

  /**
   * Starts a frame.
   * @param {HTMLCanvasElement} canvas
   * @param {View} view
   */
  constructor(canvas, view) {
    this.#context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.#view = view;
    this.#style = getComputedStyle(canvas);
    const [width, height] = [view.width, view.height].map((pixels) => Math.round(pixels * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.#context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    this.#context.clearRect(0, 0, view.width, view.height);
  }

  grid() {
    const [context, view] = [this.#context, this.#view];
    const step = 2 ** Math.ceil(Math.log2(32 / view.scale));
    const [corner, pitch] = [view.placeOf({ x: 0, y: 0 }), step * view.scale];
    context.fillStyle = this.#colour("grid");
    for (let x = -(((corner.x / step) % 1) + 1) * pitch; x < view.width; x += pitch) {
      for (let y = (((corner.y / step) % 1) - 1) * pitch; y < view.height; y += pitch)
        context.fillRect(x - 1, y - 1, 2, 2);
    }
  }

  /**
   * @param {Float64Array} beziers
   * @param {string} colour
   * @param {number} width
   * @param {number[]} dashes
   */
  curve(beziers, colour, width, dashes = []) {
    const [context, view] = [this.#context, this.#view];
    let [x, y, isDown] = [0, 0, false];
    context.beginPath();
    for (let at = 0; at < beziers.length; at += 8) {
      const size = this.#sizeOnScreen(beziers, at);
      if (size === undefined) {
        isDown = false;
        continue;
      }
      const [endX, endY] = [view.left(beziers[at + 6]), view.top(beziers[at + 7])];
      if (!isDown) context.moveTo(view.left(beziers[at]), view.top(beziers[at + 1]));
      else if (size < 3 && Math.abs(endX - x) + Math.abs(endY - y) < 4 && at + 8 < beziers.length) continue;
      if (size < 3) context.lineTo(endX, endY);
      else
        context.bezierCurveTo(
          view.left(beziers[at + 2]),
          view.top(beziers[at + 3]),
          view.left(beziers[at + 4]),
          view.top(beziers[at + 5]),
          endX,
          endY,
        );
      [x, y, isDown] = [endX, endY, true];
    }
    this.#stroke(colour, width, dashes);
  }

  /**
   * The polyline, as wide as a route's corridor, and a ring where that is too tight.
   * @param {import("./drawing.js").Shape} shape
   * @param {import("./overlays.js").RouteOverlay} route
   */
  corridor({ points, closed }, { clearance, tooTight }) {
    if (clearance === undefined) return;
    const [context, view] = [this.#context, this.#view];
    context.beginPath();
    points.forEach(({ x, y }) => context.lineTo(view.left(x), view.top(y)));
    if (closed) context.closePath();
    this.#stroke("corridor", 2 * clearance * view.scale);
    const place = points[tooTight ?? -1];
    if (!place) return;
    context.beginPath();
    context.arc(view.left(place.x), view.top(place.y), Math.max(clearance * view.scale, 18), 0, 2 * Math.PI);
    this.#stroke("route", 3, [5, 6]);
  }

  /**
   * Teeth on the segments in sight, by their size and their turning. The scale is linear up to the curvature of a
   * circle as large as the view, and then logarithmic.
   * @param {Spline} spline
   * @param {Float64Array} beziers
   */
  comb(spline, beziers) {
    const [context, view, knots] = [this.#context, this.#view, spline.knots];
    /** @type {{ segment: number, weight: number }[]} */
    const seen = [];
    for (let at = 0; at < beziers.length && seen.length <= 4 * TEETH; at += 8) {
      const size = this.#sizeOnScreen(beziers, at);
      if (size !== undefined)
        seen.push({ segment: at / 8, weight: Math.min(size, 900) + 40 * turning(beziers, at) });
    }
    // With more segments than teeth, a comb would show only noise.
    if (seen.length > 4 * TEETH) return;
    const spacing = Math.max(seen.reduce((sum, { weight }) => sum + weight, 0) / (2 * TEETH), 5);
    const teeth = seen.flatMap(({ segment, weight }, rank) => {
      const count = Math.ceil(weight / spacing);
      const startsRun = seen[rank - 1]?.segment !== segment - 1;
      const t = (/** @type {number} */ tooth) =>
        knots[segment] + ((knots[segment + 1] - knots[segment]) * (tooth + 0.5)) / count;
      return Array.from({ length: count }, (_, tooth) => ({ t: t(tooth), startsRun: startsRun && !tooth }));
    });
    const t = teeth.map((tooth) => tooth.t);
    const [roots, rates, curvatures, tips] = [
      spline.eval(t),
      spline.eval(t, 1),
      spline.curvature(t),
      new Path2D(),
    ];
    const room = Math.min(view.width, view.height);
    context.beginPath();
    teeth.forEach(({ startsRun }, index) => {
      const [x, y, dx, dy] = [
        view.left(roots[2 * index]),
        view.top(roots[2 * index + 1]),
        rates[2 * index],
        rates[2 * index + 1],
      ];
      const bend = Math.asinh((curvatures[index] / view.scale) * room * 0.4);
      const reach = (Math.max(-4, Math.min(bend, 4)) * room * 0.028) / (Math.hypot(dx, dy) || Infinity);
      context.moveTo(x, y);
      context.lineTo(x + dy * reach, y + dx * reach);
      tips[startsRun ? "moveTo" : "lineTo"](x + dy * reach, y + dx * reach);
    });
    context.globalAlpha = 0.4;
    this.#stroke("comb", 1);
    context.globalAlpha = 0.9;
    context.stroke(tips);
    context.globalAlpha = 1;
  }

  /**
   * A corner is a square.
   * @param {import("./drawing.js").Point[]} points
   * @param {number | undefined} selected
   */
  points(points, selected) {
    const [context, view] = [this.#context, this.#view];
    context.beginPath();
    points.forEach((point, index) => {
      const [x, y, other] = [view.left(point.x), view.top(point.y), points[index + 1] ?? points[index - 1]];
      const gap = other ? Math.hypot(other.x - point.x, other.y - point.y) * view.scale : Infinity;
      const radius = index === selected ? 7 : Math.min(gap / 4, 5);
      if (
        (gap < CROWDED && index !== selected) ||
        x < -9 ||
        y < -9 ||
        x > view.width + 9 ||
        y > view.height + 9
      )
        return;
      context.moveTo(x + radius, y);
      if (point.corner) context.rect(x - radius, y - radius, 2 * radius, 2 * radius);
      else context.arc(x, y, radius, 0, 2 * Math.PI);
    });
    this.#stroke("page", 3);
    context.fillStyle = this.#colour("point");
    context.fill();
    if (selected === undefined) return;
    context.beginPath();
    context.arc(view.left(points[selected].x), view.top(points[selected].y), 12, 0, 2 * Math.PI);
    this.#stroke("point", 1.5);
  }

  /**
   * The size in pixels of a segment's control points, unless they are all beyond one edge.
   * @param {Float64Array} b
   * @param {number} at
   */
  #sizeOnScreen(b, at) {
    const [view, margin] = [this.#view, 80];
    const left = view.left(Math.min(b[at], b[at + 2], b[at + 4], b[at + 6]));
    const right = view.left(Math.max(b[at], b[at + 2], b[at + 4], b[at + 6]));
    const top = view.top(Math.max(b[at + 1], b[at + 3], b[at + 5], b[at + 7]));
    const bottom = view.top(Math.min(b[at + 1], b[at + 3], b[at + 5], b[at + 7]));
    const isHidden =
      right < -margin || bottom < -margin || left > view.width + margin || top > view.height + margin;
    return isHidden ? undefined : Math.max(right - left, bottom - top);
  }

  /**
   * @param {string} colour
   * @param {number} lineWidth
   * @param {number[]} dashes
   */
  #stroke(colour, lineWidth, dashes = []) {
    Object.assign(this.#context, {
      strokeStyle: this.#colour(colour),
      lineWidth,
      lineCap: "round",
      lineJoin: "round",
    });
    this.#context.setLineDash(dashes);
    this.#context.stroke();
  }

  /** @param {string} name */
  #colour(name) {
    return this.#style.getPropertyValue(`--${name}`);
  }
}

/**
 * The angle between a segment's handles.
 * @param {Float64Array} b
 * @param {number} at
 */
function turning(b, at) {
  const [x, y, u, v] = [
    b[at + 2] - b[at],
    b[at + 3] - b[at + 1],
    b[at + 6] - b[at + 4],
    b[at + 7] - b[at + 5],
  ];
  return Math.abs(Math.atan2(x * v - y * u, x * u + y * v));
}
