"""From a schedule to the plan that a crew works."""

from collections.abc import Iterator, Mapping, Sequence

from solver.dispatch.assignment.locomotives import Turn, assign_locomotives
from solver.dispatch.assignment.tracks import Visit, assign_tracks
from solver.dispatch.graph.actions import ActionKind, Arc
from solver.dispatch.graph.costs import Stage
from solver.dispatch.graph.fleets import RunKind
from solver.dispatch.instance import Instance
from solver.dispatch.schedule import Schedule
from solver.plan import Break, CraneJob, Job, LightRun, Model, Move, Plan, Spot, Status, TrainCall
from solver.timetable import Load

_Tracks = Mapping[Visit, str]


def assemble(instance: Instance, schedule: Schedule, seconds: float) -> Plan:
    """Raises `TrackAssignmentError` if the tracks cannot be named."""
    tracks = assign_tracks(instance, schedule.paths, seconds)
    rosters = assign_locomotives(instance, schedule)
    light_runs = sorted(_light_runs(instance, rosters), key=lambda run: run.start)
    light = instance.scenario.settings.light_run_cost * len(light_runs)
    return Plan(
        Model.DISPATCH,
        Status.FEASIBLE,
        cost=instance.fixed_cost + light + sum(arc.cost for _, arc in schedule.arcs),
        trains=tuple(_calls(instance, schedule, tracks)),
        moves=tuple(sorted(_moves(instance, rosters, tracks), key=lambda move: move.start)),
        light_runs=tuple(light_runs),
        breaks=tuple(sorted(_breaks(instance, rosters), key=lambda rest: rest.start)),
        crane_jobs=tuple(
            sorted(_crane_jobs(instance, schedule, tracks), key=lambda job: (job.start, job.place))
        ),
    )


def _calls(instance: Instance, schedule: Schedule, tracks: _Tracks) -> Iterator[TrainCall]:
    scenario = instance.scenario
    made: dict[str, tuple[int, str]] = {}
    for index, arc in schedule.arcs:
        rake = instance.rakes[index]
        if arc.action.kind is ActionKind.ARRIVE and rake.arrival:
            made[rake.arrival.number] = arc.start + 1, tracks[index, arc, rake.arrival.station]
        elif arc.action.kind is ActionKind.DEPART and rake.departure:
            made[rake.departure.number] = arc.end - 1, tracks[index, arc, rake.departure.station]
    for train in sorted(scenario.to_run, key=lambda train: train.time):
        step, track = made.get(train.number, (instance.steps, None))
        late = step - scenario.timetable_step(train)
        time = None if track is None else scenario.clock.local(train.time + late * scenario.clock.step)
        minutes = scenario.minutes_late(train, step)
        yield TrainCall(
            train.number, train.direction, time, minutes, train.station, track, wagons_from=train.given_set
        )


def _moves(instance: Instance, rosters: Mapping[str, Sequence[Turn]], tracks: _Tracks) -> Iterator[Move]:
    time = instance.scenario.clock.time
    for locomotive, roster in rosters.items():
        for run, move in roster:
            if move and run.kind is RunKind.CROSSING:
                index, arc = move
                rake, part = instance.rakes[index], arc.action.part
                load = Load[_stage(arc).name]
                origin, destination = (Spot(place, tracks[index, arc, place]) for place in run.way[:2])
                times = time(arc.start), time(arc.end)
                yield Move(
                    rake.number(load), part, load, rake.cars[part], origin, destination, *times, locomotive
                )


def _stage(arc: Arc) -> Stage:
    return arc.action.tail.stages[arc.action.part.halves[0]]


def _light_runs(instance: Instance, rosters: Mapping[str, Sequence[Turn]]) -> Iterator[LightRun]:
    time = instance.scenario.clock.time
    for locomotive, roster in rosters.items():
        for run, move in roster:
            if move is None and run.kind is RunKind.CROSSING:
                yield LightRun(locomotive, run.origin, run.destination, time(run.on_link), time(run.end))


def _crane_jobs(instance: Instance, schedule: Schedule, tracks: _Tracks) -> Iterator[CraneJob]:
    time = instance.scenario.clock.time
    jobs = {ActionKind.UNLOAD: (Job.UNLOAD, Load.EXPORT), ActionKind.LOAD: (Job.LOAD, Load.IMPORT)}
    for index, arc in schedule.arcs:
        if arc.action.kind in jobs:
            job, load = jobs[arc.action.kind]
            rake, place = instance.rakes[index], arc.action.place
            track = tracks[index, arc, place]
            for part in arc.action.parts:
                end = arc.start + instance.state_graphs[index].crane_steps(part, place)
                yield CraneJob(
                    rake.number(load), part, job, rake.cars[part], place, track, time(arc.start), time(end)
                )


def _breaks(instance: Instance, rosters: Mapping[str, Sequence[Turn]]) -> Iterator[Break]:
    time = instance.scenario.clock.time
    for locomotive, roster in rosters.items():
        yield from (
            Break(locomotive, time(run.start), time(run.end))
            for run, _ in roster
            if run.kind is RunKind.BREAK
        )
