"""Which of a file's grids is which sheet."""

from collections.abc import Sequence
from pathlib import Path

from app.workbook.columns import Sheet, bare
from app.workbook.formats.files import read_grids
from app.workbook.grids import Grid
from app.workbook.layout.direction_sheets import DIRECTION_SHEETS
from app.workbook.layout.headers import find_table, likeness
from app.workbook.layout.own_use import may_hold, own_sheet_note, with_own_columns
from app.workbook.limits import MOST_NETWORK_ROWS, MOST_TRAINS, check_size
from app.workbook.problems import ProblemLog, ReadError, Spot
from app.workbook.schema import NETWORK, SHEETS, TIMETABLE_TITLES, TRAINS, is_about, sheet_titled
from app.workbook.tables import Table
from solver.text import tr
from solver.validation.spelling import closest, fold


def grids_in(content: bytes) -> list[Grid]:
    """Only the sheets that may count are read. Raises `ReadError`."""
    grids = read_grids(content, lambda title: _most_rows(sheet_titled(title)) if _is_ours(title) else 0)
    titles = [grid.title for grid in grids if not _is_own(grid)]
    if any(map(_is_ours, titles)):
        if not (others := {title for title in titles if _named(title, titles) and not _is_ours(title)}):
            return grids
        more = read_grids(content, lambda title: _most_rows(TRAINS) if title in others else 0)
        return [new if new.title in others else old for old, new in zip(grids, more, strict=True)]
    return read_grids(content, lambda _: _most_rows(TRAINS))


def tables_in(grids: Sequence[Grid], file: str, log: ProblemLog) -> list[Table]:
    """A sheet of arrivals or of departures is still a table of its own."""
    titles = [grid.title for grid in grids if not _is_own(grid)]
    nameless = not any(_named(title, titles) for title in titles)
    tables: dict[Sheet, Table] = {}
    for grid in grids:
        spot = Spot(file, grid.title)
        for message, remedy in grid.notes:
            log.note(Spot(file), message, remedy)
        try:
            sheet = _sheet_by_content(grid, Path(file).stem) if nameless else _named(grid.title, titles)
            if sheet in (None, titled := sheet_titled(grid.title)) and _is_own(grid):
                log.note(spot, *own_sheet_note(titled))
            elif sheet is None:
                _note_unknown(spot, log)
            elif sheet in tables:
                message = tr("This sheet and “{other}” are both the {sheet} sheet.")
                message = message.format(other=tables[sheet].title, sheet=sheet.name)
                log.error(spot, message, tr("Rename or delete the one that is not in use."))
            else:
                check_size(grid.title, len(grid.rows), 0, _most_rows(sheet))
                tables[sheet] = with_own_columns(find_table(grid, sheet, file))
                _note_struck(grid, tables[sheet], log)
                _note_strays(grid, tables[sheet], log)
        except ReadError as error:
            log.error(spot, error.message, error.remedy)
    return list(tables.values())


def _is_ours(title: str) -> bool:
    return not title or sheet_titled(title) is not None or is_about(title)


def _is_own(grid: Grid) -> bool:
    return (sheet := sheet_titled(grid.title)) is not None and not may_hold(grid, sheet)


def _most_rows(sheet: Sheet | None) -> int:
    return MOST_NETWORK_ROWS if sheet in NETWORK else MOST_TRAINS


def _named(title: str, titles: Sequence[str]) -> Sheet | None:
    """Beside a Trains sheet, one called Timetable or Arrivals is the user's own."""
    if (sheet := sheet_titled(title)) or any(map(TRAINS.is_titled, titles)):
        return sheet
    if any(sheet.is_titled(other) for sheet in DIRECTION_SHEETS for other in titles):
        return next((sheet for sheet in DIRECTION_SHEETS if sheet.is_titled(title)), None)
    return TRAINS if bare(title) in TIMETABLE_TITLES else None


def _sheet_by_content(grid: Grid, file_name: str) -> Sheet | None:
    """A text file has no sheet name, and Sheet1 says nothing, so the file's name or the titles must tell."""
    sheets = [sheet for sheet in SHEETS if may_hold(grid, sheet)]
    if not grid.title and (named := sheet_titled(file_name)) in sheets:
        return named
    scores = {sheet: likeness(grid, sheet) for sheet in sheets}
    words = "".join(letter if letter.isalpha() else " " for letter in fold(file_name)).split()
    ways = [sheet for sheet in DIRECTION_SHEETS if any(map(sheet.is_titled, words))]
    if len(ways) == 1 and likeness(grid, ways[0])[0] == 1:
        return ways[0]
    likely = [sheet for sheet, (share, matches) in scores.items() if share > 0.5 and matches > 1]
    if not likely and not grid.title:
        raise ReadError(
            tr("The file is not an Excel workbook, and as text it has no column titles that Manovra knows."),
            tr("A timetable needs Train, Direction, Time and Station. For another layout, use Import."),
        )
    return max(likely, key=lambda sheet: scores[sheet][::-1], default=None)


def _note_struck(grid: Grid, table: Table, log: ProblemLog) -> None:
    for row in grid.struck_rows:
        if row in table.rows:
            message = tr("This row is struck through, but it is read like the others.")
            log.note(table.spot(row, min(table.rows[row])), message, tr("Delete it if it should not count."))


def _note_strays(grid: Grid, table: Table, log: ProblemLog) -> None:
    """Sorting a sheet together with its titles leaves rows above them."""
    required = {table.column_number(column.title) for column in table.sheet.columns if not column.optional}
    for row, cells in grid.rows.items():
        is_title = (table.header_row, min(cells)) in grid.merged_into
        if row < table.header_row and len(required) > 2 and required <= cells.keys() and not is_title:
            message = tr("This row stands above the column titles, and is ignored.")
            log.note(table.spot(row, min(cells)), message, tr("Move it below them if it should count."))


def _note_unknown(spot: Spot, log: ProblemLog) -> None:
    if not is_about(spot.sheet):
        meant = closest(spot.sheet, [sheet.name for sheet in SHEETS])
        remedy = tr("Did you mean “{name}”?").format(name=meant) if meant else ""
        log.note(spot, tr("This sheet is not one that Manovra reads, and is ignored."), remedy)
