"""The DM_ functions as the add-in calls them: a refusal reaches VBA as its message, with no traceback around it."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from win32com.server.exception import COMException

from demahc.addin import udfs
from demahc.core.errors import InputError

_REFUSED = 0x80040400 - 2**32  # in the range that COM leaves to applications


def __getattr__(name: str) -> Callable[..., Any]:
    if not name.startswith("DM_"):
        raise AttributeError(name)
    function = getattr(udfs, name)

    @wraps(function)
    def served(*values: Any) -> Any:
        try:
            return function(*values)
        except InputError as error:
            raise COMException(str(error), _REFUSED, "demahc") from None

    globals()[name] = served
    return served
