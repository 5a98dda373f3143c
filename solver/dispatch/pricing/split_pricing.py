"""The cheapest path of a rake whose halves may go separate ways.

The halves are followed together only through the actions that following them alone could not rule out.
"""

import math
from functools import cached_property

from solver.dispatch.graph.actions import Path
from solver.dispatch.pricing.action_table import ActionTable, PricingInput
from solver.dispatch.pricing.half_graphs import HalfBound, HalfGraphs
from solver.dispatch.pricing.product_graph import PricedProductGraph, ProductGraph
from solver.dispatch.pricing.time_graph import NOISE, Floats
from solver.timetable import HALVES, Part

_LARGEST_GRAPH = 6_000_000
"""Arcs times ticks. Past this, the underestimate has to do."""
_SMALL_GRAPH = 1_000_000


class SplitPricing:
    def __init__(self, halves: HalfGraphs) -> None:
        self._halves = halves
        self._size = math.prod(int(halves.tables[half].steps.sum()) for half in HALVES)
        self._rules_out_little = False

    @cached_property
    def _all_pairs(self) -> ProductGraph:
        return ProductGraph(self._halves, None)

    def cheapest(self, terms: PricingInput, together: float) -> tuple[float, Path | None]:
        """A cost that no path is under, and a path at that cost if one beats `together`."""
        if self._rules_out_little and self._size * len(terms.span) <= _SMALL_GRAPH:
            return _if_cheaper(PricedProductGraph(self._all_pairs, terms), together)
        estimate = HalfBound(self._halves, terms)
        estimate.tighten(together - NOISE)
        floor = estimate.least
        reach = 0.1 * min(together - floor, abs(floor)) + 1
        while floor < together - NOISE:
            ceiling = min(floor + reach, together)
            pairs = self._pairs(terms, estimate, ceiling)
            if pairs is None:
                return floor, None
            if pairs.cost <= ceiling + NOISE:
                return _if_cheaper(pairs, together)
            floor, reach = ceiling, pairs.cost - ceiling if pairs.cost < math.inf else 4 * reach
        return together, None

    def through(self, terms: PricingInput, ceiling: float) -> list[tuple[ActionTable, Floats]]:
        """Valid up to `ceiling`. Empty if no path within it needs the halves to part."""
        halves, estimate = self._halves, HalfBound(self._halves, terms)
        estimate.tighten(ceiling + NOISE)
        if estimate.least > ceiling + NOISE or estimate.least == math.inf:
            return []
        pairs = self._pairs(terms, estimate, ceiling) if ceiling < math.inf else None
        through = pairs.through() if pairs else estimate.through
        if halves.least_split(through) > ceiling + NOISE:
            return []
        return [(table, through[part]) for part, table in {Part.WHOLE: halves.joint, **halves.tables}.items()]

    def _pairs(self, terms: PricingInput, estimate: HalfBound, ceiling: float) -> PricedProductGraph | None:
        pairs = ProductGraph(
            self._halves, {half: estimate.through[half] <= ceiling + NOISE for half in HALVES}
        )
        self._rules_out_little = 6 * len(pairs) > self._size
        return PricedProductGraph(pairs, terms) if len(pairs) * len(terms.span) <= _LARGEST_GRAPH else None


def _if_cheaper(pairs: PricedProductGraph, together: float) -> tuple[float, Path | None]:
    return (pairs.cost, pairs.path()) if pairs.cost < together - NOISE else (together, None)
