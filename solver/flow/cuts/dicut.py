"""Dicut inequalities of fixed-charge flow: a few cars of one type cannot come in a fraction of a move.

If a departure or a deadline needs D more cars of a type than some sources hold, those D come from the other
sources. Across any directed cut between the two, a move brings at most D of them, and only if it runs.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, islice

from solver.flow.aggregated_model import AggregatedModel, Bundle, Coefficients, bundle_of
from solver.flow.cuts.min_cut import Graph
from solver.flow.instance import Commodity
from solver.timetable import Load

_MOST_SOURCES_LEFT_OUT = 3
_MOST_SUBSETS = 40
_MOST_CUTS = 2
"""These two are for each need, in each round."""


class DicutSeparator:
    def __init__(self, model: AggregatedModel, commodity: Commodity, kind: str) -> None:
        instance = model.instance
        self._timer = model.timer
        self._graph = graph = Graph(directed=True)
        self._cars: list[int] = []
        self._moves: dict[int, list[tuple[int, int]]] = {}
        """The columns and sizes of the moves on an edge."""
        optional = set()
        for (owner, track_class), stocks in model.stocks.items():
            for step in model.timer.checked(range(instance.steps + 1) if owner == commodity else ()):
                node, stock = graph.node(track_class, step), stocks[kind]
                graph.net_supply[node] = stock.net_supply.get(step - 1, 0.0)
                if step < instance.steps and (staying := stock.staying[step]) is not None:
                    self._add(node, graph.node(track_class, step + 1), staying)
                if step and track_class and track_class[0].place in instance.crane_rate:
                    yard = graph.node(None, step)
                    ends = (yard, node) if commodity.flow is Load.IMPORT else (node, yard)
                    self._add(*ends, model.lifts[commodity, track_class, kind][step - 1])
                if step - 1 in stock.shortage:
                    optional.add(node)
        bundles: dict[Bundle, list[tuple[int, int]]] = defaultdict(list)
        for arc, column in model.timer.checked(model.moves.items()):
            if arc.commodity == commodity and arc.step + arc.lane.steps < instance.steps:
                bundles[bundle_of(arc)].append((column, instance.size[arc.part]))
        for bundle, moves in model.timer.checked(bundles.items()):
            _, lane, step, origin, end = bundle
            self._moves[len(self._cars)] = moves
            self._add(
                graph.node(origin, step), graph.node(end, step + lane.steps + 1), model.cars[bundle][kind]
            )
        self._sources = {node for node, cars in enumerate(graph.net_supply) if cars > 0}
        self._demands = [n for n, cars in enumerate(graph.net_supply) if cars < 0 and n not in optional]
        self._track_sources = [
            node for (track_class, _), node in graph.nodes.items() if track_class and node in self._sources
        ]

    def _add(self, tail: int, head: int, cars: int) -> None:
        self._graph.edges.append((tail, head))
        self._cars.append(cars)

    def separate(self, values: Sequence[float]) -> Iterator[Coefficients]:
        """Rows that must come to 1 or more."""
        used = [edge for edge, column in enumerate(self._cars) if values[column] > 1e-7]
        for demand in self._demands:
            for sides, cars in islice(self._shortfalls(demand, used, values), _MOST_CUTS):
                yield from (self._row(side, cars, values) for side in sides)

    def _shortfalls(
        self, demand: int, used: list[int], values: Sequence[float]
    ) -> Iterator[tuple[list[set[int]], float]]:
        """Cuts over which `demand` cannot get the cars that some sources leave wanting, and that number."""
        graph = self._graph
        tails = defaultdict(list)
        for edge in used:
            tails[graph.edges[edge][1]].append(edge)
        feeding, upstream = [demand], {demand}
        for node in feeding:
            fresh = {graph.edges[edge][0] for edge in tails[node]} - upstream
            feeding += sorted(fresh)
            upstream |= fresh
        small_sources = [
            source
            for source in self._track_sources
            if source in upstream and graph.net_supply[source] < -graph.net_supply[demand]
        ]
        choices = (
            subset
            for count in range(_MOST_SOURCES_LEFT_OUT, -1, -1)
            for subset in combinations(small_sources, count)
        )
        wanting = (
            (subset, -graph.net_supply[demand] - sum(graph.net_supply[source] for source in subset))
            for subset in choices
        )
        for subset, cars in islice(
            ((subset, cars) for subset, cars in wanting if cars > 0.01), _MOST_SUBSETS
        ):
            self._timer.check()
            sources = self._sources - set(subset)
            capacities = {edge: self._capacity(edge, cars, values) for edge in used}
            if sides := graph.min_cuts(capacities, sources, {demand}, 0.99 * cars):
                yield sides, cars

    def _capacity(self, edge: int, cars: float, values: Sequence[float]) -> float:
        carried = values[self._cars[edge]]
        if edge not in self._moves:
            return carried
        return min(carried, sum(min(cars, size) * values[column] for column, size in self._moves[edge]))

    def _row(self, side: set[int], cars: float, values: Sequence[float]) -> Coefficients:
        row: Coefficients = defaultdict(float)
        for edge, leaves in self._graph.crossing(side):
            if not leaves:
                continue
            by_move = {column: min(cars, size) / cars for column, size in self._moves.get(edge, ())}
            if (
                by_move
                and cars * sum(w * values[c] for c, w in by_move.items()) <= values[self._cars[edge]] + 1e-9
            ):
                row |= by_move
            else:
                row[self._cars[edge]] += 1 / cars
        return row
