"""Column generation, and the Lagrangian bound that each round of pricing gives."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass

from solver.dispatch.graph.actions import Path
from solver.dispatch.instance import Instance
from solver.dispatch.pricing.branch_conditions import Conditions
from solver.dispatch.pricing.subproblem import ReducedCosts
from solver.dispatch.pricing.time_graph import NOISE
from solver.dispatch.search.incumbent import Incumbent
from solver.dispatch.search.master import Duals, Master

_PRICING_EFFORT = {False: 100_000, True: 1_000_000}
"""For one rake, by whether its halves are followed."""


@dataclass(frozen=True)
class PricingResult:
    """What the cheapest paths of the rakes that are free to change cost at some duals."""

    instance: Instance
    duals: Duals
    cheapest: Mapping[int, float]
    splitting: Collection[int]
    """The rakes whose halves were followed apart."""

    @property
    def bound(self) -> float:
        """It holds for every plan if all rakes were free and all halves were followed."""
        return self.duals.cost + sum(
            cost - float(self.duals.convexity[n]) for n, cost in self.cheapest.items()
        )

    def reduced_costs(self, reach: float) -> Iterator[tuple[int, ReducedCosts]]:
        """How far above `bound` a plan with each arc must be. Exact up to `reach`."""
        for rake, least in self.cheapest.items():
            subproblem = self.instance.subproblems[rake]
            for each in subproblem.reduced_costs(
                self.duals.prices, least, reach, splitting=rake in self.splitting
            ):
                yield rake, each


class ColumnGeneration:
    def __init__(self, incumbent: Incumbent, paths: Iterable[tuple[int, Path]]) -> None:
        self._incumbent, self._monitor = incumbent, incumbent.monitor
        self._instance = instance = incumbent.instance
        self.master = Master(instance)
        self.master.add((rake, each.idle_path()) for rake, each in enumerate(instance.state_graphs))
        self.master.add([*enumerate(incumbent.best.paths), *paths])
        self.conditions: Conditions = {}
        self._apart = {rake for rake, each in enumerate(instance.state_graphs) if len(each.sources) > 1}
        """Following halves is slow and seldom pays, so `solve` does it only where there is no other way."""

    def impose(self, conditions: Conditions) -> None:
        self.conditions = conditions
        for rake, subproblem in enumerate(self._instance.subproblems):
            if subproblem.conditions != (own := conditions.get(rake, ())):
                subproblem.conditions = own
                self.master.impose(rake, own)

    def solve(self, rounds: float = math.inf) -> PricingResult | None:
        """Give the master cheaper paths until there are none worth having, or for `rounds`.

        None if the time is up, or if the paths that the master is held to do not go together.
        """
        while not self._monitor.done and (duals := self.master.solve(self._incumbent)):
            exceeded = self.master.raise_slack_penalties()
            if rounds <= 0 and not exceeded:
                return PricingResult(self._instance, duals, {}, ())
            rounds -= 1
            result, paths = self._price(duals, self._apart)
            if self._monitor.done:
                break
            if exceeded and not self._monitor.rules_out(result.bound):
                self.master.add(paths)
            elif self._close_enough(result) or not self.master.add(paths):
                return result
        return None

    def solve_with_splits(
        self, result: PricingResult | None, on_bound: Callable[[float], None]
    ) -> PricingResult | None:
        """From a converged result, with every rake free, to one in which all halves were followed."""
        while result:
            result, paths = self._price(result.duals, range(len(self._instance.rakes)))
            if self._monitor.done:
                break
            on_bound(result.bound)
            if self._close_enough(result) or not self.master.add(paths):
                return result
            result = self.solve()
        return None

    def _close_enough(self, result: PricingResult) -> bool:
        """The further the master LP is from the best plan, the less its last few per cent matter."""
        monitor, cost = self._monitor, result.duals.cost
        slack = max(
            0.05 * monitor.gap * min(monitor.cost, cost), 0.2 * min(monitor.target - cost, 0.1 * cost)
        )
        return cost - result.bound <= slack + NOISE or monitor.rules_out(result.bound)

    def _price(
        self, duals: Duals, splitting: Collection[int]
    ) -> tuple[PricingResult, list[tuple[int, Path]]]:
        cheapest, paths = {}, []
        for rake, subproblem in enumerate(self._instance.subproblems):
            if rake in self.master.held or self._monitor.done:
                continue
            convexity = float(duals.convexity[rake])
            cheapest[rake], path = subproblem.cheapest(duals.prices, convexity, splitting=rake in splitting)
            self._incumbent.keep_pace(_PRICING_EFFORT[rake in splitting])
            if path:
                paths.append((rake, path))
        return PricingResult(self._instance, duals, cheapest, splitting), paths
