"""The part of the plan file that a later shift, a replan or a check takes the plan's own Start from."""

from dataclasses import replace
from datetime import datetime

from solver.plan import Basis, Model, Plan, Spot, Status
from solver.plan_file.entries import (
    Written,
    cars_value,
    present,
    time_value,
    with_entries,
    write_break,
    write_tasks,
)
from solver.plan_file.keys import Keys
from solver.state import Coupled, PortState, Position
from solver.text import tr
from solver.timetable import Closed, Closure, Direction, Duty, Load, Part, Recount, Standing, Train


def write_basis(basis: Basis) -> Written:
    return _written(
        start=basis.start,
        end=basis.end,
        shift_end=basis.shift_end,
        step=basis.step_minutes,
        digest=basis.digest,
        timetable=[_write_train(train) for train in basis.trains],
        standing=[
            _written(train=r.train, part=r.part, load=r.load, place=r.place, track=r.track)
            for r in basis.standing
        ],
        closed_tracks=list(map(_write_closure, basis.closed_tracks)),
        lasting=list(map(_write_closure, basis.lasting)),
        duties=[_written(**vars(duty)) for duty in basis.duties],
        keeps_wagons=basis.keeps_wagons or None,
        companies=[{"type": name, "company": company} for name, company in (basis.companies or {}).items()],
        cancelled=[_write_train(train) for train in basis.cancelled],
        coupling=basis.coupling_minutes or None,
        carried=basis.carried and _write_state(basis),
    )


def _written(**values: object) -> Written:
    given = {key: value for key, value in present(**values).items() if value != []}
    return {key: time_value(value) if isinstance(value, datetime) else value for key, value in given.items()}


def _write_closure(closure: Closure) -> Written:
    return _written(**{key: value for key, value in vars(closure).items() if value is not False})


def _write_train(train: Train) -> Written:
    rest = {key: value for key, value in vars(train).items() if key != "number" and value is not False}
    rest |= {key: cars_value(rest[key]) for key in ("cars", "booked_cars") if rest[key] is not None}
    rest["recounts"] = [
        _written(time=each.time, before=cars_value(each.before), after=cars_value(each.after))
        for each in train.recounts
    ]
    return _written(train=train.number, **rest)


def _write_state(basis: Basis) -> Written:
    state, onward = basis.state, {train.wagons_from: train.number for train in basis.trains}
    ready = {onward.get(row.train, row.train): row.ready_since for row in state.sets if row.ready_since}
    return _written(
        cargo_since=state.cargo_since or state.time,
        overdue=[{"train": number} for number in sorted(state.overdue)],
        locomotives=[_written(locomotive=name, **at._asdict()) for name, at in state.locomotives.items()],
        busy=[
            _written(train=row.train, half=half, held_from=row.held_from or state.time, until=row.busy_until)
            for row in state.sets
            for half in row.part.halves
            if row.busy_until
        ],
        ready=[_written(train=number, since=since) for number, since in ready.items()],
        just_held=[vars(spot) for spot in sorted(state.just_held, key=lambda spot: (spot.place, spot.track))],
        finished=[_write_train(train) for train in state.finished],
        coupled=[_written(**each._asdict()) for each in state.coupled],
        breaks=[write_break(rest) for rest in state.breaks],
        logged=state.logged or None,
        **write_tasks(state.under_way),
    )


def read_basis(keys: Keys) -> Basis:
    return _Reader(keys).basis


