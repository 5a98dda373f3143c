"""Gomory's mixed-integer cuts on sums of conservation rows: train moves change a count by whole trains only.

Take any track classes and steps whose net supply leaves a remainder by the train size. That remainder must
cross their border some other way: in a group move, by standing, or by crane. The same holds for the remainder
by the common divisor of train and group size, which no move can carry. Without these cuts, a lone group
travels as half a train.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from solver.flow.aggregated_model import AggregatedModel, Coefficients
from solver.flow.cuts.min_cut import OUTSIDE, Graph
from solver.flow.instance import Commodity
from solver.timetable import Load

_NOISE = 1e-3


class GomorySeparator:
    def __init__(self, model: AggregatedModel, commodity: Commodity, modulus: int) -> None:
        instance = model.instance
        self._timer = model.timer
        self._modulus = modulus
        self._graph = graph = Graph(directed=False)
        self._carried: list[tuple[list[int], int | None]] = []
        """Each edge's columns, and its size if it is a move."""
        for (owner, track_class), stocks in model.stocks.items():
            if owner != commodity or track_class is None:
                continue
            for step in model.timer.checked(range(instance.steps + 1)):
                node = graph.node(track_class, step)
                graph.net_supply[node] = sum(stock.net_supply.get(step - 1, 0.0) for stock in stocks.values())
                staying = [c for stock in stocks.values() if (c := stock.staying[step]) is not None]
                self._add(
                    node, graph.node(track_class, step + 1) if step < instance.steps else OUTSIDE, staying
                )
                self._add(OUTSIDE, node, [c for s in stocks.values() for c in s.shortage.get(step - 1, ())])
                if step and track_class[0].place in instance.crane_rate:
                    ends = (OUTSIDE, node) if commodity.flow is Load.IMPORT else (node, OUTSIDE)
                    self._add(*ends, [model.lifts[commodity, track_class, kind][step - 1] for kind in stocks])
        for arc, column in model.timer.checked(model.moves.items()):
            if arc.commodity == commodity and instance.size[arc.part] % modulus:
                head = graph.nodes.get((arc.destination, arc.step + arc.lane.steps + 1), OUTSIDE)
                self._add(graph.node(arc.origin, arc.step), head, [column], instance.size[arc.part])
        self._odd = [node for node, cars in enumerate(graph.net_supply) if self._remainder(cars)]

    def _add(self, tail: int, head: int, columns: list[int], size: int | None = None) -> None:
        if columns:
            self._graph.edges.append((tail, head))
            self._carried.append((columns, size))

    def _remainder(self, cars: float) -> float:
        remainder = cars % self._modulus
        return remainder if _NOISE < remainder < self._modulus - _NOISE else 0.0

    def separate(self, values: Sequence[float]) -> Iterator[Coefficients]:
        """Rows that must come to 1 or more."""
        if not self._odd:
            return
        graph = self._graph
        cars = [(size or 1) * sum(values[column] for column in columns) for columns, size in self._carried]
        used = {edge: count for edge, count in enumerate(cars) if count > 1e-7}
        for node in self._odd:
            remainder = self._remainder(graph.net_supply[node])
            least = 0.99 * min(remainder, self._modulus - remainder)
            # Alone first; then with whichever other remainders it runs into.
            for sinks in ({OUTSIDE, *self._odd} - {node}, {OUTSIDE}):
                self._timer.check()
                if sides := graph.min_cuts(used, {node}, sinks, least):
                    yield from filter(None, map(self._row, sides))
                    break

    def _row(self, side: set[int]) -> Coefficients | None:
        surplus = self._remainder(sum(self._graph.net_supply[node] for node in side))
        if not surplus:
            return None
        shortfall = self._modulus - surplus
        row: Coefficients = defaultdict(float)
        for edge, leaves in self._graph.crossing(side):
            columns, size = self._carried[edge]
            weight = 1 / (surplus if leaves else shortfall)
            if size:
                taken = (size if leaves else -size) % self._modulus
                weight = min(taken / surplus, (self._modulus - taken) / shortfall)
            for column in columns:
                row[column] += weight
        return row
