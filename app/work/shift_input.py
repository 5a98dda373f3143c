"""Reading a workbook together with a plan: for that plan's own hours, or for the shift after it."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, time, timedelta

from app.workbook import Book, InputError, Reading, read_book
from solver.clock import Clock
from solver.plan import Model, Plan, PlanEntry
from solver.replan import continue_from, first_moment, restore
from solver.scenario import Scenario

_HOUR = timedelta(hours=1)
_Start = datetime | time | None


@dataclass(frozen=True)
class ShiftInput:
    scenario: Scenario
    """With the look-ahead, if there is one."""
    notes: tuple[str, ...]
    shift_end: datetime | None = None
    """Set if there is a look-ahead. Pass it to `with_basis`."""


def read_shift(
    book: Book,
    start: _Start = None,
    hours: float | None = None,
    look_ahead: float = 0,
    model: Model = Model.DISPATCH,
) -> ShiftInput:
    """A plan that continues none. Raises `InputError`."""
    return _read(book, start, hours, look_ahead, model, continued=False)


def read_next_shift(
    book: Book,
    plan: Plan,
    start: _Start = None,
    hours: float | None = None,
    look_ahead: float = 0,
    not_done: Collection[PlanEntry] = (),
) -> ShiftInput:
    """From the state of `plan` at Start. Raises `InputError` or `ScenarioError`."""
    shift_input = _read(book, next_start(plan, start), hours, look_ahead, Model.DISPATCH, continued=True)
    earlier = None if plan.basis else _read_earlier(book, plan, shift_input.scenario.clock)
    scenario, notes = continue_from(shift_input.scenario, plan, earlier, not_done)
    return ShiftInput(scenario, (*shift_input.notes, *notes), shift_input.shift_end)


def read_for_plan(
    book: Book, plan: Plan, start: _Start = None, hours: float | None = None, look_ahead: float = 0
) -> tuple[ShiftInput, Plan]:
    """To check, show or replan `plan`, by default for its own hours. Raises `InputError` or `ScenarioError`.

    The plan comes back with its trains under the scenario's names.
    """
    if basis := plan.basis:
        start = basis.start if start in (None, basis.start.time()) else start
        shift = (basis.shift_end or basis.end) - basis.start
        if start == basis.start and (hours is None or hours == shift / _HOUR):
            hours, look_ahead = shift / _HOUR, look_ahead or (basis.end - basis.start - shift) / _HOUR
    shift_input = _read(
        book, start, hours, look_ahead, plan.model, continued=bool(basis and basis.state.continued)
    )
    scenario, plan = restore(shift_input.scenario, plan)
    return ShiftInput(scenario, shift_input.notes, shift_input.shift_end), plan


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


def _read(
    book: Book, start: _Start, hours: float | None, look_ahead: float, model: Model, continued: bool
) -> ShiftInput:
    def read(start: _Start, hours: float | None) -> Reading:
        return read_book(book, start=start, hours=hours, model=model, continued=continued)

    reading = read(start, hours)
    clock = reading.scenario.clock
    if look_ahead:
        reading = read(clock.start, (clock.end - clock.start) / _HOUR + look_ahead)
    return ShiftInput(reading.scenario, tuple(map(str, reading.notes)), clock.end if look_ahead else None)


def _read_earlier(book: Book, plan: Plan, clock: Clock) -> Scenario | None:
    """The workbook for the hours of a plan that does not say what they were."""
    if (first := first_moment(plan)) is None:
        first = clock.start
    start = clock.time(min(-1, clock.floor(clock.own(first))))
    with suppress(InputError):
        return read_book(book, start=start, hours=(clock.start - start) / _HOUR, continued=True).scenario
    return None
