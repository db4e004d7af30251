"""Defines Result, which every command returns."""

from __future__ import annotations

import html
import json
import os
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _core

if TYPE_CHECKING:
    import pandas

_STATUSES = {0: "done", 2: "bad_input", 3: "infeasible", 130: "interrupted"}


class Notice(NamedTuple):
    """A Notice is a warning about the input or the result.

    Its `code` stays the same in later releases, and its `field` is the key to change.
    """

    code: str
    text: str
    field: str


class Result(Mapping[str, Any]):
    """A Result reads as the program's JSON result does, in SI: `result["hot"]["pressure_drop"]`.

    It prints as the datasheet, shows as the report in a notebook, and pickles.
    """

    __module__ = "hxopt"

    def __init__(self, answer: _core.Result) -> None:
        self._answer = answer

    def __reduce__(self) -> tuple[type[Result], tuple[_core.Result]]:
        return Result, (self._answer,)

    @cached_property
    def _data(self) -> dict[str, Any]:
        data: dict[str, Any] = json.loads(self.to_json())
        return data

    def __getitem__(self, key: str) -> Any:
        return self._data[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._data)

    def __len__(self) -> int:
        return len(self._data)

    def __str__(self) -> str:
        return self._answer.datasheet()

    def __repr__(self) -> str:
        return f"<hxopt.Result, {self.status}: {self.get('summary') or ', '.join(self)}>"

    def _repr_html_(self) -> str:
        # An iframe keeps the report's styles and the notebook's apart.
        return (f'<iframe title="hxopt report" sandbox="allow-scripts" '
                f'style="width: 100%; height: 720px; border: 0" '
                f'srcdoc="{html.escape(self.to_html())}"></iframe>')

    @property
    def status(self) -> str:
        """The status is `done`, `infeasible`, `interrupted` or `bad_input`.

        Only a batch with a bad row has the status `bad_input`.
        """
        return _STATUSES[self._answer.status()]

    @property
    def feasible(self) -> bool:
        """A result is feasible if its design meets every limit, or if its front has a point."""
        return self._answer.feasible()

    @property
    def trouble(self) -> str:
        """This text says why the status is `infeasible` or `bad_input`, with any advice."""
        return self._answer.trouble()

    @property
    def notices(self) -> list[Notice]:
        """The notices are the warnings, in the units that were asked for."""
        return [Notice(*parts) for parts in self._answer.notices()]

    def to_json(self) -> str:
        """Returns what the program prints with --json."""
        return self._answer.json()

    def to_html(self) -> str:
        """Returns the report as one page that works offline."""
        return self._answer.html()

    def to_csv(self) -> str:
        """Returns CSV text with a row for each design, point or run."""
        return self._answer.csv()

    def to_pandas(self) -> pandas.DataFrame:
        """Returns the CSV's rows as a frame, with dotted columns such as `design.tube_length`."""
        import pandas
        header, *rows = json.loads(self._answer.rows()) or [[]]
        return pandas.DataFrame(rows, columns=header)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a .json, .csv, .html or .xlsx file, whole or not at all."""
        self._answer.save(os.fspath(path))
