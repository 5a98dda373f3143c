"""Reading a workbook together with a plan: for that plan's own hours, or for the shift after it."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta

from app.work.look_ahead import LookAhead, hours_ahead, read_ahead
from app.workbook import Book, InputError, Reading, read_book
from app.workbook.problems import WARNING
from solver.clock import Clock
from solver.logged import in_hours
from solver.plan import Model, Plan, PlanEntry
from solver.replan import continue_from, first_moment, restore
from solver.replan.next_shift import Handover
from solver.scenario import Scenario
from solver.text import tr

_HOUR = timedelta(hours=1)
_Start = datetime | time | None


@dataclass(frozen=True)
class ShiftInput:
    scenario: Scenario
    """With the look-ahead, if there is one."""
    notes: tuple[str, ...]
    shift_end: datetime | None = None
    """Set if there is a look-ahead."""
    warnings: tuple[str, ...] = ()
    """Those of the notes that may well mean a wrong plan."""
    account: tuple[str, ...] = ()
    """What became of each row of the timetable."""


def read_shift(
    book: Book,
    start: _Start = None,
    hours: float | None = None,
    look_ahead: LookAhead | None = None,
    model: Model = Model.DISPATCH,
) -> ShiftInput:
    """A plan that continues none. The look-ahead is by default the workbook's. Raises `InputError`."""
    shift_input = shift_input_of(read_ahead(book, start, hours, look_ahead, model, continued=False))
    return replace(shift_input, notes=(*shift_input.notes, *unused_facts(shift_input.scenario)))


def read_next_shift(
    book: Book,
    plan: Plan,
    start: _Start = None,
    hours: float | None = None,
    look_ahead: LookAhead | None = None,
    not_done: Collection[PlanEntry] = (),
) -> ShiftInput:
    """From the state of `plan` at Start. Raises `InputError` or `ScenarioError`."""

    def handover(scenario: Scenario) -> Handover:
        earlier = None if plan.basis else _read_earlier(book, plan, scenario.clock)
        return continue_from(scenario, plan, earlier, not_done)

    start = next_start(plan, start)
    shift_input = shift_input_of(
        read_ahead(
            book, start, hours, look_ahead, Model.DISPATCH, True, take_over=lambda s: handover(s).scenario
        )
    )
    scenario, notes = handover(shift_input.scenario)
    return replace(
        shift_input, scenario=scenario, notes=(*shift_input.notes, *notes, *unused_facts(scenario))
    )


def read_for_plan(
    book: Book,
    plan: Plan,
    start: _Start = None,
    hours: float | None = None,
    look_ahead: LookAhead | None = None,
) -> tuple[ShiftInput, Plan]:
    """To check, show or replan `plan`, by default for its own hours. Raises `InputError` or `ScenarioError`.

    The plan comes back with its trains under the scenario's names. It keeps its own look-ahead, whatever the
    workbook's is, and `auto` can only lengthen that.
    """
    own = 0.0
    if basis := plan.basis:
        start = basis.start if start in (None, basis.start.time()) else start
        shift = ((basis.shift_end or basis.end) - basis.start) / _HOUR
        if start == basis.start and hours in (None, shift):
            hours, own = shift, hours_ahead(plan)
    continued = bool(basis and basis.state.continued)
    reading = read_ahead(
        book,
        start,
        hours,
        look_ahead or own,
        plan.model,
        continued,
        at_least=own,
        take_over=lambda scenario: restore(scenario, plan)[0],
    )
    shift_input = shift_input_of(reading)
    scenario, renamed = restore(shift_input.scenario, plan)
    return replace(shift_input, scenario=scenario), renamed


def next_start(plan: Plan, start: _Start) -> _Start:
    """A time of day means its first coming after the start of `plan`, if the plan reaches that far."""
    if isinstance(start, time) and plan.basis:
        first, last = (moment.replace(tzinfo=None) for moment in (plan.basis.start, plan.basis.end))
        moment = datetime.combine(first.date(), start)
        moment += timedelta(days=moment <= first)
        return moment if moment <= last else start
    return start


def moment_in(clock: Clock, when: datetime | time, earliest: datetime | None = None) -> datetime | None:
    """A time of day means its first coming within the clock's hours, if it can from `earliest` on."""
    if isinstance(when, datetime):
        return clock.own(when)
    days = range((clock.end - clock.start).days + 2)
    moments = [clock.local(datetime.combine(clock.start.date() + timedelta(days=day), when)) for day in days]
    moments = [moment for moment in moments if clock.covers(moment)]
    return min(moments, key=lambda moment: (moment < clock.own(earliest or moment), moment), default=None)


def latest_fact(scenario: Scenario) -> datetime | None:
    """The time of the last one in its hours. A notice's time does not tell how late it is."""
    facts = (fact for fact in scenario.log or () if not fact.event.is_notice and in_hours(scenario, fact))
    return max((fact.time for fact in facts), default=None)


def unused_facts(scenario: Scenario) -> Iterator[str]:
    if time := latest_fact(scenario):
        note = tr(
            "The Log has facts until {time}. A new plan uses only its cancellations and expected times: "
            "to start from what has happened, replan the plan that the crews hold."
        )
        yield note.format(time=scenario.clock.label(time))


def shift_input_of(reading: Reading) -> ShiftInput:
    warnings = tuple(str(note) for note in reading.notes if note.level == WARNING)
    account = tuple(line for each in reading.accounts for line in each.lines())
    return ShiftInput(
        reading.scenario, tuple(map(str, reading.notes)), reading.scenario.shift_end, warnings, account
    )


def _read_earlier(book: Book, plan: Plan, clock: Clock) -> Scenario | None:
    """The workbook for the hours of a plan that does not say what they were."""
    if (first := first_moment(plan)) is None:
        first = clock.start
    start = clock.time(min(-1, clock.floor(clock.own(first))))
    with suppress(InputError):
        return read_book(book, start=start, hours=(clock.start - start) / _HOUR, continued=True).scenario
    return None
