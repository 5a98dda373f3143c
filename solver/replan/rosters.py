"""Gives moves their old locomotives back, and light runs and breaks their old times.

The search takes the locomotives of an area to be alike, so a delay to one train can have two crews swap
their other trains, where a light run or two would have spared them that.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from solver.check import check
from solver.network import Area
from solver.plan import Break, LightRun, Move, Plan
from solver.replan.changes import Difference, changes_between
from solver.replan.entries import entries_of, plan_of
from solver.scenario import Scenario
from solver.timetable import Closed


def with_old_rosters(scenario: Scenario, plan: Plan, previous: Plan) -> Plan:
    """`plan` with the same moves and jobs. It passes the check, and states no cost."""
    plan = replace(plan, cost=None, bound=None)
    pairs = [(c.old, c.new, c.differences) for c in changes_between(previous, plan, scenario.clock)]
    swapped = {
        id(new): old for old, new, kinds in pairs if isinstance(old, Move) and Difference.LOCOMOTIVE in kinds
    }
    if swapped:
        wishes = [replace(m, locomotive=swapped.get(id(m), m).locomotive) for m in plan.moves]
        free = {id(new) for _, new, kinds in pairs if {Difference.RETIMED, Difference.ADDED} & set(kinds)}
        other = _Rosters(scenario).plan(plan, wishes, [id(move) in free for move in plan.moves])
        if other and _weight(scenario, other, previous) < _weight(scenario, plan, previous):
            plan = other
    return _with_old_times(scenario, plan, previous)


def _weight(scenario: Scenario, plan: Plan, previous: Plan) -> float:
    report = check(scenario, plan)
    changed = sum(isinstance(change.new, Move) for change in changes_between(previous, plan, scenario.clock))
    return report.cost + scenario.settings.change_cost * changed if report.passed else float("inf")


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


class _Rosters:
    """One greedy try. The check has the last word on it."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario, self._clock = scenario, scenario.clock
        self._area = {name: area for area in scenario.network.areas for name in area.locomotives}
        self._taken: Counter[tuple[frozenset[str], int]] = Counter()
        self._closed: dict[str | None, set[int]] = defaultdict(set)
        for closure in scenario.unavailable:
            steps = scenario.closed_steps(closure)
            if closure.what is Closed.LINK:
                self._taken.update((frozenset((closure.place, closure.which or "")), step) for step in steps)
            elif closure.what is Closed.LOCOMOTIVE:
                self._closed[closure.which].update(steps)

    def plan(self, plan: Plan, wishes: Sequence[Move], free: Sequence[bool]) -> Plan | None:
        """Each move gets the locomotive that it wishes for. One that is `free` may take another."""
        for move in wishes:
            ends = frozenset((move.origin.place, move.destination.place))
            link, end = self._scenario.network.link(*ends), self._clock.floor(move.end)
            assert link is not None
            self._taken.update((ends, step) for step in range(end - self._clock.steps_for(link.minutes), end))
        rosters: dict[str, list[Move]] = {name: [] for name in self._area}
        moves = list(wishes)
        for index in sorted(range(len(moves)), key=lambda index: free[index]):
            move = moves[index]
            names = [move.locomotive or "", *(rosters if free[index] else ())]
            name = next((n for n in names if n in rosters and self._can_take(n, rosters[n], move)), None)
            if name is None:
                return None
            moves[index] = replace(move, locomotive=name)
            rosters[name].append(moves[index])
        runs: list[LightRun] = []
        for name, roster in rosters.items():
            if (own := self._light_runs(name, roster)) is None:
                return None
            runs += own
            self._taken.update((frozenset((r.origin, r.destination)), s) for r in own for s in self._steps(r))
        return replace(plan, moves=tuple(moves), light_runs=tuple(sorted(runs, key=lambda run: run.start)))

    def _steps(self, run: Move | LightRun) -> range:
        return range(self._clock.floor(run.start), self._clock.floor(run.end))

    def _can_take(self, name: str, roster: list[Move], move: Move) -> bool:
        return (
            {move.origin.place, move.destination.place} <= set(self._area[name].places)
            and self._closed[name].isdisjoint(self._steps(move))
            and self._light_runs(name, [*roster, move]) is not None
        )

    def _light_runs(self, name: str, roster: list[Move]) -> list[LightRun] | None:
        position = self._scenario.state.locomotives.get(name)
        place, free = (
            (position.place, max(0, self._clock.ceil(position.free_from))) if position else (None, 0)
        )
        runs: list[LightRun] = []
        for move in sorted(roster, key=lambda move: move.start):
            steps = self._steps(move)
            way = self._way(name, place or move.origin.place, free, move.origin.place, steps.start)
            if way is None:
                return None
            runs += way
            place, free = move.destination.place, steps.stop
        return runs

    def _way(self, name: str, origin: str, first: int, goal: str, last: int) -> list[LightRun] | None:
        """The fewest runs that get there between these steps, each as early as it can go."""
        queue: list[tuple[str, int, list[LightRun]]] = [(origin, first, [])] if first <= last else []
        earliest = {origin: first}
        for here, free, runs in queue:
            if here == goal:
                return runs
            for run in self._next_runs(name, self._area[name], here, range(free, last + 1)):
                if (end := self._clock.floor(run.end)) < earliest.get(run.destination, last + 1):
                    earliest[run.destination] = end
                    queue.append((run.destination, end, [*runs, run]))
        return None

    def _next_runs(self, name: str, area: Area, here: str, within: range) -> Iterator[LightRun]:
        for link in self._scenario.network.links:
            if here in link.ends and area.serves(link):
                length, (there,) = self._clock.steps_for(link.minutes), link.ends - {here}
                for start in range(within.start, within.stop - length):
                    steps = range(start, start + length)
                    if self._closed[name].isdisjoint(steps) and all(
                        self._taken[link.ends, s] < link.tracks for s in steps
                    ):
                        yield LightRun(
                            name, here, there, self._clock.time(start), self._clock.time(steps.stop)
                        )
                        break
