"""A first schedule, as a dispatcher would draft it: train after train, each the best way still free."""

import math
from collections.abc import Iterable

import numpy as np

from solver.dispatch.choices.actions import FIRST_STEP, Course, Kind
from solver.dispatch.choices.berths import TrackSet
from solver.dispatch.choices.capacity import Haul, Resource
from solver.dispatch.port import Port
from solver.dispatch.routing.tables import Prices, rows_of
from solver.dispatch.schedule import Schedule
from solver.dispatch.search.roster import Roster
from solver.milp.monitor import SearchMonitor
from solver.network import PlaceKind

_TRIES = 6


def draft(port: Port, monitor: SearchMonitor, wishes: Iterable[tuple[int, Course, float]] = ()) -> Schedule:
    """The courses wished for go in first, as far as they fit. If the time runs out, the rest stay idle."""
    board, waiting = _Board(port), set(range(len(port.rakes)))
    for rake, course, _ in sorted(wishes, key=lambda wish: (-round(wish[2], 1), _urgency(port, wish[0]))):
        if rake in waiting and not _never_worked(port, course) and board.offer(rake, course):
            waiting.remove(rake)
    for rake in sorted(waiting, key=lambda rake: _urgency(port, rake)):
        if not monitor.done:
            board.place(rake)
    return Schedule(board.courses, board.roster.runs())


def _urgency(port: Port, index: int) -> tuple[bool, int]:
    """Standing cars go first, since they are in the way."""
    rake, scenario = port.rakes[index], port.scenario
    if rake.departure and not rake.arrives:
        checks = scenario.clock.steps_for(scenario.network.checks_minutes(rake.departure.cars))
        return not rake.standing, scenario.timetable_step(rake.departure) - 2 * checks
    return not rake.standing, port.repertoires[index].earliest


def _never_worked(port: Port, course: Course) -> bool:
    """Though its times call for it, as when only its halves fit the terminal."""
    last = course[-1]
    return last.action.kind is Kind.END and last.cost >= port.scenario.settings.missed_cost > 0


class _Board:
    def __init__(self, port: Port) -> None:
        self._port = port
        self._hauls = [resource for resource in port.resources if isinstance(resource, Haul)]
        self._haul_columns = [port.resources[haul] for haul in self._hauls]
        self.roster = Roster(port.capacity, self._hauls, port.steps)
        self.courses = list(Schedule.idle(port).courses)
        self._room = np.column_stack([port.capacity.open(limit) for limit in port.resources])
        for course in self.courses:
            self._draw(course, 1)
        # Cars that wait under the cranes keep later trains out, which the rake being placed cannot know.
        settings, places = port.scenario.settings, port.scenario.network.place
        at_quay = [
            isinstance(r, TrackSet) and places[r.place].kind is PlaceKind.TERMINAL for r in port.resources
        ]
        self._rent = np.array(at_quay) * settings.train_move_cost / 2

    def place(self, rake: int) -> None:
        port, idle = self._port, self.courses[rake]
        self._draw(idle, -1)
        prices, ceiling = self._prices(rake), sum(map(port.net_cost, idle))
        # Staying put would pay the rent too.
        ceiling += self._rent.max() * port.steps * len(port.rakes[rake].standing)
        for _ in range(_TRIES):
            course = self._cheapest(rake, prices, ceiling)
            if course is None:
                break
            if not (clash := self._book(course)):
                self.courses[rake] = course
                break
            for resource in (r for r in port.limits if clash[0] in port.limits[r]):
                prices[clash[1] - FIRST_STEP, port.resources[resource]] = math.inf
        self._draw(self.courses[rake], 1)

    def offer(self, rake: int, course: Course) -> bool:
        self._draw(self.courses[rake], -1)
        if fits := not self._book(course):
            self.courses[rake] = course
        self._draw(self.courses[rake], 1)
        return fits

    def _book(self, course: Course) -> tuple[Resource, int] | None:
        """Gives the course its locomotives, or returns what it lacks."""
        port = self._port
        for (limit, step), amount in port.draws(course).items():
            if not isinstance(limit, Haul) and amount > self._room[step, port.resources[limit]]:
                return limit, step
        hauls = ((use.resource, start) for action, start in course for use in action.uses[:1])
        return self.roster.book([(haul, start) for haul, start in hauls if isinstance(haul, Haul)])

    def _cheapest(self, rake: int, prices: Prices, ceiling: float) -> Course | None:
        router = self._port.routers[rake]
        course = router.cheapest(prices, ceiling, parting=False).course
        if course is None or _never_worked(self._port, course):
            return router.cheapest(prices, ceiling, parting=True).course
        return course

    def _prices(self, rake: int) -> Prices:
        port = self._port
        tolls = port.no_tolls()
        tolls[rows_of(range(port.steps))] = np.where(self._room > 0, 0, math.inf)
        span = range(max(0, port.repertoires[rake].earliest), port.steps)
        tolls[rows_of(span), self._haul_columns] = np.where(self.roster.possible(span), 0, math.inf)
        prices: Prices = port.prices(tolls) + self._rent
        return prices

    def _draw(self, course: Course, sign: int) -> None:
        for (limit, step), amount in self._port.draws(course).items():
            self._room[step, self._port.resources[limit]] -= sign * amount
