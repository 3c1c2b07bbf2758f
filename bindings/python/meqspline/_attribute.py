"""A computed attribute that gives way to a user's own of the same name."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

Value = TypeVar("Value")


class Computed(Generic[Value]):
    """Reads as a property does, but may be assigned to.

    Programs and subclasses add attributes to our objects. A property that a later release gave the same name
    would make their assignment raise.
    """

    def __init__(self, compute: Callable[[Any], Value]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, instance: object, owner: type | None = None) -> Value:
        # On the class itself it gives this object, as a property does, so that `help` finds its text.
        return self if instance is None else self._compute(instance)  # type: ignore[return-value]
