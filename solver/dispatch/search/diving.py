"""The diving heuristic: fixes rake after rake to the path that has most weight in the master LP."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from solver.dispatch.graph.actions import Path
from solver.dispatch.schedule import Schedule
from solver.dispatch.search.branching import best_branching
from solver.dispatch.search.column_generation import ColumnGeneration
from solver.dispatch.search.incumbent import Incumbent
from solver.dispatch.search.reduced_cost_fixing import solve_over

_ROUNDS = 2
"""How often the other rakes may look for a new path after each step."""
_SURE = 1 - 1e-6

_Pick = tuple[int, Path]


def dive(generation: ColumnGeneration, incumbent: Incumbent) -> None:
    """Offers the schedule that it comes to, unless that is sure to be no better than the best."""
    conditions = generation.conditions
    with generation.master.trial():
        _Dive(generation, incumbent).run()
    generation.impose(conditions)


class _Dive:
    def __init__(self, generation: ColumnGeneration, incumbent: Incumbent) -> None:
        self._generation, self._master, self._incumbent = generation, generation.master, incumbent
        instance = incumbent.instance
        self._jump = (
            1 + instance.scenario.settings.late_cost * min(rake.count() for rake in instance.rakes) / 4
        )
        """A rise of this much means that a train has become late."""
        self._cost = math.inf
        self._retries = 1 + len(instance.rakes) // 16
        """How often to look for a way round a train becoming late. The tree does that more thoroughly."""

    def run(self) -> None:
        master, incumbent = self._master, self._incumbent
        self._cost = self._solve(0)
        while self._cost < math.inf and not incumbent.monitor.rules_out(self._cost):
            leading = {use[0]: use[1:] for use in sorted(master.in_use(), key=lambda use: use[2])}
            if undecided := {rake: lead for rake, lead in leading.items() if lead[1] < _SURE}:
                self._step(list(_far_apart(undecided)))
                continue
            paths = [leading[rake][0] for rake in sorted(leading)]
            if (runs := master.whole_runs()) is not None:
                incumbent.offer(Schedule(paths, runs))
            else:
                solve_over(Schedule(paths, {}).arcs, incumbent)
            return

    def _step(self, picks: Sequence[_Pick]) -> None:
        """Hold the picks, or fewer if they prove dear. If even one does, take a smaller step."""
        master, generation = self._master, self._generation
        branching = (
            best_branching(self._incumbent.instance, master.duals.convexity, master.in_use())
            if self._retries
            else None
        )
        while picks:
            for pick in picks:
                master.hold(*pick)
            cost = self._solve(_ROUNDS)
            if cost <= self._cost + self._jump or (len(picks) == 1 and not branching):
                self._cost = cost
                return
            for rake, _ in picks:
                master.release(rake)
            picks = picks[: len(picks) // 2]
        assert branching
        self._retries -= 1
        before, costs = generation.conditions, []
        for side in branching.sides:
            generation.impose(branching.added_to(before, side))
            costs.append(self._solve(_ROUNDS))
            if costs[-1] <= self._cost + self._jump:
                break
        if costs[0] < costs[-1]:
            generation.impose(branching.added_to(before, branching.sides[0]))
            costs.append(self._solve(0))
        self._cost = costs[-1]

    def _solve(self, rounds: int) -> float:
        result = self._generation.solve(rounds)
        if result and self._retries and result.duals.cost > self._cost + self._jump:
            result = self._generation.solve(rounds)
        return result.duals.cost if result and not self._master.uses_artificials else math.inf


def _far_apart(undecided: Mapping[int, tuple[Path, float]]) -> Iterator[_Pick]:
    """The surest choices. Those that are hours or miles apart hardly bear on each other, so go together."""
    busy: set[tuple[str, int]] = set()
    for rake, (path, _) in sorted(undecided.items(), key=lambda item: -item[1][1]):
        places = {use.track_class.place for arc in path for use in arc.action.uses if use.track_class}
        own = set(product(places, range(path[0].start, path[-1].end)))
        if busy.isdisjoint(own):
            busy |= own
            yield rake, path
