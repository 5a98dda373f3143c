"""The search for the best dispatch plan."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from itertools import count

from solver.check import check
from solver.dispatch.choices.actions import Course
from solver.dispatch.choices.berths import Detail
from solver.dispatch.naming.track_names import CrowdedError
from solver.dispatch.port import Port
from solver.dispatch.search.dive import dive
from solver.dispatch.search.greedy import draft
from solver.dispatch.search.keeper import Keeper
from solver.dispatch.search.neighbourhoods import Neighbourhoods
from solver.dispatch.search.pricing import Pricing
from solver.dispatch.search.shortlist import solve_shortlist
from solver.dispatch.search.tree import Tree
from solver.errors import SolverError
from solver.milp.monitor import SearchMonitor
from solver.pins import unkept_pins
from solver.plan import Status
from solver.progress import Phase
from solver.scenario import Scenario
from solver.steering import Steering

_FAR_OFF = 0.9
_MANY_RAKES = 40
"""With a bound below that share of the cost, or so many rakes, mending the plan comes before the tree."""
_WIDENINGS = 3
"""Past this, the shortlist takes longer than it is worth."""


def search(scenario: Scenario, monitor: SearchMonitor) -> None:
    if monitor.steering:
        _offer_previous(scenario, monitor.steering, monitor)
    detail: dict[str, Detail] = {}
    while not (detail and monitor.done):
        try:
            _search(Port(scenario, detail, monitor.steering), monitor)
        except CrowdedError as crowded:
            coarse = [place for place in crowded.places if detail.get(place) is not Detail.BY_NAME]
            if not coarse and not monitor.done:
                raise SolverError(f"The tracks of {crowded.places[0]} could not be named") from None
            detail = detail | {place: Detail(detail.get(place, Detail.POOLED) + 1) for place in coarse}
        else:
            return


def _offer_previous(scenario: Scenario, steering: Steering, monitor: SearchMonitor) -> None:
    plan = replace(steering.previous, status=Status.FEASIBLE, cost=None, bound=None)
    report = check(scenario, plan)
    if report.passed and not unkept_pins(scenario, plan, steering.pins):
        monitor.offer(replace(plan, cost=report.cost))


def _search(port: Port, monitor: SearchMonitor) -> None:
    keeper = Keeper(port, monitor)
    if not port.rakes:
        monitor.raise_bound(keeper.cost)
    if monitor.done:
        return
    monitor.enter(Phase.SEARCHING)
    _offer_draft(keeper, ())
    if monitor.done:
        return
    pricing = Pricing(keeper)
    if pricing.settle():
        _offer_draft(keeper, pricing.master.in_use())
    dive(pricing, keeper)
    tree, nearby = Tree(pricing, keeper, proving=True), Neighbourhoods(pricing, keeper)
    rakes = len(port.rakes)
    branches = min(3 * rakes, max(2, 600 // rakes))
    tree.explore(1, plunging=False)
    if not tree.finished and (monitor.bound < _FAR_OFF * keeper.cost or rakes > _MANY_RAKES):
        nearby.sweep()
    for turn in count():
        for plunging, phase in ((True, Phase.SEARCHING), (False, Phase.PROVING)):
            if tree.finished:
                return
            monitor.enter(phase)
            tree.explore(branches, plunging=plunging)
        # The smaller the port, the sooner the shortlist holds all that matters.
        if not tree.finished and 0 <= (late := turn - rakes // 6) < _WIDENINGS:
            _widen(pricing, keeper, 2 * 3**late)
        if not tree.finished and not nearby.sweep():
            branches *= 2


def _offer_draft(keeper: Keeper, wishes: Iterable[tuple[int, Course, float]]) -> None:
    # A draft is not worth telling tracks apart for.
    with suppress(CrowdedError):
        if (schedule := draft(keeper.port, keeper.monitor, wishes)).fits(keeper.port):
            keeper.offer(schedule)


def _widen(pricing: Pricing, keeper: Keeper, effort: int) -> None:
    """Where locomotives and links are short, HiGHS's cuts and heuristics do better than the tree."""
    monitor = keeper.monitor
    if quote := pricing.confirm(pricing.settle(), monitor.raise_bound):
        monitor.raise_bound(
            min(solve_shortlist(quote, pricing.master.legs_in_use(), keeper, effort), monitor.cost)
        )
