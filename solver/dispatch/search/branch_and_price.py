"""Branch and price: splits the plans by when trains come, are worked and leave, and bounds each node."""

import math
from dataclasses import dataclass, replace

from solver.dispatch.pricing.branch_conditions import Conditions
from solver.dispatch.search.branching import best_branching
from solver.dispatch.search.column_generation import ColumnGeneration
from solver.dispatch.search.diving import dive
from solver.dispatch.search.incumbent import Incumbent
from solver.dispatch.search.reduced_cost_fixing import solve_unfixed

_DIVE_EVERY = 32
"""Nodes. The local search finds most plans, so dives seldom pay."""


@dataclass(frozen=True, eq=False)
class _Node:
    conditions: Conditions
    bound: float = -math.inf
    effort: int = 1


class BranchAndPrice:
    def __init__(self, generation: ColumnGeneration, incumbent: Incumbent) -> None:
        self._generation, self._incumbent = generation, incumbent
        self._monitor = incumbent.monitor
        self._open = [_Node({})]
        """The newest last."""
        self._least_closed = math.inf
        self._visits = 0

    @property
    def finished(self) -> bool:
        return self._monitor.done or all(self._monitor.rules_out(node.bound) for node in self._open)

    def explore(self, effort: float) -> None:
        """The weakest bound first, and the newest of equals."""
        effort += self._incumbent.effort
        while self._incumbent.effort < effort and not self.finished:
            node = min(reversed(self._open), key=lambda node: node.bound)
            self._open.remove(node)
            self._visit(node)
            self._raise_bound(math.inf)
        self._generation.impose({})

    def _raise_bound(self, current: float) -> None:
        others = (node.bound for node in self._open)
        self._monitor.raise_bound(min(current, self._least_closed, self._monitor.cost, *others))

    def _visit(self, node: _Node) -> None:
        generation, incumbent = self._generation, self._incumbent
        self._visits += 1
        generation.impose(node.conditions)
        result = generation.solve_with_splits(generation.solve(), self._raise_bound)
        if result is None:
            self._open.append(node)
            return
        node = replace(node, bound=max(node.bound, result.bound))
        self._raise_bound(node.bound)
        if incumbent.monitor.rules_out(node.bound):
            self._least_closed = min(self._least_closed, node.bound)
            return
        arcs, before = generation.master.arcs_in_use(), incumbent.cost
        branching = best_branching(incumbent.instance, result.duals.convexity, generation.master.in_use())
        if not branching or self._visits % _DIVE_EVERY == 0:
            dive(generation, incumbent)
        if incumbent.cost < before:
            # With a better plan in hand, the node may be ruled out, or worth pricing more finely.
            self._open.append(node)
        elif branching:
            sides = reversed(branching.sides)
            self._open += [
                replace(node, conditions=branching.added_to(node.conditions, side)) for side in sides
            ]
        else:
            # What is left open is a matter of moves, tracks and locomotives, which HiGHS is good at.
            bound = max(node.bound, solve_unfixed(result, arcs, incumbent, node.effort))
            self._open.insert(0, replace(node, bound=bound, effort=3 * node.effort))
