"""Plans taken apart into entries, and put together again."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import datetime
from typing import TypeVar

from solver.clock import Clock
from solver.plan import Break, CraneJob, LightRun, Model, Move, Plan, PlanEntry, Status, TrainCall
from solver.replan.errors import ReplanError
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Direction, Train

_Entry = TypeVar("_Entry", bound=PlanEntry)


def entries_of(plan: Plan) -> tuple[PlanEntry, ...]:
    return (*plan.trains, *plan.tasks, *plan.breaks)


def plan_of(entries: Iterable[PlanEntry], like: Plan | None = None) -> Plan:
    """It states no cost. It has the replans, the basis and the log of `like`."""
    entries = list(entries)
    tasks = sorted((each for each in entries if not isinstance(each, TrainCall)), key=lambda task: task.start)
    return Plan(
        Model.DISPATCH,
        Status.FEASIBLE,
        trains=tuple(each for each in entries if isinstance(each, TrainCall)),
        moves=tuple(each for each in tasks if isinstance(each, Move)),
        light_runs=tuple(each for each in tasks if isinstance(each, LightRun)),
        crane_jobs=tuple(each for each in tasks if isinstance(each, CraneJob)),
        breaks=tuple(each for each in tasks if isinstance(each, Break)),
        replans=like.replans if like else (),
        basis=like.basis if like else None,
        log=like.log if like else (),
        last_move_id=like.last_move_id if like else 0,
    )


def time_of(entry: PlanEntry) -> datetime | None:
    return entry.time if isinstance(entry, TrainCall) else entry.start


def train_of(entry: PlanEntry) -> str | None:
    return None if isinstance(entry, LightRun | Break) else entry.train


def as_first_planned(entry: _Entry) -> _Entry | None:
    """Without what the log made of it. None for work that was not planned."""
    if entry.planned or entry.actual:
        return entry.planned  # type: ignore[return-value]
    return replace(entry, inferred=False) if entry.inferred else entry


def adopted(plan: Plan, clock: Clock, names: Mapping[str, str]) -> Plan:
    """`plan` with the times of `clock`, and with other `names` for some trains."""
    if not plan.found:
        raise ReplanError(tr("That search ended without a plan, so there is nothing to continue."))
    if plan.model is not Model.DISPATCH:
        raise ReplanError(tr("A flow plan follows no train, so it cannot be continued. Use a dispatch plan."))
    return replace(
        plan,
        trains=tuple(adopted_entry(each, clock, names) for each in plan.trains),
        moves=tuple(adopted_entry(each, clock, names) for each in plan.moves),
        light_runs=tuple(adopted_entry(each, clock, names) for each in plan.light_runs),
        crane_jobs=tuple(adopted_entry(each, clock, names) for each in plan.crane_jobs),
        breaks=tuple(adopted_entry(each, clock, names) for each in plan.breaks),
        replans=tuple(map(clock.own, plan.replans)),
        log=tuple(replace(f, time=clock.own(f.time), began=f.began and clock.own(f.began)) for f in plan.log),
    )


def adopted_entry(entry: _Entry, clock: Clock, names: Mapping[str, str]) -> _Entry:
    values = vars(entry)
    changes: dict[str, object] = {
        key: clock.own(values[key]) for key in ("time", "start", "end") if values.get(key)
    }
    changes |= {key: names[values[key]] for key in ("train", "wagons_from") if values.get(key) in names}
    changes["planned"] = entry.planned and adopted_entry(entry.planned, clock, names)
    return replace(entry, **changes)  # type: ignore[arg-type]


def step_of(clock: Clock, call: TrainCall) -> int:
    assert call.time is not None
    return (clock.ceil if call.direction is Direction.ARRIVAL else clock.floor)(call.time)


def call_at(scenario: Scenario, train: Train, step: int, track: str | None) -> TrainCall:
    """With no track, the train is missed."""
    clock = scenario.clock
    late = (step if track is not None else clock.steps) - scenario.timetable_step(train)
    time = None if track is None else clock.local(train.time + late * clock.step)
    minutes = scenario.minutes_late(train, scenario.timetable_step(train) + late)
    return TrainCall(
        train.number, train.direction, time, minutes, train.station, track, wagons_from=train.given_set
    )


def with_every_train(scenario: Scenario, entries: Iterable[PlanEntry]) -> list[PlanEntry]:
    """The trains in the timetable's order, those that are not among `entries` as missed."""
    entries = list(entries)
    calls = {each.train: each for each in entries if isinstance(each, TrainCall)}
    trains = sorted(scenario.to_run, key=lambda train: train.time)
    listed = [calls.pop(train.number, call_at(scenario, train, 0, None)) for train in trains]
    return [*listed, *calls.values(), *(each for each in entries if not isinstance(each, TrainCall))]
