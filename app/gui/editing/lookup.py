"""Finding things in a book as typed, which works while it still has problems."""

import re
from zoneinfo import available_timezones

from app.gui.editing.cells import schema_word, typed_cell
from app.gui.editing.form import Form
from app.gui.editing.table_form import TableForm
from app.workbook import Book, Problem, schema
from app.workbook.building.facts import causes_in
from app.workbook.columns import Kind, Sheet
from app.workbook.problems import Spot
from solver.network import PlaceKind
from solver.timetable import Closed, Direction, Load
from solver.validation.spelling import fold

_KIND_OF_PLACE = {"station": PlaceKind.EXTERNAL_STATION, "terminal": PlaceKind.TERMINAL}


def spot_of(problem: Problem) -> Spot:
    row = column = 0
    if match := re.fullmatch(r"([A-Z]*)(\d+)", problem.cell):
        row = int(match[2])
        for letter in match[1]:
            column = column * 26 + ord(letter) - ord("A") + 1
    return Spot(problem.file, problem.sheet, row, column)


def sheet_of(book: Book, problem: Problem) -> Sheet | None:
    return next((t.sheet for t in book.tables if t.position(spot_of(problem))), None)


def suggestions(form: Form, row: int, position: int) -> list[str]:
    """What a cell is likely to take, given the rest of its row."""
    book, column = form.book, form.field(row, position).column
    if column is None:
        return []
    if column.choices:
        return [schema_word(choice) for choice in column.choices]
    if column.kind is Kind.ZONE:
        return sorted(available_timezones())
    if form.sheet is schema.CLOSURES and column.key in ("place", "which"):
        return _for_closure(form, row, column.key)
    match column.key:
        case "station" | "terminal":
            return _names(book, schema.PLACES, "name", kind=schema_word(_KIND_OF_PLACE[column.key]))
        case "track":
            return _tracks(book, form.text_under("station", row) or form.text_under("place", row))
        case "to_track":
            return _tracks(book, form.text_under("to_place", row))
        case "wagons_from":
            arrivals = _names(book, schema.TRAINS, "number", direction=schema_word(Direction.ARRIVAL))
            empties = _names(book, schema.STANDING, "train", load=schema_word(Load.EMPTY))
            return list(dict.fromkeys(arrivals + empties))
        case "locomotive":
            areas = _names(book, schema.LOCOMOTIVES, "name")
            return [name for area in areas for name in _locomotives(book, area)]
        case "starts_at":
            return _listed([form.text_under("places", row)])
        case "base" if area := form.text_under("locomotive", row).rstrip("0123456789").strip():
            return _listed(_names(book, schema.LOCOMOTIVES, "places", name=area))
        case "crew":
            return _names(book, schema.CREWS, "crew")
        case "train":
            return _names(book, schema.TRAINS, "number")
        case "cause":
            return list(causes_in(book))
        case "set_name":
            empties = _names(book, schema.STANDING, "train", load=schema_word(Load.EMPTY))
            return list(dict.fromkeys(empties + _names(book, schema.LOG, "set_name")))
        case "company":
            return _names(book, schema.CAR_TYPES, "company")
    source = schema.sheet_titled(column.names_from)
    return _names(book, source, "name") if source else []


def _for_closure(form: Form, row: int, key: str) -> list[str]:
    book, place = form.book, form.text_under("place", row)
    match typed_cell(form.text_under("what", row), schema.CLOSURES.columns[0]), key:
        case Closed.LOCOMOTIVE, "place":
            return _names(book, schema.LOCOMOTIVES, "name")
        case Closed.CRANE, "place":
            return _names(book, schema.PLACES, "name", kind=schema_word(PlaceKind.TERMINAL))
        case _, "place":
            return _names(book, schema.PLACES, "name")
        case Closed.TRACK, _:
            return _tracks(book, place)
        case Closed.LINK, _:
            landward = _names(book, schema.LINKS, "land_end", quay_end=place)
            return landward + _names(book, schema.LINKS, "quay_end", land_end=place)
        case Closed.LOCOMOTIVE, _:
            return _locomotives(book, place)
        case Closed.CRANE, _:
            return list(map(str, _up_to(_names(book, schema.PLACES, "crane_gangs", name=place))))
    return []


def _locomotives(book: Book, area: str) -> list[str]:
    return [f"{area} {number}" for number in _up_to(_names(book, schema.LOCOMOTIVES, "count", name=area))]


def _up_to(counts: list[str]) -> range:
    return range(1, min(sum(int(count) for count in counts if count.isdecimal()), 99) + 1)


def _listed(cells: list[str]) -> list[str]:
    return [name.strip() for cell in cells for name in re.split("[,;]", cell) if name.strip()]


def _tracks(book: Book, place: str) -> list[str]:
    return _names(book, schema.TRACKS, "name", place=place)


def _names(book: Book, sheet: Sheet, key: str, /, **where: str) -> list[str]:
    form = TableForm(book, sheet)
    rows = (number - form.table.header_row - 1 for number in form.table.rows)
    names = (
        form.text_under(key, row)
        for row in rows
        if all(fold(form.text_under(other, row)) == fold(text) for other, text in where.items())
    )
    return list(dict.fromkeys(filter(None, names)))
