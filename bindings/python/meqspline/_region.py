"""Regions: lists of closed 2D curves."""

from collections.abc import Iterable
from typing import Any, Literal, get_args

from ._handle import Reading, all_made_by
from ._library import code, lib, nonzero, options_struct
from ._spline import Spline

Fill = Literal["nonzero", "evenodd", "none"]
Join = Literal["round", "miter", "bevel", "miter_or_bevel"]
Cap = Literal["round", "butt", "square"]
Operation = Literal["union", "intersection", "difference", "xor"]


def offset_region(
    curves: Iterable[Spline],
    distance: float,
    tolerance: float,
    fill: Fill = "nonzero",
    join: Join = "round",
    miter_limit: float = 4,
    cap: Cap = "round",
) -> list[Spline]:
    """The region inside some 2D curves, grown by `distance`, or shrunk if that is negative.

    An open curve is a line without width, which gets caps. With `fill="none"` a closed one is a line too,
    with joins all round. The result runs counterclockwise around material and clockwise around holes, and
    each outline is followed by its holes.
    """
    options = _options(fill)
    options.join, options.cap = code("join", join, get_args(Join)), code("cap", cap, get_args(Cap))
    options.miter_limit = nonzero("miter_limit", miter_limit)
    with Reading() as reading:
        made = all_made_by(
            lib.meq_offset_region, *_natives("curves", curves, reading), distance, tolerance, options
        )
    return [Spline._own(native, dim=2) for native in made]


def combine_regions(
    a: Iterable[Spline], b: Iterable[Spline], operation: Operation, tolerance: float, fill: Fill = "nonzero"
) -> list[Spline]:
    """The union, intersection, difference or xor of the regions inside two lists of closed 2D curves."""
    settings = code("operation", operation, get_args(Operation)), tolerance, _options(fill)
    with Reading() as reading:
        made = all_made_by(
            lib.meq_combine_regions, *_natives("a", a, reading), *_natives("b", b, reading), *settings
        )
    return [Spline._own(native, dim=2) for native in made]


def _options(fill: Fill) -> Any:
    return options_struct("meq_region_options", fill=code("fill", fill, get_args(Fill)))


def _natives(name: str, curves: Iterable[Spline], reading: Reading) -> tuple[list[Any], int]:
    """The native splines and their count. No edit touches them until `reading` ends."""
    if isinstance(curves, Spline):
        raise TypeError(f"{name}: give a list of splines, such as [spline]")
    natives = []
    for index, curve in enumerate(curves):
        if not isinstance(curve, Spline):
            raise TypeError(f"{name}[{index}] is a {type(curve).__name__}: give a Spline")
        natives.append(curve._handle.read_until(reading))
    return natives, len(natives)
