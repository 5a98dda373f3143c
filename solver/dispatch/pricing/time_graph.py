"""Cheapest paths through a graph that is the same in every step but for its costs."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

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
        self._tails, self._heads, self._steps, self._costs = tails, heads, steps, costs
        self._sources = list(sources)
        self._states = states = 1 + max(tails.max(initial=0), heads.max(initial=0), *sources, *sinks)
        self._ticks = ticks = len(costs)
        self._jump = steps * states + heads
        self._shape = (ticks + 1 + steps.max(initial=0), states)
        self.to_go = np.full(self._shape, np.inf)
        """The cheapest way on from each tick and state."""
        self.to_go[ticks, list(sinks)] = 0
        self._onward = np.empty_like(costs)
        flat = self.to_go.reshape(-1)
        for tick in range(ticks - 1, -1, -1):
            onward = np.add(costs[tick], flat[tick * states :].take(self._jump), out=self._onward[tick])
            np.minimum.at(self.to_go[tick], tails, onward)

    def cheapest(self, source: int) -> float:
        return float(self.to_go[0, source])

    def path(self, source: int, sink: int) -> list[tuple[int, int]]:
        """The arcs of a cheapest path with their ticks, until it reaches `sink`. Ties go to the first arc."""
        path, state, tick = [], source, 0
        while state != sink:
            arcs = np.flatnonzero(self._tails == state)
            arc = int(arcs[self._onward[tick].take(arcs).argmin()])
            path.append((arc, tick))
            state, tick = int(self._heads[arc]), tick + int(self._steps[arc])
        return path

    def through(self) -> Floats:
        """The cost of the cheapest path that takes each arc at each tick."""
        so_far = np.full(self._shape, np.inf)
        so_far[0, self._sources] = 0
        flat = so_far.reshape(-1)
        for tick in range(self._ticks):
            reached = so_far[tick].take(self._tails) + self._costs[tick]
            np.minimum.at(flat[tick * self._states :], self._jump, reached)
        return so_far[: self._ticks, self._tails] + self._onward
