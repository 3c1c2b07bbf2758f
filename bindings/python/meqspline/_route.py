"""The fairest curve in a corridor."""

from numpy.typing import ArrayLike

from ._handle import made_by
from ._library import end_directions, lib, options_struct, pointer, reals
from ._spline import Spline


def route(
    points: ArrayLike,
    clearance: ArrayLike,
    min_radius: float = 0,
    closed: bool = False,
    start_direction: ArrayLike | None = None,
    end_direction: ArrayLike | None = None,
) -> Spline:
    """A fair C2 curve within `clearance` of a 2D polyline, whose radius is nowhere under `min_radius`.

    The clearance is one distance, or one for each point. The curve passes each point within its own, in their
    order, and meets open ends and their directions exactly. If none is found, `NoRouteError` names the point
    where the corridor is too tight. That is no proof that none exists.
    """
    array, distances = reals("points", points), reals("clearance", clearance)
    if array.ndim != 2 or array.shape[1] != 2:
        raise ValueError(f"points has shape {array.shape}: a route is 2D, so give one row of x and y a point")
    if distances.ndim > 1:
        raise ValueError(f"clearance has shape {distances.shape}: give one distance, or one for each point")
    # The struct only points to these, so they need a name until the call returns.
    directions = end_directions(start_direction, end_direction, 2)
    options = options_struct("meq_route_options", min_radius=min_radius, closed=bool(closed), **directions)
    corridor = pointer(array), len(array), pointer(distances), distances.size
    return Spline._own(made_by(lib.meq_spline_route, *corridor, options))
