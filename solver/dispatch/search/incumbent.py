"""The best schedule so far. Each better one is passed on as a plan."""

import math
from collections.abc import Callable

from solver.dispatch.assignment.assemble import assemble
from solver.dispatch.instance import Instance
from solver.dispatch.schedule import Schedule
from solver.milp.monitor import SearchMonitor

SECOND = 600_000_000
"""Effort is counted, so that the same input gives the same plan. This is about a second of it."""


class Incumbent:
    def __init__(self, instance: Instance, monitor: SearchMonitor) -> None:
        self.instance, self.monitor = instance, monitor
        self.best, self.cost = Schedule.idle(instance), math.inf
        self.effort = 0.0
        """What the search has spent on the first core."""
        self.on_effort: Callable[[float], float] = lambda effort: math.inf
        """The local search, which hears of it and answers with the cost of its best schedule."""
        self._not_offered = math.inf
        # Cars under way at Start may be heading for a track that others must leave first.
        may_idle = not any(fleet.has_orders for fleet in instance.capacity.fleets)
        if may_idle and (not instance.scenario.state.continued or self.best.fits(instance)):
            self.offer(self.best)

    def offer(self, schedule: Schedule) -> None:
        """Raises `TrackAssignmentError` if the tracks cannot be named."""
        cost = schedule.cost(self.instance)
        if cost < self.cost * (1 - 1e-9):
            plan = assemble(self.instance, schedule, max(0.5, self.monitor.seconds_left))
            self.monitor.offer(plan, schedule.penalty(self.instance))
            self.best, self.cost = schedule, cost

    def keep_pace(self, effort: float) -> None:
        """Lets the local search spend as much. It may offer schedules meanwhile."""
        self.effort += effort
        self._not_offered = self.on_effort(effort)

    @property
    def least_cost(self) -> float:
        """Of any schedule known, also if it has not been made into a plan yet."""
        return min(self.monitor.cost, self._not_offered)
