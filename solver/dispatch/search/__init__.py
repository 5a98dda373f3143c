"""The search for the best dispatch plan."""

import math
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from itertools import count, takewhile

from solver.check import check
from solver.crews import WorkingHours
from solver.dispatch.assignment.tracks import TrackAssignmentError
from solver.dispatch.graph.track_classes import Detail
from solver.dispatch.instance import Instance
from solver.dispatch.model import build_model
from solver.dispatch.packed_instance import PackedInstance
from solver.dispatch.schedule import VariableMap
from solver.dispatch.search.branch_and_price import BranchAndPrice
from solver.dispatch.search.column_generation import ColumnGeneration
from solver.dispatch.search.diving import dive
from solver.dispatch.search.incumbent import SECOND, Incumbent
from solver.dispatch.search.lagrangian import LagrangianRelaxation
from solver.dispatch.search.lagrangian_tree import LagrangianTree
from solver.dispatch.search.local_search import LocalSearch
from solver.dispatch.search.reduced_cost_fixing import solve_unfixed
from solver.errors import SolverError
from solver.milp.highs import Ending, Program
from solver.milp.monitor import SearchMonitor
from solver.pairing import as_paired, pairs_of
from solver.pins import unkept_pins
from solver.plan import Status
from solver.progress import Phase
from solver.scenario import Scenario
from solver.steering import Steering
from solver.text import tr
from solver.timetable import HALVES

_STAGES, _BATCH = 6, 35
"""Each stage has twice as many batches of so many iterations as the last, and ends with a bound."""
_NARROW_GAP, _WIDE_GAP, _MANY_RAKES = 0.01, 0.05, 30
_FIXING_ROUNDS = 3
"""Past this, reduced-cost fixing takes longer than it is worth."""


def search(scenario: Scenario, monitor: SearchMonitor) -> None:
    if monitor.steering and not (monitor.steering.vacate or monitor.steering.slack_costs):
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
    # The bound holds only for the scenario's pairs of departures and sets.
    if pairs_of(as_paired(scenario, plan)) != pairs_of(scenario):
        return
    report = check(scenario, plan)
    if report.passed and not unkept_pins(scenario, plan, steering.pins):
        monitor.offer(replace(plan, cost=report.cost))


def _search(instance: Instance, monitor: SearchMonitor) -> None:
    incumbent = Incumbent(instance, monitor)
    if not instance.rakes:
        _plan_light_running(incumbent)
    if monitor.done or not instance.rakes:
        return
    packed = PackedInstance(instance)
    with (
        closing(LocalSearch(incumbent, packed)) as local,
        closing(LagrangianRelaxation(incumbent, packed)) as relaxation,
    ):
        monitor.enter(Phase.SEARCHING)
        local.construct()
        if local.cost == math.inf and not monitor.done:
            _plan_light_running(incumbent)
        if _bound(relaxation, local, packed, incumbent) and not monitor.bound_only:
            if (gap := _gap(incumbent, monitor.bound)) > _NARROW_GAP or len(instance.rakes) >= _MANY_RAKES:
                # The more rakes and the wider the gap, the less branching can do.
                local.improve(SECOND * min(10, gap * len(instance.rakes) ** 2 / 10))
            local.offer(insisting=True)
            _branch(relaxation, local, incumbent)
        if not monitor.proven:
            local.finish()


def _bound(
    relaxation: LagrangianRelaxation, local: LocalSearch, packed: PackedInstance, incumbent: Incumbent
) -> bool:
    """Raises the Lagrangian bound for as long as it rises fast. Returns whether there is more to do."""
    monitor = incumbent.monitor
    for stage in range(_STAGES):
        before = monitor.bound
        _ascend(relaxation, incumbent, 3 * 2**stage)
        local.guide(relaxation.state[0].copy(), relaxation.estimate)
        if monitor.weighs_more:
            local.offer()
        if monitor.done or (
            (stage or not _splits(monitor)) and _is_good_replan(monitor, relaxation.estimate)
        ):
            return False
        if not stage:
            for rake in takewhile(lambda _: not monitor.done, range(len(incumbent.instance.rakes))):
                incumbent.keep_pace(packed.prepare_halves(rake))
            local.pause()
            packed.allow_halves()
        changed = relaxation.raise_bound()
        if monitor.would_prove(local.cost):
            local.offer()
        if not changed and stage and not _rises_fast(incumbent, before, monitor.bound):
            break
    return not monitor.done


