"""Makes a Python function from each row of the command table."""

from __future__ import annotations

import inspect
import json
import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from . import _core
from ._errors import DesignWarning
from ._inputs import Files, plain
from ._progress import Progress, finish
from ._result import Result
from ._trial import Runner, split_optimizers

COMMANDS = {command.name: command for command in _core.commands()}

# The name of a command's input says whether it is a JSON document or a table. Any other input is
# a plain word.
DOCUMENTS = ("CASE", "FILE")
TABLES = ("TABLE", "DATA")
DOCUMENT_OPTIONS = ("base", "basis")


def keyword_of(parameter: _core.Parameter) -> str:
    return parameter.name.lower().replace("-", "_")


def _is_several(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes, Mapping))


def _word(value: Any) -> str:
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, bool):
        return str(value).lower()
    if _is_several(value):
        return ",".join(map(_word, value))
    return os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)


def _input_names(parameter: _core.Parameter, given: Any, files: Files) -> list[str]:
    if given is None:
        return []
    if parameter.name in TABLES:
        return [files.table(given)]
    if parameter.name not in DOCUMENTS:
        return [json.dumps(plain(given)) if isinstance(given, Mapping) else _word(given)]
    if parameter.repeats and _is_several(given):
        return [files.document(each) for each in given]
    # A network may be a table of streams.
    if parameter.name == "FILE" and not isinstance(given, (Mapping, str, os.PathLike)):
        return [files.table(given)]
    return [files.document(given)]


def _option_words(command: _core.Command, name: str, value: Any, files: Files) -> list[str]:
    if name in DOCUMENT_OPTIONS:
        return [files.document(value, "<basis>" if name == "basis" else name)]
    if name == "vary" and isinstance(value, Mapping):
        return [f"{key}={_word(values)}" for key, values in value.items()]
    repeats = any(each.name == name and each.repeats for each in command.options)
    return [_word(each) for each in value] if repeats and _is_several(value) else [_word(value)]


def call(command: _core.Command, given: Any, progress: Progress,
         options: Mapping[str, Any]) -> Result:
    files = Files()
    inputs = _input_names(command.inputs, given, files)
    own: dict[str, Runner] = {}
    optimizers = options.get("optimizers")
    if callable(optimizers) or (optimizers is not None and _is_several(optimizers)):
        names, own = split_optimizers([optimizers] if callable(optimizers) else optimizers)
        options = {**options, "optimizers": names}
    words = [(name, word)
             for name, value in ((key.replace("_", "-"), each) for key, each in options.items())
             if value is not None for word in _option_words(command, name, value, files)]
    job = _core.Job(command.name, inputs, words, files.contents, own)
    result = finish(job, command.name, progress)
    for text in filter(None, [*(notice.text for notice in result.notices), result.trouble]):
        warnings.warn(text, DesignWarning, stacklevel=3)
    return result


def docstring_of(command: _core.Command) -> str:
    def line(parameter: _core.Parameter) -> str:
        choices = f": {', '.join(parameter.choices)}" if parameter.choices else ""
        usual = f" (default {parameter.usual})" if parameter.usual else ""
        return f"{keyword_of(parameter)}\n    {parameter.help}{choices}{usual}."

    in_memory = ("    In place of a file: a dict or JSON text, or for a table a frame, dicts or "
                 "CSV text.")
    return "\n".join([
        command.purpose + ".\n", line(command.inputs),
        *([in_memory] if command.inputs.name in DOCUMENTS + TABLES else []),
        *(line(option) for option in command.options if option.has_effect),
        "progress\n    A function of (done, total), or whether to show a line on standard error.",
        "\nReturns a Result, and warns of its notices. Raises BadInput, or on Ctrl-C Interrupted."])


def function_for(command: _core.Command) -> Callable[..., Result]:
    first = keyword_of(command.inputs)

    def function(given: Any = None, /, *, progress: Progress = None, **options: Any) -> Result:
        return call(command, options.pop(first, None) if given is None else given, progress,
                    options)

    kind = inspect.Parameter
    function.__name__ = function.__qualname__ = command.name
    function.__module__ = "hxopt"
    function.__doc__ = docstring_of(command)
    setattr(function, "__signature__", inspect.Signature([
        kind(first, kind.POSITIONAL_OR_KEYWORD,
             default=kind.empty if command.inputs.is_required else None),
        *(kind(name, kind.KEYWORD_ONLY, default=None)
          for name in [*(keyword_of(each) for each in command.options if each.has_effect),
                       "progress"])]))
    return function
