"""The fair curve across a gap."""

from ._handle import Reading, made_by
from ._library import ffi, lib
from ._spline import Spline


def blend(a: Spline, b: Spline) -> Spline:
    """A fair C2 curve from the end of `a` to the start of `b`, which meets each in direction and curvature.

    Ends in one plane give a curve in that plane. `join_curves` makes one curve of the three.
    """
    for name, curve in (("a", a), ("b", b)):
        if not isinstance(curve, Spline):
            raise TypeError(f"{name} is a {type(curve).__name__}: give a Spline")
    with Reading() as reading:
        natives = (curve._handle.read_until(reading) for curve in (a, b))
        return Spline._own(made_by(lib.meq_blend, *natives, ffi.NULL))
