"""The flow model over chosen arcs and track classes: the published rules, in far fewer columns.

A stock has a column only for the steps in which it can change, and it counts the cars that *stay*: q(t)
less those that start to move in step t. That it is not negative is then the rule on cars present.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import pairwise

from solver.flow.arcs import Arc
from solver.flow.fixed_flows import FixedFlow
from solver.flow.instance import Commodity, Instance, Lane
from solver.flow.timer import Timer
from solver.flow.track_classes import Partition, TrackClass
from solver.milp.matrix import Matrix
from solver.timetable import Load

Coefficients = dict[int, float]
Bundle = tuple[Commodity, Lane, int, TrackClass, TrackClass]
"""A train arc and the group arc beside it share their cars."""


def bundle_of(arc: Arc) -> Bundle:
    return arc.commodity, arc.lane, arc.step, arc.origin, arc.destination


class Stock:
    """The cars of one type in a track class, or in the yard."""

    def __init__(self, net_supply: Iterable[Mapping[int, float]]) -> None:
        self.net_supply: dict[int, float] = defaultdict(float)
        for gains in net_supply:
            for step, cars in gains.items():
                self.net_supply[step] += cars
        self.changes: dict[int, Coefficients] = defaultdict(dict)
        """Cars that come in, and crane work, by step."""
        self.leaving: dict[int, list[int]] = defaultdict(list)
        self.shortage: dict[int, list[int]] = defaultdict(list)
        """The cars by which the demand of a step is not met, in a model with slacks."""
        self.staying: list[int | None] = []
        """The column for each of the steps 0..T; None while there can be no cars."""

    def present(self, step: int) -> list[int]:
        """The columns that add up to q(step)."""
        staying = self.staying[step]
        return [] if staying is None else [staying, *self.leaving.get(step, ())]


class AggregatedModel:
    def __init__(
        self,
        instance: Instance,
        partition: Partition,
        arcs: Iterable[Arc],
        timer: Timer,
        *,
        slacks: bool = False,
    ) -> None:
        """With `slacks`, departures and deadlines may go short and tracks may overflow, at no cost."""
        self.instance = instance
        self.timer = timer
        self.matrix = Matrix()
        self.moves: dict[Arc, int] = {}
        self.cars: dict[Bundle, dict[str, int]] = {}
        self.lifts: dict[tuple[Commodity, TrackClass, str], list[int]] = {}
        self.stocks: dict[tuple[Commodity, TrackClass | None], dict[str, Stock]] = {}
        self.shortage: list[tuple[FixedFlow, int]] = []
        self.overflow: dict[tuple[TrackClass, int], int] = {}
        """In metres, by step."""
        self._slacks = slacks
        self._timetable(partition)
        self._cheap_quays(partition)
        self._move_size(arcs)
        self._crane_rate()
        self._conservation()
        self._track_length()
        self._starts()

    def _timetable(self, partition: Partition) -> None:
        for commodity in self.instance.commodities:
            self._open(commodity, None)
        for fixed_flow in self.instance.fixed_flows:
            if fixed_flow.flow is Load.EMPTY:
                continue
            commodity, spot = self.instance.commodity_of(fixed_flow), fixed_flow.spot
            track_class = (
                next(track_class for track_class in partition[commodity, spot.place] if spot in track_class)
                if spot
                else None
            )
            stock = self._open(commodity, track_class)[fixed_flow.car_type]
            if self._slacks and fixed_flow.cars < 0:
                column = self.matrix.column(most=-fixed_flow.cars)
                stock.changes[fixed_flow.step][column] = 1.0
                stock.shortage[fixed_flow.step].append(column)
                self.shortage.append((fixed_flow, column))

    def _cheap_quays(self, partition: Partition) -> None:
        """Cargo may be loaded with no move in view, where cars stand for less than it lies in the yard."""
        instance, weight = self.instance, self.instance.weights.standing
        for (commodity, place), track_classes in partition.items():
            flow, kinds = commodity.flow, instance.types[commodity.company]
            for track_class in track_classes if flow is Load.IMPORT and place in instance.crane_rate else ():
                if any(
                    weight(flow, spot, kind) < weight(flow, None, kind)
                    for spot in track_class
                    for kind in kinds
                ):
                    self._open(commodity, track_class)

    def _open(self, commodity: Commodity, track_class: TrackClass | None) -> dict[str, Stock]:
        if (commodity, track_class) not in self.stocks:
            net_supply = self.instance.net_supply
            self.stocks[commodity, track_class] = {
                kind: Stock(
                    net_supply.get((commodity.flow, spot, kind), {}) for spot in track_class or [None]
                )
                for kind in self.instance.types[commodity.company]
            }
        return self.stocks[commodity, track_class]

    def _move_size(self, arcs: Iterable[Arc]) -> None:
        instance, matrix = self.instance, self.matrix
        sizes: dict[Bundle, Coefficients] = defaultdict(dict)
        for arc in self.timer.checked(arcs):
            most = min(instance.most_moves(arc.lane, arc.step), len(arc.origin))
            cost = instance.move_cost(arc.part, arc.commodity, arc.origin, arc.destination)
            self.moves[arc] = column = matrix.column(cost, most, whole=True)
            sizes[bundle_of(arc)][column] = -instance.size[arc.part]
        for bundle, coefficients in self.timer.checked(sizes.items()):
            commodity, lane, step, origin, destination = bundle
            self.cars[bundle] = cars = {kind: matrix.column() for kind in instance.types[commodity.company]}
            matrix.row(coefficients | dict.fromkeys(cars.values(), 1.0), 0, 0)
            for kind, column in cars.items():
                self._open(commodity, origin)[kind].leaving[step].append(column)
                if step + lane.steps < instance.steps:
                    self._open(commodity, destination)[kind].changes[step + lane.steps][column] = 1.0

    def _crane_rate(self) -> None:
        instance = self.instance
        work: dict[tuple[str, int], Coefficients] = defaultdict(dict)
        for (commodity, track_class), stocks in self.stocks.items():
            if track_class is None or track_class[0].place not in instance.crane_rate:
                continue
            sign = 1.0 if commodity.flow is Load.IMPORT else -1.0
            for kind, stock in stocks.items():
                self.lifts[commodity, track_class, kind] = lifts = [
                    self.matrix.column() for _ in range(instance.steps)
                ]
                for step, column in self.timer.checked(enumerate(lifts)):
                    stock.changes[step][column] = sign
                    self.stocks[commodity, None][kind].changes[step][column] = -sign
                    work[track_class[0].place, step][column] = 1.0
        for (place, step), coefficients in work.items():
            self.matrix.row(coefficients, upper=instance.crane_rate[place][step])

    def _conservation(self) -> None:
        """And the cost of standing."""
        matrix, steps = self.matrix, self.instance.steps
        for (commodity, track_class), stocks in self.stocks.items():
            for kind, stock in stocks.items():
                weight = min(
                    self.instance.weights.standing(commodity.flow, spot, kind)
                    for spot in track_class or [None]
                )
                events = sorted({*stock.leaving, *(step + 1 for step in (*stock.net_supply, *stock.changes))})
                stock.staying = [None] * (events[0] if events else steps + 1)
                before: Coefficients = {}
                for step, until in self.timer.checked(pairwise([*events, steps + 1])):
                    staying = matrix.column(weight * (until - max(step, 1)))
                    stock.staying += [staying] * (until - step)
                    for column in stock.leaving.get(step, ()) if step else ():
                        matrix.costs[column] += weight
                    coefficients = before | stock.changes.get(step - 1, {})
                    coefficients |= dict.fromkeys(stock.present(step), -1.0)
                    lost = -stock.net_supply.get(step - 1, 0.0)
                    matrix.row(coefficients, lost, lost)
                    before = {staying: 1.0}

    def _track_length(self) -> None:
        """For each track class: its cars, and those of the track classes inside it."""
        instance = self.instance
        for track_class in dict.fromkeys(track_class for _, track_class in self.stocks if track_class):
            inside = [
                (commodity, kind, stock)
                for (commodity, other), stocks in self.stocks.items()
                if other and other[0].place == track_class[0].place and set(other) <= set(track_class)
                for kind, stock in stocks.items()
            ]
            kinds = {(commodity.flow, kind) for commodity, kind, _ in inside}
            all_cars = math.fsum(instance.supply.get(key, 0.0) * instance.length[key[1]] for key in kinds)
            last = None
            for step in self.timer.checked(range(instance.steps)):
                room = sum(instance.room[spot][step] for spot in track_class)
                if room >= all_cars:
                    continue
                metres = {c: instance.length[kind] for _, kind, stock in inside for c in stock.present(step)}
                if metres and (metres, room) != last:
                    self.matrix.row(metres | self._overflow(track_class, step), upper=room)
                last = metres, room

    def _overflow(self, track_class: TrackClass, step: int) -> Coefficients:
        if not self._slacks:
            return {}
        self.overflow[track_class, step] = self.matrix.column()
        return {self.overflow[track_class, step]: -1.0}

    def _starts(self) -> None:
        """Link capacity, locomotives, and one move a track."""
        instance = self.instance
        starts: dict[tuple[object, int, int], Coefficients] = defaultdict(dict)
        for arc, column in self.timer.checked(self.moves.items()):
            lane, step = arc.lane, arc.step
            starts[lane.way, step, instance.link_tracks[lane.way][step]][column] = 1.0
            starts[arc.origin, step, len(arc.origin)][column] = 1.0
            for area in lane.areas:
                starts[area, step, instance.locomotives[area][step]][column] = 1.0
        for (_, _, most), coefficients in self.timer.checked(starts.items()):
            if sum(self.matrix.most[column] for column in coefficients) > most:
                self.matrix.row(coefficients, upper=most)
