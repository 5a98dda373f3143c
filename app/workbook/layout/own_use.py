"""A user's own sheet or column that happens to bear a title of the yard rules or the log.

A slip in a few cells is an error to be mended. Only what mostly holds something else is passed over.
"""

import re
from collections.abc import Iterable
from dataclasses import replace

from app.workbook.cells.values import is_nothing, reading
from app.workbook.columns import Column, Kind, Sheet
from app.workbook.grids import Cell, ErrorCell, Grid
from app.workbook.layout.headers import find_table
from app.workbook.problems import ReadError
from app.workbook.schema import CAUSES, CREWS, LOG
from app.workbook.tables import Table
from solver.text import tr
from solver.validation.spelling import closest


def with_own_columns(table: Table) -> Table:
    columns = {number: table.sheet.column_titled(title) for number, title in table.header.items()}
    own = (n for n, column in columns.items() if column and column.may_be_own and _is_other(table, n, column))
    return replace(table, own_columns=frozenset(own))


def may_hold(grid: Grid, sheet: Sheet) -> bool:
    """False for a list of names and telephone numbers called Crews, or a diary called Log."""
    if sheet not in (CREWS, LOG, CAUSES):
        return True
    try:
        table = find_table(grid, sheet, "")
    except ReadError:
        return False
    if sheet is CAUSES:
        return bool(table.column_number("Cause"))
    return _holds_duties(table) if sheet is CREWS else _holds_facts(table)


def own_sheet_note(sheet: Sheet | None) -> tuple[str, str]:
    if sheet is CREWS:
        return (
            tr("This sheet does not seem to hold the duties of locomotives, and is ignored."),
            tr("For duties it needs the columns [Crews.Locomotive], [Crews.From] and [Crews.Until]."),
        )
    facts = tr(
        "For a log it needs the columns [Log.Time] and [Log.Event], with events such as arrived or moved."
    )
    return (
        tr("This sheet seems to hold something of your own, and is ignored."),
        facts if sheet is LOG else tr("For a list of causes it needs the column [Causes.Cause]."),
    )


def _holds_duties(table: Table) -> bool:
    locomotive, *ends = CREWS.columns[:3]
    times = [(number, end) for end in ends if (number := table.column_number(end.title))]
    return bool(table.column_number(locomotive.title)) and not all(_is_other(table, *end) for end in times)


def _holds_facts(table: Table) -> bool:
    event = LOG.columns[1]
    if (number := table.column_number(event.title)) is None:
        return False
    # Single words beside trains are wrong events, where sentences are a diary.
    terse = all(len(str(row.get(number, "")).split()) < 2 for row in table.rows.values())
    meant = terse and table.column_number("Time") and table.column_number("Train")
    return bool(meant) or not _is_other(table, number, event)


def _is_other(table: Table, number: int, column: Column) -> bool:
    return holds_other((row[number] for row in table.rows.values() if number in row), column)


def holds_other(cells: Iterable[Cell], column: Column) -> bool:
    cells = [cell for cell in cells if not is_nothing(cell)]
    if column.takes_other_words:
        words = {word for cell in cells for word in str(cell).split()[:1]}
        return bool(cells) and not any(closest(word, column.words, 0.8) for word in words)
    fits = [_fits(cell, column) for cell in cells]
    return 2 * sum(fits) < len(fits)


def _fits(cell: Cell, column: Column) -> bool:
    """Whether it is, or seems meant to be, what the column takes."""
    if isinstance(cell, ErrorCell) or (column.kind is Kind.CHOICE and reading(cell, column)):
        return True
    match column.kind:
        case Kind.NAMES:
            return isinstance(cell, str) and any(map(str.isalpha, cell))
        case Kind.CHOICE:
            meant = closest(str(cell), column.words) is not None
        case Kind.MOMENT:
            meant = bool(re.search(r"\d[:.]\d|\d[-/]\d+[-/]\d", str(cell)))
        case Kind.DATES:
            meant = bool(re.search(r"\d[-/]\d+[-/]\d", str(cell)))
        case _:
            meant = isinstance(cell, int | float) or bool(re.match(r"\d+ *(gang|squadr)", str(cell), re.I))
    return meant or reading(cell, column) is not None
