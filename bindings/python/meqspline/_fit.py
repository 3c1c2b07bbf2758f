"""The curve near a list of noisy points."""

from collections.abc import Iterable

from numpy.typing import ArrayLike

from ._handle import made_by
from ._library import lib, pointer, position, rows
from ._spline import Spline


def fit(points: ArrayLike, tolerance: float, closed: bool = False, corners: Iterable[int] = ()) -> Spline:
    """A fair C2 curve of few segments that passes every point within `tolerance`, in their order.

    It meets open ends exactly, and so too the points whose indices are in `corners`, where it may kink.
    """
    array = rows("points", points)
    indices = [position("corners", corner, len(array)) for corner in corners]
    arguments = pointer(array), *array.shape, tolerance, bool(closed), indices, len(indices)
    return Spline._own(made_by(lib.meq_spline_fit, *arguments))
