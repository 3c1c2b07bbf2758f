"""What shapes a curve, other than its points."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypedDict, get_args

from numpy.typing import ArrayLike

from ._library import code, ffi, lib, pointer, position, reals, vector

Method = Literal[
    "min_energy",
    "catmull_rom",
    "cardinal",
    "kochanek_bartels",
    "round",
    "fair",
    "smooth",
    "taut",
    "smooth_taut",
]
Knots = Literal["chordal", "centripetal", "uniform"]
Objective = Literal["energy", "variation", "bending"]
Ends = Literal["parabola", "natural"]

NAMES = {
    "method": get_args(Method),
    "knots": get_args(Knots),
    "objective": get_args(Objective),
    "ends": get_args(Ends),
}


@dataclass(frozen=True)
class Corner:
    """The curve ends here and a new one starts."""


@dataclass(frozen=True)
class Tangent:
    """The derivative by the knot parameter."""

    vector: ArrayLike


@dataclass(frozen=True)
class Direction:
    """The direction of the derivative; the method chooses its length."""

    vector: ArrayLike


@dataclass(frozen=True)
class Line:
    """The span to the next point is straight. Its neighbours leave it tangentially, but at a corner."""

    corner: bool = False


Constraint = Corner | Tangent | Direction | Line


class Options(TypedDict, total=False):
    """The keyword arguments of Spline and tangents: the fields of the C library's meq_options."""

    method: Method
    knots: Knots | ArrayLike
    objective: Objective
    ends: Ends
    closed: bool
    avoid_loops: bool
    tension: float
    bias: float
    continuity: float
    merge_tolerance: float
    constraints: Mapping[int, Constraint]


def kind_and_vector(constraint: Constraint | None, dim: int) -> tuple[int, list[float]]:
    match constraint:
        case None:
            return lib.MEQ_CONSTRAINT_NONE, []
        case Corner():
            return lib.MEQ_CONSTRAINT_CORNER, []
        case Line(corner):
            return lib.MEQ_CONSTRAINT_CORNER_LINE if corner else lib.MEQ_CONSTRAINT_LINE, []
        case Tangent(pin):
            return lib.MEQ_CONSTRAINT_TANGENT, list(vector("a tangent", pin, dim))
        case Direction(pin):
            return lib.MEQ_CONSTRAINT_DIRECTION, list(vector("a direction", pin, dim))
    raise TypeError(f"a constraint is Corner(), Line(), Tangent(v) or Direction(v), not {constraint!r}")


class Native:
    """An array of meq_options, and the arrays that they point to."""

    def __init__(self, all_options: list[Options], count: int, dim: int) -> None:
        self.structs = ffi.new("meq_options[]", len(all_options))
        self._kept: list[Any] = []
        for struct, options in zip(self.structs, all_options, strict=True):
            struct.size = ffi.sizeof("meq_options")
            for name, value in options.items():
                self._set(struct, name, value, count, dim)
            _refuse_idle_controls(struct)

    def _set(self, struct: Any, name: str, value: Any, count: int, dim: int) -> None:
        if name not in Options.__annotations__:
            raise TypeError(f"there is no option {name!r}; there are {', '.join(Options.__annotations__)}")
        if name == "knots" and not isinstance(value, str):
            knots = reals("knots", value)
            if knots.ndim != 1:
                raise ValueError(f"knots is {value!r}: give a name, or one number a point")
            struct.knots, struct.knot_count = lib.MEQ_KNOTS_GIVEN, len(knots)
            struct.knot_values = self._keep(pointer(knots))
        elif name == "constraints":
            entries = [
                (position("a constraint's index", i, count), *kind_and_vector(c, dim))
                for i, c in value.items()
            ]
            struct.constraints = self._keep(ffi.new("meq_constraint[]", entries))
            struct.constraint_count = len(entries)
        elif name in NAMES:
            setattr(struct, name, code(name, value, NAMES[name]))
        else:
            setattr(struct, name, bool(value) if name in ("closed", "avoid_loops") else float(value))

    def _keep(self, memory: Any) -> Any:
        self._kept.append(memory)
        return memory


def _refuse_idle_controls(struct: Any) -> None:
    if struct.method == lib.MEQ_METHOD_KOCHANEK_BARTELS:
        return
    if struct.bias or struct.continuity:
        raise ValueError("bias and continuity need method='kochanek_bartels'")
    if struct.tension and struct.method != lib.MEQ_METHOD_CARDINAL:
        raise ValueError("tension needs method='cardinal' or 'kochanek_bartels'")
