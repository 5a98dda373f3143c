"""The first bounds: the Lagrangian relaxation of tracks, cranes, hauls and links, with no LP to solve."""

import math
from collections.abc import Iterator

import numpy as np

from solver.dispatch.graph.actions import Path
from solver.dispatch.instance import Instance
from solver.dispatch.packed_instance import PackedInstance
from solver.dispatch.pricing.time_graph import Floats
from solver.native import library
from solver.native.layout import address

_WORTH_SPLITTING = 0.01
"""The share of the gap that parting a rake's halves must save, for the duals to allow for them."""


class LagrangianRelaxation:
    def __init__(self, instance: Instance, packed: PackedInstance) -> None:
        self._instance, self._packed = instance, packed
        self._ascent = library.open_ascent(packed.address)
        self._apart = np.array([len(each.sources) > 1 for each in instance.state_graphs], dtype=np.uint8)
        """Following halves is slow and seldom pays, so the ascent does it only for these rakes."""
        self.paths: list[tuple[int, Path]] = []
        """The cheapest at the duals of each bound."""

    def close(self) -> None:
        library.close_ascent(self._ascent)

    @property
    def estimate(self) -> float:
        """What the bound would be, if no other rake gained by parting its halves."""
        return float(library.best_value(self._ascent)) + self._instance.fixed_cost

    def ascend(self, iterations: int, cost: float) -> int:
        """Improves the duals, given the cost of some plan. Returns the effort."""
        ceiling = cost - self._instance.fixed_cost
        return int(library.ascend(self._ascent, iterations, ceiling, address(self._apart)))

    def duals(self) -> tuple[Floats, float]:
        """By resource and row, and what they add to the bound besides the rakes' cheapest paths."""
        duals = np.empty(self._packed.shape)
        return duals, library.read_duals(self._ascent, address(duals)) + self._instance.fixed_cost

    def bounding(self, cost: float) -> Iterator[float]:
        """Prices each rake over the whole port, halves and all. Yields 0 after each, then the bound."""
        instance, (duals, bound), savings = self._instance, self.duals(), []
        prices = instance.prices(np.ascontiguousarray(duals[: len(instance.resources), :-1].T))
        for rake, subproblem in enumerate(instance.subproblems):
            together = subproblem.cheapest(prices, math.inf, splitting=False)
            least = subproblem.cheapest(prices, together.cost, splitting=True)
            self.paths += [(rake, each.path) for each in (together, least) if each.path]
            savings.append(together.cost - least.cost)
            bound += least.cost
            yield 0
        apart = self._apart | (np.array(savings) > _WORTH_SPLITTING * max(cost - bound, 1e-4 * cost))
        if (apart != self._apart).any():
            self._apart = apart
            library.restart_ascent(self._ascent)
        yield bound
