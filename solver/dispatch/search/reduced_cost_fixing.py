"""Reduced-cost fixing: solves the MILP over the arcs of least reduced cost, with all others fixed to zero.

No plan with an arc costs less than the bound plus that arc's reduced cost, so the result still gives a bound.
"""

import math
from collections.abc import Iterable

import numpy as np

from solver.dispatch.graph.actions import Arc
from solver.dispatch.model import Arcs, build_model
from solver.dispatch.schedule import VariableMap
from solver.dispatch.search.column_generation import PricingResult
from solver.dispatch.search.incumbent import Incumbent
from solver.milp.highs import Program

_FAR = 1e10
_EFFORT_A_POLL = 500
_SIZE = 800
_NODES = 200
"""A count, not seconds, so that the same input gives the same plan."""


def _unfixed_arcs(result: PricingResult, size: int, enough: float) -> tuple[list[tuple[int, Arc]], float]:
    """About `size` arcs, and the reduced cost that all others exceed. None past `enough` is wanted."""
    reach = 0.001 * abs(result.bound) / len(result.instance.rakes)
    while True:
        reach = min(4 * reach + 1 if reach < _FAR else math.inf, enough)
        tables = list(result.reduced_costs(reach))
        within = np.concatenate([each.within(reach) for _, each in tables])
        if len(within) > size or reach >= enough:
            break
    if len(within) > 1.5 * size:
        reach = float(np.partition(within, size)[size])
    return [(rake, arc) for rake, each in tables for arc in each.arcs_within(reach)], reach


def solve_unfixed(result: PricingResult, in_use: Arcs, incumbent: Incumbent, effort: int) -> float:
    """Offers what it finds, and returns a cost that no plan of those that `result` speaks for is under."""
    arcs, reach = _unfixed_arcs(
        result, _SIZE * effort + 2 * len(in_use), incumbent.monitor.target - result.bound
    )
    return min(result.bound + reach, solve_over([*arcs, *in_use], incumbent, effort))


def solve_over(chosen: Iterable[tuple[int, Arc]], incumbent: Incumbent, effort: int = 1) -> float:
    """Offers what it finds, and returns a cost that no plan of the `chosen` arcs is under."""
    instance, monitor = incumbent.instance, incumbent.monitor
    if monitor.done:
        return -math.inf
    arcs = list(dict.fromkeys([*chosen, *incumbent.best.arcs]))
    runs = instance.capacity.runs
    model = build_model(instance, arcs, runs)
    program = Program(
        model, presolve="off", mip_rel_gap=0.9 * monitor.gap, mip_abs_gap=0.0, mip_max_nodes=effort * _NODES
    )
    variables = VariableMap(instance, model, program, arcs, runs)
    program.start_from(variables.values(incumbent.best))

    def keep_going(bound: float) -> bool:
        incumbent.keep_pace(_EFFORT_A_POLL * len(arcs))
        return not (monitor.done or monitor.rules_out(bound))

    outcome = program.solve(
        monitor.seconds_left,
        lambda values: incumbent.offer(variables.schedule(values)),
        keep_going,
    )
    if outcome.values is not None:
        incumbent.offer(variables.schedule(outcome.values))
    return outcome.bound
