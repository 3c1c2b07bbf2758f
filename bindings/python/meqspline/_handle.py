"""Ownership of a native spline, which threads may share. Native calls run without the interpreter's lock.

No edit waits for a reader: it works on a copy instead, and the readers finish on the old spline. So a
reader that an interrupt or a fork cuts short costs one copy, and can never cause a hang.
"""

import os
from collections.abc import Callable
from threading import RLock
from typing import Any, TypeVar
from weakref import WeakSet

from ._library import check, ffi, lib

Result = TypeVar("Result")


def made_by(function: Any, *arguments: Any) -> Any:
    """Runs a call that makes a spline, which is freed with its last reference."""
    made = ffi.new("meq_spline **")
    check(function(*arguments, made))
    return ffi.gc(made[0], lib.meq_spline_free)


def all_made_by(function: Any, *arguments: Any) -> list[Any]:
    """Runs a call that makes a list of splines."""
    made = ffi.new("meq_spline_list **")
    check(function(*arguments, made))
    owner, splines = ffi.gc(made[0], lib.meq_spline_list_free), []
    slots, free = owner.splines, lib.meq_spline_free
    for index in range(owner.count):
        taken, slots[index] = slots[index], ffi.NULL
        splines.append(ffi.gc(taken, free))
    return splines


class Reading:
    """A context in which one call reads any number of splines."""

    def __init__(self) -> None:
        self.ticket = object()
        self.held: list[tuple[Any, set[object]]] = []

    def __enter__(self) -> "Reading":
        return self

    def __exit__(self, *_: object) -> None:
        for _spline, readers in self.held:
            readers.discard(self.ticket)


class Handle:
    __slots__ = ("__weakref__", "_lock", "_readers", "_spline")

    def __init__(self, spline: Any) -> None:
        self._spline = spline
        self._readers: set[object] = set()
        self._lock = RLock()
        with _registry:
            _handles.add(self)

    def read(self, function: Callable[..., Result], *arguments: Any) -> Result:
        """Calls `function` with a native spline that no edit touches meanwhile, and the arguments."""
        ticket = object()
        with self._lock:
            spline, readers = self._spline, self._readers
            readers.add(ticket)
        try:
            return function(spline, *arguments)
        finally:
            readers.discard(ticket)

    def read_until(self, end: Reading) -> Any:
        """A native spline that lives, and that no edit touches, until a reading ends."""
        with self._lock:
            spline, readers = self._spline, self._readers
            end.held.append((spline, readers))
            readers.add(end.ticket)
        return spline

    def edit(self, function: Callable[[Any], Result]) -> Result:
        """Calls `function` with a native spline that no one else uses."""
        with self._lock:
            self._leave_readers()
            return function(self._spline)

    def _leave_readers(self) -> None:
        if self._readers:
            self._spline = made_by(lib.meq_spline_clone, self._spline)
            self._readers = set()


_handles: WeakSet[Handle] = WeakSet()
_registry = RLock()
_held_over_fork: list[Handle] = []


def _before_fork() -> None:
    """Waits for edits, of which a child must not get half."""
    _registry.acquire()
    for handle in list(_handles):
        handle._lock.acquire()
        _held_over_fork.append(handle)


def _after_fork() -> None:
    while _held_over_fork:
        _held_over_fork.pop()._lock.release()
    _registry.release()


def _after_fork_in_child() -> None:
    """The readers' threads are gone, and a cache that one of them was filling would never be ready."""
    try:
        for handle in _held_over_fork:
            handle._leave_readers()
    finally:
        _after_fork()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_before_fork, after_in_parent=_after_fork, after_in_child=_after_fork_in_child)
