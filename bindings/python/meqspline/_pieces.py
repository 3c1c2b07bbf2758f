"""One parabola, and one Hermite segment."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._library import (
    Array,
    Energy,
    at_each,
    check,
    code,
    ffi,
    lib,
    measure,
    pointer,
    reals,
    rows,
    unsigned,
    vector,
)
from ._options import NAMES, Objective
from ._pickling import Picklable


class Parabola(Picklable):
    """The best parabola with r(0) = p1, r(root) = p2 and r(1) = p3."""

    _OWN = ("_dim", "_points", "_objective", "root")

    def __init__(self, points: ArrayLike, objective: Objective = "energy") -> None:
        triple = rows("points", points).copy()
        if len(triple) != 3:
            raise ValueError(f"points has {len(triple)} rows: give 3")
        self._dim: int = triple.shape[1]
        self._points, self._objective = triple, code("objective", objective, NAMES["objective"])
        root = ffi.new("double *")
        check(lib.meq_solve_root(*self._leading, root))
        self.root: float = root[0]

    def __call__(self, t: ArrayLike, nu: int = 0) -> Array:
        """The position, or the derivative of order `nu`, with the shape of `t` and then the axes."""
        return at_each(lib.meq_parabola_eval, self._leading, t, (self._dim,), unsigned("nu", nu))

    def coefficients(self) -> Array:
        """The rows a1, a2 and a3 of r(t) = a1 t^2 + a2 t + a3."""
        out = np.empty((3, self._dim))
        check(lib.meq_parabola_coefficients(*self._leading, pointer(out)))
        return out

    def curvature(self, t: ArrayLike) -> Array:
        """In 2D positive in a left turn, in 3D never negative."""
        return at_each(lib.meq_parabola_curvature, self._leading, t, ())

    def energy(self) -> Energy:
        """The measures of the whole, endless parabola. Only the length runs from p1 to p3."""
        return measure(lib.meq_parabola_energy, *self._leading)

    @property
    def _leading(self) -> tuple[Any, ...]:
        return pointer(self._points), self._dim, self._objective

    def _stored(self) -> tuple[Any, ...]:
        return self._points.tolist(), NAMES["objective"][self._objective]

    def _restore(self, *stored: Any) -> None:
        Parabola.__init__(self, *stored)


class Hermite(Picklable):
    """The cubic with r(0) = p0, r(1) = p1, r'(0) = v0 and r'(1) = v1."""

    _OWN = ("_dim", "_vectors")

    def __init__(self, p0: ArrayLike, p1: ArrayLike, v0: ArrayLike, v1: ArrayLike) -> None:
        self._dim = reals("p0", p0).size
        named = {"p0": p0, "p1": p1, "v0": v0, "v1": v1}
        self._vectors = np.array([vector(name, value, self._dim) for name, value in named.items()])
        self.bezier()  # Bad input is refused here, not at first use.

    def __call__(self, t: ArrayLike, nu: int = 0) -> Array:
        """The position, or the derivative of order `nu`, with the shape of `t` and then the axes."""
        return at_each(lib.meq_hermite_eval_many, self._leading, t, (self._dim,), unsigned("nu", nu))

    def curvature(self, t: ArrayLike) -> Array:
        """In 2D positive in a left turn, in 3D never negative. Infinite at a cusp."""
        return at_each(lib.meq_hermite_curvature, self._leading, t, ())

    def bezier(self) -> Array:
        """The four control points."""
        out = np.empty((4, self._dim))
        check(lib.meq_hermite_bezier(*self._leading, pointer(out)))
        return out

    def energy(self) -> Energy:
        """The measures over t in [0, 1]."""
        return measure(lib.meq_hermite_energy, *self._leading)

    @property
    def _leading(self) -> tuple[Any, ...]:
        return *map(pointer, self._vectors), self._dim

    def _stored(self) -> tuple[Any, ...]:
        return tuple(self._vectors.tolist())

    def _restore(self, *stored: Any) -> None:
        Hermite.__init__(self, *stored)
