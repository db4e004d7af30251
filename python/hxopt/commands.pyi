# Made by scripts/update-docs, from the table of commands.
from collections.abc import Iterable, Mapping
from typing import Any, Literal

from ._inputs import Source, Table
from ._progress import Progress
from ._result import Result
from ._trial import Optimizer


def design(
    case: Source,
    *,
    objective: Literal[
        "total_annual_cost",
        "purchase_cost",
        "area",
        "pressure_drop",
        "pumping_power",
        "eco_indicator",
        "mass",
    ] | None = ...,
    basis: Source | None = ...,
    top: int | None = ...,
    optimizer: Literal[
        "ga+exact",
        "ga",
        "exact",
        "sga",
        "sga_tuned",
        "de",
        "de_tuned",
        "sade",
        "sade_tuned",
        "de1220",
        "de1220_tuned",
        "pso",
        "pso_tuned",
        "gaco",
        "gaco_tuned",
        "ihs",
        "ihs_tuned",
        "bee_colony",
        "bee_colony_tuned",
        "cmaes",
        "cmaes_tuned",
        "simulated_annealing",
        "simulated_annealing_tuned",
        "ga_no_local_search",
        "ga_no_resizing",
        "ga_no_niches",
    ] | None = ...,
    seed: int | None = ...,
    threads: int | None = ...,
    max_evaluations: int | None = ...,
    standard: bool | None = ...,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """Find the best feasible exchanger."""


def rate(
    case: Source,
    *,
    basis: Source | None = ...,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """Rate the case's design, or predict its outlets."""


def balance(
    case: Source,
    *,
    basis: Source | None = ...,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """Close the heat balance, before any exchanger is chosen."""


def pareto(
    case: Source,
    *,
    objectives: str | float | Iterable[str] | None = ...,
    basis: Source | None = ...,
    optimizer: Literal[
        "ga",
        "exact",
        "nsga2",
        "nsga2_tuned",
        "moead",
        "moead_tuned",
        "nspso",
        "nspso_tuned",
        "maco",
        "maco_tuned",
    ] | None = ...,
    seed: int | None = ...,
    threads: int | None = ...,
    max_evaluations: int | None = ...,
    standard: bool | None = ...,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """Trace the trade-off between objectives."""


def compare(
    case: Source | Iterable[Source],
    *,
    optimizers: str | Optimizer | Iterable[str | Optimizer] | None = ...,
    runs: int | None = ...,
    objectives: str | float | Iterable[str] | None = ...,
    improvements: bool | None = ...,
    objective: Literal[
        "total_annual_cost",
        "purchase_cost",
        "area",
        "pressure_drop",
        "pumping_power",
        "eco_indicator",
        "mass",
    ] | None = ...,
    basis: Source | None = ...,
    optimizer: str | float | Iterable[str] | None = ...,
    seed: int | None = ...,
    threads: int | None = ...,
    max_evaluations: int | None = ...,
    standard: bool | None = ...,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """Compare optimizers against the proved optimum."""


def sweep(
    case: Source,
    *,
    vary: str | Iterable[str] | Mapping[str, Any],
    objective: Literal[
        "total_annual_cost",
        "purchase_cost",
        "area",
        "pressure_drop",
        "pumping_power",
        "eco_indicator",
        "mass",
    ] | None = ...,
    basis: Source | None = ...,
    optimizer: Literal[
        "ga+exact",
        "ga",
        "exact",
        "sga",
        "sga_tuned",
        "de",
        "de_tuned",
        "sade",
        "sade_tuned",
        "de1220",
        "de1220_tuned",
        "pso",
        "pso_tuned",
        "gaco",
        "gaco_tuned",
        "ihs",
        "ihs_tuned",
        "bee_colony",
        "bee_colony_tuned",
        "cmaes",
        "cmaes_tuned",
        "simulated_annealing",
        "simulated_annealing_tuned",
        "ga_no_local_search",
        "ga_no_resizing",
        "ga_no_niches",
    ] | None = ...,
    seed: int | None = ...,
    threads: int | None = ...,
    max_evaluations: int | None = ...,
    standard: bool | None = ...,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """Vary one or two values."""


def batch(
    table: Table,
    *,
    base: Source | None = ...,
    rate: bool | None = ...,
    shard: str | float | Iterable[str] | None = ...,
    objective: Literal[
        "total_annual_cost",
        "purchase_cost",
        "area",
        "pressure_drop",
        "pumping_power",
        "eco_indicator",
        "mass",
    ] | None = ...,
    basis: Source | None = ...,
    optimizer: Literal[
        "ga+exact",
        "ga",
        "exact",
        "sga",
        "sga_tuned",
        "de",
        "de_tuned",
        "sade",
        "sade_tuned",
        "de1220",
        "de1220_tuned",
        "pso",
        "pso_tuned",
        "gaco",
        "gaco_tuned",
        "ihs",
        "ihs_tuned",
        "bee_colony",
        "bee_colony_tuned",
        "cmaes",
        "cmaes_tuned",
        "simulated_annealing",
        "simulated_annealing_tuned",
        "ga_no_local_search",
        "ga_no_resizing",
        "ga_no_niches",
    ] | None = ...,
    seed: int | None = ...,
    threads: int | None = ...,
    max_evaluations: int | None = ...,
    standard: bool | None = ...,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """Design an exchanger, or rate plant readings, for each row of a table."""


def fit(
    data: Table,
    *,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """Fit a plate correlation to measured f and j."""


def network(
    file: Source | Table,
    *,
    basis: Source | None = ...,
    minimum_approach: str | float | Iterable[str] | None = ...,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """Solve a heat recovery network."""


def retrofit(
    file: Source | Table,
    *,
    basis: Source | None = ...,
    budget: str | float | Iterable[str] | None = ...,
    max_payback: str | float | Iterable[str] | None = ...,
    optimizer: Literal[
        "ga",
        "sga",
        "sga_tuned",
        "de",
        "de_tuned",
        "sade",
        "sade_tuned",
        "de1220",
        "de1220_tuned",
        "pso",
        "pso_tuned",
        "gaco",
        "gaco_tuned",
        "ihs",
        "ihs_tuned",
        "bee_colony",
        "bee_colony_tuned",
        "cmaes",
        "cmaes_tuned",
        "simulated_annealing",
        "simulated_annealing_tuned",
        "ga_no_local_search",
        "ga_no_resizing",
        "ga_no_niches",
    ] | None = ...,
    seed: int | None = ...,
    threads: int | None = ...,
    max_evaluations: int | None = ...,
    standard: bool | None = ...,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """Find where new Compabloc units pay in a network."""


def cooling(
    file: Source | Table,
    *,
    basis: Source | None = ...,
    max_evaluations: int | None = ...,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """Follow a cooling-water loop as it scales, and compare upgrades."""


def fluid(
    name: str | Mapping[str, Any] | None = ...,
    *,
    temperature: str | float | Iterable[str] | None = ...,
    pressure: str | float | Iterable[str] | None = ...,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """List the built-in fluids, or show one's properties."""


def example(
    name: str | Mapping[str, Any] | None = ...,
    *,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """List the built-in examples, or print one."""


def schema(
    kind: str | Mapping[str, Any] | None = ...,
    *,
    units: Literal[
        "si",
        "us",
    ] | None = ...,
    progress: Progress = ...,
) -> Result:
    """Print the JSON Schema of an input file."""