def _ascend(relaxation: LagrangianRelaxation, incumbent: Incumbent, batches: int) -> None:
    for batch in range(batches):
        before = relaxation.estimate
        relaxation.ascend(_BATCH)
        if batch and not _rises_fast(incumbent, before, relaxation.estimate):
            return


def _gap(incumbent: Incumbent, bound: float) -> float:
    return 1 - bound / max(1, incumbent.least_cost)


def _rises_fast(incumbent: Incumbent, before: float, bound: float) -> bool:
    """A narrow gap is for branch and price to close, unless there are too many rakes for it to be quick."""
    share = (
        0.15
        if _gap(incumbent, bound) < _NARROW_GAP and len(incumbent.instance.rakes) < _MANY_RAKES
        else 0.003
    )
    return bound - before > share * abs(incumbent.least_cost - before)


def _is_good_replan(monitor: SearchMonitor, estimate: float) -> bool:
    """A replan proves nothing, so with every train on time it need not find out whether halves would pay."""
    return monitor.weighs_more and monitor.is_punctual and monitor.rules_out(estimate)


def _splits(monitor: SearchMonitor) -> bool:
    """The plan to keep to moves halves, which the first stage would replace with whole trains."""
    return bool(monitor.steering and any(move.part in HALVES for move in monitor.steering.previous.moves))


def _branch(relaxation: LagrangianRelaxation, local: LocalSearch, incumbent: Incumbent) -> None:
    """Each tree is the better one on some ports, so they take turns, and longer ones each time."""
    monitor, rakes = incumbent.monitor, len(incumbent.instance.rakes)
    effort = SECOND * min(1, (rakes * incumbent.instance.steps / 250) ** 2)
    monitor.enter(Phase.PROVING)
    rough = LagrangianTree(relaxation, incumbent)
    rough.explore(effort)
    if monitor.done:
        return
    generation = ColumnGeneration(incumbent, relaxation.paths)
    root = generation.solve()
    if _gap(incumbent, monitor.bound) < _WIDE_GAP:
        dive(generation, incumbent)
    if root and _is_good_replan(monitor, root.bound):
        return
    exact, fixings = BranchAndPrice(generation, incumbent), 0
    for turn in count():
        exact.explore(effort)
        if _gap(incumbent, monitor.bound) > _WIDE_GAP and not exact.finished:
            local.run(2 * effort)
        # The smaller the port, the sooner reduced-cost fixing holds all that matters.
        elif turn >= rakes // 6 and fixings < _FIXING_ROUNDS and not exact.finished:
            _solve_fixed(generation, incumbent, 2 * 3**fixings)
            fixings += 1
        if exact.finished:
            return
        rough.explore(effort)
        effort *= 1.5


def _plan_light_running(incumbent: Incumbent) -> None:
    """With no rakes, or if no plan can be constructed: can the locomotives keep to their bases and breaks?"""
    instance, monitor = incumbent.instance, incumbent.monitor
    if not any(fleet.has_orders for fleet in instance.capacity.fleets):
        if not instance.rakes:
            monitor.raise_bound(incumbent.cost)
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


def _solve_fixed(generation: ColumnGeneration, incumbent: Incumbent, effort: int) -> None:
    """Where locomotives and links are short, HiGHS's cuts and heuristics do better than the tree."""
    monitor = incumbent.monitor
    if result := generation.solve_with_splits(generation.solve(), monitor.raise_bound):
        monitor.raise_bound(
            min(solve_unfixed(result, generation.master.arcs_in_use(), incumbent, effort), monitor.cost)
        )
