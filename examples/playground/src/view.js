// Between the drawing, where y runs up, and the pixels of the canvas.

/** @typedef {{ x: number, y: number }} Place */

/** @param {Place[]} points */
export function boxAround(points) {
  const [low, high] = [Math.min, Math.max].map((pick) =>
    points.reduce(
      (best, { x, y }) => ({ x: pick(best.x, x), y: pick(best.y, y) }),
      points[0] ?? { x: 0, y: 0 },
    ),
  );
  return { low, high, size: Math.max(high.x - low.x, high.y - low.y) || 100 };
}

export class View {
  centre = { x: 0, y: 0 };
  /** Pixels a unit. */
  scale = 1;
  width = 0;
  height = 0;

  /** @param {number} x */
  left(x) {
    return this.width / 2 + (x - this.centre.x) * this.scale;
  }

  /** @param {number} y */
  top(y) {
    return this.height / 2 - (y - this.centre.y) * this.scale;
  }

  /** @param {Place} pixel */
  placeOf({ x, y }) {
    return {
      x: this.centre.x + (x - this.width / 2) / this.scale,
      y: this.centre.y - (y - this.height / 2) / this.scale,
    };
  }

  /**
   * Zooms by `factor`, and brings what was at the pixel `from` to the pixel `to`.
   * @param {Place} from
   * @param {Place} to
   */
  move(from, to, factor = 1) {
    const held = this.placeOf(from);
    const finest = 1e12 / Math.max(Math.abs(held.x), Math.abs(held.y), 1e-130);
    this.scale = Math.min(Math.max(this.scale * factor, 1e-140), finest);
    const now = this.placeOf(to);
    this.centre = { x: this.centre.x + held.x - now.x, y: this.centre.y + held.y - now.y };
  }

  /** @param {Place[]} points */
  frame(points) {
    const { low, high, size } = boxAround(points);
    this.centre = { x: (low.x + high.x) / 2, y: (low.y + high.y) / 2 };
    const [across, up] = [high.x - low.x || size, high.y - low.y || size / 2];
    this.scale = Math.min((0.76 * this.width) / across, (0.66 * this.height) / up);
  }
}
