"""The flow model over chosen hops and bays: the same rules as `literal`, in far fewer columns.

A stock has a column only for the steps in which it can change, and it counts the cars that *stay*: q(t)
less those that start to move in step t. That it is not negative is then the rule on cars present.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import pairwise

from solver.flow.bays import Bay, Layout
from solver.flow.bookings import Booking
from solver.flow.hops import Hop
from solver.flow.port import Lane, Port, Traffic
from solver.flow.timer import Timer
from solver.milp.matrix import Matrix
from solver.timetable import Load

Entries = dict[int, float]
Run = tuple[Traffic, Lane, int, Bay, Bay]
"""A train hop and the group hop beside it share their cars."""


def run_of(hop: Hop) -> Run:
    return hop.traffic, hop.lane, hop.step, hop.origin, hop.destination


class Stock:
    """The cars of one type in a bay, or in the yard."""

    def __init__(self, booked: Iterable[Mapping[int, float]]) -> None:
        self.booked: dict[int, float] = defaultdict(float)
        for gains in booked:
            for step, cars in gains.items():
                self.booked[step] += cars
        self.changes: dict[int, Entries] = defaultdict(dict)
        """Cars that come in, and crane work, by step."""
        self.leaving: dict[int, list[int]] = defaultdict(list)
        self.lacking: dict[int, list[int]] = defaultdict(list)
        """The cars that what is booked in a step goes without, in a model with slacks."""
        self.staying: list[int | None] = []
        """The column for each of the steps 0..T; None while there can be no cars."""

    def present(self, step: int) -> list[int]:
        """The columns that add up to q(step)."""
        staying = self.staying[step]
        return [] if staying is None else [staying, *self.leaving.get(step, ())]


class Compact:
    def __init__(
        self, port: Port, layout: Layout, hops: Iterable[Hop], timer: Timer, *, slacks: bool = False
    ) -> None:
        """With `slacks`, departures and deadlines may go short and tracks may overflow, at no cost."""
        self.port = port
        self.timer = timer
        self.matrix = Matrix()
        self.moves: dict[Hop, int] = {}
        self.cars: dict[Run, dict[str, int]] = {}
        self.lifts: dict[tuple[Traffic, Bay, str], list[int]] = {}
        self.stocks: dict[tuple[Traffic, Bay | None], dict[str, Stock]] = {}
        self.lacking: list[tuple[Booking, int]] = []
        self.overflow: dict[tuple[Bay, int], int] = {}
        """In metres, by step."""
        self._slacks = slacks
        self._timetable(layout)
        self._cheap_quays(layout)
        self._move_size(hops)
        self._crane_rate()
        self._conservation()
        self._track_length()
        self._starts()

    def _timetable(self, layout: Layout) -> None:
        for traffic in self.port.traffics:
            self._open(traffic, None)
        for booking in self.port.bookings:
            if booking.flow is Load.EMPTY:
                continue
            traffic, spot = self.port.traffic_of(booking), booking.spot
            bay = next(bay for bay in layout[traffic, spot.place] if spot in bay) if spot else None
            stock = self._open(traffic, bay)[booking.car_type]
            if self._slacks and booking.cars < 0:
                column = self.matrix.column(most=-booking.cars)
                stock.changes[booking.step][column] = 1.0
                stock.lacking[booking.step].append(column)
                self.lacking.append((booking, column))

    def _cheap_quays(self, layout: Layout) -> None:
        """Cargo may be loaded with no move in view, where cars stand for less than it lies in the yard."""
        port, weight = self.port, self.port.weights.standing
        for (traffic, place), bays in layout.items():
            flow, kinds = traffic.flow, port.types[traffic.company]
            for bay in bays if flow is Load.IMPORT and place in port.crane_rate else ():
                if any(weight(flow, spot, kind) < weight(flow, None, kind) for spot in bay for kind in kinds):
                    self._open(traffic, bay)

    def _open(self, traffic: Traffic, bay: Bay | None) -> dict[str, Stock]:
        if (traffic, bay) not in self.stocks:
            booked = self.port.booked
            self.stocks[traffic, bay] = {
                kind: Stock(booked.get((traffic.flow, spot, kind), {}) for spot in bay or [None])
                for kind in self.port.types[traffic.company]
            }
        return self.stocks[traffic, bay]

    def _move_size(self, hops: Iterable[Hop]) -> None:
        port, matrix = self.port, self.matrix
        sizes: dict[Run, Entries] = defaultdict(dict)
        for hop in self.timer.paced(hops):
            most = min(port.most_moves(hop.lane, hop.step), len(hop.origin))
            cost = port.move_cost(hop.part, hop.traffic, hop.origin, hop.destination)
            self.moves[hop] = column = matrix.column(cost, most, whole=True)
            sizes[run_of(hop)][column] = -port.size[hop.part]
        for run, entries in self.timer.paced(sizes.items()):
            traffic, lane, step, origin, destination = run
            self.cars[run] = cars = {kind: matrix.column() for kind in port.types[traffic.company]}
            matrix.row(entries | dict.fromkeys(cars.values(), 1.0), 0, 0)
            for kind, column in cars.items():
                self._open(traffic, origin)[kind].leaving[step].append(column)
                if step + lane.steps < port.steps:
                    self._open(traffic, destination)[kind].changes[step + lane.steps][column] = 1.0

    def _crane_rate(self) -> None:
        port = self.port
        work: dict[tuple[str, int], Entries] = defaultdict(dict)
        for (traffic, bay), stocks in self.stocks.items():
            if bay is None or bay[0].place not in port.crane_rate:
                continue
            sign = 1.0 if traffic.flow is Load.IMPORT else -1.0
            for kind, stock in stocks.items():
                self.lifts[traffic, bay, kind] = lifts = [self.matrix.column() for _ in range(port.steps)]
                for step, column in self.timer.paced(enumerate(lifts)):
                    stock.changes[step][column] = sign
                    self.stocks[traffic, None][kind].changes[step][column] = -sign
                    work[bay[0].place, step][column] = 1.0
        for (place, step), entries in work.items():
            self.matrix.row(entries, upper=port.crane_rate[place][step])

    def _conservation(self) -> None:
        """And the cost of standing."""
        matrix, steps = self.matrix, self.port.steps
        for (traffic, bay), stocks in self.stocks.items():
            for kind, stock in stocks.items():
                weight = min(self.port.weights.standing(traffic.flow, spot, kind) for spot in bay or [None])
                events = sorted({*stock.leaving, *(step + 1 for step in (*stock.booked, *stock.changes))})
                stock.staying = [None] * (events[0] if events else steps + 1)
                before: Entries = {}
                for step, until in self.timer.paced(pairwise([*events, steps + 1])):
                    staying = matrix.column(weight * (until - max(step, 1)))
                    stock.staying += [staying] * (until - step)
                    for column in stock.leaving.get(step, ()) if step else ():
                        matrix.costs[column] += weight
                    entries = before | stock.changes.get(step - 1, {})
                    entries |= dict.fromkeys(stock.present(step), -1.0)
                    lost = -stock.booked.get(step - 1, 0.0)
                    matrix.row(entries, lost, lost)
                    before = {staying: 1.0}

    def _track_length(self) -> None:
        """For each bay: its cars, and those of the bays inside it."""
        port = self.port
        for bay in dict.fromkeys(bay for _, bay in self.stocks if bay):
            inside = [
                (traffic, kind, stock)
                for (traffic, other), stocks in self.stocks.items()
                if other and other[0].place == bay[0].place and set(other) <= set(bay)
                for kind, stock in stocks.items()
            ]
            kinds = {(traffic.flow, kind) for traffic, kind, _ in inside}
            all_cars = math.fsum(port.supply.get(key, 0.0) * port.length[key[1]] for key in kinds)
            last = None
            for step in self.timer.paced(range(port.steps)):
                room = sum(port.room[spot][step] for spot in bay)
                if room >= all_cars:
                    continue
                metres = {c: port.length[kind] for _, kind, stock in inside for c in stock.present(step)}
                if metres and (metres, room) != last:
                    self.matrix.row(metres | self._overflow(bay, step), upper=room)
                last = metres, room

    def _overflow(self, bay: Bay, step: int) -> Entries:
        if not self._slacks:
            return {}
        self.overflow[bay, step] = self.matrix.column()
        return {self.overflow[bay, step]: -1.0}

    def _starts(self) -> None:
        """Link capacity, locomotives, and one move a track."""
        port = self.port
        starts: dict[tuple[object, int, int], Entries] = defaultdict(dict)
        for hop, column in self.timer.paced(self.moves.items()):
            lane, step = hop.lane, hop.step
            starts[lane.way, step, port.link_tracks[lane.way][step]][column] = 1.0
            starts[hop.origin, step, len(hop.origin)][column] = 1.0
            for area in lane.areas:
                starts[area, step, port.locomotives[area][step]][column] = 1.0
        for (_, _, most), entries in self.timer.paced(starts.items()):
            if sum(self.matrix.most[column] for column in entries) > most:
                self.matrix.row(entries, upper=most)
