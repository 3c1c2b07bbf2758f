// The points, their curves, and the way back. A refused edit throws, and changes nothing.
import { Spline } from "./library.js";

/** @typedef {import("./library.js").Method} Method */
/** @typedef {{ x: number, y: number, corner?: boolean, line?: boolean }} Point */
/** @typedef {{ points: Point[], closed: boolean }} Shape */

const MOST_UNDOS = 200;

/** @param {Point} point */
function constraintOf({ corner, line }) {
  if (line) return corner ? "corner_line" : "line";
  return corner ? "corner" : null;
}

/** @param {Point[]} points */
export function packed(points) {
  const values = new Float64Array(2 * points.length);
  points.forEach(({ x, y }, index) => values.set([x, y], 2 * index));
  return values;
}

/**
 * The options of a shape's curve, without those that are at their defaults.
 * @param {Shape} shape
 * @param {Method} method
 */
export function optionsOf({ points, closed }, method) {
  const marked = points.flatMap((point, index) =>
    constraintOf(point) ? [[index, constraintOf(point)]] : [],
  );
  return {
    method,
    ...(closed && { closed }),
    ...(method === "cardinal" && { tension: 0.5 }),
    ...(method === "kochanek_bartels" && { bias: 0.5 }),
    ...(marked.length > 0 && { constraints: Object.fromEntries(marked) }),
  };
}

/**
 * @param {Shape} shape
 * @param {Method | ""} method
 */
function build(shape, method) {
  return method && shape.points.length >= 2
    ? new Spline(packed(shape.points), optionsOf(shape, method))
    : undefined;
}

export class Drawing {
  /** @type {Shape} */
  shape = { points: [], closed: false };
  /** @type {[Method, Method | ""]} The one in front, and the one behind it. */
  methods = ["smooth", "min_energy"];
  /** @type {Spline | undefined} */
  curve;
  /** @type {Spline | undefined} */
  behind;
  /** @type {number | undefined} */
  selected;
  /** @type {import("./library.js").Change[]} */
  changes = [];
  /** @type {Shape[]} */
  past = [];
  /** @type {Shape[]} */
  future = [];

  /** @param {Shape} shape */
  load(shape, methods = this.methods) {
    const before = this.shape;
    this.#show(shape, methods);
    this.#remember(before);
  }

  /** @param {[Method, Method | ""]} methods */
  use(methods) {
    this.#show(this.shape, methods);
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }

  /**
   * @param {number} index
   * @param {Point} point
   */
  insert(index, point) {
    this.#edit(this.shape.points.toSpliced(index, 0, point), (curve) =>
      curve.insertPoint(index, [point.x, point.y]),
    );
    this.selected = index;
  }

  /** @param {number} index */
  remove(index) {
    const points = this.shape.points.toSpliced(index, 1);
    const last = points.at(-1);
    if (last?.line && !this.shape.closed) points[points.length - 1] = { ...last, line: false };
    this.#edit(points, (curve) => curve.removePoint(index));
    this.selected = undefined;
  }

  /**
   * @param {number} index
   * @param {"corner" | "line"} mark
   */
  toggle(index, mark) {
    const point = { ...this.shape.points[index], [mark]: !this.shape.points[index][mark] };
    this.#edit(this.shape.points.with(index, point), (curve) => curve.constrain(index, constraintOf(point)));
  }

  /**
   * Moves a point in place, which solves only the segments near it.
   * @param {number} index
   * @param {Point} to
   * @param {boolean} isNewStep False for the later moves of one drag, which are undone together.
   */
  move(index, { x, y }, isNewStep) {
    this.changes = this.curve?.movePoint(index, [x, y]) ?? [];
    this.behind?.movePoint(index, [x, y]);
    if (isNewStep) this.#remember(this.shape);
    this.shape = {
      ...this.shape,
      points: this.shape.points.with(index, { ...this.shape.points[index], x, y }),
    };
  }

  /**
   * @param {Point[]} points
   * @param {(curve: Spline) => import("./library.js").Change[]} edit The same edit, to learn what it changes.
   */
  #edit(points, edit) {
    const copy = points.length > 2 ? this.curve?.clone() : undefined;
    try {
      this.load({ ...this.shape, points });
      this.changes = copy ? edit(copy) : [];
    } catch (error) {
      // The library may refuse in one step what the new points allow; then only the highlight is lost.
      if (this.shape.points !== points) throw error;
    } finally {
      copy?.free();
    }
  }

  /**
   * @param {Shape} shape
   * @param {[Method, Method | ""]} methods
   */
  #show(shape, methods) {
    const [curve, behind] = methods.map((method) => build(shape, method));
    this.curve?.free();
    this.behind?.free();
    Object.assign(this, { shape, methods, curve, behind, changes: [] });
    if (this.selected !== undefined && this.selected >= shape.points.length) this.selected = undefined;
  }

  /** @param {Shape} shape */
  #remember(shape) {
    this.past = [...this.past.slice(1 - MOST_UNDOS), shape];
    this.future = [];
  }

  /**
   * @param {Shape[]} from
   * @param {Shape[]} to
   */
  #travel(from, to) {
    const [before, shape] = [this.shape, from.at(-1)];
    if (!shape) return;
    this.#show(shape, this.methods);
    from.pop();
    to.push(before);
  }
}
