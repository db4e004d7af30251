"""Waits for a command, shows its progress and handles Ctrl-C."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable
from typing import Union

from . import _core
from ._errors import BadInput, Interrupted
from ._result import Result

Progress = Union[bool, None, Callable[[int, int], object]]

_QUIET_SECONDS = 1.0


class _Line:
    """A _Line shows progress on one line of standard error, which is wiped at the end."""

    def __init__(self, command: str) -> None:
        self._command, self._start, self._shown = command, time.monotonic(), ""

    def show(self, done: int, total: int) -> None:
        seconds = time.monotonic() - self._start
        steps = f"{done} of {total}, " if total > 1 else ""
        if seconds >= _QUIET_SECONDS:
            self.write(f"hxopt {self._command}: {steps}{seconds:.0f} s")

    def write(self, words: str) -> None:
        if words != self._shown:
            print("\r" + words.ljust(len(self._shown)), end="\r", file=sys.stderr, flush=True)
        self._shown = words


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


def finish(job: _core.Job, command: str, progress: Progress) -> Result:
    """Returns the job's result. However the wait ends, the job has stopped by then."""
    line = _Line(command)
    shows_line = progress is True or (progress is None and _is_watched())
    reported, has_ended = (0, 0), False
    try:
        while not has_ended:
            has_ended = job.wait(0.05)
            steps = job.progress()
            if shows_line:
                line.show(*steps)
            elif callable(progress) and steps != reported:
                progress(*steps)
                reported = steps
    except KeyboardInterrupt:
        job.stop()
        try:
            so_far = Result(job.result())
        except BadInput:
            raise Interrupted() from None
        raise Interrupted(so_far) from None
    finally:
        job.stop()
        while not job.wait(1.0):
            pass
        line.write("")
    return Result(job.result())
