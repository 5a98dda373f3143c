"""From the values of a model whose track classes are single tracks, to a plan."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from solver.flow.aggregated_model import AggregatedModel, bundle_of
from solver.milp.highs import Floats
from solver.plan import CraneJob, Job, Model, Move, Plan, Spot, Status, TrainCall
from solver.timetable import Load, Part

_DIGITS = 9


def extract_plan(model: AggregatedModel, values: Floats) -> Plan:
    instance = model.instance
    return Plan(
        Model.FLOW,
        Status.FEASIBLE,
        cost=round(model.matrix.cost_of(values), _DIGITS - 3),
        trains=tuple(
            TrainCall(t.number, t.direction, t.time, 0, t.station, instance.train_spots[t.number].track)
            for t in sorted(instance.scenario.to_run, key=lambda train: train.time)
        ),
        moves=tuple(sorted(_moves(model, values), key=lambda move: move.start)),
        crane_jobs=tuple(sorted(_crane_jobs(model, values), key=lambda job: job.start)),
    )


def _count(value: float) -> float:
    """Without the solver's noise, and whole where it is."""
    count = max(0.0, round(float(value), _DIGITS))
    return round(count) if abs(count - round(count)) < 1e-7 else count


def _moves(model: AggregatedModel, values: Floats) -> Iterator[Move]:
    time = model.instance.scenario.clock.time
    for arc, column in model.moves.items():
        if values[column] > 0.5:
            cars = {
                kind: n for kind, each in model.cars[bundle_of(arc)].items() if (n := _count(values[each]))
            }
            (origin,), (destination,) = arc.origin, arc.destination
            start, end = time(arc.step), time(arc.step + arc.lane.steps + 1)
            yield Move(None, arc.part, arc.commodity.flow, cars, origin, destination, start, end, None)


def _crane_jobs(model: AggregatedModel, values: Floats) -> Iterator[CraneJob]:
    """A job for each run of steps in which a track's work stays the same."""
    steps, time = model.instance.steps, model.instance.scenario.clock.time
    work: dict[tuple[Load, Spot], list[dict[str, float]]] = defaultdict(lambda: [{} for _ in range(steps)])
    for (commodity, (spot,), kind), lifts in model.lifts.items():
        for step, column in enumerate(lifts):
            if count := _count(values[column]):
                work[commodity.flow, spot][step][kind] = count
    for (flow, spot), by_step in work.items():
        job, first = Job.LOAD if flow is Load.IMPORT else Job.UNLOAD, 0
        for each_step, run in groupby(by_step):
            length = len(list(run))
            if cars := {kind: _count(count * length) for kind, count in each_step.items()}:
                part = Part.WHOLE if sum(cars.values()) == model.instance.size[Part.WHOLE] else Part.GROUP
                yield CraneJob(
                    None, part, job, cars, spot.place, spot.track, time(first), time(first + length)
                )
            first += length
