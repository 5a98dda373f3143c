"""One timetable from a sheet of arrivals and a sheet of departures, or from a sheet for each day."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from app.workbook.cells.days import days_text
from app.workbook.cells.periods import day_text, period_text
from app.workbook.cells.values import is_nothing, plain_cell
from app.workbook.columns import Kind, bare
from app.workbook.grids import Cell
from app.workbook.layout.day_headings import heading_in, text_of
from app.workbook.layout.direction_sheets import DIRECTION_SHEETS
from app.workbook.layout.non_data_rows import is_bare_total, is_remark, total_or_remark
from app.workbook.layout.own_use import with_own_columns
from app.workbook.layout.times import with_plain_times
from app.workbook.layout.user_titles import titles_of
from app.workbook.problems import ProblemLog, Spot
from app.workbook.schema import TRAINS
from app.workbook.tables import Table, title_text

_DIRECTION = 2
_EVERY_DAY = "Daily"
_FIRST_TITLES = ("Train", "Direction")


def joined(parts: Sequence[Table], log: ProblemLog) -> Table:
    """Each cell of the result knows where it came from. The heading of a part becomes a row."""
    titles = {
        title: number
        for number, title in enumerate(_FIRST_TITLES if parts[0].sheet in DIRECTION_SHEETS else (), 1)
    }
    header: dict[int, Cell] = {number: title for title, number in titles.items()}
    rows: dict[int, dict[int, Cell]] = {}
    sources: dict[tuple[int, int], Spot] = {}
    hidden, struck = set(), set()
    for part in (with_plain_times(part, log) for part in parts):
        places = _places(part, titles, header)
        sources |= {(1, place): part.spot(part.header_row, number) for number, place in places.items()}
        last = part.last_row
        if any(each.heading for each in parts):
            rows[len(rows) + 2] = {1: heading_row(part) or _EVERY_DAY}
            sources[len(rows) + 1, 0] = Spot(part.file, part.title, *(part.heading or ("",))[1:])
        for old, cells in part.rows.items():
            if old == last and _is_total(part, old):
                log.note(part.spot(old, min(cells)), total_or_remark())
                continue
            row = len(rows) + 2
            rows[row] = {places[n]: _portable(part, n, cell) for n, cell in cells.items() if n in places}
            if (
                part.sheet in DIRECTION_SHEETS
                and _is_a_train(part, old)
                and is_nothing(rows[row].get(_DIRECTION))
            ):
                rows[row][_DIRECTION] = DIRECTION_SHEETS[part.sheet].value
            rows[row] = dict(sorted(rows[row].items()))
            sources[row, 0] = part.spot(old, min(part.header))
            sources |= {(row, place): part.spot(old, number) for number, place in places.items()}
            struck |= {(row, place) for number, place in places.items() if (old, number) in part.struck}
            hidden |= {row} if old in part.hidden_rows else set()
    title = " + ".join(part.title or Path(part.file).name for part in parts)
    table = Table(TRAINS, parts[-1].file, title, 1, header, rows, hidden_rows=frozenset(hidden))
    given = tuple(titles for part in parts for titles in titles_of(part))
    return with_own_columns(replace(table, sources=sources, source_titles=given, struck=frozenset(struck)))


def heading_row(table: Table) -> str:
    """Its heading in words that mean the same between the rows as they did above the titles."""
    if table.heading is None or (heading := heading_in(table.heading[0], table.heading[1] > 0)) is None:
        return ""
    if heading.period:
        return period_text(heading.period)
    if heading.day is None:
        return f"{days_text(heading.weekdays)} {heading.day_of_month or ''}".strip()
    return f"{days_text(heading.weekdays)} {day_text(heading.day)}".strip() if heading.is_sure else ""


def _places(part: Table, titles: dict[str, int], header: dict[int, Cell]) -> dict[int, int]:
    """For each titled column of `part`, its number in the joined table, which gains those that it lacks."""
    places: dict[int, int] = {}
    for number, cell in part.header.items():
        column = None if part.is_outranked(number) else part.sheet.column_titled(cell)
        key = column.title if column else bare(title_text(cell))
        while titles.get(key) in places.values():  # A twin stays one, to be reported.
            key += "'"
        places[number] = titles.setdefault(key, len(titles) + 1)
        header.setdefault(places[number], column.title if column else cell)
    return places


def _is_a_train(part: Table, row: int) -> bool:
    read = [cell for n, cell in part.rows[row].items() if part.sheet.column_titled(part.header.get(n))]
    filled = [cell for cell in read if not is_nothing(cell)]
    return bool(filled) and not is_remark(filled) and not heading_in(text_of(filled))


def _is_total(part: Table, row: int) -> bool:
    """It can be told only here, while the rows that it sums are still apart from the others."""
    above = [cells for number, cells in part.rows.items() if number < row]
    return not _is_a_train(part, row) and is_bare_total(part.rows[row], above)


def _portable(part: Table, number: int, cell: Cell) -> Cell:
    """A bare serial counts from its own workbook's day zero."""
    column = part.sheet.column_titled(part.header.get(number))
    return (
        plain_cell(cell, column, part.day_zero)
        if column and column.kind in (Kind.MOMENT, Kind.DATE)
        else cell
    )
