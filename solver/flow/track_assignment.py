"""Disaggregation: from a solution over track classes to a plan on single tracks."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from solver.flow.aggregated_model import AggregatedModel
from solver.flow.arcs import Arc
from solver.flow.extraction import extract_plan
from solver.flow.instance import Commodity, Instance
from solver.flow.relaxation import PLAIN_SEARCH, AggregatedSolution, Relaxation, costs_more
from solver.flow.timer import Timer
from solver.flow.track_classes import Detail, Partition, TrackClass, every_track, fixed_tracks, partition_of
from solver.milp.highs import Ending, Outcome, Program
from solver.plan import Plan
from solver.timetable import Part

_SPARE_TRACKS = 4
_NODES = 200
_LEEWAY = 1
"""Steps by which a move may shift when the aggregated solution cannot be kept."""

Details = Mapping[str, Detail]


class Assignment(NamedTuple):
    plan: Plan
    moves: list[Arc]
    cost: float


class TrackAssigner:
    def __init__(self, instance: Instance, timer: Timer) -> None:
        self._instance = instance
        self._timer = timer
        self._tracks = every_track(instance)
        self._fixed_tracks = {
            commodity: fixed_tracks(instance, commodity) for commodity in instance.commodities
        }

    def assign(self, solution: AggregatedSolution) -> Assignment | None:
        """The aggregated solution's own moves; the cars in them and the crane work are chosen anew."""
        model, outcome = self._disaggregate(solution, self._tracks)
        if outcome.values is None:
            return None
        return self._solve_fixed([arc for arc, column in model.moves.items() if outcome.values[column] > 0.5])

    def refine(self, solution: AggregatedSolution, detail: Details) -> Details:
        """More detail in a place whose tracks cannot do what `solution` asks; failing one, in all it uses."""
        partition = partition_of(self._instance, detail)
        pooled = [
            p
            for p in detail
            if any(
                len(track_class) > 1 for t in self._instance.commodities for track_class in partition[t, p]
            )
        ]
        visited = {
            track_class[0].place for arc in solution.moves for track_class in (arc.origin, arc.destination)
        }
        for level in (Detail.ARRIVALS, Detail.EVERY):
            for place in sorted(
                pooled, key=lambda place: (place not in visited, len(self._instance.spots[place]))
            ):
                trial = {**detail, place: max(level, detail[place])}
                finer = partition_of(self._instance, trial)
                if finer != partition and costs_more(
                    self._disaggregate(solution, finer)[1].cost, solution.cost
                ):
                    return trial
        return {**detail, **dict.fromkeys([p for p in pooled if p in visited] or detail, Detail.EVERY)}

    def repair(self, solution: AggregatedSolution, detail: Details) -> AggregatedSolution | None:
        """Much the same moves, at a finer `detail`."""
        partition, steps = partition_of(self._instance, detail), self._instance.steps
        arcs = dict.fromkeys(
            option
            for arc in solution.moves
            for step in range(max(0, arc.step - _LEEWAY), min(steps, arc.step + _LEEWAY + 1))
            for option in self._options(arc._replace(step=step), partition)
        )
        nearby = Relaxation(AggregatedModel(self._instance, partition, arcs, self._timer))
        values = nearby.solve(arcs, gap=0.005, nodes=_NODES, plain=True).values if nearby.feasible else None
        return None if values is None else nearby.solution_of(values)

    def _disaggregate(
        self, solution: AggregatedSolution, partition: Partition
    ) -> tuple[AggregatedModel, Outcome]:
        options = {arc: list(self._options(arc, partition)) for arc in solution.moves}
        model = AggregatedModel(
            self._instance, partition, (option for each in options.values() for option in each), self._timer
        )
        for arc, count in solution.moves.items():
            model.matrix.row({model.moves[option]: 1.0 for option in options[arc]}, count, count)
        self._timer.check()
        program = Program(model.matrix, mip_max_nodes=_NODES, mip_rel_gap=1e-7, **PLAIN_SEARCH)
        return model, program.solve(self._timer.seconds_left, keep_going=lambda _: not self._timer.over)

    def _options(self, arc: Arc, partition: Partition) -> Iterator[Arc]:
        ends = self._within(arc.destination, arc.commodity, partition)
        for origin in self._within(arc.origin, arc.commodity, partition):
            if arc.part is Part.GROUP or not self._instance.long.isdisjoint(origin):
                yield from (arc._replace(origin=origin, destination=end) for end in ends)

    def _within(
        self, track_class: TrackClass, commodity: Commodity, partition: Partition
    ) -> list[TrackClass]:
        """The parts of `track_class`: those with the commodity's fixed flows, and the roomiest others."""
        instance = self._instance
        inside = [finer for finer in partition[commodity, track_class[0].place] if finer[0] in track_class]
        fixed = [finer for finer in inside if finer[0] in self._fixed_tracks[commodity]]
        others = sorted(
            (finer for finer in inside if finer not in fixed),
            key=lambda finer: (finer[0] not in instance.long, -sum(instance.room[finer[0]])),
        )
        return fixed + others[:_SPARE_TRACKS]

    def _solve_fixed(self, moves: list[Arc]) -> Assignment | None:
        """With the moves fixed, an LP gives counts that are free of the MILP's tolerance."""
        model = AggregatedModel(self._instance, self._tracks, moves, self._timer)
        for column in model.moves.values():
            model.matrix.least[column] = 1.0
        outcome = Program(model.matrix, relaxed=True).solve(max(self._timer.seconds_left, 0.2))
        if outcome.values is None or outcome.ending is not Ending.SOLVED:
            return None
        return Assignment(extract_plan(model, outcome.values), moves, outcome.cost)
