"""Branch and price: splits the plans by when trains come, are worked and leave, and bounds each branch."""

import math
from dataclasses import dataclass, replace

from solver.dispatch.routing.milestones import Conditions
from solver.dispatch.search.dive import dive
from solver.dispatch.search.forks import best_fork
from solver.dispatch.search.keeper import Keeper
from solver.dispatch.search.pricing import Pricing, Quote
from solver.dispatch.search.shortlist import solve_shortlist

_DIVES = (1, 6, 16, 32)
"""The visits at which to dive, and every multiple of the last. Dives pay less as the search goes on."""
_PLUNGE = 0.03
"""A plunge goes on while its branch is within this share of the most promising."""
_WORTH_PARTING = 0.002
"""If parting halves saves this share at the root, they are followed in every branch."""


@dataclass(frozen=True, eq=False)
class _Branch:
    conditions: Conditions
    bound: float = -math.inf
    promise: float = -math.inf
    """What the relaxed model came to, which is no bound unless all halves were followed."""
    effort: int = 1


class Tree:
    """If `proving`, its bound holds for every plan. If not, it only looks for better ones."""

    def __init__(self, pricing: Pricing, keeper: Keeper, *, proving: bool) -> None:
        self._pricing, self._keeper, self._proving = pricing, keeper, proving
        self._monitor = keeper.monitor
        self._open = [_Branch({})]
        """The newest last."""
        self._least_closed = math.inf
        self._visits = 0
        self._parting_pays = False

    @property
    def finished(self) -> bool:
        return self._monitor.done or all(self._keeper.rules_out(branch.bound) for branch in self._open)

    def explore(self, branches: int, *, plunging: bool) -> None:
        """Plunging goes deep for plans; otherwise the weakest bound comes first."""
        for _ in range(branches):
            if self.finished:
                break
            live = [branch for branch in reversed(self._open) if not self._keeper.rules_out(branch.bound)]
            if plunging:
                least = max(0.0, min(branch.promise for branch in live))
                reach = least * (1 + _PLUNGE)
                branch = next(branch for branch in live if branch.promise <= reach)
            else:
                branch = min(live, key=lambda branch: branch.bound)
            self._open.remove(branch)
            self._visit(branch, thorough=not plunging or not self._visits)
            self._raise_bound(math.inf)
        self._pricing.impose({})

    def _raise_bound(self, current: float) -> None:
        if self._proving:
            others = (branch.bound for branch in self._open)
            self._monitor.raise_bound(min(current, self._least_closed, self._monitor.cost, *others))

    def _visit(self, branch: _Branch, *, thorough: bool) -> None:
        pricing, keeper = self._pricing, self._keeper
        self._visits += 1
        quote, sure = self._price(branch, thorough)
        if quote is None:
            self._open += [branch] if self._proving else []
            return
        branch = replace(
            branch, bound=max(branch.bound, quote.bound) if sure else branch.bound, promise=quote.bound
        )
        self._raise_bound(branch.bound)
        if keeper.rules_out(branch.bound):
            self._least_closed = min(self._least_closed, branch.bound)
            return
        legs, before = pricing.master.legs_in_use(), keeper.cost
        fork = best_fork(keeper.port, quote.tolls, pricing.master.in_use())
        if not fork or self._visits in _DIVES or self._visits % _DIVES[-1] == 0:
            dive(pricing, keeper)
        if keeper.cost < before:
            # With a better plan in hand, the branch may be ruled out, or worth pricing more finely.
            self._open.append(branch)
        elif fork:
            sides = reversed(fork.sides)
            self._open += [
                replace(branch, conditions=fork.added_to(branch.conditions, side)) for side in sides
            ]
        elif self._proving:
            # What is left open is a matter of moves, tracks and locomotives, which HiGHS is good at.
            bound = max(branch.bound, solve_shortlist(quote, legs, keeper, branch.effort))
            self._open.insert(0, replace(branch, bound=bound, promise=bound, effort=3 * branch.effort))

    def _price(self, branch: _Branch, thorough: bool) -> tuple[Quote | None, bool]:
        """The branch's quote, and whether its bound can be relied on. Following all halves is slow."""
        pricing, keeper = self._pricing, self._keeper
        pricing.impose(branch.conditions)
        quote = pricing.settle()
        if quote is None or not (self._proving or keeper.best.parts_halves):
            return quote, True
        deciding = keeper.rules_out(quote.tolls.cost) or not best_fork(
            keeper.port, quote.tolls, pricing.master.in_use()
        )
        if thorough or deciding or self._parting_pays or not self._proving:
            confirmed = pricing.confirm(quote, self._raise_bound)
            if confirmed and self._visits == 1:
                self._parting_pays = confirmed.tolls.cost < quote.tolls.cost * (1 - _WORTH_PARTING)
            return confirmed, True
        return quote, False
