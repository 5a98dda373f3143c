"""The search for the best dispatch plan."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import count

from solver.check import check
from solver.crews import WorkingHours
from solver.dispatch.assignment.tracks import TrackAssignmentError
from solver.dispatch.graph.actions import Path
from solver.dispatch.graph.track_classes import Detail
from solver.dispatch.instance import Instance
from solver.dispatch.model import build_model
from solver.dispatch.schedule import VariableMap
from solver.dispatch.search.branch_and_price import BranchAndPrice
from solver.dispatch.search.column_generation import ColumnGeneration
from solver.dispatch.search.construction import construct
from solver.dispatch.search.diving import dive
from solver.dispatch.search.incumbent import Incumbent
from solver.dispatch.search.lns import LargeNeighbourhoodSearch
from solver.dispatch.search.reduced_cost_fixing import solve_unfixed
from solver.dispatch.search.roster import Roster
from solver.errors import SolverError
from solver.milp.highs import Ending, Program
from solver.milp.monitor import SearchMonitor
from solver.pins import unkept_pins
from solver.plan import Status
from solver.progress import Phase
from solver.scenario import Scenario
from solver.steering import Steering
from solver.text import tr

_FAR_OFF = 0.9
_MANY_RAKES = 40
"""With a bound below that share of the cost, or so many rakes, mending the plan comes before the tree."""
_FIXING_ROUNDS = 3
"""Past this, reduced-cost fixing takes longer than it is worth."""


def search(scenario: Scenario, monitor: SearchMonitor) -> None:
    if monitor.steering and not monitor.steering.vacate:
        _offer_previous(scenario, monitor.steering, monitor)
    monitor.notes = tuple(_waived_bases(scenario))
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


def _waived_bases(scenario: Scenario) -> Iterator[str]:
    for name in dict.fromkeys(duty.locomotive for duty in scenario.duties):
        for duty, time in WorkingHours(scenario, name).unmet:
            note = tr(
                "{locomotive} cannot get to its base, {base}, by {time}, so the plan does not send it there."
            )
            yield note.format(locomotive=name, base=duty.base, time=scenario.clock.label(time))


def _offer_previous(scenario: Scenario, steering: Steering, monitor: SearchMonitor) -> None:
    plan = replace(steering.previous, status=Status.FEASIBLE, cost=None, bound=None)
    report = check(scenario, plan)
    if report.passed and not unkept_pins(scenario, plan, steering.pins):
        monitor.offer(replace(plan, cost=report.cost))


def _search(instance: Instance, monitor: SearchMonitor) -> None:
    incumbent = Incumbent(instance, monitor)
    if any(fleet.has_orders for fleet in instance.capacity.fleets):
        _plan_light_running(incumbent)
    elif not instance.rakes:
        monitor.raise_bound(incumbent.cost)
    if monitor.done:
        return
    monitor.enter(Phase.SEARCHING)
    _offer_constructed(incumbent, ())
    if monitor.done:
        return
    generation = ColumnGeneration(incumbent)
    if monitor.bound_only:
        generation.solve_with_splits(generation.solve(), monitor.raise_bound)
        return
    if root := generation.solve():
        _offer_constructed(incumbent, generation.master.in_use())
    dive(generation, incumbent)
    # A replan proves nothing, so with every train on time it need not find out whether halves would pay.
    if root and monitor.weighs_more and monitor.is_punctual and incumbent.rules_out(root.bound):
        return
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


def _plan_light_running(incumbent: Incumbent) -> None:
    """With no rakes, or if no plan can be constructed: can the locomotives keep to their bases and breaks?"""
    instance, monitor = incumbent.instance, incumbent.monitor
    if instance.rakes and Roster(instance.capacity, instance.hauls, instance.steps).keeps_orders:
        return
    runs = instance.capacity.runs
    model = build_model(instance, [], runs)
    program = Program(model, mip_rel_gap=0.0)
    outcome = program.solve(monitor.seconds_left)
    if outcome.ending is Ending.INFEASIBLE:
        monitor.reasons = (
            tr(
                "The links have too few tracks for all locomotives to reach their bases in time. "
                "In the Crews sheet, lengthen a duty or clear a Base."
            ),
        )
        monitor.raise_bound(math.inf)
    elif outcome.values is not None:
        light = VariableMap(instance, model, program, [], runs).schedule(outcome.values)
        if (schedule := replace(incumbent.best, runs=light.runs)).fits(instance):
            incumbent.offer(schedule)
        if not instance.rakes:
            monitor.raise_bound(outcome.bound)


def _offer_constructed(incumbent: Incumbent, preferred: Iterable[tuple[int, Path, float]]) -> None:
    # A constructed plan is not worth telling tracks apart for.
    with suppress(TrackAssignmentError):
        schedule = construct(incumbent.instance, incumbent.monitor, preferred)
        if schedule and schedule.fits(incumbent.instance):
            incumbent.offer(schedule)


def _solve_fixed(generation: ColumnGeneration, incumbent: Incumbent, effort: int) -> None:
    """Where locomotives and links are short, HiGHS's cuts and heuristics do better than the tree."""
    monitor = incumbent.monitor
    if result := generation.solve_with_splits(generation.solve(), monitor.raise_bound):
        monitor.raise_bound(
            min(solve_unfixed(result, generation.master.arcs_in_use(), incumbent, effort), monitor.cost)
        )
