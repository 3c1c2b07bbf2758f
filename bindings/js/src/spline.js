// The curve through a list of points.
/// <reference lib="esnext.disposable" preserve="true" />
import { nonzero, position, real, reals, rows, unsigned, vector } from "./arguments.js";
import { Hidden } from "./hidden.js";
import { check, lib, SplineError } from "./library.js";
import { read, Scratch, wordAt } from "./memory.js";
import { structs } from "./native.g.js";
import { kindAndVector, place, refuseOthers } from "./options.js";

/** @typedef {import("./arguments.js").Numbers} Numbers */
/** @typedef {import("./arguments.js").Points} Points */

/**
 * A run of segments that an edit replaced: `removed` old ones from `first` on, by `inserted` new ones.
 * @typedef {{ first: number, removed: number, inserted: number }} Change
 */

/** @type {Hidden<{ address: number }>} */
const natives = new Hidden();
const dropped = new FinalizationRegistry(lib.meq_spline_free);

/**
 * The key that `using` looks for. Where the engine has none, Babel and esbuild look for the registered symbol.
 * @type {typeof Symbol.dispose}
 */
const DISPOSE = Symbol.dispose ?? Symbol.for("Symbol.dispose");

/** What the constructor gets in place of points, for a spline that another call made. */
class Made extends Float64Array {
  address = 0;
}

/** @param {number} address */
function own(address) {
  return new Spline(Object.assign(new Made(), { address }));
}

/** @param {(scratch: Scratch, out: number) => number} call */
export function madeBy(call) {
  return own(Scratch.for((s) => s.word((out) => call(s, out))));
}

/** @param {(out: number) => number} call */
export function allMadeBy(call) {
  const list = Scratch.for((s) => s.word(call));
  try {
    const { splines, count } = read(structs.meq_spline_list, list);
    return Array.from({ length: count }, (_, index) => {
      const address = wordAt(splines + 4 * index);
      new Uint32Array(lib.memory.buffer, splines)[index] = 0;
      return own(address);
    });
  } finally {
    lib.meq_spline_list_free(list);
  }
}

/** @param {(out: number) => number} call */
function places(call) {
  const pairs = Scratch.for((s) => s.table(call));
  return {
    t: pairs.filter((_, index) => index % 2 === 0),
    other: pairs.filter((_, index) => index % 2 === 1),
  };
}

/**
 * The address of the native spline.
 * @param {Spline} spline
 */
export function addressOf(spline) {
  const { address } = natives.of(spline);
  if (!address) throw new SplineError("spline: it was freed", "pointer");
  return address;
}

/**
 * @param {Spline} spline
 * @param {(spline: number, out: number) => number} call
 */
function wordFrom(spline, call) {
  return Scratch.for((s) => s.word((out) => call(addressOf(spline), out)));
}

/**
 * @param {Spline} spline
 * @param {number[]} counts
 * @param {(spline: number, ...outs: number[]) => number} call
 */
function doublesFrom(spline, counts, call) {
  return Scratch.for((s) => s.doubles(counts, (...outs) => call(addressOf(spline), ...outs)));
}

/**
 * Runs a call for its count, and then for `width` doubles an item.
 * @param {Spline} spline
 * @param {number} width
 * @param {(spline: number, out: number, capacity: number, count: number) => number} call
 */
function listFrom(spline, width, call) {
  const count = wordFrom(spline, (address, out) => call(address, 0, 0, out));
  return Scratch.for((s) =>
    s.doubles([count * width], (out) => call(addressOf(spline), out, count, s.allocate(4))),
  )[0];
}

/**
 * Runs a call that edits the point at `index`, and returns the runs of segments that changed.
 * @param {Spline} spline
 * @param {number} index
 * @param {(scratch: Scratch, index: number) => number} call
 */
function edit(spline, index, call) {
  const { meq_change } = structs;
  return Scratch.for((s) => {
    const [count, runs] = [
      s.word((out) => lib.meq_spline_points(addressOf(spline), 0, 0, 0, out)),
      s.allocate(2 * meq_change.size),
    ];
    check(call(s, position("index", index, count)));
    const length = s.word((out) => lib.meq_spline_changes(addressOf(spline), runs, 2, out));
    return Array.from(
      { length },
      (_, run) => /** @type {Change} */ (read(meq_change, runs + run * meq_change.size)),
    );
  });
}