class _Reader:
    """Unlike the entries, these times are computed with before any check, so they must be of one kind."""

    def __init__(self, keys: Keys) -> None:
        self._zoned = keys.time("start").tzinfo is not None
        trains = tuple(map(self._train, keys.entries("timetable")))
        state = PortState(self._time(keys, "start"), tuple(map(_read_standing, keys.entries("standing"))))
        self.basis = Basis(
            state=self._continued(state, trains, keys.section("carried")) if keys.has("carried") else state,
            end=self._time(keys, "end"),
            step_minutes=keys.whole_number("step"),
            trains=trains,
            closed_tracks=tuple(map(self._closure, keys.entries("closed_tracks"))),
            shift_end=self._time_if_any(keys, "shift_end"),
            digest=keys.name_if_any("digest") or "",
            duties=tuple(map(self._duty, keys.entries("duties"))),
            keeps_wagons=keys.flag("keeps_wagons"),
            lasting=tuple(map(self._closure, keys.entries("lasting"))),
            companies={each.name("type"): each.name("company") for each in keys.entries("companies")} or None,
            cancelled=tuple(map(self._train, keys.entries("cancelled"))),
            coupling_minutes=keys.number("coupling") if keys.has("coupling") else 0,
        )
        if self.basis.end <= self.basis.start:
            raise keys.wrong("end", tr("Write a time after the start."))
        if self.basis.shift_end and not self.basis.start < self.basis.shift_end <= self.basis.end:
            raise keys.wrong("shift_end", tr("Write a time between the start and the end."))

    def _time(self, keys: Keys, key: str) -> datetime:
        moment = keys.time(key)
        if (moment.tzinfo is not None) != self._zoned or not 1000 < moment.year < 9000:
            raise keys.wrong(key, tr("Write it like the plan's other times."))
        return moment

    def _time_if_any(self, keys: Keys, key: str) -> datetime | None:
        return self._time(keys, key) if keys.has(key) else None

    def _train(self, keys: Keys) -> Train:
        return Train(
            number=keys.name("train"),
            direction=keys.choice("direction", Direction),
            time=self._time(keys, "time"),
            station=keys.name("station"),
            cars=keys.cars(),
            track=keys.name_if_any("track"),
            terminal=keys.name_if_any("terminal"),
            ready=self._time_if_any(keys, "ready"),
            due=self._time_if_any(keys, "due"),
            wagons_from=keys.name_if_any("wagons_from"),
            slot_from=self._time_if_any(keys, "slot_from"),
            slot_until=self._time_if_any(keys, "slot_until"),
            empty=keys.flag("empty"),
            free_set=keys.flag("free_set"),
            booked_cars=keys.cars("booked_cars") if keys.has("booked_cars") else None,
            booked_time=self._time_if_any(keys, "booked_time"),
            cancelled=keys.flag("cancelled"),
            recounts=tuple(
                Recount(self._time(each, "time"), each.cars("before"), each.cars("after"))
                for each in keys.entries("recounts")
            ),
        )

    def _duty(self, keys: Keys) -> Duty:
        return Duty(
            keys.name("locomotive"),
            self._time(keys, "start"),
            self._time(keys, "end"),
            keys.name_if_any("crew"),
            keys.name_if_any("base"),
            keys.number("break_minutes"),
            self._time_if_any(keys, "break_from"),
            self._time_if_any(keys, "break_until"),
        )

    def _closure(self, keys: Keys) -> Closure:
        what, place, which = keys.choice("what", Closed), keys.name("place"), keys.name_if_any("which")
        times = self._time(keys, "start"), self._time(keys, "end")
        return Closure(what, place, which, *times, open_ended=keys.flag("open_ended"))

    def _continued(self, state: PortState, trains: tuple[Train, ...], keys: Keys) -> PortState:
        # A rake has two numbers, and either may be used.
        rake: dict[str | None, str] = {train.number: train.wagons_from or train.number for train in trains}
        busy = {
            (rake.get(each.name("train")), each.choice("half", Part)): each for each in keys.entries("busy")
        }
        ready = {rake.get(each.name("train")): self._time(each, "since") for each in keys.entries("ready")}
        sets = []
        for row in state.sets:
            if work := busy.get((rake.get(row.train), row.part.halves[0])):
                row = replace(
                    row, held_from=self._time(work, "held_from"), busy_until=self._time(work, "until")
                )
            sets.append(replace(row, ready_since=ready.get(rake.get(row.train))))
        for each in (each for key in (*write_tasks(()), "breaks") for each in keys.entries(key)):
            self._time(each, "start")
            self._time(each, "end")
        begun = with_entries(Plan(Model.DISPATCH, Status.FEASIBLE), keys)
        return PortState(
            state.time,
            tuple(sets),
            locomotives={
                each.name("locomotive"): Position(each.name("place"), self._time(each, "free_from"))
                for each in keys.entries("locomotives")
            },
            under_way=begun.tasks,
            just_held=frozenset(
                Spot(each.name("place"), each.name("track")) for each in keys.entries("just_held")
            ),
            overdue=frozenset(each.name("train") for each in keys.entries("overdue")),
            finished=tuple(map(self._train, keys.entries("finished"))),
            cargo_since=self._time(keys, "cargo_since"),
            continued=True,
            coupled=tuple(
                Coupled(
                    each.name("locomotive"),
                    each.name("train"),
                    each.choice("part", Part),
                    self._time(each, "time"),
                )
                for each in keys.entries("coupled")
            ),
            breaks=begun.breaks,
            logged=keys.flag("logged"),
        )


def _read_standing(keys: Keys) -> Standing:
    where = keys.name("place"), keys.name("track")
    return Standing(
        *where, keys.choice("load", Load), train=keys.name("train"), part=keys.choice("part", Part)
    )
