"""Improves the best schedule a few rakes at a time."""

import random

from solver.dispatch.choices.actions import Course, Kind
from solver.dispatch.search.keeper import Keeper
from solver.dispatch.search.pricing import Pricing
from solver.dispatch.search.tree import Tree

_SIZES = (5, 7, 9)
_BRANCHES = 8


class Neighbourhoods:
    def __init__(self, pricing: Pricing, keeper: Keeper) -> None:
        self._pricing, self._keeper = pricing, keeper
        self._dice = random.Random(0)
        self._sweeps = 0

    def sweep(self) -> bool:
        """Free each rake once, with those in its way. Returns whether that paid."""
        keeper, master = self._keeper, self._pricing.master
        rakes, before = range(len(keeper.port.rakes)), keeper.cost
        size = _SIZES[self._sweeps % len(_SIZES)]
        self._sweeps += 1
        waiting = sorted(rakes, key=lambda rake: sum(leg.cost for leg in keeper.best.courses[rake]))
        with master.trial(), keeper.narrowed(min(1, size / len(rakes))):
            while waiting and size < len(rakes) and not keeper.monitor.done:
                free = self._around(waiting[-1], size)
                waiting = [rake for rake in waiting if rake not in free[: size // 2 + 1]]
                master.add(enumerate(keeper.best.courses))
                master.hold_only({n: course for n, course in enumerate(keeper.best.courses) if n not in free})
                Tree(self._pricing, keeper, proving=False).explore(_BRANCHES, plunging=True)
        return keeper.cost < before

    def _around(self, centre: int, size: int) -> list[int]:
        """`centre` first, then the rakes that are busy nearest to it in time, above all at its cranes."""
        own = self._busy(centre)

        def distance(rake: int) -> float:
            steps, terminals = self._busy(rake)
            apart = 4 + sum(min(abs(step - other) for other in steps) for step in own[0]) / len(own[0])
            elsewhere = bool(terminals and own[1] and terminals.isdisjoint(own[1]))
            return -1 if rake == centre else apart * (1 + elsewhere) * self._dice.uniform(1, 2)

        return sorted(range(len(self._keeper.port.rakes)), key=distance)[:size]

    def _busy(self, rake: int) -> tuple[list[int], set[str]]:
        port = self._keeper.port
        course: Course = self._keeper.best.courses[rake]
        work = [leg for leg in course if leg.action.kind not in (Kind.WAIT, Kind.END)]
        terminals = {leg.action.place for leg in work if leg.action.kind in (Kind.UNLOAD, Kind.LOAD)}
        trains = port.rakes[rake].trains
        return [leg.start for leg in work] or [port.scenario.timetable_step(t) for t in trains], terminals
