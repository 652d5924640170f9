"""Shows how far a long job has got, on standard error."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from demahc.cli import output
from demahc.core.language import _

QUIET_SECONDS = 2.0
"""A job that ends sooner shows nothing. It is also the least time between two lines of a log."""


@contextmanager
def progress(total: int) -> Iterator[Callable[[int], None]]:
    """Yields a function to call with the number done. A terminal gets a bar, and a log a line now and then."""
    if sys.stderr is not None and sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import Progress

        with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
            task = bar.add_task("", total=total)
            yield lambda done: bar.update(task, completed=done)
        return
    last = time.monotonic()

    def note(done: int) -> None:
        nonlocal last
        if done < total and time.monotonic() - last >= QUIET_SECONDS:
            output.write(_("{done} of {total} done").format(done=done, total=total), errors=True)
            last = time.monotonic()

    yield note
