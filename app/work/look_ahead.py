"""Reading a workbook for a shift and the hours that its plan looks ahead."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, time, timedelta
from typing import Final, Literal

from app.workbook import Book, InputError, Problem, Reading, read_book
from solver.errors import ScenarioError
from solver.plan import Model, Plan
from solver.replan import look_ahead_hours
from solver.scenario import Scenario
from solver.text import tr

AUTO: Final = "auto"
LookAhead = float | Literal["auto"]
"""Hours, or as many as are needed."""

_HOUR = timedelta(hours=1)
_IN_SIGHT = (48, 16, 4)
"""Hours of the timetable from which `auto` is worked out: the first that can be read."""


def hours_ahead(plan: Plan) -> float:
    basis = plan.basis
    return (basis.end - basis.shift_end) / _HOUR if basis and basis.shift_end else 0


def read_ahead(
    book: Book,
    start: datetime | time | None,
    hours: float | None,
    look_ahead: LookAhead | None,
    model: Model,
    continued: bool,
    *,
    default: LookAhead = 0,
    at_least: float = 0,
    take_over: Callable[[Scenario], Scenario] = lambda scenario: scenario,
) -> Reading:
    """The reading's `look_ahead` is the one that was used. Raises `InputError`.

    With no `look_ahead` it is the workbook's, or else `default`. `auto` is `at_least` so many hours, and is
    worked out after `take_over` has put into the port what an earlier plan left there.
    """
    shift = read_book(book, start=start, hours=hours, model=model, continued=continued)
    clock = shift.scenario.clock
    if look_ahead is None and model is Model.DISPATCH:
        look_ahead = default if shift.look_ahead is None else shift.look_ahead

    def further(ahead: float) -> Reading:
        if not ahead:
            return replace(shift, look_ahead=look_ahead)
        hours = (clock.end - clock.start) / _HOUR + ahead
        longer = read_book(
            book, start=clock.start, hours=hours, model=model, continued=continued, shift_end=clock.end
        )
        return replace(longer, scenario=replace(longer.scenario, shift_end=clock.end), look_ahead=look_ahead)

    if look_ahead != AUTO or model is not Model.DISPATCH:
        return further(at_least if look_ahead == AUTO else look_ahead or 0)
    notes: list[Problem] = []
    for sight in _IN_SIGHT:
        try:
            # What an earlier plan contradicts is reported when the shift takes over from it.
            with suppress(ScenarioError):
                reading = further(
                    max(at_least, min(sight, look_ahead_hours(take_over(further(sight).scenario))))
                )
                return replace(reading, notes=(*reading.notes, *notes))
        except InputError as error:
            text = tr("The plan may look less far ahead than it should. In the {hours} h after it: {fault}")
            first = error.problems[0]
            notes = [replace(first, message=text.format(hours=sight, fault=first.message))]
    reading = further(at_least)
    return replace(reading, notes=(*reading.notes, *notes))
