"""Branch and bound on the Lagrangian relaxation. Its nodes are rough but quick, so it narrows a wide gap."""

import heapq
import math
from itertools import count

import numpy as np

from solver.dispatch.pricing.branch_conditions import Conditions
from solver.dispatch.search.branching import best_branching
from solver.dispatch.search.incumbent import SECOND, Incumbent
from solver.dispatch.search.lagrangian import LagrangianRelaxation, State

_ITERATIONS, _BATCHES = 25, 10
_WORTH_GOING_ON = 0.03
"""The share of a node's gap that a batch of iterations must close."""
_EFFORT_A_NODE = SECOND // 200
_FINEST_GAP = 0.015
_MOST_BYTES = 100_000_000
"""Of duals kept for open nodes. Past this, a node starts from those of an ancestor."""


class LagrangianTree:
    def __init__(self, relaxation: LagrangianRelaxation, incumbent: Incumbent) -> None:
        self._relaxation, self._incumbent, self._monitor = relaxation, incumbent, incumbent.monitor
        self._order = count()
        self._root = relaxation.state.astype(np.float32)
        self._open: list[tuple[float, int, Conditions, State]] = [(self._monitor.bound, 0, {}, self._root)]
        self._least_closed = math.inf

    def explore(self, effort: float) -> None:
        """The weakest bound first, until the effort is spent or the gap is too fine for it."""
        incumbent, monitor = self._incumbent, self._monitor
        if not self._is_useful():
            return
        effort += incumbent.effort
        while incumbent.effort < effort and self._is_useful():
            bound, _, conditions, state = heapq.heappop(self._open)
            self._visit(bound, conditions, state)
            monitor.raise_bound(min(monitor.cost, self._least_closed, *(node[0] for node in self._open[:1])))
        self._relaxation.branch({}, self._root)

    def _is_useful(self) -> bool:
        monitor = self._monitor
        weakest = self._open[0][0] if self._open else math.inf
        fine = (1 - _FINEST_GAP) * monitor.cost
        return max(weakest, monitor.bound) < min(self._least_closed, fine) and not monitor.done

    def _visit(self, bound: float, conditions: Conditions, state: State) -> None:
        relaxation, monitor, instance = self._relaxation, self._monitor, self._incumbent.instance
        relaxation.branch(conditions, state)
        self._incumbent.keep_pace(_EFFORT_A_NODE)
        value = -math.inf
        for _ in range(_BATCHES):
            relaxation.ascend(_ITERATIONS)
            before, value = value, relaxation.estimate
            if (
                monitor.done
                or monitor.rules_out(value)
                or value - before < _WORTH_GOING_ON * (monitor.cost - value)
            ):
                break
        bound = max(bound, value)
        if monitor.rules_out(bound) or not (
            branching := best_branching(instance, relaxation.priced, relaxation.samples())
        ):
            self._least_closed = min(self._least_closed, bound)
            return
        if len(self._open) * self._root.nbytes < _MOST_BYTES:
            state = relaxation.state.astype(np.float32)
        for side in branching.sides:
            heapq.heappush(
                self._open, (bound, -next(self._order), branching.added_to(conditions, side), state)
            )
