"""A source table, through a mapping, as a timetable."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from app.importing.calls import Calls
from app.importing.mapping import Role, TimetableMapping
from app.importing.source_table import SourceTable
from app.importing.trains_sheet import COLUMNS, TrainsSheet
from app.workbook import Book
from app.workbook.cells.time_formats import time_format_of, time_format_remedy
from app.workbook.cells.values import plain_cell, reading
from app.workbook.grids import Cell, ErrorCell, tidy
from app.workbook.layout.non_data_rows import is_remark, total_or_remark
from app.workbook.limits import MOST_TRAINS, check_size
from app.workbook.problems import InputError, Problem, ProblemLog, ReadError
from app.workbook.schema import CAR_COUNT, DATE, PLACES
from app.workbook.tables import Table
from solver.network import PlaceKind
from solver.text import tr
from solver.timetable import Direction
from solver.validation.spelling import advice, closest

_MOMENTS = (
    Role.TIME,
    Role.DEPARTURE_TIME,
    Role.ARRIVAL_TIME,
    Role.READY,
    Role.DUE,
    Role.SLOT_FROM,
    Role.SLOT_UNTIL,
    Role.EXPECTED,
)
_DATES = (Role.DATE, Role.DEPARTURE_DATE, Role.ARRIVAL_DATE)
_KINDS = {**dict.fromkeys(_MOMENTS, COLUMNS[Role.TIME]), **dict.fromkeys(_DATES, DATE), Role.CARS: CAR_COUNT}


@dataclass(frozen=True)
class Imported:
    table: Table
    notes: tuple[Problem, ...]
    left_out: int
    """The rows whose trains run elsewhere."""

    def count(self, direction: Direction) -> int:
        number, column = self.table.column_number("Direction") or 0, COLUMNS[Role.DIRECTION]
        cells = (row[number] for row in self.table.rows.values() if number in row)
        return sum(reading(cell, column) == direction for cell in cells)


def apply_mapping(mapping: TimetableMapping, source: SourceTable, book: Book) -> Imported:
    """`book` gives the port's names. Raises `InputError` if the mapping does not fit; a bad cell is kept."""
    log = ProblemLog()
    numbers = _column_numbers(mapping, source, log)
    counts = {name: n for name in book.car_types if (n := source.column(name)) and n not in numbers.values()}
    _check_cars(mapping, source, book, counts, log)
    if log.errors:
        raise InputError(log.errors)
    calls, sheet = (
        Calls(mapping, places_of(book, PlaceKind.EXTERNAL_STATION)),
        TrainsSheet(source, mapping, numbers, counts),
    )
    left_out = 0
    for row, cells in _rows(source, numbers, log):
        if call := calls.of(cells):
            sheet.add(row, call)
        else:
            left_out += 1
            _note_doubt(source, row, cells, numbers, calls, log)
    try:
        check_size(source.grid.title, len(sheet.rows), 0, MOST_TRAINS)
    except ReadError as error:
        raise InputError([source.spot().problem(error.message, error.remedy)]) from None
    for message, remedy in source.grid.notes:
        log.note(source.spot(), message, remedy)
    for row in filter(sheet.rows.__contains__, source.grid.struck_rows):
        message = tr("This row is struck through, but it is read like the others.")
        log.note(source.spot(row, numbers[Role.TRAIN]), message, tr("Delete it if it should not count."))
    return Imported(sheet.table(), log.notes, left_out)


def places_of(book: Book, kind: PlaceKind) -> list[str]:
    """As typed in Places, which works while the book has no timetable."""
    name, its_kind = PLACES.columns[:2]
    rows = (
        [
            reading(table.cell(row, table.column_number(column.title) or 0), column)
            for column in (name, its_kind)
        ]
        for table in book.tables_of(PLACES)
        for row in table.rows
    )
    return [str(place) for place, found in rows if place and found == kind]


def _column_numbers(mapping: TimetableMapping, source: SourceTable, log: ProblemLog) -> dict[Role, int]:
    if lacking := mapping.lacking():
        message = tr("The mapping has no column for: {names}.")
        names = ", ".join(role.label for role in lacking)
        log.error(
            source.spot(), message.format(names=names), tr("Choose which of the file's columns that is.")
        )
    numbers = {role: source.column(title) for role, title in mapping.columns.items()}
    for role in (role for role, number in numbers.items() if number is None):
        message = tr("The column {title} is missing.").format(title=mapping.columns[role])
        if near := closest(mapping.columns[role], set(source.titles) - set(mapping.columns.values())):
            log.error(source.spot(), message, tr("Did you mean “{name}”?").format(name=near))
        else:
            log.error(source.spot(), message, tr("Check that the mapping is the one for this file."))
    return {role: number for role, number in numbers.items() if number}


def _check_cars(
    mapping: TimetableMapping, source: SourceTable, book: Book, counts: Mapping[str, int], log: ProblemLog
) -> None:
    defaults = mapping.defaults
    if not (defaults.cars or Role.CARS in mapping.columns):
        if not counts:
            message = tr("The mapping does not say how many cars a train has.")
            log.error(source.spot(), message, tr("Choose a column for Cars, or give a default."))
    elif book.car_types and defaults.car_type not in book.car_types:
        message = tr("The mapping's car type “{name}” is not in the Car types sheet.")
        log.error(
            source.spot(), message.format(name=defaults.car_type), advice(defaults.car_type, book.car_types)
        )


def _rows(
    source: SourceTable, numbers: Mapping[Role, int], log: ProblemLog
) -> Iterator[tuple[int, dict[Role, Cell]]]:
    """The filled cells of each row but the remarks, with dates that no longer depend on their file."""
    columns = {
        role: source.cells(number) for role, number in sorted(numbers.items(), key=lambda item: item[1])
    }
    for role in filter(columns.__contains__, _MOMENTS):
        if (time_format := time_format_of(columns[role])).times:
            log.note(
                source.spot(min(time_format.times), numbers[role]), time_format.note, time_format_remedy()
            )
            columns[role] |= time_format.times
    for row in source.rows:
        cells = {role: column[row] for role, column in columns.items() if row in column}
        if cells and is_remark(list(cells.values())):
            log.note(source.spot(row, min(source.rows[row])), total_or_remark())
        elif cells:
            yield row, {role: _plain(cell, role, source) for role, cell in cells.items()}


def _plain(cell: Cell, role: Role, source: SourceTable) -> Cell:
    cell = tidy(cell) if isinstance(cell, str) else cell
    return plain_cell(cell, _KINDS[role], source.grid.day_zero) if role in _KINDS else cell


def _note_doubt(
    source: SourceTable,
    row: int,
    cells: Mapping[Role, Cell],
    numbers: Mapping[Role, int],
    calls: Calls,
    log: ProblemLog,
) -> None:
    """Of a run that is left out, though it may well concern the port."""
    for role in filter(numbers.__contains__, (Role.ORIGIN, Role.DESTINATION)):
        spot = source.spot(row, numbers[role])
        if isinstance(cells.get(role, ErrorCell()), ErrorCell):
            message = tr("This run is left out, since its {column} is not known.").format(column=role.label)
            log.note(spot, message, tr("Fill it in if the train calls at the port."))
        elif role is Role.ORIGIN and calls.station(cells[role]):
            log.note(spot, tr("This run both starts and ends in the port, and is left out."))