/**
 * A cubic spline through points. Results are packed Float64Arrays of their own.
 *
 * Its parameter t is the knot value. A closed curve wraps any t; an open one refuses a t outside its domain. Bad
 * input throws, and a refused edit changes nothing. Its memory goes when it is collected, or at once with `free`.
 */
export class Spline {
  /**
   * @param {Points} points
   * @param {import("./options.js").Options} options
   */
  constructor(points, options = {}) {
    const build = (/** @type {Scratch} */ s) => {
      const array = rows("points", points, options.dim);
      return s.word((out) =>
        lib.meq_spline_new(s.copy(array.values), array.count, array.dim, place(s, [options], array), out),
      );
    };
    const native = { address: points instanceof Made ? points.address : Scratch.for(build) };
    natives.attach(this, native);
    dropped.register(native, native.address, native);
    /** @readonly */
    this.dim = wordFrom(this, lib.meq_spline_dim);
  }

  /**
   * The curve of connected segments, four control points each. It is closed if its ends meet.
   * @param {Points} controlPoints
   * @param {2 | 3} [dim]
   */
  static fromBeziers(controlPoints, dim) {
    const array = rows("controlPoints", controlPoints, dim);
    if (array.count % 4)
      throw new SplineError(`controlPoints has ${array.count}: give 4 a segment`, "argument");
    return madeBy((s, out) =>
      lib.meq_spline_from_beziers(s.copy(array.values), array.count / 4, array.dim, out),
    );
  }

  /**
   * The curve of a B-spline or NURBS, over the same t. Up to degree 3, and without unequal weights, it is exact. Any
   * other needs a tolerance, which holds at equal parameters. The curve is closed if its ends meet.
   * @param {Numbers} knots Each repeated by its multiplicity.
   * @param {Points} controlPoints
   * @param {number} degree
   * @param {{ weights?: Numbers, tolerance?: number, dim?: 2 | 3 }} options
   */
  static fromBspline(knots, controlPoints, degree, { weights = [], tolerance, dim, ...rest } = {}) {
    refuseOthers(rest);
    const array = rows("controlPoints", controlPoints, dim);
    const [flat, each] = [reals("knots", knots), reals("weights", weights)];
    if (each.length && each.length !== array.count)
      throw new SplineError(
        `weights has ${each.length}: give one for each control point, or none`,
        "argument",
      );
    return madeBy((s, out) =>
      lib.meq_spline_from_bspline(
        s.copy(flat),
        flat.length,
        s.copy(array.values),
        array.count,
        array.dim,
        unsigned("degree", degree),
        s.options(structs.meq_bspline_options, {
          weights: each.length ? s.copy(each) : 0,
          tolerance: nonzero("tolerance", tolerance),
        }),
        out,
      ),
    );
  }

  /**
   * The curve of the rows x, y, bulge of a DXF polyline, or of `arcs`. Lines are exact, and arcs are within the
   * tolerance. The curve is also closed if the last row repeats the first.
   * @param {Points} arcs
   * @param {number} tolerance
   * @param {{ closed?: boolean }} options
   */
  static fromArcs(arcs, tolerance, { closed, ...rest } = {}) {
    refuseOthers(rest);
    const { values, count } = rows("rows", arcs, 3);
    return madeBy((s, out) => {
      const options = s.options(structs.meq_from_arcs_options, { closed: closed ? 1 : 0 });
      return lib.meq_spline_from_arcs(s.copy(values), count, real("tolerance", tolerance), options, out);
    });
  }

  /**
   * The spline that `toBytes` stored. Damaged bytes are refused.
   * @param {Uint8Array} bytes
   */
  static fromBytes(bytes) {
    if (!(bytes instanceof Uint8Array)) throw new TypeError("bytes: give a Uint8Array");
    return madeBy((s, out) => lib.meq_spline_from_bytes(s.copy(bytes), bytes.length, out));
  }

