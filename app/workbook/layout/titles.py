"""Which column of a table is which."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from app.workbook.cells.values import is_nothing
from app.workbook.grids import Cell
from app.workbook.layout.user_titles import language_of, titles_of
from app.workbook.problems import ProblemLog
from app.workbook.tables import Table, title_text
from solver.text import tr
from solver.validation.spelling import closest, fold


@dataclass
class Layout:
    """The column numbers of the sheet's own columns and of the car types."""

    own: dict[str, int] = field(default_factory=dict)
    cars: dict[str, int] = field(default_factory=dict)
    lost_cars: bool = False


def layout_of(table: Table, car_types: Sequence[str] | None, log: ProblemLog) -> Layout:
    layout = Layout()
    types = {fold(name): name for name in car_types or ()} if table.sheet.counts_cars else {}
    unknown = {}
    for number, cell in table.header.items():
        title = title_text(cell)
        # A car type keeps a name that a column only sometimes goes by.
        is_type = fold(title) in types and table.sheet.is_loose_title(title)
        column = None if is_type else table.sheet.column_titled(title)
        if column and not table.is_outranked(number):
            found, key = layout.own, column.key
        elif fold(title) in types:
            found, key = layout.cars, types[fold(title)]
        else:
            unknown[number] = title
            continue
        if found.setdefault(key, number) != number:
            _twin_column(table, found[key], number, log)
    # In the order of the Car types sheet, so that the order of the columns changes no output.
    layout.cars = {name: layout.cars[name] for name in types.values() if name in layout.cars}
    if car_types is not None or not table.sheet.counts_cars:
        for number, title in unknown.items():
            _unknown_column(table, number, title, list(types.values()), layout, log)
    untitled = {
        n: row for row in reversed(list(table.rows)) for n in table.rows[row] if n not in table.header
    }
    for number, row in untitled.items():
        log.note(table.spot(row, number), tr("This column has no title, and is ignored."))
    return layout


def _twin_column(table: Table, first: int, second: int, log: ProblemLog) -> None:
    def says_more(cell: Cell | None, other: Cell | None) -> bool:
        return not is_nothing(cell) and cell != other

    spot, title = table.spot(table.header_row, second), title_text(table.header[second])
    if any(says_more(cells.get(second), cells.get(first)) for cells in table.rows.values()):
        message = tr("There are two columns for {title}.").format(title=title)
        log.error(spot, message, tr("Rename or delete one of them."))
    else:
        log.note(spot, tr("This second column for {title} adds nothing, and is ignored.").format(title=title))


def _unknown_column(
    table: Table, number: int, title: str, types: list[str], layout: Layout, log: ProblemLog
) -> None:
    spot = table.spot(table.header_row, number)
    cells = [row[number] for row in table.rows.values() if not is_nothing(row.get(number))]
    like = closest(title, [name for name in types if name not in layout.cars], 0.6) or closest(
        title, types, 0.6
    )
    if like and cells and all(title_text(cell).isdigit() for cell in cells):
        # To ignore it would shorten trains without anyone noticing.
        message = tr("Column “{title}” seems to count cars, but there is no such car type.").format(
            title=title
        )
        remedy = tr("Correct the title (“{name}”?), or add the type to the [Car types] sheet.").format(
            name=like
        )
        log.error(spot, message, remedy)
        layout.lost_cars = True
    elif number in table.own_columns and (column := table.sheet.column_titled(title)):
        message = tr("Column “{title}” seems to hold something of your own, and is ignored.")
        remedy = tr("Manovra would read it so:") + " " + column.note()
        log.note(spot, message.format(title=title), remedy)
    else:
        absent = {f".{c.title}": c.italian for c in table.sheet.columns if c.key not in layout.own}
        message = tr("Column “{title}” is not one that Manovra reads, and is ignored.").format(title=title)
        beside = [word for titles in titles_of(table) for word in titles.words]
        log.note(spot, message, hint(title, absent, beside))


def hint(title: str, known: Mapping[str, str], beside: Iterable[object]) -> str:
    """`known` are marks, each with its Italian title. That counts unless those `beside` it are English."""
    marks = {} if language_of(beside) == "en" else {italian: mark for mark, italian in known.items()}
    marks |= {mark.rpartition(".")[2]: mark for mark in known}
    meant = closest(title, marks)
    return tr("Did you mean “[{name}]”?").format(name=marks[meant]) if meant else ""


def report_missing(table: Table, layout: Layout, log: ProblemLog) -> None:
    taken = {*layout.own.values(), *layout.cars.values()}
    spare = {title_text(cell): number for number, cell in table.header.items() if number not in taken}
    for column in table.sheet.columns:
        if not column.optional and column.key not in layout.own:
            message = tr("The column [.{title}] is missing.").format(title=column.title)
            if near := closest(column.title, spare) or closest(column.italian, spare, 0.8):
                remedy = tr("If “{title}” is that column, correct its title.").format(title=near)
                log.error(table.spot(table.header_row, spare[near]), message, remedy)
            else:
                remedy = tr("Add it to the titles in row {row}.").format(row=table.header_row)
                log.error(table.spot(), message, remedy)
