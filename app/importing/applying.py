"""A company's list, through a mapping, as a timetable."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from app.importing.calls import Calls, name_key
from app.importing.guessing import completed
from app.importing.mapping import Role, TimetableMapping
from app.importing.source_table import SourceTable, rivals_of
from app.workbook.account import Account
from app.workbook.cells.values import plain_cell, reading
from app.workbook.grids import Cell, is_blank, tidy
from app.workbook.layout.looks import note_looks
from app.workbook.layout.sheets import hidden_sheet_note
from app.workbook.layout.user_titles import retitled
from app.workbook.limits import MOST_TRAINS, check_size
from app.workbook.problems import InputError, Problem, ProblemLog, ReadError, Spot
from app.workbook.schema import CANCELLED, CAR_COUNT, TRAINS
from app.workbook.tables import Table, title_text
from app.workbook.train_list import Known, TrainList, interpret
from app.workbook.train_list.headings import warn_of_other_days
from app.workbook.train_list.rows import COLUMNS
from solver.text import tr
from solver.timetable import Direction
from solver.validation.spelling import advice, closest

_ALWAYS = [column.key for column in TRAINS.columns if not column.optional]
_ORDER = [COLUMNS[key].title for key in dict.fromkeys(("number", "direction", "date", *COLUMNS))]


@dataclass(frozen=True)
class Imported:
    table: Table
    account: Account
    notes: tuple[Problem, ...]
    problems: tuple[Problem, ...]
    """What must be mended in the list or the mapping. A cell that is merely bad is in the table."""

    def count(self, direction: Direction) -> int:
        ways, status = (self.table.column_number(title) or 0 for title in ("Direction", "Status"))
        running = (row for row in self.table.rows.values() if row.get(status) != CANCELLED)
        return sum(reading(row.get(ways), COLUMNS["direction"]) == direction for row in running)


def apply_mapping(
    mapping: TimetableMapping, source: SourceTable, known: Known, sources: Sequence[SourceTable] = ()
) -> Imported:
    """`sources` are all the sheets of its file. Raises `InputError` if the mapping does not fit."""
    log = ProblemLog()
    parts = _parts(mapping, source, sources or [source], log)
    lists = [_read(mapping, part, len(parts) > 1, known, log) for part in parts]
    warn_of_other_days(lists)
    table = _timetable([each.as_table(_ALWAYS) for each in lists])
    try:
        check_size(source.grid.title, len(table.rows), 0, MOST_TRAINS)
    except ReadError as error:
        raise InputError([source.spot().problem(error.message, error.remedy)]) from None
    defaults: dict[str, tuple[str, ...]] = {}
    for what, names in (item for each in lists for item in each.defaults.items()):
        defaults[what] = (*defaults.get(what, ()), *names)
    account = Account(
        tuple(fate for each in lists for fate in each.fates().values()),
        sum(row.cells.get("status") != CANCELLED for each in lists for row in each.rows),
        defaults,
        tuple(dict.fromkeys(title for each in lists for title in each.unread.values())),
        tuple(one.grid.title for one in sources if all(one.grid is not part.grid for part in parts)),
        imported=True,
    )
    tables = (*known.tables, table)
    return Imported(table, account, retitled(log.notes, tables), retitled(log.errors, tables))


def _parts(
    mapping: TimetableMapping, source: SourceTable, sources: Sequence[SourceTable], log: ProblemLog
) -> list[SourceTable]:
    """The sheets that are read: several if there is one for each day."""
    for message, remedy in source.grid.notes:
        log.note(source.spot(), message, remedy)
    rivals = rivals_of(source, mapping, sources)
    days = [one for one in rivals if one.table(among_days=True).heading]
    parts = days if len(days) > 1 and (source in days or source.grid.title != mapping.sheet) else [source]
    for other in (one for one in rivals if one not in parts):
        message = tr("This sheet has the same columns as “{sheet}”, but is not read.")
        remedy = tr("If it is the one that counts, choose it as the mapping's sheet.")
        tell = log.note if source.grid.title == mapping.sheet else log.warn
        tell(other.spot(), message.format(sheet=parts[0].grid.title), remedy)
    if source.grid.hidden:
        log.warn(source.spot(), *hidden_sheet_note(is_read=True))
    return parts


def _read(
    mapping: TimetableMapping, source: SourceTable, among_days: bool, known: Known, log: ProblemLog
) -> TrainList:
    mapping, table = completed(mapping, source, known.car_lengths), source.table(among_days)
    columns = {
        role.key: n for role, title in mapping.columns.items() if title and (n := source.column(title))
    }
    counts = {
        name: n for name in known.car_lengths if (n := source.column(name)) and n not in columns.values()
    }
    trains = TrainList(table, columns, counts, known, log, mapping.defaults.car_type, mapping.defaults.cars)
    if problems := _misfits(mapping, source, trains):
        raise InputError(retitled(problems, known.tables))
    note_looks(source.grid, table, log)
    types = {name_key(theirs): ours for theirs, ours in mapping.car_types.items()}
    for row in trains.rows:
        if "car_type" in row.cells:
            row.cells["car_type"] = types.get(name_key(row.cells["car_type"]), row.cells["car_type"])
    interpret(trains, Calls(mapping, trains).make)
    return trains


def _misfits(mapping: TimetableMapping, source: SourceTable, trains: TrainList) -> tuple[Problem, ...]:
    log, defaults, types = ProblemLog(), mapping.defaults, trains.known.car_lengths
    if lacking := [role for role in mapping.lacking() if not (role is Role.TIME and trains.days)]:
        message = tr("The mapping has no column for: {names}.").format(
            names=", ".join(r.label for r in lacking)
        )
        log.error(source.spot(), message, tr("Choose which of the file's columns that is."))
    for title in (title for title in mapping.titles if source.column(title) is None):
        message = tr("The column {title} is missing.").format(title=title)
        if near := closest(title, set(source.titles) - set(mapping.titles)):
            log.error(source.spot(), message, tr("Did you mean “{name}”?").format(name=near))
        else:
            log.error(source.spot(), message, tr("Check that the mapping is the one for this file."))
    if not (defaults.cars or any(map(mapping.columns.get, (Role.CARS, Role.LENGTH, Role.WAGON)))):
        if not trains.counts:
            message = tr("The mapping does not say how many cars a train has.")
            log.error(source.spot(), message, tr("Choose a column for Cars, or give a default."))
    elif types and defaults.car_type and defaults.car_type not in types:
        message = tr("The mapping's car type “{name}” is not in the [Car types] sheet.")
        log.error(source.spot(), message.format(name=defaults.car_type), advice(defaults.car_type, types))
    return log.errors


def _timetable(parts: Sequence[Table]) -> Table:
    """From the top left, with no empty column, and with cells that no longer depend on their file."""
    used = {part.header[n] for part in parts for cells in part.rows.values() for n in cells}
    used |= {COLUMNS[key].title for key in _ALWAYS}
    titles = dict.fromkeys((*_ORDER, *(title for part in parts for title in part.header.values())))
    places = {title: number for number, title in enumerate(filter(used.__contains__, titles), 1)}
    rows: dict[int, dict[int, Cell]] = {}
    sources: dict[tuple[int, int], Spot] = {(1, 0): parts[0].spot(parts[0].header_row, 1)}
    hidden = set()
    for part in parts:
        own = {number: places[title] for number, title in part.header.items() if title in places}
        for old, cells in part.rows.items():
            new = len(rows) + 2
            rows[new] = {own[n]: _portable(part, n, cell) for n, cell in cells.items() if not is_blank(cell)}
            sources |= {(new, place): part.spot(old, number) for number, place in {0: 0, **own}.items()}
            hidden |= {new} if old in part.hidden_rows else set()
    header = {place: title for title, place in places.items()}
    table = Table(TRAINS, parts[0].file, parts[0].title, 1, header, rows, {}, frozenset(hidden))
    given = tuple(titles for part in parts for titles in part.source_titles)
    return replace(table, sources=sources, source_titles=given)


def _portable(table: Table, number: int, cell: Cell) -> Cell:
    column = TRAINS.column_titled(title_text(table.header[number])) or CAR_COUNT
    return plain_cell(tidy(cell) if isinstance(cell, str) else cell, column, table.day_zero)
