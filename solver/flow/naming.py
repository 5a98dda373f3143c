"""From a sketch over bays to a plan on named tracks."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from solver.flow.assemble import assemble
from solver.flow.bays import Bay, Detail, Layout, booked_tracks, every_track, layout_of
from solver.flow.compact import Compact
from solver.flow.hops import Hop
from solver.flow.port import Port, Traffic
from solver.flow.relaxation import PLAIN_SEARCH, Relaxation, Sketch, dearer
from solver.flow.timer import Timer
from solver.milp.highs import Ending, Outcome, Program
from solver.plan import Plan
from solver.timetable import Part

_SPARE_TRACKS = 4
_NODES = 200
_LEEWAY = 1
"""Steps by which a move may shift when the sketch cannot be kept."""

Details = Mapping[str, Detail]


class Named(NamedTuple):
    plan: Plan
    moves: list[Hop]
    cost: float


class Namer:
    def __init__(self, port: Port, timer: Timer) -> None:
        self._port = port
        self._timer = timer
        self._tracks = every_track(port)
        self._booked = {traffic: booked_tracks(port, traffic) for traffic in port.traffics}

    def name(self, sketch: Sketch) -> Named | None:
        """The sketch's own moves; the cars in them and the crane work are chosen anew."""
        model, outcome = self._keeping(sketch, self._tracks)
        if outcome.values is None:
            return None
        return self._settle([hop for hop, column in model.moves.items() if outcome.values[column] > 0.5])

    def finer(self, sketch: Sketch, detail: Details) -> Details:
        """More detail in a place whose tracks cannot do what `sketch` asks; failing one, in all it uses."""
        layout = layout_of(self._port, detail)
        pooled = [p for p in detail if any(len(bay) > 1 for t in self._port.traffics for bay in layout[t, p])]
        visited = {bay[0].place for hop in sketch.moves for bay in (hop.origin, hop.destination)}
        for level in (Detail.BOOKED, Detail.EVERY):
            for place in sorted(
                pooled, key=lambda place: (place not in visited, len(self._port.spots[place]))
            ):
                trial = {**detail, place: max(level, detail[place])}
                finer = layout_of(self._port, trial)
                if finer != layout and dearer(self._keeping(sketch, finer)[1].cost, sketch.cost):
                    return trial
        return {**detail, **dict.fromkeys([p for p in pooled if p in visited] or detail, Detail.EVERY)}

    def mend(self, sketch: Sketch, detail: Details) -> Sketch | None:
        """Much the same moves, at a finer `detail`."""
        layout, steps = layout_of(self._port, detail), self._port.steps
        hops = dict.fromkeys(
            option
            for hop in sketch.moves
            for step in range(max(0, hop.step - _LEEWAY), min(steps, hop.step + _LEEWAY + 1))
            for option in self._options(hop._replace(step=step), layout)
        )
        nearby = Relaxation(Compact(self._port, layout, hops, self._timer))
        values = nearby.solve(hops, gap=0.005, nodes=_NODES, plain=True).values if nearby.feasible else None
        return None if values is None else nearby.sketch(values)

    def _keeping(self, sketch: Sketch, layout: Layout) -> tuple[Compact, Outcome]:
        options = {hop: list(self._options(hop, layout)) for hop in sketch.moves}
        model = Compact(
            self._port, layout, (option for each in options.values() for option in each), self._timer
        )
        for hop, count in sketch.moves.items():
            model.matrix.row({model.moves[option]: 1.0 for option in options[hop]}, count, count)
        self._timer.check()
        program = Program(model.matrix, mip_max_nodes=_NODES, mip_rel_gap=1e-7, **PLAIN_SEARCH)
        return model, program.solve(self._timer.seconds_left, keep_going=lambda _: not self._timer.over)

    def _options(self, hop: Hop, layout: Layout) -> Iterator[Hop]:
        ends = self._within(hop.destination, hop.traffic, layout)
        for origin in self._within(hop.origin, hop.traffic, layout):
            if hop.part is Part.GROUP or not self._port.long.isdisjoint(origin):
                yield from (hop._replace(origin=origin, destination=end) for end in ends)

    def _within(self, bay: Bay, traffic: Traffic, layout: Layout) -> list[Bay]:
        """The finer bays of `bay`: those with the traffic's bookings, and the roomiest others."""
        port = self._port
        inside = [finer for finer in layout[traffic, bay[0].place] if finer[0] in bay]
        booked = [finer for finer in inside if finer[0] in self._booked[traffic]]
        others = sorted(
            (finer for finer in inside if finer not in booked),
            key=lambda finer: (finer[0] not in port.long, -sum(port.room[finer[0]])),
        )
        return booked + others[:_SPARE_TRACKS]

    def _settle(self, moves: list[Hop]) -> Named | None:
        """With the moves fixed, an LP gives counts that are free of the MILP's tolerance."""
        model = Compact(self._port, self._tracks, moves, self._timer)
        for column in model.moves.values():
            model.matrix.least[column] = 1.0
        outcome = Program(model.matrix, relaxed=True).solve(max(self._timer.seconds_left, 0.2))
        if outcome.values is None or outcome.ending is not Ending.SOLVED:
            return None
        return Named(assemble(model, outcome.values), moves, outcome.cost)
