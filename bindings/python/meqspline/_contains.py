"""Which points lie in a region."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._handle import Reading
from ._library import check, ffi, lib, pointer, reals
from ._region import Fill, _natives, _options
from ._spline import Spline


def contains(curves: Iterable[Spline], points: ArrayLike, fill: Fill = "nonzero") -> NDArray[np.bool_]:
    """For one point or an array of them, whether it lies in the region inside some closed 2D curves.

    Only within rounding of a curve may the answer go either way.
    """
    array = reals("points", points)
    if array.shape[-1:] != (2,):
        raise ValueError(f"points has shape {array.shape}: its last axis must hold 2 coordinates")
    inside = np.empty(array.shape[:-1], dtype=np.bool_)
    rest = pointer(array), inside.size, _options(fill), ffi.from_buffer("uint8_t[]", inside)
    with Reading() as reading:
        check(lib.meq_contains(*_natives("curves", curves, reading), *rest))
    return inside
