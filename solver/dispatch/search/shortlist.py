"""Solves the model over a shortlist of legs.

At any tolls each leg has a surcharge: no plan with that leg costs less than the bound plus the surcharge.
So the legs with the least surcharge go on the list, and those left off still have their say in the bound.
"""

import math
from collections.abc import Iterable

import numpy as np

from solver.dispatch.choices.actions import Leg
from solver.dispatch.model import Legs, build_model
from solver.dispatch.schedule import Translator
from solver.dispatch.search.keeper import Keeper
from solver.dispatch.search.pricing import Quote
from solver.milp.highs import Program

_FAR = 1e10
_SIZE = 800
_NODES = 200
"""A count, not seconds, so that the same input gives the same plan."""


def _shortlist(quote: Quote, size: int, enough: float) -> tuple[list[tuple[int, Leg]], float]:
    """About `size` legs, and the surcharge that all others exceed. None past `enough` is wanted."""
    reach = 0.001 * abs(quote.bound) / len(quote.port.rakes)
    while True:
        reach = min(4 * reach + 1 if reach < _FAR else math.inf, enough)
        tables = list(quote.surcharges(reach))
        within = np.concatenate([each.within(reach) for _, each in tables])
        if len(within) > size or reach >= enough:
            break
    if len(within) > 1.5 * size:
        reach = float(np.partition(within, size)[size])
    return [(rake, leg) for rake, each in tables for leg in each.legs_within(reach)], reach


def solve_shortlist(quote: Quote, in_use: Legs, keeper: Keeper, effort: int) -> float:
    """Offers what it finds, and returns a cost that no plan of those that `quote` speaks for is under."""
    legs, reach = _shortlist(quote, _SIZE * effort + 2 * len(in_use), keeper.target - quote.bound)
    return min(quote.bound + reach, solve_over([*legs, *in_use], keeper, effort))


def solve_over(chosen: Iterable[tuple[int, Leg]], keeper: Keeper, effort: int = 1) -> float:
    """Offers what it finds, and returns a cost that no plan of the `chosen` legs is under."""
    port, monitor = keeper.port, keeper.monitor
    legs = list(dict.fromkeys([*chosen, *keeper.best.legs]))
    runs = port.capacity.runs
    model = build_model(port, legs, runs)
    program = Program(
        model, presolve="off", mip_rel_gap=0.9 * monitor.gap, mip_abs_gap=0.0, mip_max_nodes=effort * _NODES
    )
    translator = Translator(port, model, program, legs, runs)
    program.start_from(translator.values(keeper.best))
    outcome = program.solve(
        monitor.seconds_left,
        lambda values: keeper.offer(translator.schedule(values)),
        lambda _: not monitor.done,
    )
    if outcome.values is not None:
        keeper.offer(translator.schedule(outcome.values))
    return outcome.bound
