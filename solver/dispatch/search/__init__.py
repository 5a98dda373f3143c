"""The search for the best dispatch plan."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from itertools import count

from solver.check import check
from solver.dispatch.assignment.tracks import TrackAssignmentError
from solver.dispatch.graph.actions import Path
from solver.dispatch.graph.track_classes import Detail
from solver.dispatch.instance import Instance
from solver.dispatch.search.branch_and_price import BranchAndPrice
from solver.dispatch.search.column_generation import ColumnGeneration
from solver.dispatch.search.construction import construct
from solver.dispatch.search.diving import dive
from solver.dispatch.search.incumbent import Incumbent
from solver.dispatch.search.lns import LargeNeighbourhoodSearch
from solver.dispatch.search.reduced_cost_fixing import solve_unfixed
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
_FIXING_ROUNDS = 3
"""Past this, reduced-cost fixing takes longer than it is worth."""


def search(scenario: Scenario, monitor: SearchMonitor) -> None:
    if monitor.steering:
        _offer_previous(scenario, monitor.steering, monitor)
    detail: dict[str, Detail] = {}
    while not (detail and monitor.done):
        try:
            _search(Instance(scenario, detail, monitor.steering), monitor)
        except TrackAssignmentError as crowded:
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


def _search(instance: Instance, monitor: SearchMonitor) -> None:
    incumbent = Incumbent(instance, monitor)
    if not instance.rakes:
        monitor.raise_bound(incumbent.cost)
    if monitor.done:
        return
    monitor.enter(Phase.SEARCHING)
    _offer_constructed(incumbent, ())
    if monitor.done:
        return
    generation = ColumnGeneration(incumbent)
    if generation.solve():
        _offer_constructed(incumbent, generation.master.in_use())
    dive(generation, incumbent)
    tree, lns = (
        BranchAndPrice(generation, incumbent, proving=True),
        LargeNeighbourhoodSearch(generation, incumbent),
    )
    rakes = len(instance.rakes)
    nodes = min(3 * rakes, max(2, 600 // rakes))
    tree.explore(1, plunging=False)
    if not tree.finished and (monitor.bound < _FAR_OFF * incumbent.cost or rakes > _MANY_RAKES):
        lns.sweep()
    for turn in count():
        for plunging, phase in ((True, Phase.SEARCHING), (False, Phase.PROVING)):
            if tree.finished:
                return
            monitor.enter(phase)
            tree.explore(nodes, plunging=plunging)
        # The smaller the port, the sooner reduced-cost fixing holds all that matters.
        if not tree.finished and 0 <= (late := turn - rakes // 6) < _FIXING_ROUNDS:
            _solve_fixed(generation, incumbent, 2 * 3**late)
        if not tree.finished and not lns.sweep():
            nodes *= 2


def _offer_constructed(incumbent: Incumbent, preferred: Iterable[tuple[int, Path, float]]) -> None:
    # A constructed plan is not worth telling tracks apart for.
    with suppress(TrackAssignmentError):
        if (schedule := construct(incumbent.instance, incumbent.monitor, preferred)).fits(incumbent.instance):
            incumbent.offer(schedule)


def _solve_fixed(generation: ColumnGeneration, incumbent: Incumbent, effort: int) -> None:
    """Where locomotives and links are short, HiGHS's cuts and heuristics do better than the tree."""
    monitor = incumbent.monitor
    if result := generation.solve_with_splits(generation.solve(), monitor.raise_bound):
        monitor.raise_bound(
            min(solve_unfixed(result, generation.master.arcs_in_use(), incumbent, effort), monitor.cost)
        )
