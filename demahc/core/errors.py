"""The error that bad input raises."""

from collections.abc import Iterable


class InputError(ValueError):
    """Something that the user gave cannot be used. The message names it and says why."""

    def __init__(self, message: str, names: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.names = tuple(names)
        """The inputs at fault, where they are known."""
