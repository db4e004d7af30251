"""Lets a user's own optimizer take part in a comparison."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from . import _core
from ._errors import refusal


class _BudgetSpent(BaseException):
    """This ends an optimizer's run. It is not an Exception, because libraries catch those."""


class Trial:
    """`compare` hands a Trial to each optimizer that is a function, once for each run.

    It is the penalised form of `Problem`, just as pagmo's algorithms get it. The function need
    return nothing: the best design that it rated counts. It is stopped when its `budget` of ratings
    is spent, and if it returns before that it is called again, with another `seed`.
    """

    __module__ = "hxopt"

    def __init__(self, problem: _core.CountedProblem, seed: int, budget: int) -> None:
        self.seed, self.budget = seed, budget
        self._problem: _core.CountedProblem | None = problem
        self._bounds = problem.bounds()
        self._objectives, self._integers = problem.objectives(), problem.integers()

    def __deepcopy__(self, memo: object) -> Trial:
        """Returns this trial itself: pygmo copies problems, but all ratings share one count."""
        return self

    def fitness(self, x: Iterable[float]) -> list[float]:
        """Returns the fitness of one vector."""
        vector = [float(value) for value in x]
        if len(vector) != len(self._bounds[0]):
            raise refusal("x", vector, f"a decision vector has {len(self._bounds[0])} variables")
        if self._problem is None:
            raise RuntimeError("this trial has ended")
        values = self._problem.fitness(vector)
        if not values:
            raise _BudgetSpent
        return values

    def get_bounds(self) -> tuple[list[float], list[float]]:
        """Returns the lower and the upper bounds."""
        return self._bounds

    def get_nobj(self) -> int:
        """Returns the number of objectives."""
        return self._objectives

    def get_nix(self) -> int:
        """Returns the number of integer variables, which come last and are rounded."""
        return self._integers


Optimizer = Callable[[Trial], object]
Runner = Callable[[_core.CountedProblem, int, int], None]


def runner_of(optimizer: Optimizer) -> Runner:
    def run(problem: _core.CountedProblem, seed: int, budget: int) -> None:
        trial = Trial(problem, seed, budget)
        try:
            optimizer(trial)
        except _BudgetSpent:
            pass
        finally:
            trial._problem = None  # The engine destroys the problem after this call.

    return run


def split_optimizers(given: Iterable[str | Optimizer]) -> tuple[list[str], dict[str, Runner]]:
    """Returns the names of all the optimizers, and a runner for each one that is a function."""
    names, runners = [], {}
    for each in given:
        name = each if isinstance(each, str) else getattr(each, "__name__", type(each).__name__)
        if callable(each):
            if name in runners or "," in name:
                raise refusal("optimizers", name, "each function needs its own name, with no comma")
            runners[name] = runner_of(each)
        names.append(name)
    return names, runners
