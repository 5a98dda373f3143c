"""The best schedule so far. Each better one is passed on as a plan."""

import math
from collections.abc import Callable

from solver.dispatch.assignment.assemble import assemble
from solver.dispatch.instance import Instance
from solver.dispatch.schedule import Schedule
from solver.milp.monitor import SearchMonitor


class Incumbent:
    def __init__(self, instance: Instance, monitor: SearchMonitor) -> None:
        self.instance, self.monitor = instance, monitor
        self.best, self.cost = Schedule.idle(instance), math.inf
        self.keep_pace: Callable[[float], None] = lambda effort: None
        """Hears of the effort that the exact search spends, and may offer schedules found meanwhile."""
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
