"""Loose curves as chains."""

from collections.abc import Iterable

from ._handle import Reading, all_made_by
from ._library import ffi, lib
from ._region import _natives
from ._spline import Spline


def join_curves(curves: Iterable[Spline], tolerance: float) -> list[Spline]:
    """Loose curves, in any order and direction, as chains that are closed where they close.

    Two ends are joined if they are within `tolerance` and no third is, and neither moves by more than that.
    A curve that is drawn twice counts once, and one shorter than the tolerance does not break a chain.
    """
    with Reading() as reading:
        made = all_made_by(lib.meq_join_curves, *_natives("curves", curves, reading), tolerance, ffi.NULL)
    return list(map(Spline._own, made))
