"""Shares moves out among the locomotives, as nearly as wished.

The search takes the locomotives of an area to be alike, so a delay to one train can have two crews swap
their other trains, where a light run or two would have spared them that.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from enum import IntEnum

from solver.check import check
from solver.pins import unkept_pins
from solver.plan import Break, LightRun, Move, Plan
from solver.replan.changes import Difference, changes_between
from solver.replan.entries import entries_of, plan_of
from solver.replan.light_running import LightRunning
from solver.scenario import Scenario
from solver.steering import Pin

ThroughRun = tuple[Move, ...]


class Claim(IntEnum):
    """That of a move on the locomotive which it names, the strongest first."""

    PINNED = 0
    KEPT = 1
    CHANGED = 2


def through_runs(moves: Iterable[Move]) -> list[ThroughRun]:
    """Each is what one locomotive does with the same cars without a stop."""
    runs: dict[tuple[object, ...], ThroughRun] = {}
    for move in sorted(moves, key=lambda move: move.start):
        who = move.locomotive, move.train, move.part
        before = runs.pop((*who, move.origin, move.start), ())
        runs[*who, move.destination, move.end] = (*before, move)
    return sorted(runs.values(), key=lambda run: run[0].start)


def through_run_of(plan: Plan, move: Move) -> ThroughRun:
    return next((run for run in through_runs(plan.moves) if move in run), (move,))


def rostered(scenario: Scenario, plan: Plan, claim: Callable[[Move], Claim]) -> tuple[Plan, list[ThroughRun]]:
    """`plan` with the light runs and breaks that its moves need, and the runs that no locomotive can make.

    It is one greedy try, in which a run gives way to stronger claims by taking another locomotive.
    """
    running, runs = LightRunning(scenario, plan), through_runs(plan.moves)
    rosters: dict[str, list[Move]] = {}
    displaced: list[ThroughRun] = []
    for name in scenario.network.area_of:
        own = [run for run in runs if run[0].locomotive == name]
        rosters[name] = [move for run in own for move in run]
        if running.route(name, rosters[name]) is None:
            rosters[name] = []
            for run in sorted(own, key=lambda run: min(map(claim, run))):
                if running.route(name, [*rosters[name], *run]) is None:
                    displaced.append(run)
                else:
                    rosters[name] += run
    unserved = []
    for run in displaced:
        offers = {}
        for name in rosters if min(map(claim, run)) is not Claim.PINNED else ():
            more = [*rosters[name], *(replace(move, locomotive=name) for move in run)]
            if (route := running.route(name, more)) and (before := running.route(name, rosters[name])):
                offers[route.weight - before.weight, name] = more
        if offers:
            rosters[min(offers)[1]] = offers[min(offers)]
        else:
            unserved.append(run)
    routes = {name: running.route(name, roster) for name, roster in rosters.items()}
    entries: list[Move | LightRun | Break] = []
    old = {*plan.light_runs, *plan.breaks}
    # Crews whose light runs stay as they were have the links first.
    for name, first in sorted(
        routes.items(), key=lambda pair: not (pair[1] and old.issuperset(pair[1].entries))
    ):
        route = running.route(name, rosters[name]) or first
        entries += [*rosters[name], *(route.entries if route else ())]
        running.reserve(route.entries if route else ())
    whole = plan_of([*entries, *(move for run in unserved for move in run)])
    return replace(plan, moves=whole.moves, light_runs=whole.light_runs, breaks=whole.breaks), unserved


def with_old_rosters(scenario: Scenario, plan: Plan, previous: Plan, pins: Sequence[Pin] = ()) -> Plan:
    """`plan` with the same moves and jobs. It passes the check, and states no cost."""
    plan = replace(plan, cost=None, bound=None)
    pairs = [(c.old, c.new, c.differences) for c in changes_between(previous, plan, scenario.clock)]
    swapped = {
        id(new): old for old, new, kinds in pairs if isinstance(old, Move) and Difference.LOCOMOTIVE in kinds
    }
    if swapped:
        wishes = [replace(m, locomotive=swapped.get(id(m), m).locomotive) for m in plan.moves]
        free = {id(new) for _, new, kinds in pairs if {Difference.RETIMED, Difference.ADDED} & set(kinds)}
        changed = {id(wish) for wish, move in zip(wishes, plan.moves, strict=True) if id(move) in free}
        wished = replace(plan, moves=tuple(wishes), light_runs=previous.light_runs, breaks=previous.breaks)
        other, _ = rostered(
            scenario, wished, lambda move: Claim.CHANGED if id(move) in changed else Claim.KEPT
        )
        plan = min(plan, other, key=lambda each: _weight(scenario, each, previous, pins))
    return _with_old_times(scenario, plan, previous)


def _weight(scenario: Scenario, plan: Plan, previous: Plan, pins: Sequence[Pin]) -> tuple[bool, int, float]:
    report = check(scenario, plan)
    changed = sum(isinstance(change.new, Move) for change in changes_between(previous, plan, scenario.clock))
    cost = report.cost + scenario.settings.change_cost * changed
    return not report.passed, len(unkept_pins(scenario, plan, pins)), cost


def _with_old_times(scenario: Scenario, plan: Plan, previous: Plan) -> Plan:
    """Of light runs and breaks."""
    retimed = [
        (change.old, change.new)
        for change in changes_between(previous, plan, scenario.clock)
        if isinstance(change.old, LightRun | Break) and change.new
    ]
    # Both ways, since one may have to wait for the one before or after it to be put back.
    for old, new in (*retimed, *retimed[::-1]):
        if new in (entries := entries_of(plan)) and old.start >= scenario.clock.start:
            restored = plan_of(old if entry == new else entry for entry in entries)
            restored = replace(plan, light_runs=restored.light_runs, breaks=restored.breaks)
            plan = restored if check(scenario, restored).passed else plan
    return plan
