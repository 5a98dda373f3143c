"""Which of a file's grids is which sheet."""

from collections.abc import Sequence
from pathlib import Path

from app.workbook.columns import Sheet, bare
from app.workbook.formats.files import read_grids
from app.workbook.grids import Grid
from app.workbook.layout.day_headings import heading_of
from app.workbook.layout.direction_sheets import DIRECTION_SHEETS
from app.workbook.layout.headers import find_table, is_timetable, likeness
from app.workbook.layout.looks import note_looks
from app.workbook.layout.own_use import may_hold, own_sheet_note, with_own_columns
from app.workbook.layout.titles import hint
from app.workbook.limits import MOST_NETWORK_ROWS, MOST_TRAINS, check_size
from app.workbook.problems import ProblemLog, ReadError, Spot
from app.workbook.schema import NETWORK, SHEETS, TIMETABLE_TITLES, TRAINS, is_about, sheet_titled
from app.workbook.tables import Table
from solver.text import tr
from solver.validation.spelling import fold


def grids_in(content: bytes) -> list[Grid]:
    """Only the sheets that may count are read. Raises `ReadError`."""
    grids = read_grids(content, lambda title: _most_rows(sheet_titled(title)) if _is_ours(title) else 0)
    titles = [grid.title for grid in grids if not _is_own(grid)]
    if not any(map(_is_ours, titles)):
        return read_grids(content, lambda _: _most_rows(TRAINS))
    # Any visible sheet may be the timetable that has taken a hidden one's place.
    has_hidden = any(grid.hidden and is_timetable(_named(grid.title, titles)) for grid in grids)
    has_trains = any(is_timetable(_named(title, titles)) for title in titles)
    others = {
        grid.title
        for grid in grids
        if not _is_ours(grid.title)
        and (
            _named(grid.title, titles)
            or (has_hidden and not grid.hidden)
            or (not has_trains and _is_a_day(grid))
        )
    }
    if not others:
        return grids
    more = read_grids(content, lambda title: _most_rows(TRAINS) if title in others else 0)
    return [new if new.title in others else old for old, new in zip(grids, more, strict=True)]


def tables_in(grids: Sequence[Grid], file: str, log: ProblemLog) -> list[Table]:
    """A sheet of arrivals, of departures or of one day is still a table of its own."""
    sheets = _sheets_of(grids, file, log)
    days = [grid for grid, sheet in sheets if sheet is TRAINS]
    among_days = len(days) > 1 and all(_names_its_day(grid) for grid in days)
    tables: list[Table] = []
    for grid, sheet in sheets:
        spot = Spot(file, grid.title)
        try:
            if (twin := next((t for t in tables if t.sheet is sheet), None)) and not (
                among_days and sheet is TRAINS
            ):
                message = tr("This sheet and “{other}” are both the [{sheet}] sheet.")
                message = message.format(other=twin.title, sheet=sheet.name)
                log.error(spot, message, tr("Rename or delete the one that is not in use."))
            else:
                check_size(grid.title, len(grid.rows), 0, _most_rows(sheet))
                tables.append(with_own_columns(find_table(grid, sheet, file, among_days)))
                note_looks(grid, tables[-1], log)
                _note_strays(grid, tables[-1], log)
        except ReadError as error:
            log.error(spot, error.message, error.remedy)
    return tables


def hidden_sheet_note(is_read: bool) -> tuple[str, str]:
    if is_read:
        return tr("This sheet is hidden, but it is the only timetable, so it is read."), tr(
            "Check that it is current."
        )
    return tr("This sheet is hidden, so the visible timetable is read instead."), ""


def _sheets_of(grids: Sequence[Grid], file: str, log: ProblemLog) -> list[tuple[Grid, Sheet]]:
    """The grids that are read. The others get a note."""
    titles = [grid.title for grid in grids if not _is_own(grid)]
    nameless = not any(_named(title, titles) for title in titles)
    has_trains = any(is_timetable(_named(g.title, titles)) and not g.hidden for g in grids)
    visible = [grid.title for grid in grids if grid.title in titles and not grid.hidden]
    found: list[tuple[Grid, Sheet]] = []
    for grid in grids:
        spot = Spot(file, grid.title)
        for message, remedy in grid.notes:
            log.note(Spot(file), message, remedy)
        try:
            sheet = _sheet_by_content(grid, Path(file).stem) if nameless else _named(grid.title, titles)
        except ReadError as error:
            log.error(spot, error.message, error.remedy)
            continue
        if sheet is None and not has_trains and grid.rows and not _is_ours(grid.title):
            sheet = _named(grid.title, visible) or (TRAINS if likeness(grid, TRAINS)[0] > 0.5 else None)
        if sheet in (None, titled := sheet_titled(grid.title)) and _is_own(grid):
            log.note(spot, *own_sheet_note(titled))
        elif sheet is None:
            _note_unknown(spot, titles, log)
        else:
            found.append((grid, sheet))
    has_visible = any(is_timetable(sheet) and grid.rows and not grid.hidden for grid, sheet in found)
    hidden = [(grid, sheet) for grid, sheet in found if is_timetable(sheet) and grid.hidden]
    for grid, _ in hidden:
        log.note(Spot(file, grid.title), *hidden_sheet_note(not has_visible))
    return [each for each in found if not (has_visible and each in hidden)]


def _names_its_day(grid: Grid) -> bool:
    try:
        return find_table(grid, TRAINS, "", among_days=True).heading is not None
    except ReadError:
        return False


def _is_a_day(grid: Grid) -> bool:
    return heading_of(grid, 0, among_days=True) is not None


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
            tr(
                "A timetable needs [Trains.Train], [Trains.Direction], [Trains.Time] and [Trains.Station]. "
                "For another layout, use Import."
            ),
        )
    return max(likely, key=lambda sheet: scores[sheet][::-1], default=None)


def _note_strays(grid: Grid, table: Table, log: ProblemLog) -> None:
    """Sorting a sheet together with its titles leaves rows above them."""
    required = {table.column_number(column.title) for column in table.sheet.columns if not column.optional}
    for row, cells in grid.rows.items():
        is_title = (table.header_row, min(cells)) in grid.merged_into
        if row < table.header_row and len(required) > 2 and required <= cells.keys() and not is_title:
            message = tr("This row stands above the column titles, and is ignored.")
            log.note(table.spot(row, min(cells)), message, tr("Move it below them if it should count."))


def _note_unknown(spot: Spot, titles: Sequence[str], log: ProblemLog) -> None:
    if not is_about(spot.sheet):
        remedy = hint(spot.sheet, {sheet.name: sheet.italian for sheet in SHEETS}, titles)
        log.note(spot, tr("This sheet is not one that Manovra reads, and is ignored."), remedy)
