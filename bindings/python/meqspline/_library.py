"""Between NumPy and the generated declarations."""

import operator
from functools import cache
from importlib import import_module
from typing import Any, NamedTuple, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, NDArray

_native = import_module("._native", __package__)
ffi: Any = _native.ffi
lib: Any = _native.lib

Array = NDArray[np.float64]


class NoRouteError(ValueError):
    """No route was found that stays in its corridor and keeps its least radius."""

    index: int
    """That of the point where the corridor is too tight."""


class Energy(NamedTuple):
    """The measures of a curve. With a cusp, all but the length are infinite."""

    energy: float
    variation: float
    bending: float
    length: float
    max_curvature: float

    @property
    def score(self) -> float:
        """Bending times length, which depends on the shape alone."""
        return self.bending * self.length


def energy_of(struct: Any) -> Energy:
    return Energy(*(getattr(struct, field) for field in Energy._fields))


def measure(function: Any, *arguments: Any) -> Energy:
    struct = ffi.new("meq_energy *")
    check(function(*arguments, struct))
    return energy_of(struct)


def table(function: Any, *arguments: Any) -> Array:
    """Runs a call that makes a meq_array, and copies it."""
    made = ffi.new("meq_array **")
    check(function(*arguments, made))
    array = ffi.gc(made[0], lib.meq_array_free)
    out = np.empty((array.rows, array.columns))
    ffi.memmove(pointer(out), array.values, out.nbytes)
    return out


def check(status: int) -> None:
    if status != lib.MEQ_OK:
        message = ffi.string(lib.meq_last_error()).decode()
        if status == lib.MEQ_ERROR_NO_ROUTE:
            error = NoRouteError(message)
            error.index = lib.meq_last_error_index()
            raise error
        raise MemoryError(message) if status == lib.MEQ_ERROR_MEMORY else ValueError(message)


def pointer(array: Array) -> Any:
    """The array's memory, which the result keeps alive."""
    return ffi.from_buffer("double[]", array)


def reals(name: str, values: ArrayLike) -> Array:
    """Packed, aligned doubles; the same array if it is that already."""
    if isinstance(values, np.ma.MaskedArray) and np.ma.is_masked(values):
        raise ValueError(f"{name}: it has masked values; drop or fill them")
    array = np.asarray(values)
    if array.dtype.kind not in "fiubO":
        raise ValueError(f"{name}: give real numbers, not {array.dtype}")
    array = np.asarray(array, dtype=np.float64, order="C")
    return array if array.flags.aligned else array.copy()


def rows(name: str, values: ArrayLike) -> Array:
    array = reals(name, values)
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        raise ValueError(f"{name} has shape {array.shape}: give one row a point, with 2 or 3 columns")
    return array


def vector(name: str, values: ArrayLike, dim: int) -> Array:
    array = reals(name, values)
    if array.shape != (dim,):
        raise ValueError(f"{name} has shape {array.shape}: give {dim} coordinates")
    return array


def end_directions(start: ArrayLike | None, end: ArrayLike | None, dim: int) -> dict[str, Any]:
    """Those that are given, as the fields of a struct of options."""
    named = {"start_direction": start, "end_direction": end}
    return {name: pointer(vector(name, given, dim)) for name, given in named.items() if given is not None}


def unsigned(name: str, value: SupportsIndex) -> int:
    number = operator.index(value)
    if not 0 <= number < 2**32:
        raise ValueError(f"{name} is {number}: give a whole number from 0 up, within range")
    return number


def nonzero(name: str, value: float | None) -> float:
    """A setting for which the C library takes 0 to mean its default, as this does None."""
    if value == 0:
        raise ValueError(f"{name} is 0: give a positive number, or leave it out")
    return 0 if value is None else value


def options_struct(kind: str, **fields: Any) -> Any:
    """A struct of options, with its size set."""
    return ffi.new(f"{kind} *", {"size": ffi.sizeof(kind), **fields})


def position(name: str, index: SupportsIndex, count: int) -> int:
    """An index that counts from the end if it is negative."""
    # Python counts False and True as 0 and 1, so a mask would name the first two points.
    if isinstance(index, bool | np.bool_):
        raise TypeError(f"{name}: {index} is no index; for a mask, give numpy.flatnonzero(mask)")
    number = operator.index(index)
    return unsigned(name, number + count if -count <= number < 0 else number)


def code(family: str, name: str, known: tuple[str, ...]) -> int:
    """The constant for a name such as "catmull_rom"."""
    return _code(family, str(name), known)


@cache
def _code(family: str, name: str, known: tuple[str, ...]) -> int:
    spelling = name.lower().replace("-", "_")
    if spelling not in known:
        raise ValueError(f"{family} is {name!r}: give one of {', '.join(known)}")
    return int(getattr(lib, f"MEQ_{family}_{spelling}".upper()))


def at_each(
    function: Any, leading: tuple[Any, ...], t: ArrayLike, item: tuple[int, ...], *middle: Any
) -> Array:
    """Calls a function that maps parameters to results of the shape `item`."""
    params = reals("t", t)
    out = np.empty(params.shape + item)
    check(function(*leading, pointer(params), params.size, *middle, pointer(out)))
    return out
