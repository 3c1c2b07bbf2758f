"""The curve near a list of noisy points."""

import sys
from collections.abc import Iterable

from numpy.typing import ArrayLike

from ._handle import made_by
from ._library import end_directions, ffi, lib, options_struct, pointer, position, rows
from ._spline import Spline


def fit(
    points: ArrayLike,
    tolerance: float,
    closed: bool = False,
    corners: Iterable[int] = (),
    corner_angle: float | None = None,
    polyline: bool = False,
    start_direction: ArrayLike | None = None,
    end_direction: ArrayLike | None = None,
) -> Spline:
    """A fair C2 curve of few segments that passes every point within `tolerance`, in their order.

    It meets open ends exactly, and so too the points whose indices are in `corners`, where it may kink. It
    also finds a corner wherever the outline turns by more than `corner_angle`, in radians. With `polyline`,
    the tolerance holds both ways along the edges between the points. The two directions are met exactly.
    """
    array = rows("points", points)
    count, dim = array.shape
    # The struct only points to these, so they need names until the call returns.
    indices = ffi.new("uintptr_t[]", [position("corners", corner, count) for corner in corners])
    directions = end_directions(start_direction, end_direction, dim)
    options = options_struct("meq_fit_options", corners=indices, corner_count=len(indices), **directions)
    options.closed, options.polyline = bool(closed), bool(polyline)
    if corner_angle is not None:
        # To the C library 0 means no angle, and the least positive one finds the same corners.
        options.corner_angle = sys.float_info.min if corner_angle == 0 else corner_angle
    return Spline._own(made_by(lib.meq_spline_fit_with, pointer(array), count, dim, tolerance, options))
