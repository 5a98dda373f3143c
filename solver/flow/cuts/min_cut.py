"""Minimum cuts in a time-space network whose capacities come from a fractional plan."""

import math
from collections.abc import Collection, Iterable, Mapping
from functools import cached_property

from solver.flow.track_classes import TrackClass

OUTSIDE = 0
"""The node for all that has no other."""

_CREEP_FLOW = 0.005
"""Cars. Added to each edge, it favours cuts of few edges, which a plan cannot dodge by a step's delay."""
_NOISE = 1e-7

_Adjacency = Mapping[int, list[tuple[int, int]]]
"""Each node's ways out, and where they lead. Way `2i` runs along edge `i`, and way `2i + 1` against it."""


class Graph:
    def __init__(self, *, directed: bool) -> None:
        self.nodes: dict[tuple[TrackClass | None, int], int] = {}
        self.net_supply = [0.0]
        """The net supply of each node, in cars."""
        self.edges: list[tuple[int, int]] = []
        self._back = 0.0 if directed else 1.0

    def node(self, track_class: TrackClass | None, step: int) -> int:
        if (track_class, step) not in self.nodes:
            self.nodes[track_class, step] = len(self.net_supply)
            self.net_supply.append(0.0)
        return self.nodes[track_class, step]

    def crossing(self, side: Collection[int]) -> list[tuple[int, bool]]:
        """The edges with one end in `side`, and whether they leave it."""
        return [
            (i, tail in side) for i, (tail, head) in enumerate(self.edges) if (tail in side) != (head in side)
        ]

    def min_cuts(
        self, used: Mapping[int, float], sources: set[int], sinks: set[int], cars: float
    ) -> list[set[int]]:
        """The sources' side of the first and the last minimum cut; none if the `used` edges carry `cars`."""
        residual = [0.0] * (2 * len(self.edges))
        for edge, capacity in used.items():
            residual[2 * edge : 2 * edge + 2] = capacity, self._back * capacity
        if _max_flow(self._adjacency(used), residual, sources, sinks, cars):
            return []
        residual[::2] = [capacity + _CREEP_FLOW for capacity in residual[::2]]
        residual[1::2] = [capacity + self._back * _CREEP_FLOW for capacity in residual[1::2]]
        adjacency = self._full_adjacency
        _max_flow(adjacency, residual, sources, sinks, math.inf)
        last = set(range(len(self.net_supply))).difference(
            _distances(adjacency, residual, sinks, backwards=True)
        )
        return [set(_distances(adjacency, residual, sources, backwards=False)), last]

    def _adjacency(self, edges: Iterable[int]) -> _Adjacency:
        adjacency: dict[int, list[tuple[int, int]]] = {}
        for edge in edges:
            tail, head = self.edges[edge]
            adjacency.setdefault(tail, []).append((2 * edge, head))
            adjacency.setdefault(head, []).append((2 * edge + 1, tail))
        return adjacency

    @cached_property
    def _full_adjacency(self) -> _Adjacency:
        return self._adjacency(range(len(self.edges)))


def _max_flow(
    adjacency: _Adjacency, residual: list[float], sources: set[int], sinks: set[int], cars: float
) -> bool:
    """Send flow until `cars` are through, if they can be (Dinitz's method)."""
    while True:
        distance = _distances(adjacency, residual, sinks, backwards=True)
        if sources.isdisjoint(distance):
            return False
        for source in sources:
            nodes = [source] if source in distance else []
            path: list[int] = []
            while nodes:
                nearer = distance[nodes[-1]] - 1
                if nearer < 0:
                    sent = min([residual[way] for way in path])
                    for way in path:
                        residual[way] -= sent
                        residual[way ^ 1] += sent
                    if (cars := cars - sent) <= 0:
                        return True
                    nodes, path = [source], []
                    continue
                for way, other in adjacency[nodes[-1]]:
                    if residual[way] > _NOISE and distance.get(other) == nearer:
                        nodes.append(other)
                        path.append(way)
                        break
                else:
                    del distance[nodes.pop()], path[-1:]


def _distances(
    adjacency: _Adjacency, residual: list[float], starts: set[int], *, backwards: bool
) -> dict[int, int]:
    distance, queue = dict.fromkeys(starts, 0), list(starts)
    for node in queue:
        farther = distance[node] + 1
        for way, other in adjacency.get(node, ()):
            if other not in distance and residual[way ^ backwards] > _NOISE:
                distance[other] = farther
                queue.append(other)
    return distance
