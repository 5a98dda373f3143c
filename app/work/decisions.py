"""What a dispatcher decides beside the workbook, and the scenario that the two make together."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from datetime import datetime, timedelta
from typing import Any

from app.work.log_rows import without_facts_before
from app.work.look_ahead import AUTO, LookAhead, read_ahead
from app.workbook import Book, InputError, Problem, read_book
from app.workbook.account import Account
from app.workbook.schema import LOG
from solver.errors import ScenarioError
from solver.plan import Job, Model, Plan, PlanEntry
from solver.plan_file import plan_from_json, plan_to_json
from solver.plan_file.keys import Keys
from solver.replan import ReplanError, continue_from
from solver.replan.entries import entries_of, plan_of
from solver.scenario import Scenario
from solver.steering import JobPin, MovePin, Pin, TrackPin
from solver.text import tr
from solver.timetable import Part

_LONG_LOG = 200
"""Rows, from which on it pays to pass over those of other days."""
_DAYS_BACK = timedelta(days=1)


@dataclass(frozen=True)
class Decisions:
    pins: tuple[Pin, ...] = ()
    not_done: tuple[PlanEntry, ...] = ()
    """Entries of the plan on show. The next replan uses them up."""
    look_ahead: LookAhead | None = None
    """None is the workbook's, or else `auto`."""
    earlier: Plan | None = None
    """The plan of the shift before. It counts while Start is `handover`."""
    handover: datetime | None = None


@dataclass(frozen=True)
class Input:
    scenario: Scenario
    as_written: Scenario
    """Without what the shift before left in the port. A replan takes that from its plan."""
    shift_end: datetime
    notes: tuple[Problem, ...]
    remarks: tuple[str, ...] = ()
    look_ahead: LookAhead = 0
    """The one in force."""
    fact_rows: tuple[int, ...] = ()
    accounts: tuple[Account, ...] = field(default=(), compare=False)


def read_input(
    book: Book, model: Model, decisions: Decisions, start: datetime | None = None, at_least: float = 0
) -> Input:
    """A look-ahead of `auto` is `at_least` so many hours. Raises `InputError`."""
    decisions = decisions if model is Model.DISPATCH else Decisions()
    earlier = decisions.earlier
    book = _without_old_facts(book, start, earlier)
    if earlier is not None:
        shift = read_book(book, start=start, model=model, continued=True).scenario.clock
        if decisions.handover is None or shift.own(decisions.handover) != shift.start:
            return read_input(book, model, replace(decisions, earlier=None), start, at_least)

    def take_over(scenario: Scenario) -> Scenario:
        return (
            _continued(Input(scenario, scenario, scenario.clock.end, ()), earlier).scenario
            if earlier
            else scenario
        )

    reading = read_ahead(
        book,
        start,
        None,
        decisions.look_ahead,
        model,
        earlier is not None,
        default=AUTO,
        at_least=at_least,
        take_over=take_over,
    )
    scenario = reading.scenario
    shift_end = scenario.shift_end or scenario.clock.end
    plain = Input(
        scenario,
        scenario,
        shift_end,
        reading.notes,
        (),
        reading.look_ahead or 0,
        reading.fact_rows,
        reading.accounts,
    )
    if decisions.earlier is None:
        return plain
    try:
        return _continued(plain, decisions.earlier)
    except ScenarioError as error:
        remedy = tr("Or choose “Start from the Standing sheet instead” under Day and shift.")
        raise InputError((Problem("", "", "", str(error), remedy),), reading.notes) from error


def _without_old_facts(book: Book, start: datetime | None, earlier: Plan | None) -> Book:
    """The window reads the book again after each fact, and a month's log would make that slow."""
    if any(len(table.rows) > _LONG_LOG for table in book.tables_of(LOG)):
        with suppress(InputError):
            no_log = replace(book, tables=tuple(table for table in book.tables if table.sheet is not LOG))
            starts = [read_book(no_log, start=start, continued=True).scenario.clock.start]
            starts += [earlier.basis.start] if earlier and earlier.basis else []
            return without_facts_before(book, min(each.replace(tzinfo=None) for each in starts) - _DAYS_BACK)
    return book


def _continued(plain: Input, earlier: Plan) -> Input:
    remarks = [tr("This shift starts where the plan of the shift before leaves the cars and locomotives.")]
    try:
        scenario, notes = continue_from(plain.scenario, earlier)
    except ReplanError as error:
        # A train of the last shift that is now put off into this one: the timetable is the later word.
        entries = [each.entry for each in error.contradictions if each.entry]
        scenario, notes = continue_from(plain.scenario, earlier, not_done=entries)
        remarks += [f"{each.message} {tr('It counts as not done.')}" for each in error.contradictions]
    return replace(plain, scenario=scenario, remarks=(*remarks, *notes))


def write_plan(plan: Plan) -> Any:
    return json.loads(plan_to_json(plan))


def read_plan(written: Any) -> Plan:
    return plan_from_json(json.dumps(written))


def write_entries(entries: tuple[PlanEntry, ...]) -> Any:
    return write_plan(replace(plan_of(entries), cost=0))


def read_entries(written: Any) -> tuple[PlanEntry, ...]:
    return entries_of(read_plan(written))


def write_decisions(decisions: Decisions) -> dict[str, Any]:
    written: dict[str, Any] = {
        "pins": [asdict(pin) | {"time": pin.time.isoformat()} for pin in decisions.pins],
        "look_ahead": decisions.look_ahead,
    }
    if decisions.not_done:
        written["not_done"] = write_entries(decisions.not_done)
    if decisions.earlier and decisions.handover:
        written |= {"earlier": write_plan(decisions.earlier), "handover": decisions.handover.isoformat()}
    return written


def read_decisions(written: Any) -> Decisions:
    """Raises `PlanFileError`."""
    keys = Keys(written, "decisions")
    return Decisions(
        tuple(map(_read_pin, keys.entries("pins"))),
        read_entries(written["not_done"]) if keys.has("not_done") else (),
        _read_look_ahead(keys, written.get("look_ahead", 0)),
        read_plan(written["earlier"]) if keys.has("earlier") else None,
        keys.time("handover") if keys.has("earlier") else None,
    )


def _read_look_ahead(keys: Keys, value: object) -> LookAhead | None:
    if value is None or value == 0:
        return None if value is None else 0
    return AUTO if value == AUTO else max(0, keys.number("look_ahead"))


def _read_pin(keys: Keys) -> Pin:
    train, part, time = keys.name("train"), keys.choice("part", Part), keys.time("time")
    if keys.has("spot"):
        return TrackPin(train, part, keys.spot("spot"), time)
    if keys.has("job"):
        return JobPin(train, part, keys.choice("job", Job), time)
    locomotive = keys.name("locomotive") if keys.has("locomotive") else None
    return MovePin(train, part, keys.name("origin"), keys.name("destination"), time, locomotive=locomotive)
