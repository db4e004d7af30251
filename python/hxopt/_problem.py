"""Presents the design problem to a user's own optimizer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from . import _core
from ._case import Case
from ._errors import refusal
from ._inputs import Source
from ._result import Result

if TYPE_CHECKING:
    import numpy
    from numpy.typing import ArrayLike, NDArray

# A batch is evaluated this many rows at a time, so that Python can handle Ctrl-C in between.
_ROWS_AT_A_TIME = 20_000


class Problem:
    """A Problem presents a case of one exchanger type with the methods of a pygmo problem.

    Any vector, within its bounds or not, is safe to evaluate, and no fitness is NaN. The integer
    variables come last, and are rounded. The meaning and number of the variables and constraints
    may change between releases, so read a vector with `rate`.

    A name such as "caputo:1", in place of a case, gives that problem from the literature, in metres
    and euros. Such a problem has no datasheet.

    objectives
        One or more objectives are named as in a case. The default is the case's own.
    standard
        If true, designs keep to standard sizes, as they always do on the shop basis.
    constrained
        If true, the fitness is the objectives in their own units, and then one inequality for each
        limit, which is met at 0 or below. If false it is the objectives alone: asinh of each for a
        feasible design, and above 100 for any other, rising with its distance from feasibility.
    """

    __module__ = "hxopt"

    def __init__(self, case: Source, objectives: str | Sequence[str] = (), *,
                 standard: bool = False, constrained: bool = True) -> None:
        names = objectives.split(",") if isinstance(objectives, str) else list(objectives)
        if isinstance(case, str) and case.startswith("caputo:"):
            if names or standard or not constrained:
                raise refusal("case", case, "is as its paper states it, and takes no options")
            self._name = source = case
        else:
            self.case = case if isinstance(case, Case) else Case(case)
            self._name, source = str(self.case["name"]), self.case.to_json()
        self._recipe = (source, standard, names, constrained)
        self._problem = _core.Problem(*self._recipe)
        self._width = len(self.get_bounds()[0])

    def __getstate__(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "_problem"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._problem = _core.Problem(*self._recipe)

    def __repr__(self) -> str:
        return f"<hxopt.Problem: {self.get_name()}; {self.get_extra_info()}>"

    def _rows(self, vectors: ArrayLike, field: str, flat: bool) -> NDArray[numpy.float64]:
        import numpy
        rows = numpy.asarray(vectors, dtype=numpy.float64)
        if rows.ndim == 1 and (rows.size % self._width == 0 if flat else rows.size == self._width):
            return rows.reshape(-1, self._width)
        if not flat or rows.ndim != 2 or rows.shape[1] != self._width:
            raise refusal(field, rows.shape, f"a decision vector has {self._width} variables")
        return rows

    def fitness(self, x: ArrayLike) -> NDArray[numpy.float64]:
        """Returns the fitness of one vector.

        A design that is too small is enlarged, which takes up to three more ratings.
        """
        return self._problem.fitness(self._rows(x, "x", flat=False), 1).ravel()

    def batch_fitness(self, vectors: ArrayLike, *, threads: int = 0) -> NDArray[numpy.float64]:
        """Returns the fitness of each row of a matrix.

        The vectors may also be laid end to end, as in pygmo, and the result is then flat too. The
        work runs on `threads` threads, or on all cores if that is 0, with the interpreter's lock
        released.
        """
        import numpy
        rows = self._rows(vectors, "vectors", flat=True)
        values: NDArray[numpy.float64] = numpy.concatenate([
            self._problem.fitness(rows[first:first + _ROWS_AT_A_TIME], threads)
            for first in range(0, max(len(rows), 1), _ROWS_AT_A_TIME)])
        return values if numpy.ndim(vectors) == 2 else values.ravel()

    def has_batch_fitness(self) -> bool:
        """Returns True, which tells pygmo that `batch_fitness` is available."""
        return True

    def get_bounds(self) -> tuple[list[float], list[float]]:
        """Returns the lower and the upper bounds."""
        return self._problem.bounds()

    def get_nobj(self) -> int:
        """Returns the number of objectives."""
        return self._problem.objectives()

    def get_nec(self) -> int:
        """Returns 0, because there are no equality constraints."""
        return 0

    def get_nic(self) -> int:
        """Returns the number of inequality constraints."""
        return self._problem.inequalities()

    def get_nix(self) -> int:
        """Returns the number of integer variables."""
        return self._problem.integers()

    def get_name(self) -> str:
        """Returns the name of the case."""
        return self._name

    def get_extra_info(self) -> str:
        """Returns the problem's size in words."""
        return (f"{self._width} variables, {self.get_nix()} of them integers, and "
                f"{self.get_nic()} constraints")

    def rate(self, x: ArrayLike) -> Result:
        """Returns the full rating of a vector. Raises BadInput if it stands for no exchanger."""
        return Result(self._problem.rate(self._rows(x, "x", flat=False)[0].tolist()))
