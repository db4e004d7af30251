"""Turns a fluid that is given as a Python function into a property table.

The function is sampled before any search. So it is called a few hundred times at most, and a saved
result opens without it.
"""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, Union

from . import _core
from ._errors import refusal

Properties = Union[Mapping[str, float], Sequence[float]]
FluidFunction = Callable[[float], Properties]
_Row = tuple[float, list[float]]

_NAMES = ("density", "specific_heat", "viscosity", "conductivity")
_TOLERANCE = 5e-4
_WIDEST_STEP = 10.0
_NARROWEST_STEP = 0.02
_MOST_ROWS = 1900


def _sample(function: FluidFunction, temperature: float, field: str) -> _Row:
    given = function(temperature)
    try:
        values = [float(each) for each in
                  ([given[name] for name in _NAMES] if isinstance(given, Mapping) else given)]
    except (KeyError, TypeError, ValueError):
        values = []
    if len(values) != len(_NAMES) or not all(0 < each < math.inf for each in values):
        raise refusal(field, given, f"at {temperature:g} degC the function must give a positive "
                                    f"{', '.join(_NAMES)}, in SI")
    return temperature, values


def _rows_between(function: FluidFunction, low: _Row, high: _Row, field: str) -> Iterator[_Row]:
    """Halves a step until interpolation gives every property at its midpoint within tolerance.

    The viscosity is interpolated in its logarithm, and the other properties linearly.
    """
    if abs(high[0] - low[0]) < _NARROWEST_STEP:
        return
    middle = _sample(function, (low[0] + high[0]) / 2, field)
    guesses = [math.sqrt(a * b) if name == "viscosity" else (a + b) / 2
               for name, a, b in zip(_NAMES, low[1], high[1])]
    if all(abs(guess / true - 1) < _TOLERANCE for guess, true in zip(guesses, middle[1])):
        return
    yield from _rows_between(function, low, middle, field)
    yield middle
    yield from _rows_between(function, middle, high, field)


def _walk(function: FluidFunction, start: _Row, end: float, needed: float,
          field: str) -> Iterator[_Row]:
    """Yields the rows from `start` towards `end`.

    An error from the function is raised up to `needed`. Beyond that, it only ends the table.
    """
    last, step = start, math.copysign(_WIDEST_STEP, end - start[0])
    while abs(end - last[0]) > 1e-9 and abs(step) > _NARROWEST_STEP:
        goal = end if abs(end - last[0]) < 1.001 * abs(step) else last[0] + step
        if (needed - last[0]) * step > 1e-9 and (goal - needed) * step > 0:
            goal = needed
        try:
            row = _sample(function, goal, field)
            between = list(_rows_between(function, last, row, field))
        except Exception:
            if (needed - last[0]) * step > 1e-9:
                raise
            step /= 2
            continue
        yield from between
        yield row
        last = row


def _table(function: FluidFunction, needed: tuple[float, float], wanted: tuple[float, float],
           field: str) -> list[dict[str, Any]]:
    start = _sample(function, needed[0], field)
    rows = [start]
    for end, must_reach in zip(wanted, needed):
        for row in _walk(function, start, end, must_reach, field):
            rows.append(row)
            if len(rows) > _MOST_ROWS:
                raise refusal(field, function, f"is too uneven for a table of {_MOST_ROWS} rows")
    return [{"temperature": f"{temperature!r} degC", **dict(zip(_NAMES, values)),
             "viscosity": f"{values[2]!r} Pa s"} for temperature, values in sorted(rows)]


def tabulate(function: FluidFunction, low: float, high: float) -> list[dict[str, Any]]:
    """Returns a property table from `low` to `high` degC, for use as a stream's `fluid`.

    `function(degC)` gives density, specific_heat, viscosity and conductivity in SI, by name or in
    that order. A case may hold the function itself; this is for a sweep or a batch, whose
    temperatures the case does not show.
    """
    if not -273.15 < low < high < math.inf:
        raise refusal("low, high", (low, high), "must be rising temperatures in degC")
    return _table(function, (float(low), float(high)), (float(low), float(high)), "fluid")


def _temperatures(stream: Mapping[str, Any], path: str) -> list[float]:
    """Returns those of a stream's inlet and outlet temperatures that it states, in degC."""
    found = []
    for key, value in stream.items():
        if value is not None and key in ("inlet_temperature", "outlet_temperature",
                                         "target_temperature"):
            try:
                found.append(_core.read_as_key("hot.inlet_temperature", json.dumps(value)))
            except ValueError as error:
                raise refusal(path + key, value, getattr(error, "rule", "")) from None
    return found


def _sections(value: Any, path: str = "") -> Iterator[tuple[str, dict[str, Any]]]:
    if isinstance(value, dict):
        yield path, value
        for key, child in value.items():
            yield from _sections(child, f"{path}{key}.")
    elif isinstance(value, list):
        for index, child in enumerate(value):
            yield from _sections(child, f"{path[:-1]}[{index}].")


def tabulate_in_place(document: dict[str, Any]) -> None:
    """Replaces each fluid that is a function by a property table.

    The table covers the stream's own temperatures. As far as the function allows, it also covers
    the wall temperatures that the other streams may cause.
    """
    sections = list(_sections(document))
    streams = [(path, each) for path, each in sections if callable(each.get("fluid"))]
    if not streams:
        return
    stated = [value for path, each in sections for value in _temperatures(each, path)]
    for path, stream in streams:
        own = _temperatures(stream, path)
        if not own:
            raise refusal(path + "fluid", stream["fluid"],
                          "its stream states no temperature; use hxopt.tabulate")
        # An inlet that is left to the heat balance may lie beyond every stated temperature.
        reach = 2.0 if len(own) == 2 else 2.0 + max(stated) - min(stated)
        stream["fluid"] = _table(stream["fluid"], (min(own), max(own)),
                                 (max(min(stated) - reach, -273.0), max(stated) + reach),
                                 path + "fluid")
