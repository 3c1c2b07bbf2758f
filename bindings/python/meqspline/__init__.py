"""Fair cubic splines through points in 2D and 3D, after Steven Benoit's minimum-energy parabola."""

from ._blend import blend
from ._contains import contains
from ._fit import fit
from ._join import join_curves
from ._library import Energy, NoRouteError, ffi, lib
from ._options import Constraint, Corner, Direction, Line, Options, Tangent
from ._pieces import Hermite, Parabola
from ._points import Choice, choose, tangents
from ._region import combine_regions, offset_region
from ._route import route
from ._spline import Change, Spline

__all__ = [
    "Change",
    "Choice",
    "Constraint",
    "Corner",
    "Direction",
    "Energy",
    "Hermite",
    "Line",
    "NoRouteError",
    "Options",
    "Parabola",
    "Spline",
    "Tangent",
    "blend",
    "choose",
    "combine_regions",
    "contains",
    "fit",
    "join_curves",
    "offset_region",
    "route",
    "tangents",
]
__version__: str = ffi.string(lib.meq_version()).decode()

# A pickle names the module of each class, and only this one is sure to stay.
for _name in __all__:
    if isinstance(_public := globals()[_name], type) and _name != "Options":
        _public.__module__ = __name__
