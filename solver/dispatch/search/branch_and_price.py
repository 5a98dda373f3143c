"""Branch and price: splits the plans by when trains come, are worked and leave, and bounds each node."""

import math
from dataclasses import dataclass, replace

from solver.dispatch.pricing.branch_conditions import Conditions
from solver.dispatch.search.branching import best_branching
from solver.dispatch.search.column_generation import ColumnGeneration, PricingResult
from solver.dispatch.search.diving import dive
from solver.dispatch.search.incumbent import Incumbent
from solver.dispatch.search.reduced_cost_fixing import solve_unfixed

_DIVES = (1, 6, 16, 32)
"""The visits at which to dive, and every multiple of the last. Dives pay less as the search goes on."""
_PLUNGE = 0.03
"""A plunge goes on while its node is within this share of the most promising."""
_WORTH_SPLITTING = 0.002
"""If parting halves saves this share at the root, they are followed in every node."""


@dataclass(frozen=True, eq=False)
class _Node:
    conditions: Conditions
    bound: float = -math.inf
    estimate: float = -math.inf
    """What the master LP came to, which is no bound unless all halves were followed."""
    effort: int = 1


class BranchAndPrice:
    def __init__(self, generation: ColumnGeneration, incumbent: Incumbent) -> None:
        self._generation, self._incumbent = generation, incumbent
        self._monitor = incumbent.monitor
        self._open = [_Node({})]
        """The newest last."""
        self._least_closed = math.inf
        self._visits = 0
        self._splitting_pays = False

    @property
    def finished(self) -> bool:
        return self._monitor.done or all(self._monitor.rules_out(node.bound) for node in self._open)

    def explore(self, nodes: int, *, plunging: bool) -> None:
        """Plunging goes deep for plans; otherwise the weakest bound comes first."""
        for _ in range(nodes):
            if self.finished:
                break
            live = [node for node in reversed(self._open) if not self._monitor.rules_out(node.bound)]
            if plunging:
                least = max(0.0, min(node.estimate for node in live))
                reach = least * (1 + _PLUNGE)
                node = next(node for node in live if node.estimate <= reach)
            else:
                node = min(live, key=lambda node: node.bound)
            self._open.remove(node)
            self._visit(node, thorough=not plunging or not self._visits)
            self._raise_bound(math.inf)
        self._generation.impose({})

    def _raise_bound(self, current: float) -> None:
        others = (node.bound for node in self._open)
        self._monitor.raise_bound(min(current, self._least_closed, self._monitor.cost, *others))

    def _visit(self, node: _Node, *, thorough: bool) -> None:
        generation, incumbent = self._generation, self._incumbent
        self._visits += 1
        result, sure = self._price(node, thorough)
        if result is None:
            self._open.append(node)
            return
        node = replace(
            node, bound=max(node.bound, result.bound) if sure else node.bound, estimate=result.bound
        )
        self._raise_bound(node.bound)
        if incumbent.monitor.rules_out(node.bound):
            self._least_closed = min(self._least_closed, node.bound)
            return
        arcs, before = generation.master.arcs_in_use(), incumbent.cost
        branching = best_branching(incumbent.instance, result.duals, generation.master.in_use())
        if not branching or self._visits in _DIVES or self._visits % _DIVES[-1] == 0:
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
            self._open.insert(0, replace(node, bound=bound, estimate=bound, effort=3 * node.effort))

    def _price(self, node: _Node, thorough: bool) -> tuple[PricingResult | None, bool]:
        """The node's result, and whether its bound can be relied on. Following all halves is slow."""
        generation, incumbent = self._generation, self._incumbent
        generation.impose(node.conditions)
        result = generation.solve()
        if result is None:
            return result, True
        deciding = incumbent.monitor.rules_out(result.duals.cost) or not best_branching(
            incumbent.instance, result.duals, generation.master.in_use()
        )
        if thorough or deciding or self._splitting_pays:
            confirmed = generation.solve_with_splits(result, self._raise_bound)
            if confirmed and self._visits == 1:
                self._splitting_pays = confirmed.duals.cost < result.duals.cost * (1 - _WORTH_SPLITTING)
            return confirmed, True
        return result, False
