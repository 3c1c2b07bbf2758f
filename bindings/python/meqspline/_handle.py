"""Ownership of a native spline."""

from collections.abc import Iterator
from contextlib import contextmanager
from threading import Condition
from typing import Any

from ._library import ffi, lib


class Handle:
    """Lets many threads read a spline, or one edit it. Native calls run without the interpreter's lock."""

    def __init__(self, spline: Any) -> None:
        self._spline = ffi.gc(spline, lib.meq_spline_free)
        self._idle = Condition()
        self._readers = 0

    def __enter__(self) -> Any:
        with self._idle:
            self._readers += 1
        return self._spline

    def __exit__(self, *exception: object) -> None:
        with self._idle:
            self._readers -= 1
            self._idle.notify_all()

    @contextmanager
    def alone(self) -> Iterator[Any]:
        with self._idle:
            self._idle.wait_for(lambda: self._readers == 0)
            yield self._spline
