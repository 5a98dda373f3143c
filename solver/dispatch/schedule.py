"""A solution of the dispatch model before tracks and locomotives have names."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from solver.dispatch.choices.actions import Course, Leg, State
from solver.dispatch.choices.berths import TrackSet
from solver.dispatch.choices.capacity import Resource, Run
from solver.dispatch.model import Legs, node
from solver.dispatch.port import Port
from solver.milp.highs import Floats, Program
from solver.timetable import HALVES, Part


@dataclass(frozen=True)
class Schedule:
    courses: Sequence[Course]
    """By rake."""
    runs: Mapping[Run, int]

    @staticmethod
    def idle(port: Port) -> "Schedule":
        return Schedule([repertoire.idle_course() for repertoire in port.repertoires], {})

    @property
    def legs(self) -> list[tuple[int, Leg]]:
        return [(rake, leg) for rake, course in enumerate(self.courses) for leg in course]

    @property
    def parts_halves(self) -> bool:
        return any(leg.action.tail.follows is not Part.WHOLE for _, leg in self.legs)

    def cost(self, port: Port) -> float:
        runs = sum(port.run_cost(run) * count for run, count in self.runs.items())
        return port.sunk_cost + runs + sum(port.net_cost(leg) for _, leg in self.legs)

    def penalty(self, port: Port) -> float:
        """The part of `cost` that only steers."""
        runs = sum(port.run_penalty(run) * count for run, count in self.runs.items())
        return runs + sum(leg.penalty for _, leg in self.legs)

    def fits(self, port: Port) -> bool:
        """Whether the rakes keep clear of each other on the tracks."""
        drawn: Counter[tuple[Resource, int]] = Counter()
        for course in self.courses:
            drawn.update(port.draws(course))
        return all(
            n <= port.capacity.open(at)[step] for (at, step), n in drawn.items() if isinstance(at, TrackSet)
        )

    def changes(self, port: Port) -> Counter[tuple[int, str, int]]:
        """By fleet, place and step, the locomotives that come less those that go."""
        change = Counter(port.capacity.posted)
        for run, count in self.runs.items():
            change[run.fleet, run.origin, run.start] -= count
            change[run.fleet, run.destination, run.end] += count
        return change

    def starting(self, port: Port) -> Counter[tuple[int, str]]:
        """By fleet and place, the locomotives that must start there."""
        gained: Counter[tuple[int, str]] = Counter()
        needed: Counter[tuple[int, str]] = Counter()
        for (fleet, place, _), change in sorted(self.changes(port).items()):
            gained[fleet, place] += change
            needed[fleet, place] = max(needed[fleet, place], -gained[fleet, place])
        return needed


class Translator:
    """Between schedules and the values of a model's variables."""

    def __init__(self, port: Port, model: Any, program: Program, legs: Legs, runs: Sequence[Run]) -> None:
        self._port, self._model, self._legs, self._runs = port, model, legs, runs
        self._takes = [program.column(take) for take in model.take.values()]
        self._counts = [program.column(count) for count in model.run.values()]

    def schedule(self, values: Floats) -> Schedule:
        courses: list[list[Leg]] = [[] for _ in self._port.rakes]
        for index in (values[self._takes] > 0.5).nonzero()[0].tolist():
            rake, leg = self._legs[index]
            courses[rake].append(leg)
        counts = values[self._counts].round()
        runs = {self._runs[index]: int(counts[index]) for index in counts.nonzero()[0].tolist()}
        return Schedule([tuple(sorted(course, key=lambda leg: leg.start)) for course in courses], runs)

    def values(self, schedule: Schedule) -> Iterator[tuple[Any, float]]:
        """The model must have all of the schedule's legs and runs."""
        model, legs = self._model, set(schedule.legs)
        yield from ((model.take[index], 1) for index, leg in enumerate(self._legs) if leg in legs)
        yield from ((model.run[index], schedule.runs.get(run, 0)) for index, run in enumerate(self._runs))
        yield from self._splits(schedule)
        yield from self._beside(schedule)
        yield from self._idle(schedule)

    def _splits(self, schedule: Schedule) -> Iterator[tuple[Any, float]]:
        surplus: Counter[tuple[int, State, int]] = Counter()
        for rake, repertoire in enumerate(self._port.repertoires):
            surplus.update((rake, source, repertoire.earliest) for source in repertoire.sources)
        for rake, leg in schedule.legs:
            surplus[node(self._port, rake, leg.action.tail, leg.start)] -= 1
            surplus[rake, leg.action.head, leg.end] += not leg.action.head.finished
        for index, fork in enumerate(self._model.forks):
            yield self._model.split[index], surplus.get(fork, 0)

    def _beside(self, schedule: Schedule) -> Iterator[tuple[Any, float]]:
        holders: dict[tuple[int, TrackSet, int], set[Part]] = defaultdict(set)
        for rake, (action, start) in schedule.legs:
            for _, offset, berth in action.uses:
                if berth and berth.shared:
                    holders[rake, berth.tracks, start + offset].add(action.tail.follows)
        for index, key in enumerate(self._model.sharing):
            yield self._model.beside[index], float(holders[key].issuperset(HALVES))

    def _idle(self, schedule: Schedule) -> Iterator[tuple[Any, float]]:
        changes, idle = schedule.changes(self._port), schedule.starting(self._port)
        for index, (fleet, place, step) in enumerate(self._model.stops):
            idle[fleet, place] += changes[fleet, place, step]
            yield self._model.idle[index], idle[fleet, place]
