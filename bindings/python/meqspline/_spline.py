"""The curve through a list of points."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._attribute import Computed
from ._handle import Handle, all_made_by, made_by
from ._library import (
    Array,
    Energy,
    at_each,
    check,
    ffi,
    lib,
    measure,
    nonzero,
    options_struct,
    pointer,
    position,
    reals,
    rows,
    table,
    unsigned,
    vector,
)
from ._options import Constraint, Native, Options, kind_and_vector
from ._pickling import Picklable

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Change(NamedTuple):
    """A run of segments that an edit replaced: `removed` old ones from `first` on, by `inserted` new ones."""

    first: int
    removed: int
    inserted: int


def _count(function: Any, *arguments: Any, capacity: int = 0) -> int:
    """Runs a call that ends in `capacity` and `count`, and returns the count."""
    return int(_single("uintptr_t", function, *arguments, capacity))


def _single(kind: str, function: Any, *arguments: Any) -> Any:
    """Runs a call that ends in a pointer to one number, and returns that."""
    value = ffi.new(f"{kind} *")
    check(function(*arguments, value))
    return value[0]


def _opened(data: bytes) -> Any:
    view = ffi.from_buffer("uint8_t[]", data)
    return made_by(lib.meq_spline_from_bytes, view, len(view))


def _domain(spline: Any) -> tuple[float, float]:
    ends = ffi.new("double[2]")
    check(lib.meq_spline_domain(spline, ends, ends + 1))
    return ends[0], ends[1]


def _is_closed(spline: Any) -> bool:
    return bool(_single("uint32_t", lib.meq_spline_is_closed, spline))


def _segment_count(spline: Any) -> int:
    return int(_single("uintptr_t", lib.meq_spline_segment_count, spline))


def _columns(places: Array) -> tuple[Array, Array]:
    return places[:, 0].copy(), places[:, 1].copy()


class Spline(Picklable):
    """A cubic spline through `points`, an array with one row a point and 2 or 3 columns.

    Its parameter t is the knot value. A closed curve wraps any t; an open one refuses a t outside its domain.
    Bad input raises ValueError, and a refused edit changes nothing.
    """

    _OWN = ("_handle", "_dim")

    def __init__(self, points: ArrayLike, **options: Unpack[Options]) -> None:
        array = rows("points", points)
        native = Native([options], *array.shape) if options else None
        structs = native.structs if native else ffi.NULL
        self._handle = Handle(made_by(lib.meq_spline_new, pointer(array), *array.shape, structs))
        self._dim: int = array.shape[1]

    @classmethod
    def from_beziers(cls, beziers: ArrayLike) -> Spline:
        """The curve of connected segments, shaped (segments, 4, dim). It is closed if its ends meet."""
        array = reals("beziers", beziers)
        if array.shape[1:] not in ((4, 2), (4, 3)):
            raise ValueError(f"beziers has shape {array.shape}: give (segments, 4, 2) or (segments, 4, 3)")
        return cls._own(made_by(lib.meq_spline_from_beziers, pointer(array), len(array), array.shape[2]))

    @classmethod
    def from_bspline(
        cls,
        knots: ArrayLike,
        control_points: ArrayLike,
        degree: int,
        weights: ArrayLike | None = None,
        tolerance: float | None = None,
    ) -> Spline:
        """The curve of a B-spline or NURBS, over the same t. It takes what `bspline` gives, or SciPy's `tck`.

        Up to degree 3, and without unequal weights, it is exact. Any other needs a `tolerance`, which holds
        at equal parameters. The curve is closed if its ends meet.
        """
        controls, flat = rows("control_points", control_points), reals("knots", knots)
        if flat.ndim != 1:
            raise ValueError(f"knots has shape {flat.shape}: give a flat list")
        each = reals("weights", () if weights is None else weights)
        if each.shape not in ((0,), (len(controls),)):
            raise ValueError(f"weights has shape {each.shape}: give one for each control point, or none")
        options = options_struct("meq_bspline_options", tolerance=nonzero("tolerance", tolerance))
        options.weights = pointer(each) if each.size else ffi.NULL
        source = pointer(flat), flat.size, pointer(controls), *controls.shape, unsigned("degree", degree)
        return cls._own(made_by(lib.meq_spline_from_bspline, *source, options))

    @classmethod
    def from_arcs(cls, rows: ArrayLike, tolerance: float, closed: bool = False) -> Spline:
        """The curve of the rows x, y, bulge of a DXF polyline, or of `arcs`, within `tolerance`.

        A bulge of 0 is an exact line. The curve is also closed if the last row repeats the first.
        """
        array = reals("rows", rows)
        if array.shape[1:] != (3,):
            raise ValueError(f"rows has shape {array.shape}: give rows of x, y and bulge")
        options = options_struct("meq_from_arcs_options", closed=bool(closed))
        return cls._own(made_by(lib.meq_spline_from_arcs, pointer(array), len(array), tolerance, options))

    @classmethod
    def from_bytes(cls, data: bytes) -> Spline:
        """The spline that `to_bytes` stored. Damaged bytes are refused."""
        return cls._own(_opened(data))

    def to_bytes(self) -> bytes:
        """The whole spline, in a form that every later release opens in every language."""

        def fetch(spline: Any) -> bytes:
            data = ffi.new("uint8_t[]", _count(lib.meq_spline_to_bytes, spline, ffi.NULL))
            _count(lib.meq_spline_to_bytes, spline, data, capacity=len(data))
            return bytes(ffi.buffer(data))

        return self._handle.read(fetch)

    @classmethod
    def _own(cls, native: Any, dim: int | None = None) -> Spline:
        spline = object.__new__(cls)
        spline._adopt(native, dim)
        return spline

    def _adopt(self, native: Any, dim: int | None = None) -> None:
        self._handle, self._dim = Handle(native), dim or _single("uintptr_t", lib.meq_spline_dim, native)

    def _stored(self) -> tuple[Any, ...]:
        return (self.to_bytes(),)

    def _restore(self, *stored: Any) -> None:
        self._adopt(_opened(*stored))

    def __copy__(self) -> Spline:
        return self._own(self._handle.read(partial(made_by, lib.meq_spline_clone)))

    def __deepcopy__(self, memo: object) -> Spline:
        return self.__copy__()

    def __repr__(self) -> str:
        def describe(spline: Any) -> str:
            kind = "closed" if _is_closed(spline) else "open"
            count, (first, last) = _segment_count(spline), _domain(spline)
            segments = "1 segment" if count == 1 else f"{count} segments"
            return f"<{type(self).__name__}: {self._dim}D, {kind}, {segments}, t from {first:g} to {last:g}>"

        return self._handle.read(describe)

    def __call__(self, t: ArrayLike, nu: int = 0) -> Array:
        """The position, or the derivative of order `nu` (1 to 3), with the shape of `t` and then the axes."""
        return self._at_each(lib.meq_spline_eval, t, (self._dim,), unsigned("nu", nu))

    @Computed
    def dim(self) -> int:
        """The number of coordinates of a point: 2 or 3."""
        return self._dim

    @Computed
    def segment_count(self) -> int:
        """The number of cubic segments."""
        return self._handle.read(_segment_count)

    @property
    def is_closed(self) -> bool:
        """Whether the curve runs on from its end to its start."""
        return self._handle.read(_is_closed)

    @property
    def domain(self) -> tuple[float, float]:
        """The first and the last parameter."""
        return self._handle.read(_domain)

    @property
    def points(self) -> Array:
        """The points as given and edited, repeats included; on other curves, the ends of the segments."""
        return self._collect(
            lambda spline, out, *size: lib.meq_spline_points(spline, out, ffi.NULL, *size), (self._dim,)
        )

    @property
    def params(self) -> Array:
        """The parameter of each of `points`."""
        return self._collect(lambda spline, *out: lib.meq_spline_points(spline, ffi.NULL, *out), ())

    @property
    def knots(self) -> Array:
        """The parameters where segments start and end, strictly increasing."""
        return self._collect(
            lambda spline, out, *size: lib.meq_spline_knots(spline, out, ffi.NULL, *size), ()
        )

    def curvature(self, t: ArrayLike) -> Array:
        """In 2D positive in a left turn, in 3D never negative. Infinite at a cusp."""
        return self._at_each(lib.meq_spline_curvature, t, ())

    def energy(self) -> Energy:
        """The measures of the whole curve."""
        return self._handle.read(partial(measure, lib.meq_spline_energy))

    def length(self, start: float | None = None, end: float | None = None) -> float:
        """The length between two parameters, by default the ends; negative if `end` comes first."""

        def between(spline: Any) -> float:
            first, last = _domain(spline)
            ends = first if start is None else start, last if end is None else end
            return float(_single("double", lib.meq_spline_length, spline, *ends))

        return self._handle.read(between)

    def area(self) -> float:
        """The area inside a closed 2D curve, positive if it runs counterclockwise."""
        return float(self._handle.read(partial(_single, "double", lib.meq_spline_area)))

    def corners(self) -> tuple[Array, Array]:
        """The parameters where the direction jumps, and the angles, which in 2D are negative to the right."""
        return _columns(self._handle.read(partial(table, lib.meq_spline_corners)))

    def inflections(self) -> Array:
        """The parameters at which the curvature of a 2D curve changes its sign."""
        return self._handle.read(partial(table, lib.meq_spline_inflections)).ravel()

    def param_at_length(self, lengths: ArrayLike) -> Array:
        """The parameters that lie these lengths along the curve."""
        return self._at_each(lib.meq_spline_param_at_length, lengths, ())

    def divide(self, count: int) -> tuple[Array, Array]:
        """`count` points evenly spaced by length, both ends among them, and their parameters."""
        points, t = np.empty((unsigned("count", count), self._dim)), np.empty(count)
        check(self._handle.read(lib.meq_spline_divide, count, pointer(points), pointer(t)))
        return points, t

    def closest(self, points: ArrayLike, near: ArrayLike | None = None) -> tuple[Array, Array]:
        """For one point or an array of them, the parameter of the closest point and the distance to it.

        With a parameter `near` for each point, it is the first minimum on the way downhill from there.
        """
        queries = reals("points", points)
        if queries.shape[-1:] != (self._dim,):
            raise ValueError(
                f"points has shape {queries.shape}: its last axis must hold {self._dim} coordinates"
            )
        t, distances = np.empty(queries.shape[:-1]), np.empty(queries.shape[:-1])
        results = t.size, pointer(t), pointer(distances)
        if near is None:
            check(self._handle.read(lib.meq_spline_closest, pointer(queries), *results))
        else:
            starts = reals("near", near)
            if starts.shape not in (t.shape, ()):
                raise ValueError(f"near has shape {starts.shape}: give one parameter for each point")
            starts = np.full(t.shape, starts)
            check(self._handle.read(lib.meq_spline_closest_near, pointer(queries), pointer(starts), *results))
        return t, distances

    def flatten(self, tolerance: float) -> Array:
        """A polyline that no point of the curve is farther from than `tolerance`."""
        return self._handle.read(partial(table, lib.meq_spline_polyline), tolerance)

    def bounds(self) -> Array:
        """The lowest and the highest corner of the tightest box, as two rows."""
        corners = np.empty((2, self._dim))
        check(self._handle.read(lib.meq_spline_bounds, pointer(corners[0]), pointer(corners[1])))
        return corners

    def beziers(self, first: int = 0, count: int | None = None) -> Array:
        """Four control points a segment, for `count` segments from `first` on, or for all the rest."""

        def fetch(spline: Any) -> Array:
            rest = max(_segment_count(spline) - unsigned("first", first), 0)
            out = np.empty((rest if count is None else unsigned("count", count), 4, self._dim))
            check(lib.meq_spline_bezier_range(spline, first, len(out), pointer(out)))
            return out

        return self._handle.read(fetch)

    def bspline(self) -> tuple[Array, Array, int]:
        """The same curve as (knots, control points, degree), which scipy.interpolate.BSpline takes."""

        def fetch(spline: Any) -> tuple[Array, Array, int]:
            count = _count(lib.meq_spline_bspline, spline, ffi.NULL, ffi.NULL)
            controls, knots = np.empty((count, self._dim)), np.empty(count + 4)
            _count(lib.meq_spline_bspline, spline, pointer(controls), pointer(knots), capacity=count)
            return knots, controls, 3

        return self._handle.read(fetch)

    def trim(self, start: float, end: float) -> Spline:
        """The open curve between two parameters, over the same t. On a loop it may cross the seam."""
        return Spline._own(self._handle.read(partial(made_by, lib.meq_spline_trim), start, end))

    def reversed(self) -> Spline:
        """The same curve run backwards, over the same domain."""
        return Spline._own(self._handle.read(partial(made_by, lib.meq_spline_reversed)))

    def transformed(self, matrix: ArrayLike | None = None, shift: ArrayLike | None = None) -> Spline:
        """The curve of the points `matrix @ point + shift`, with the same knots and continuity.

        It has a dimension for each row of the matrix, or without one for each coordinate of the shift.
        """
        if matrix is None:
            matrix = np.eye(3 if (self._dim if shift is None else np.size(shift)) == 3 else 2, self._dim)
        linear = reals("matrix", matrix)
        if linear.shape not in ((2, self._dim), (3, self._dim)):
            raise ValueError(f"matrix has shape {linear.shape}: give 2 or 3 rows of {self._dim} columns")
        by = ffi.NULL if shift is None else pointer(vector("shift", shift, len(linear)))
        transform = partial(made_by, lib.meq_spline_transformed)
        return Spline._own(self._handle.read(transform, pointer(linear), by, len(linear)))

    def filleted(self, radius: ArrayLike, tolerance: float) -> Spline:
        """The curve with an arc in place of each corner, tangent to both sides and within `tolerance`.

        Give one radius, or one for each of `corners()`, where 0 leaves that corner. In 3D the sides must be
        straight. If a radius does not fit, the error names the corner and about the largest radius that does.
        """
        radii = reals("radius", radius)
        if radii.ndim > 1:
            raise ValueError(f"radius has shape {radii.shape}: give one radius, or one for each corner")
        fillet = partial(made_by, lib.meq_spline_filleted)
        return Spline._own(self._handle.read(fillet, pointer(radii), radii.size, tolerance, ffi.NULL))

    def c1_pieces(self) -> list[Spline]:
        """The same shape as curves without a triple knot, which CAD kernels read as a break."""
        return list(map(Spline._own, self._handle.read(partial(all_made_by, lib.meq_spline_c1_pieces))))

    def intersect(self, other: Spline | None = None) -> tuple[Array, Array]:
        """Where a 2D curve meets another, or with None itself: the parameters on each, ordered by this one.

        A crossing or a touch is given once, and an overlap by its two ends.
        """
        meet = partial(self._handle.read, partial(table, lib.meq_spline_intersect))
        if other is not None and not isinstance(other, Spline):
            raise TypeError(f"other is a {type(other).__name__}: give a Spline, or None")
        return _columns(meet(ffi.NULL) if other is None else other._handle.read(meet))

    def intersect_line(self, origin: ArrayLike, direction: ArrayLike) -> tuple[Array, Array]:
        """As `intersect`, with the endless line origin + s * direction: the parameters t and s."""
        line = pointer(vector("origin", origin, 2)), pointer(vector("direction", direction, 2))
        return _columns(self._handle.read(partial(table, lib.meq_spline_intersect_line), *line))

    def offset(self, distance: float, tolerance: float) -> list[Spline]:
        """The path of a round tool along a 2D curve, on its left if positive: several curves, or none."""
        made = self._handle.read(partial(all_made_by, lib.meq_spline_offset), distance, tolerance)
        return list(map(Spline._own, made))

    def arcs(self, tolerance: float, resolution: float | None = None) -> Array:
        """Tangent arcs and lines, as the rows x, y, bulge of a DXF polyline. The last row is the end.

        With `resolution`, the last digit that a machine reads, the rows are fit to print as G-code.
        """
        options = options_struct("meq_arc_options", resolution=nonzero("resolution", resolution))
        return self._handle.read(partial(table, lib.meq_spline_arcs_with), tolerance, options)

    def frames(self, t: ArrayLike, first_normal: ArrayLike | None = None) -> Array:
        """Rotation-minimising frames of a 3D curve, with the rows tangent, normal, binormal at each t."""
        normal = ffi.NULL if first_normal is None else pointer(vector("first_normal", first_normal, 3))
        return self._at_each(lib.meq_spline_frames, t, (3, 3), normal)

    def move_point(self, index: int, point: ArrayLike) -> list[Change]:
        """Moves a point. Like every edit, it returns the runs of segments that changed."""
        return self._edit(lib.meq_spline_move_point, index, pointer(vector("point", point, self._dim)))

    def insert_point(self, index: int, point: ArrayLike, knot: float | None = None) -> list[Change]:
        """Inserts a point before `index`. It needs a `knot` exactly if the spline was given its knots."""
        given = ffi.NULL if knot is None else [knot]
        return self._edit(
            lib.meq_spline_insert_point, index, pointer(vector("point", point, self._dim)), given
        )

    def remove_point(self, index: int) -> list[Change]:
        """Removes a point, with its constraint and its given knot."""
        return self._edit(lib.meq_spline_remove_point, index)

    def constrain(self, index: int, constraint: Constraint | None) -> list[Change]:
        """Sets, replaces or lifts the constraint of a point."""
        return self._edit(lib.meq_spline_constrain, index, *kind_and_vector(constraint, self._dim))

    def _edit(self, function: Any, index: int, *arguments: Any) -> list[Change]:
        def apply(spline: Any) -> list[Change]:
            points, runs = _count(lib.meq_spline_points, spline, ffi.NULL, ffi.NULL), ffi.new("meq_change[2]")
            check(function(spline, position("index", index, points), *arguments))
            count = _count(lib.meq_spline_changes, spline, runs, capacity=len(runs))
            return [Change(run.first, run.removed, run.inserted) for run in runs[0:count]]

        return self._handle.edit(apply)

    def _at_each(self, function: Any, t: ArrayLike, item: tuple[int, ...], *middle: Any) -> Array:
        return self._handle.read(lambda spline: at_each(function, (spline,), t, item, *middle))

    def _collect(self, function: Any, item: tuple[int, ...]) -> Array:
        def fetch(spline: Any) -> Array:
            out = np.empty((_count(function, spline, ffi.NULL), *item))
            _count(function, spline, pointer(out), capacity=len(out))
            return out

        return self._handle.read(fetch)
