"""Finds the tolls at which no rake has a cheaper course, and with them a bound that holds for every plan."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass

from solver.dispatch.choices.actions import Course
from solver.dispatch.port import Port
from solver.dispatch.routing.milestones import Conditions
from solver.dispatch.routing.router import Surcharges
from solver.dispatch.routing.time_graph import NOISE
from solver.dispatch.search.keeper import Keeper
from solver.dispatch.search.master import Master, Tolls


@dataclass(frozen=True)
class Quote:
    """What the cheapest courses of the rakes that are free to change cost at some tolls."""

    port: Port
    tolls: Tolls
    cheapest: Mapping[int, float]
    parting: Collection[int]
    """The rakes whose halves were followed apart."""

    @property
    def bound(self) -> float:
        """It holds for every plan if all rakes were free and all halves were followed."""
        return self.tolls.cost + sum(cost - float(self.tolls.paid[n]) for n, cost in self.cheapest.items())

    def surcharges(self, reach: float) -> Iterator[tuple[int, Surcharges]]:
        """How far above `bound` a plan with each leg must be. Exact up to `reach`."""
        for rake, least in self.cheapest.items():
            router = self.port.routers[rake]
            for each in router.surcharges(self.tolls.prices, least, reach, parting=rake in self.parting):
                yield rake, each


class Pricing:
    def __init__(self, keeper: Keeper) -> None:
        self._keeper, self._monitor = keeper, keeper.monitor
        self._port = port = keeper.port
        self.master = Master(port)
        self.master.add((rake, each.idle_course()) for rake, each in enumerate(port.repertoires))
        self.master.add(enumerate(keeper.best.courses))
        self.conditions: Conditions = {}
        self._apart = {rake for rake, each in enumerate(port.repertoires) if len(each.sources) > 1}
        """Following halves is slow and seldom pays, so `settle` does it only where there is no other way."""

    def impose(self, conditions: Conditions) -> None:
        self.conditions = conditions
        for rake, router in enumerate(self._port.routers):
            if router.conditions != (own := conditions.get(rake, ())):
                router.conditions = own
                self.master.impose(rake, own)

    def settle(self, rounds: float = math.inf) -> Quote | None:
        """Give the master cheaper courses until there are none worth having, or for `rounds`.

        None if the time is up, or if the courses that the master is held to do not go together.
        """
        while not self._monitor.done and (tolls := self.master.solve(self._monitor.seconds_left)):
            overdrawn = self.master.raise_fines()
            if rounds <= 0 and not overdrawn:
                return Quote(self._port, tolls, {}, ())
            rounds -= 1
            quote, courses = self._quote(tolls, self._apart)
            if self._monitor.done:
                break
            if overdrawn and not self._keeper.rules_out(quote.bound):
                self.master.add(courses)
            elif self._close_enough(quote) or not self.master.add(courses):
                return quote
        return None

    def confirm(self, quote: Quote | None, on_bound: Callable[[float], None]) -> Quote | None:
        """From a settled quote, with every rake free, to one in which all halves were followed."""
        while quote:
            quote, courses = self._quote(quote.tolls, range(len(self._port.rakes)))
            if self._monitor.done:
                break
            on_bound(quote.bound)
            if self._close_enough(quote) or not self.master.add(courses):
                return quote
            quote = self.settle()
        return None

    def _close_enough(self, quote: Quote) -> bool:
        """The further the relaxed model is from the best plan, the less its last few per cent matter."""
        keeper, cost = self._keeper, quote.tolls.cost
        slack = max(
            0.05 * min(keeper.tolerance, self._monitor.gap * cost),
            0.2 * min(keeper.target - cost, 0.1 * cost),
        )
        return cost - quote.bound <= slack + NOISE or keeper.rules_out(quote.bound)

    def _quote(self, tolls: Tolls, parting: Collection[int]) -> tuple[Quote, list[tuple[int, Course]]]:
        cheapest, courses = {}, []
        for rake, router in enumerate(self._port.routers):
            if rake in self.master.held or self._monitor.done:
                continue
            paid = float(tolls.paid[rake])
            cheapest[rake], course = router.cheapest(tolls.prices, paid, parting=rake in parting)
            if course:
                courses.append((rake, course))
        return Quote(self._port, tolls, cheapest, parting), courses
