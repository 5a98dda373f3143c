"""The construction heuristic: rake after rake, each on the cheapest path that is still free."""

import math
from collections.abc import Iterable

import numpy as np

from solver.dispatch.graph.actions import FIRST_STEP, ActionKind, Path
from solver.dispatch.graph.capacity import Crane, Resource
from solver.dispatch.graph.fleets import Haul
from solver.dispatch.graph.track_classes import TrackSet
from solver.dispatch.instance import Instance
from solver.dispatch.pricing.action_table import Prices, rows_of
from solver.dispatch.schedule import Schedule
from solver.dispatch.search.roster import Hauls, Roster
from solver.milp.monitor import SearchMonitor
from solver.network import PlaceKind
from solver.timetable import Part

_TRIES = 6


def construct(
    instance: Instance, monitor: SearchMonitor, preferred: Iterable[tuple[int, Path, float]] = ()
) -> Schedule | None:
    """The `preferred` paths go in first, as far as they fit. If the time runs out, the rest stay idle.

    None if the locomotives get in each other's way even on the runs to their bases.
    """
    partial, waiting = _PartialSchedule(instance), set(range(len(instance.rakes)))
    if not partial.roster.keeps_orders:
        return None
    for rake, path, _ in sorted(
        preferred, key=lambda each: (-round(each[2], 1), _urgency(instance, each[0]))
    ):
        if rake in waiting and not _never_worked(instance, path) and partial.offer(rake, path):
            waiting.remove(rake)
    for rake in sorted(waiting, key=lambda rake: _urgency(instance, rake)):
        if not monitor.done:
            partial.place(rake)
    return Schedule(partial.paths, partial.roster.runs())


def _urgency(instance: Instance, index: int) -> tuple[bool, int]:
    """Standing cars go first, since they are in the way."""
    rake, scenario = instance.rakes[index], instance.scenario
    if rake.departure and not rake.arrives:
        checks = scenario.clock.steps_for(scenario.network.checks_minutes(rake.departure.cars))
        return not rake.standing, scenario.timetable_step(rake.departure) - 2 * checks
    return not rake.standing, instance.state_graphs[index].earliest


def _never_worked(instance: Instance, path: Path) -> bool:
    """Though its times call for it, as when only its halves fit the terminal."""
    last = path[-1]
    return last.action.kind is ActionKind.END and last.cost >= instance.scenario.settings.missed_cost > 0


def _locomotive_jobs(path: Path) -> list[Hauls]:
    jobs: list[Hauls] = []
    latest: dict[Part, list[tuple[Haul, int]]] = {}
    for action, start in path:
        if action.uses and isinstance(haul := action.uses[0].resource, Haul):
            if not action.tail.attached:
                latest[action.part] = []
                jobs.append(latest[action.part])
            latest[action.part].append((haul, start))
    return jobs


class _PartialSchedule:
    def __init__(self, instance: Instance) -> None:
        self._instance = instance
        self._haul_columns = [instance.resources[haul] for haul in instance.hauls]
        self.roster = Roster(instance.capacity, instance.hauls, instance.steps)
        self.paths = list(Schedule.idle(instance).paths)
        self._room = np.column_stack([instance.capacity.open(limit) for limit in instance.resources])
        for path in self.paths:
            self._draw(path, 1)
        # Cars that wait under the cranes keep later trains out, which the rake being placed cannot know.
        settings, places = instance.scenario.settings, instance.scenario.network.place
        at_quay = [
            isinstance(r, TrackSet) and places[r.place].kind is PlaceKind.TERMINAL for r in instance.resources
        ]
        self._quay_price = np.array(at_quay) * settings.train_move_cost / 2

    def place(self, rake: int) -> None:
        instance, idle = self._instance, self.paths[rake]
        self._draw(idle, -1)
        prices, ceiling = self._prices(rake), sum(map(instance.net_cost, idle))
        # Staying put would pay that price too.
        ceiling += self._quay_price.max() * instance.steps * len(instance.rakes[rake].standing)
        for _ in range(_TRIES):
            path = self._cheapest(rake, prices, ceiling)
            if path is None:
                break
            if not (clash := self._book(path)):
                self.paths[rake] = path
                break
            for resource in (r for r in instance.limits if clash[0] in instance.limits[r]):
                prices[clash[1] - FIRST_STEP, instance.resources[resource]] = math.inf
        self._draw(self.paths[rake], 1)

    def offer(self, rake: int, path: Path) -> bool:
        self._draw(self.paths[rake], -1)
        if fits := not self._book(path):
            self.paths[rake] = path
        self._draw(self.paths[rake], 1)
        return fits

    def _book(self, path: Path) -> tuple[Resource, int] | None:
        """Gives the path its locomotives, or returns what it lacks."""
        instance = self._instance
        for (limit, step), amount in instance.draws(path).items():
            if not isinstance(limit, Haul) and amount > self._room[step, instance.resources[limit]]:
                return limit, step
        refused = self.roster.book(_locomotive_jobs(path))
        return refused[-1] if refused else None

    def _cheapest(self, rake: int, prices: Prices, ceiling: float) -> Path | None:
        subproblem = self._instance.subproblems[rake]
        path = subproblem.cheapest(prices, ceiling, splitting=False).path
        if path is None or _never_worked(self._instance, path):
            return subproblem.cheapest(prices, ceiling, splitting=True).path
        return path

    def _prices(self, rake: int) -> Prices:
        instance = self._instance
        duals = instance.zero_duals()
        duals[rows_of(range(instance.steps))] = np.where(self._room > 0, 0, math.inf)
        for resource, column in instance.resources.items():
            if isinstance(resource, Crane) and resource.gangs > 1:
                gangs = self._room[:, instance.resources[Crane(resource.place)]]
                duals[rows_of(range(instance.steps)), column] = np.where(gangs >= resource.gangs, 0, math.inf)
        span = range(max(0, instance.state_graphs[rake].earliest), instance.steps)
        duals[rows_of(span), self._haul_columns] = np.where(self.roster.possible(span), 0, math.inf)
        prices: Prices = instance.prices(duals) + self._quay_price
        return prices

    def _draw(self, path: Path, sign: int) -> None:
        for (limit, step), amount in self._instance.draws(path).items():
            self._room[step, self._instance.resources[limit]] -= sign * amount
