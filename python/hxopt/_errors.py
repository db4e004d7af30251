"""Defines the package's exceptions and its warning category."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ._result import Result


class BadInput(ValueError):
    """BadInput reports input that is malformed or impossible.

    `field` is a dotted key, or an option with its dashes. A part that does not apply is empty or 0.
    """

    __module__ = "hxopt"

    def __init__(self, message: str, file: str = "", line: int = 0, field: str = "",
                 value: str = "", rule: str = "") -> None:
        super().__init__(message)
        self.file, self.line, self.field, self.value = file, line, field, value
        self.rule = rule or message


def refusal(field: str, value: Any, rule: str) -> BadInput:
    shown = repr(value)[:80]
    return BadInput(f"{field} = {shown}: {rule}", field=field, value=shown, rule=rule)


class Interrupted(KeyboardInterrupt):
    """Ctrl-C during a command raises Interrupted.

    `result` holds what the command had found by then, if anything.
    """

    __module__ = "hxopt"

    def __init__(self, result: Result | None = None) -> None:
        super().__init__()
        self.result = result


class DesignWarning(UserWarning):
    """A DesignWarning gives one of a result's notices, or says why the result is not feasible."""

    __module__ = "hxopt"
