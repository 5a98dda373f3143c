"""A solution of the dispatch model before tracks and locomotives have names."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from solver.dispatch.graph.actions import Arc, Path, State
from solver.dispatch.graph.capacity import Resource
from solver.dispatch.graph.fleets import Run
from solver.dispatch.graph.track_classes import TrackSet
from solver.dispatch.instance import Instance
from solver.dispatch.model import Arcs, node
from solver.milp.highs import Floats, Program
from solver.timetable import HALVES, Part


@dataclass(frozen=True)
class Schedule:
    paths: Sequence[Path]
    """By rake."""
    runs: Mapping[Run, int]

    @staticmethod
    def idle(instance: Instance) -> "Schedule":
        return Schedule([state_graph.idle_path() for state_graph in instance.state_graphs], {})

    @property
    def arcs(self) -> list[tuple[int, Arc]]:
        return [(rake, arc) for rake, path in enumerate(self.paths) for arc in path]

    @property
    def splits_halves(self) -> bool:
        return any(arc.action.tail.follows is not Part.WHOLE for _, arc in self.arcs)

    def cost(self, instance: Instance) -> float:
        runs = sum(instance.run_cost(run) * count for run, count in self.runs.items())
        return instance.fixed_cost + runs + sum(instance.net_cost(arc) for _, arc in self.arcs)

    def penalty(self, instance: Instance) -> float:
        """The part of `cost` that only steers."""
        runs = sum(instance.run_penalty(run) * count for run, count in self.runs.items())
        return runs + sum(arc.penalty for _, arc in self.arcs)

    def fits(self, instance: Instance) -> bool:
        """Whether the rakes keep clear of each other on the tracks."""
        drawn: Counter[tuple[Resource, int]] = Counter()
        for path in self.paths:
            drawn.update(instance.draws(path))
        return all(
            n <= instance.capacity.open(at)[step]
            for (at, step), n in drawn.items()
            if isinstance(at, TrackSet)
        )

    def changes(self, instance: Instance) -> Counter[tuple[int, str, int]]:
        """By fleet, place and step, the locomotives that come less those that go."""
        change = Counter(instance.capacity.placed)
        for run, count in self.runs.items():
            change[run.fleet, run.origin, run.start] -= count
            change[run.next_fleet, run.destination, run.end] += count
        return change

    def starting(self, instance: Instance) -> Counter[tuple[int, str]]:
        """By fleet and place, the locomotives that must start there."""
        gained: Counter[tuple[int, str]] = Counter()
        needed: Counter[tuple[int, str]] = Counter()
        for (index, place, _), change in sorted(self.changes(instance).items()):
            gained[index, place] += change
            needed[index, place] = max(needed[index, place], -gained[index, place])
        for index, fleet in enumerate(instance.capacity.fleets):
            if fleet.bases:
                moving = sum(count for (own, _), count in needed.items() if own == index)
                needed[index, fleet.bases[0].place] += len(fleet.unplaced) - moving
        return needed


class VariableMap:
    """Between schedules and the values of a model's variables."""

    def __init__(
        self, instance: Instance, model: Any, program: Program, arcs: Arcs, runs: Sequence[Run]
    ) -> None:
        self._instance, self._model, self._arcs, self._runs = instance, model, arcs, runs
        self._takes = [program.column(take) for take in model.take.values()]
        self._counts = [program.column(count) for count in model.run.values()]

    def schedule(self, values: Floats) -> Schedule:
        paths: list[list[Arc]] = [[] for _ in self._instance.rakes]
        for index in (values[self._takes] > 0.5).nonzero()[0].tolist():
            rake, arc = self._arcs[index]
            paths[rake].append(arc)
        counts = values[self._counts].round()
        runs = {self._runs[index]: int(counts[index]) for index in counts.nonzero()[0].tolist()}
        return Schedule([tuple(sorted(path, key=lambda arc: arc.start)) for path in paths], runs)

    def values(self, schedule: Schedule) -> Iterator[tuple[Any, float]]:
        """The model must have all of the schedule's arcs and runs."""
        model, arcs = self._model, set(schedule.arcs)
        yield from ((model.take[index], 1) for index, arc in enumerate(self._arcs) if arc in arcs)
        yield from ((model.run[index], schedule.runs.get(run, 0)) for index, run in enumerate(self._runs))
        yield from self._splits(schedule)
        yield from self._beside(schedule)
        yield from self._idle(schedule)

    def _splits(self, schedule: Schedule) -> Iterator[tuple[Any, float]]:
        surplus: Counter[tuple[int, State, int]] = Counter()
        for rake, state_graph in enumerate(self._instance.state_graphs):
            surplus.update((rake, source, state_graph.earliest) for source in state_graph.sources)
        for rake, arc in schedule.arcs:
            surplus[node(self._instance, rake, arc.action.tail, arc.start)] -= 1
            surplus[rake, arc.action.head, arc.end] += not arc.action.head.finished
        for index, split_node in enumerate(self._model.split_nodes):
            yield self._model.split[index], surplus.get(split_node, 0)

    def _beside(self, schedule: Schedule) -> Iterator[tuple[Any, float]]:
        holders: dict[tuple[int, TrackSet, int], set[Part]] = defaultdict(set)
        for rake, (action, start) in schedule.arcs:
            for _, offset, track_class in action.uses:
                if track_class and track_class.shared:
                    holders[rake, track_class.tracks, start + offset].add(action.tail.follows)
        for index, key in enumerate(self._model.sharing):
            yield self._model.beside[index], float(holders[key].issuperset(HALVES))

    def _idle(self, schedule: Schedule) -> Iterator[tuple[Any, float]]:
        changes, idle = schedule.changes(self._instance), schedule.starting(self._instance)
        for index, (fleet, place, step) in enumerate(self._model.stops):
            idle[fleet, place] += changes[fleet, place, step]
            yield self._model.idle[index], idle[fleet, place]