  /** The whole spline, in a form that every later release opens in every language. */
  toBytes() {
    const count = wordFrom(this, (spline, out) => lib.meq_spline_to_bytes(spline, 0, 0, out));
    return Scratch.for((s) => {
      const address = s.allocate(count);
      s.word((out) => lib.meq_spline_to_bytes(addressOf(this), address, count, out));
      return new Uint8Array(lib.memory.buffer, address, count).slice();
    });
  }

  clone() {
    return madeBy((_, out) => lib.meq_spline_clone(addressOf(this), out));
  }

  /** Gives its memory back now. A second call does nothing, and any other throws. */
  free() {
    const native = natives.of(this);
    dropped.unregister(native);
    lib.meq_spline_free(native.address);
    native.address = 0;
  }

  /** Frees it at the end of a block that declares it with `using`. */
  [DISPOSE]() {
    this.free();
  }

  get segmentCount() {
    return wordFrom(this, lib.meq_spline_segment_count);
  }

  get isClosed() {
    return wordFrom(this, lib.meq_spline_is_closed) !== 0;
  }

  /** @returns {[number, number]} The first and the last parameter. */
  get domain() {
    const [[first], [last]] = doublesFrom(this, [1, 1], lib.meq_spline_domain);
    return [first, last];
  }

  /** The points as given and edited, repeats included; on other curves, the ends of the segments. */
  get points() {
    return listFrom(this, this.dim, (spline, out, room, count) =>
      lib.meq_spline_points(spline, out, 0, room, count),
    );
  }

  /** The parameter of each of `points`. */
  get params() {
    return listFrom(this, 1, (spline, out, room, count) =>
      lib.meq_spline_points(spline, 0, out, room, count),
    );
  }

  /** The parameters where segments start and end, strictly increasing. */
  get knots() {
    return listFrom(this, 1, (spline, out, room, count) => lib.meq_spline_knots(spline, out, 0, room, count));
  }

  /**
   * The position, or the derivative of order `nu` (1 to 3), at one parameter or many.
   * @param {number | Numbers} t
   */
  eval(t, nu = 0) {
    return Scratch.for((s) =>
      s.atEach(t, this.dim, (t, count, out) =>
        lib.meq_spline_eval(addressOf(this), t, count, unsigned("nu", nu), out),
      ),
    );
  }

  /**
   * In 2D positive in a left turn, in 3D never negative. Infinite at a cusp.
   * @param {number | Numbers} t
   */
  curvature(t) {
    return Scratch.for((s) =>
      s.atEach(t, 1, (t, count, out) => lib.meq_spline_curvature(addressOf(this), t, count, out)),
    );
  }

  /** The measures of the whole curve. */
  energy() {
    return Scratch.for((s) => s.energy((out) => lib.meq_spline_energy(addressOf(this), out)));
  }

  /** The length between two parameters, by default the ends; negative if `end` comes first. */
  length(start = this.domain[0], end = this.domain[1]) {
    return doublesFrom(this, [1], (spline, out) =>
      lib.meq_spline_length(spline, real("start", start), real("end", end), out),
    )[0][0];
  }

  /** The area inside a closed 2D curve, positive if it runs counterclockwise. */
  area() {
    return doublesFrom(this, [1], lib.meq_spline_area)[0][0];
  }

  /** The parameters where the direction jumps, and the angles, which in 2D are negative for a turn to the right. */
  corners() {
    const { t, other } = places((out) => lib.meq_spline_corners(addressOf(this), out));
    return { t, angles: other };
  }

  /** The parameters at which the curvature of a 2D curve changes its sign. */
  inflections() {
    return Scratch.for((s) => s.table((out) => lib.meq_spline_inflections(addressOf(this), out)));
  }

  /**
   * The parameters that lie these lengths along the curve.
   * @param {number | Numbers} lengths
   */
  paramAtLength(lengths) {
    return Scratch.for((s) =>
      s.atEach(lengths, 1, (lengths, count, out) =>
        lib.meq_spline_param_at_length(addressOf(this), lengths, count, out),
      ),
    );
  }

  /**
   * So many points evenly spaced by length, both ends among them, and their parameters.
   * @param {number} count
   */
  divide(count) {
    const [points, t] = doublesFrom(this, [unsigned("count", count) * this.dim, count], (spline, points, t) =>
      lib.meq_spline_divide(spline, count, points, t),
    );
    return { points, t };
  }

