"""Defines Case, a case that has been read and checked."""

from __future__ import annotations

import json
import warnings
from collections.abc import Iterator, Mapping
from typing import Any

from . import _core
from ._errors import DesignWarning, refusal
from ._inputs import Files, Source


class Case(Mapping[str, Any]):
    """A Case is checked when it is made, and has every file and function that it names written in.

    It therefore pickles, and means the same on another machine. It is immutable: `replace` makes a
    changed copy.

    Any function that takes a case also takes a plain dict, a path or JSON text.
    """

    __module__ = "hxopt"

    def __init__(self, source: Source) -> None:
        files = Files()
        self._json, about_files = _core.whole_case(files.document(source), files.contents)
        for text in about_files:
            warnings.warn(text, DesignWarning, stacklevel=2)

    def __getitem__(self, key: str) -> Any:
        return self.to_dict()[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self.to_dict())

    def __len__(self) -> int:
        return len(self.to_dict())

    def __repr__(self) -> str:
        return f"<hxopt.Case: {self['name']}>"

    def to_json(self) -> str:
        """Returns the text of a case file."""
        return self._json

    def to_dict(self) -> dict[str, Any]:
        """Returns a copy that can be edited freely."""
        document: dict[str, Any] = json.loads(self._json)
        return document

    def replace(self, changes: Mapping[str, Any]) -> Case:
        """Returns a copy with these dotted keys set, as in {"hot.mass_flow": "50 t/h"}.

        A value of None removes its key.
        """
        document = self.to_dict()
        if "basis" in changes and "basis_file" in document:
            raise refusal("basis", changes["basis"],
                          "cannot be changed once the values of a company's basis are written into "
                          "the case; start from a case on a built-in basis")
        for dotted, value in changes.items():
            *parents, last = dotted.split(".")
            section = document
            for parent in parents:
                if section.get(parent) is None:
                    section[parent] = {}
                if parent == "fluid" and isinstance(section[parent], (str, list)):
                    form = "name" if isinstance(section[parent], str) else "table"
                    section[parent] = {form: section[parent]}
                section = section[parent]
                if not isinstance(section, dict):
                    raise refusal(dotted, value, f"{parent} is one value, and has no keys")
            if value is None:
                section.pop(last, None)
            else:
                section[last] = value
        return Case(document)
