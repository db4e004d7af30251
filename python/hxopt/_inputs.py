"""Converts Python objects to the files that a command reads."""

from __future__ import annotations

import csv
import io
import json
import math
import os
from collections.abc import Iterable, Mapping
from typing import Any, Union

from ._errors import refusal
from ._fluid import tabulate_in_place

Source = Union[Mapping[str, Any], str, "os.PathLike[str]"]
# A pandas frame serves too; it is not named, as pandas may be absent.
Table = Union[str, "os.PathLike[str]", Iterable[Mapping[str, Any]], Any]


def plain(value: Any, path: str = "") -> Any:
    """Returns a copy that has only JSON's types, except that a fluid may stay a function."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(key): plain(child, f"{path}.{key}" if path else str(key))
                for key, child in value.items()}
    if isinstance(value, (list, tuple, range)):
        return [plain(child, f"{path}[{index}]") for index, child in enumerate(value)]
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, float) and not math.isfinite(value):
        raise refusal(path, value, "must be a finite number")
    if value is None or isinstance(value, (str, int, float)):
        return value
    if callable(value) and path.rpartition(".")[2] == "fluid":
        return value
    raise refusal(path, value, "must be a number, text, list or dict")


def _cell(value: Any) -> Any:
    """Returns a CSV cell. NaN is empty, as in pandas, and a list gives a `search` key's choices."""
    if isinstance(value, (list, tuple)):
        return "|".join(map(str, value))
    return "" if isinstance(value, float) and math.isnan(value) else value


class Files:
    """Files holds the in-memory files of one call."""

    def __init__(self) -> None:
        self.contents: dict[str, str] = {}

    def _keep(self, stem: str, text: str) -> str:
        name = stem
        while name in self.contents:
            name = f"{stem}_{len(self.contents) + 1}"
        self.contents[name] = text
        return name

    def document(self, source: Source, stem: str = "case") -> str:
        """Returns the name by which a command opens a dict, a path or JSON text."""
        if isinstance(source, Mapping):
            document = plain(source)
            tabulate_in_place(document)
            return self._keep(stem, json.dumps(document))
        if isinstance(source, str) and ("\n" in source or source.lstrip().startswith("{")):
            return self._keep(stem, source)
        if not isinstance(source, (str, os.PathLike)):
            raise refusal(stem, source, "must be a dict, a path or JSON text")
        return os.fspath(source)

    def table(self, source: Table) -> str:
        """Returns the name by which a command opens a path, CSV text, a frame or rows of dicts."""
        if isinstance(source, str) and "\n" in source:
            return self._keep("table", source)
        if isinstance(source, (str, os.PathLike)):
            return str(os.fspath(source))
        if hasattr(source, "to_csv") and not isinstance(source, Mapping):
            frame: Any = source
            return self._keep("table", frame.to_csv(index=frame.index.name is not None))
        rows = list(source) if isinstance(source, Iterable) else []
        if not rows or not all(isinstance(row, Mapping) for row in rows):
            raise refusal("table", source, "must be a path, CSV text, a frame or a list of dicts")
        text = io.StringIO()
        writer = csv.DictWriter(text, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows({key: _cell(value) for key, value in row.items()} for row in rows)
        return self._keep("table", text.getvalue())