  /**
   * For each of the points, the parameter of the closest point and the distance to it.
   * @param {Points} points
   * @param {{ near?: number | Numbers }} options With a parameter `near` for each point, it is the first minimum on the
   *   way downhill from there.
   */
  closest(points, { near, ...rest } = {}) {
    refuseOthers(rest);
    const { values, count } = rows("points", points, this.dim);
    const starts =
      typeof near === "number" ? new Float64Array(count).fill(near) : near && reals("near", near);
    if (starts && starts.length !== count)
      throw new SplineError(`near has ${starts.length} parameters: give one for each point`, "argument");
    const [t, distances] = Scratch.for((s) =>
      s.doubles([count, count], (t, distances) =>
        starts
          ? lib.meq_spline_closest_near(addressOf(this), s.copy(values), s.copy(starts), count, t, distances)
          : lib.meq_spline_closest(addressOf(this), s.copy(values), count, t, distances),
      ),
    );
    return { t, distances };
  }

  /**
   * A polyline that no point of the curve is farther from than `tolerance`.
   * @param {number} tolerance
   */
  flatten(tolerance) {
    return Scratch.for((s) =>
      s.table((out) => lib.meq_spline_polyline(addressOf(this), real("tolerance", tolerance), out)),
    );
  }

  /** The lowest and the highest corner of the tightest box. */
  bounds() {
    const [low, high] = doublesFrom(this, [this.dim, this.dim], lib.meq_spline_bounds);
    return { low, high };
  }

  /**
   * Four control points a segment, for `count` segments from `first` on, or for all the rest.
   * @param {number} [count]
   */
  beziers(first = 0, count) {
    const rest = this.segmentCount - unsigned("first", first);
    const wanted = unsigned("count", count ?? Math.max(rest, 0));
    return doublesFrom(this, [4 * this.dim * wanted], (spline, out) =>
      lib.meq_spline_bezier_range(spline, first, wanted, out),
    )[0];
  }

  /** The same curve as a clamped B-spline. */
  bspline() {
    const count = wordFrom(this, (spline, out) => lib.meq_spline_bspline(spline, 0, 0, 0, out));
    const [controlPoints, knots] = Scratch.for((s) =>
      s.doubles([count * this.dim, count + 4], (controls, knots) =>
        lib.meq_spline_bspline(addressOf(this), controls, knots, count, s.allocate(4)),
      ),
    );
    return { knots, controlPoints, degree: 3 };
  }

  /**
   * The open curve between two parameters, over the same t. On a loop it may cross the seam.
   * @param {number} start
   * @param {number} end
   */
  trim(start, end) {
    return madeBy((_, out) =>
      lib.meq_spline_trim(addressOf(this), real("start", start), real("end", end), out),
    );
  }

  /** The same curve run backwards, over the same domain. */
  reversed() {
    return madeBy((_, out) => lib.meq_spline_reversed(addressOf(this), out));
  }

  /**
   * The curve of the points matrix * point + shift, with the same knots and continuity. It has a dimension for each row
   * of the matrix, or without one for each coordinate of the shift.
   * @param {Points | null} [matrix] Its rows, packed or one array each.
   * @param {Numbers} [shift]
   */
  transformed(matrix, shift) {
    const linear = matrix === undefined || matrix === null ? undefined : rows("matrix", matrix, this.dim);
    const dim = linear?.count ?? shift?.length ?? this.dim;
    return madeBy((s, out) => {
      const by = shift === undefined ? 0 : s.copy(vector("shift", shift, dim));
      return lib.meq_spline_transformed(addressOf(this), linear ? s.copy(linear.values) : 0, by, dim, out);
    });
  }

  /**
   * The curve with a circular arc in place of each corner, tangent to both sides and within `tolerance`. In 3D the sides
   * must be straight. If a radius does not fit, the error's `index` names the corner.
   * @param {number | Numbers} radius One radius, or one for each of `corners()`, where 0 leaves that corner.
   * @param {number} tolerance
   */
  filleted(radius, tolerance) {
    const radii = reals("radius", typeof radius === "number" ? [radius] : radius);
    const within = real("tolerance", tolerance);
    return madeBy((s, out) =>
      lib.meq_spline_filleted(addressOf(this), s.copy(radii), radii.length, within, 0, out),
    );
  }

