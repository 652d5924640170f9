"""The process that Excel starts: `python -m demahc.addin.excel.server LANGUAGE CLSID`. It ends when Excel does."""

import logging
import os
import sys
from pathlib import Path
from typing import Any

SERVING = "DEMAHC_SERVING_EXCEL"
"""Set in the environment of this process."""
_SLOW = ("matplotlib", "numpy", "pandas", "PIL")


def serve(language: str, clsid: str) -> None:
    os.environ.update({"DEMAHC_LANG": language, SERVING: "1"})
    os.chdir(Path.home())  # it starts in Excel's current folder, which Windows would not let the user delete
    logging.getLogger("xlwings").addHandler(logging.NullHandler())  # or it prints a greeting
    # xlwings would load these for converters that we do not use, while the first cell waits.
    hidden: dict[str, Any] = {name: None for name in _SLOW if name not in sys.modules}
    sys.modules.update(hidden)
    import xlwings

    for name in hidden:
        del sys.modules[name]
    xlwings.serve(clsid)  # type: ignore[call-arg,no-untyped-call,unused-ignore]  # as typed off Windows


if __name__ == "__main__":
    serve(*sys.argv[1:])
