"""What importing would give, worked out before the user agrees to it."""

from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta

from app.importing.applying import Imported, apply_mapping
from app.importing.loading import with_timetable
from app.importing.mapping import TimetableMapping
from app.importing.source_table import Listing
from app.workbook import Book, InputError, Problem, read_book
from app.workbook.schema import CLOSURES, STANDING
from solver.plan import Model


@dataclass(frozen=True)
class Trial:
    imported: Imported | None
    """None while the mapping does not fit the file."""
    problems: tuple[Problem, ...] = ()
    """Only those in the file."""
    notes: tuple[Problem, ...] = ()
    start: datetime | None = None
    """If none of the trains falls in the plan's hours, a Start that has the first of them."""


def try_mapping(mapping: TimetableMapping, listing: Listing, book: Book, model: Model) -> Trial:
    try:
        imported = apply_mapping(mapping, listing, book)
    except InputError as error:
        return Trial(None, error.problems)
    # What stands in the port belongs to the old timetable, and its faults would hide the new one's dates.
    network = replace(book, tables=tuple(t for t in book.tables if t.sheet not in (STANDING, CLOSURES)))
    try:
        reading = read_book(with_timetable(network, imported), model=model)
    except InputError as error:
        return Trial(imported, _in(listing, error.problems), _in(listing, error.notes))
    scenario, start = reading.scenario, None
    if scenario.trains and not scenario.covered:
        first = min(train.time for train in scenario.trains).replace(tzinfo=None)
        shifts = (
            datetime.combine(first - timedelta(days), at)
            for days in (0, 1)
            for at in scenario.settings.shifts
        )
        start = max(shift for shift in shifts if shift <= first)
        if first - start >= scenario.clock.end - scenario.clock.start:
            start = datetime.combine(first, time(first.hour))
    return Trial(imported, (), _in(listing, reading.notes), start)


def _in(listing: Listing, problems: tuple[Problem, ...]) -> tuple[Problem, ...]:
    return tuple(problem for problem in problems if problem.file == listing.file)