  /** The same shape as curves without a triple knot, which CAD kernels read as a break. */
  c1Pieces() {
    return allMadeBy((out) => lib.meq_spline_c1_pieces(addressOf(this), out));
  }

  /**
   * Where a 2D curve meets another, or without one itself: the parameters on each, in order along this one. A
   * crossing or a touch is given once, and an overlap by its two ends.
   * @param {Spline} [other]
   */
  intersect(other) {
    if (other !== undefined && !(other instanceof Spline))
      throw new TypeError("other: give a Spline, or nothing");
    return places((out) => lib.meq_spline_intersect(addressOf(this), other ? addressOf(other) : 0, out));
  }

  /**
   * As `intersect`, with the endless line origin + other * direction.
   * @param {Numbers} origin
   * @param {Numbers} direction
   */
  intersectLine(origin, direction) {
    const line = [vector("origin", origin, 2), vector("direction", direction, 2)];
    return Scratch.for((s) =>
      places((out) => lib.meq_spline_intersect_line(addressOf(this), s.copy(line[0]), s.copy(line[1]), out)),
    );
  }

  /**
   * The path of a round tool along a 2D curve, on its left if the distance is positive: several curves, or none.
   * @param {number} distance
   * @param {number} tolerance
   */
  offset(distance, tolerance) {
    return allMadeBy((out) =>
      lib.meq_spline_offset(addressOf(this), real("distance", distance), real("tolerance", tolerance), out),
    );
  }

  /**
   * Tangent arcs and lines, as the rows x, y, bulge of a DXF polyline. The last row is the end.
   * @param {number} tolerance
   * @param {number} [resolution] The last digit that a machine reads. With it, the rows are fit to print as G-code.
   */
  arcs(tolerance, resolution) {
    return Scratch.for((s) => {
      const options = s.options(structs.meq_arc_options, { resolution: nonzero("resolution", resolution) });
      return s.table((out) =>
        lib.meq_spline_arcs_with(addressOf(this), real("tolerance", tolerance), options, out),
      );
    });
  }

  /**
   * Rotation-minimising frames of a 3D curve: the tangent, the normal and the binormal at each parameter.
   * @param {number | Numbers} t
   * @param {Numbers} [firstNormal]
   */
  frames(t, firstNormal) {
    return Scratch.for((s) => {
      const normal = firstNormal ? s.copy(vector("firstNormal", firstNormal, 3)) : 0;
      return s.atEach(t, 9, (t, count, out) => lib.meq_spline_frames(addressOf(this), t, count, normal, out));
    });
  }

  /**
   * Moves a point. Like every edit, it returns the runs of segments that changed.
   * @param {number} index
   * @param {Numbers} point
   */
  movePoint(index, point) {
    return edit(this, index, (s, index) =>
      lib.meq_spline_move_point(addressOf(this), index, s.copy(vector("point", point, this.dim))),
    );
  }

  /**
   * Inserts a point before `index`. It needs a `knot` exactly if the spline was given its knots.
   * @param {number} index
   * @param {Numbers} point
   * @param {number} [knot]
   */
  insertPoint(index, point, knot) {
    return edit(this, index, (s, index) => {
      const given = knot === undefined ? 0 : s.copy(Float64Array.of(real("knot", knot)));
      return lib.meq_spline_insert_point(
        addressOf(this),
        index,
        s.copy(vector("point", point, this.dim)),
        given,
      );
    });
  }

  /**
   * Removes a point, with its constraint and its given knot.
   * @param {number} index
   */
  removePoint(index) {
    return edit(this, index, (_, index) => lib.meq_spline_remove_point(addressOf(this), index));
  }

  /**
   * Sets, replaces or with null lifts the constraint of a point.
   * @param {number} index
   * @param {import("./options.js").Constraint | null} constraint
   */
  constrain(index, constraint) {
    const { kind, vector } = kindAndVector(constraint, this.dim);
    return edit(this, index, (s, index) =>
      lib.meq_spline_constrain(addressOf(this), index, kind, s.copy(vector)),
    );
  }
}
