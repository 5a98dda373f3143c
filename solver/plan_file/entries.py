"""Trains, moves, light runs, crane jobs and breaks, to JSON and back."""

import math
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from typing import TypeVar

from solver.log import Event, Fact
from solver.network import Cars
from solver.plan import Break, CraneJob, Job, LightRun, Move, Plan, Task, TrainCall
from solver.plan_file.keys import Keys
from solver.timetable import Direction, Load, Part

Written = dict[str, object]
_Entry = TypeVar("_Entry", TrainCall, Move, LightRun, CraneJob)


def write_tasks(tasks: tuple[Task, ...]) -> dict[str, list[Written]]:
    return {
        "moves": [write_move(each) for each in tasks if isinstance(each, Move)],
        "light_runs": [write_light_run(each) for each in tasks if isinstance(each, LightRun)],
        "crane_jobs": [write_job(each) for each in tasks if isinstance(each, CraneJob)],
    }


def with_entries(plan: Plan, keys: Keys) -> Plan:
    """`plan` with those that `keys` lists added."""
    return replace(
        plan,
        trains=(*plan.trains, *(_with_record(read_train, each) for each in keys.entries("trains"))),
        moves=(*plan.moves, *(_with_record(read_move, each) for each in keys.entries("moves"))),
        light_runs=(
            *plan.light_runs,
            *(_with_record(read_light_run, each) for each in keys.entries("light_runs")),
        ),
        crane_jobs=(*plan.crane_jobs, *(_with_record(read_job, each) for each in keys.entries("crane_jobs"))),
        breaks=(*plan.breaks, *map(read_break, keys.entries("breaks"))),
    )


def present(**keys: object) -> Written:
    return {key: value for key, value in keys.items() if value is not None}


def number_value(value: float | None) -> float | None:
    # JSON has no infinity, which is what a solver's bound is until it has one.
    if value is None or not math.isfinite(value):
        return None
    return int(value) if value == int(value) else float(value)


def time_value(moment: datetime) -> str:
    return moment.isoformat(timespec="auto" if moment.second or moment.microsecond else "minutes")


def span_value(entry: Task | Break) -> dict[str, str]:
    return {"start": time_value(entry.start), "end": time_value(entry.end)}


def cars_value(cars: Cars) -> dict[str, float | None]:
    return {name: number_value(count) for name, count in cars.items()}


def write_train(call: TrainCall) -> Written:
    return {
        "train": call.train,
        "direction": call.direction,
        "time": time_value(call.time) if call.time else None,
        **present(
            late=number_value(call.late), place=call.place, track=call.track, wagons_from=call.wagons_from
        ),
        **_record(call, write_train),
    }


def write_move(move: Move) -> Written:
    return {
        **present(id=move.id, train=move.train, part=move.part, flow=move.flow, cars=cars_value(move.cars)),
        "from": {"place": move.origin.place, "track": move.origin.track},
        "to": {"place": move.destination.place, "track": move.destination.track},
        **present(**span_value(move), locomotive=move.locomotive),
        **_record(move, write_move),
    }


def write_light_run(run: LightRun) -> Written:
    way = {"locomotive": run.locomotive, "from": run.origin, "to": run.destination}
    return {**way, **span_value(run), **_record(run, write_light_run)}


def write_job(job: CraneJob) -> Written:
    rake = present(train=job.train, part=job.part, job=job.job, cars=cars_value(job.cars))
    return {**rake, "place": job.place, "track": job.track, **span_value(job), **_record(job, write_job)}


def _record(entry: _Entry, write: Callable[[_Entry], Written]) -> Written:
    planned = entry.planned and write(entry.planned)
    return present(
        actual=entry.actual or None, inferred=entry.inferred or None, cause=entry.cause, planned=planned
    )


def _with_record(read: Callable[[Keys], _Entry], keys: Keys) -> _Entry:
    return replace(
        read(keys),
        actual=keys.flag("actual"),
        inferred=keys.flag("inferred"),
        cause=keys.name_if_any("cause"),
        planned=read(keys.section("planned")) if keys.has("planned") else None,
    )


def write_fact(fact: Fact) -> Written:
    times = {"time": time_value(fact.time), "began": fact.began and time_value(fact.began)}
    return present(**vars(fact) | times | {"cars": cars_value(fact.cars) or None})


def read_fact(keys: Keys) -> Fact:
    return Fact(
        keys.time("time"),
        keys.choice("event", Event),
        part=keys.choice("part", Part) if keys.has("part") else None,
        began=keys.time("began") if keys.has("began") else None,
        cars=keys.cars() if keys.has("cars") else {},
        **{
            key: keys.name_if_any(key)
            for key in ("train", "place", "track", "locomotive", "cause", "note", "set_name")
        },
    )


def write_break(rest: Break) -> Written:
    return {"locomotive": rest.locomotive, **span_value(rest)}


def read_break(keys: Keys) -> Break:
    return Break(keys.name("locomotive"), keys.time("start"), keys.time("end"))


def read_train(keys: Keys) -> TrainCall:
    return TrainCall(
        train=keys.name("train"),
        direction=keys.choice("direction", Direction),
        time=None if keys.is_null("time") else keys.time("time"),
        late=keys.whole_number("late"),
        place=keys.name("place"),
        track=keys.name_if_any("track"),
        wagons_from=keys.name_if_any("wagons_from"),
    )


def read_move(keys: Keys) -> Move:
    return Move(
        train=keys.name_if_any("train"),
        part=keys.choice("part", Part),
        flow=keys.choice("flow", Load),
        cars=keys.cars(),
        origin=keys.spot("from"),
        destination=keys.spot("to"),
        start=keys.time("start"),
        end=keys.time("end"),
        locomotive=keys.name_if_any("locomotive"),
        id=keys.whole_number("id") if keys.has("id") else None,
    )


def read_light_run(keys: Keys) -> LightRun:
    return LightRun(
        keys.name("locomotive"), keys.name("from"), keys.name("to"), keys.time("start"), keys.time("end")
    )


def read_job(keys: Keys) -> CraneJob:
    return CraneJob(
        train=keys.name_if_any("train"),
        part=keys.choice("part", Part),
        job=keys.choice("job", Job),
        cars=keys.cars(),
        place=keys.name("place"),
        track=keys.name("track"),
        start=keys.time("start"),
        end=keys.time("end"),
    )
