"""The state of our objects in a pickle: a version, their own data, and any attributes that a user added."""

from typing import Any, ClassVar

VERSION = 1


class Picklable:
    # The attributes that `_restore` sets.
    _OWN: ClassVar[tuple[str, ...]]

    def __getstate__(self) -> tuple[int, tuple[Any, ...], dict[str, Any]]:
        return (
            VERSION,
            self._stored(),
            {name: value for name, value in vars(self).items() if name not in self._OWN},
        )

    def __setstate__(self, state: Any) -> None:
        match state:
            case (1, tuple(stored), dict(added)):
                self._restore(*stored)
                vars(self).update(added)
            case _:
                raise ValueError(f"this pickled {type(self).__name__} is damaged, or needs a newer release")

    def _stored(self) -> tuple[Any, ...]:
        raise NotImplementedError

    def _restore(self, *stored: Any) -> None:
        raise NotImplementedError
