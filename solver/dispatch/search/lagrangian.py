"""The first bounds: the Lagrangian relaxation of tracks, cranes, hauls and links, with no LP to solve."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from solver.dispatch.graph.actions import Arc, Path
from solver.dispatch.packed_instance import PackedInstance
from solver.dispatch.pricing.branch_conditions import Conditions
from solver.dispatch.search.incumbent import SECOND, Incumbent
from solver.native import library
from solver.native.layout import address

State = NDArray[np.float32]

_WORTH_SPLITTING = 0.01
"""The share of the gap that parting a rake's halves must save, for the duals to allow for them."""


class LagrangianRelaxation:
    def __init__(self, incumbent: Incumbent, packed: PackedInstance) -> None:
        self._incumbent, self._monitor, self._packed = incumbent, incumbent.monitor, packed
        self._instance = instance = incumbent.instance
        self._iterations, self._at_once = 0, 1
        self.state = np.zeros((2, *packed.shape))
        """The best duals, by resource and row, and the direction in which they are rising."""
        self.priced = np.zeros(len(instance.rakes))
        """By rake, its cost at the last duals."""
        self._ascent = library.open_ascent(packed.address, *map(address, (*self.state, self.priced)))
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

    def ascend(self, iterations: int) -> None:
        """Improves the duals."""
        while iterations > 0 and not self._monitor.done:
            self._iterations = min(iterations, self._at_once)
            ceiling = self._incumbent.least_cost - self._instance.fixed_cost
            effort = library.ascend(self._ascent, self._iterations, ceiling, address(self._apart))
            self._incumbent.keep_pace(effort)
            iterations -= self._iterations
            # Stop must be heard soon, however large the port.
            self._at_once = max(1, SECOND // 10 * self._iterations // max(1, effort))

    def branch(self, conditions: Conditions, state: State) -> None:
        """Starts from `state`, following all halves. The estimate is then a bound under `conditions`."""
        self.state[:] = state
        for rake, subproblem in enumerate(self._instance.subproblems):
            subproblem.impose(conditions.get(rake, ()))
            self._apart[rake] = subproblem.divisible
        library.restart_ascent(self._ascent)

    def samples(self) -> Iterator[tuple[int, Path, float]]:
        """The milestones of the paths in the last iterations, with their rakes and weights."""
        rows = np.empty((library.read_samples(self._ascent, None), 5), dtype=np.int64)
        library.read_samples(self._ascent, address(rows))
        parts: dict[tuple[int, int], dict[int, list[Arc]]] = defaultdict(lambda: defaultdict(list))
        for iteration, rake, part, identity, row in rows.tolist():
            parts[rake, iteration][part].append(self._packed.arc(identity, row))
        weights: dict[tuple[int, Path], float] = defaultdict(float)
        for (rake, _), paths in parts.items():
            # The halves may differ on what they do together, so each gives a path of its own.
            for part, arcs in paths.items():
                alone = [
                    arc for other in paths.keys() - {part} for arc in paths[other] if not arc.action.is_joint
                ]
                weights[rake, (*alone, *arcs)] += 1 / self._iterations / len(paths)
        return ((*key, weight) for key, weight in weights.items())

    def raise_bound(self) -> bool:
        """Prices each rake over the whole port, halves and all. Returns whether more now go apart."""
        instance, cost, savings = self._instance, self._incumbent.least_cost, []
        bound = library.shared_value(self._ascent) + instance.fixed_cost
        prices = instance.prices(np.ascontiguousarray(self.state[0, : len(instance.resources), :-1].T))
        for rake, subproblem in enumerate(instance.subproblems):
            if self._monitor.done:
                return False
            together = subproblem.cheapest(prices, math.inf, splitting=False)
            least = subproblem.cheapest(prices, together.cost, splitting=True)
            self.paths += [(rake, each.path) for each in (together, least) if each.path]
            savings.append(together.cost - least.cost)
            bound += least.cost
            self._incumbent.keep_pace(SECOND // 300)
        self._monitor.raise_bound(bound)
        apart = self._apart | (np.array(savings) > _WORTH_SPLITTING * max(cost - bound, 1e-4 * cost))
        if changed := bool((apart != self._apart).any()):
            self._apart = apart
            library.restart_ascent(self._ascent)
        return changed
