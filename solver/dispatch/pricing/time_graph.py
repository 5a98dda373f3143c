"""Cheapest paths through a graph that is the same in every step but for its costs."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from solver.native import library
from solver.native.layout import address

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

NOISE = 1e-5
"""Costs that differ by less are the same."""


class TimeGraph:
    """Arc `a` leads from state `tails[a]` to `heads[a]` in `steps[a]` ticks, at least one.

    `costs[k, a]` is what it costs from tick `k`. Paths run from a source at tick 0 to a sink at the tick
    after the last row of `costs`.
    """

    def __init__(
        self,
        tails: Indices,
        heads: Indices,
        steps: Indices,
        costs: Floats,
        sources: Sequence[int],
        sinks: Sequence[int],
    ) -> None:
        self._sources = list(sources)
        states = int(1 + max(tails.max(initial=0), heads.max(initial=0), *sources, *sinks))
        self._tails, self._jumps = np.ascontiguousarray(tails), steps * states + heads
        self._costs = np.ascontiguousarray(costs)
        self._arguments = (
            address(self._tails),
            address(self._jumps),
            len(tails),
            address(self._costs),
            len(costs),
            states,
        )
        self._to_go = np.full((len(costs) + 1 + steps.max(initial=0), states), np.inf)
        """The cheapest way on from each tick and state."""
        self._to_go[len(costs), list(sinks)] = 0
        library.cost_to_go(*self._arguments, address(self._to_go))

    def cheapest(self, source: int) -> float:
        return float(self._to_go[0, source])

    def path(self, source: int, sink: int) -> list[tuple[int, int]]:
        """The arcs of a cheapest path with their ticks, until it reaches `sink`. Ties go to the first arc."""
        assert self.cheapest(source) < np.inf
        path = np.empty((len(self._costs), 2), dtype=np.int64)
        count = library.cheapest_path(*self._arguments, address(self._to_go), source, sink, address(path))
        return [(arc, tick) for arc, tick in path[:count].tolist()]

    def through(self) -> Floats:
        """The cost of the cheapest path that takes each arc at each tick."""
        so_far, through = np.full_like(self._to_go, np.inf), np.empty_like(self._costs)
        so_far[0, self._sources] = 0
        library.cost_through(*self._arguments, address(self._to_go), address(so_far), address(through))
        return through
