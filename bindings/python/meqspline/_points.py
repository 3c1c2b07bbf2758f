"""Calls on a list of points that keep no spline."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple, cast, get_args

import numpy as np
from numpy.typing import ArrayLike

from ._library import Array, Energy, check, code, energy_of, ffi, lib, pointer, rows
from ._options import NAMES, Native, Options

if TYPE_CHECKING:
    from typing_extensions import Unpack

Measure = Literal["score", "energy", "variation"]


def tangents(points: ArrayLike, **options: Unpack[Options]) -> tuple[Array, Array]:
    """Each point's leaving and arriving derivative by the knot parameter."""
    array = rows("points", points)
    native = Native([options], *array.shape)
    leaving, arriving = np.empty_like(array), np.empty_like(array)
    check(lib.meq_tangents(pointer(array), *array.shape, native.structs, pointer(leaving), pointer(arriving)))
    return leaving, arriving


class Choice(NamedTuple):
    """The best options, their curve's measures, and those of each of the caller's candidates."""

    options: Options
    energy: Energy
    energies: list[Energy]


def choose(
    points: ArrayLike,
    candidates: Sequence[Options] = (),
    *,
    by: Measure = "score",
    **options: Unpack[Options],
) -> Choice:
    """Measures a curve for each candidate, or for a built-in list. `options` hold for all of them."""
    array = rows("points", points)
    listed = [options | candidate for candidate in candidates]
    native = Native(listed or [options], *array.shape)
    shared, each = (ffi.NULL, native.structs) if listed else (native.structs, ffi.NULL)
    best, energies = ffi.new("meq_choice *"), ffi.new("meq_energy[]", len(listed))
    measure = code("measure", by, get_args(Measure))
    check(lib.meq_choose(pointer(array), *array.shape, shared, each, len(listed), measure, best, energies))
    if listed:
        return Choice(_detached(listed[best.index]), energy_of(best.energy), list(map(energy_of, energies)))
    found = {name: value for name, value in options.items() if name not in ("tension", "bias", "continuity")}
    found["method"] = NAMES["method"][best.method]
    if best.knots != lib.MEQ_KNOTS_GIVEN:
        found["knots"] = NAMES["knots"][best.knots]
    return Choice(_detached(found), energy_of(best.energy), [])


def _detached(options: Mapping[str, object]) -> Options:
    """A copy that shares neither the knots nor the constraints of the caller's."""
    copies = {name: dict(value) if isinstance(value, Mapping) else value for name, value in options.items()}
    if isinstance(knots := copies.get("knots"), list | np.ndarray):
        copies["knots"] = knots.copy()
    return cast(Options, copies)
