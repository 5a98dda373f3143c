"""What importing would give, worked out before the user agrees to it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta

from app.importing.applying import Imported, apply_mapping
from app.importing.loading import with_timetable
from app.importing.mapping import EVERY_TRAIN, TimetableMapping
from app.importing.merging import Merge, merged
from app.importing.source_table import SourceTable
from app.workbook import Book, InputError, Problem, read_book
from app.workbook.schema import CLOSURES, STANDING
from app.workbook.train_list import Known
from solver.plan import Model


@dataclass(frozen=True)
class ImportPreview:
    imported: Imported | None
    """None while the mapping does not fit the file."""
    problems: tuple[Problem, ...] = ()
    """Only those in the file."""
    notes: tuple[Problem, ...] = ()
    start: datetime | None = None
    """If none of the trains falls in the plan's hours, a Start that has the first of them."""
    merge: Merge | None = None


def preview_import(
    mapping: TimetableMapping, source: SourceTable, sources: Sequence[SourceTable], book: Book, model: Model
) -> ImportPreview:
    try:
        imported = apply_mapping(mapping, source, Known.of(book), sources)
    except InputError as error:
        return ImportPreview(None, error.problems)
    merge = merged(book, imported.table, mapping.replaces)
    # What stands in the port belongs to the old timetable, and its faults would hide the new one's dates.
    network = replace(book, tables=tuple(t for t in book.tables if t.sheet not in (STANDING, CLOSURES)))
    try:
        reading = read_book(with_timetable(network, imported), model=model)
    except InputError as error:
        return ImportPreview(imported, _in(source, error.problems), _in(source, error.notes), None, merge)
    scenario, start = reading.scenario, None
    if scenario.trains and not scenario.covered and mapping.replaces == EVERY_TRAIN:
        first = min(train.time for train in scenario.trains).replace(tzinfo=None)
        shifts = (
            datetime.combine(first - timedelta(days), at)
            for days in (0, 1)
            for at in scenario.settings.shifts
        )
        start = max(shift for shift in shifts if shift <= first)
        if first - start >= scenario.clock.end - scenario.clock.start:
            start = datetime.combine(first, time(first.hour))
    return ImportPreview(imported, (), _in(source, reading.notes), start, merge)


def _in(source: SourceTable, problems: tuple[Problem, ...]) -> tuple[Problem, ...]:
    return tuple(problem for problem in problems if problem.file == source.file)
