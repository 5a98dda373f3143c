"""A book as JSON text, with its unsaved edits, for saved work and for recovery after a crash."""

import json
from collections.abc import Callable, Mapping
from dataclasses import astuple, replace
from datetime import date, datetime, time, timedelta
from typing import Any

from app.workbook.book import Book
from app.workbook.grids import Cell, ErrorCell
from app.workbook.layout.own_use import with_own_columns
from app.workbook.problems import Problem, Spot
from app.workbook.row_shifts import RowShift
from app.workbook.schema import SHEETS
from app.workbook.tables import Table, Titles
from solver.text import tr

FORMAT = 1
_READERS: Mapping[str, Callable[[Any], Cell]] = {
    "datetime": datetime.fromisoformat,
    "date": date.fromisoformat,
    "time": time.fromisoformat,
    "microseconds": lambda count: timedelta(microseconds=count),
    "error": lambda code: ErrorCell(str(code)),
}


class BookFileError(ValueError):
    """The text is not a book that this Manovra can read. The message says what to do."""


def book_to_json(book: Book) -> str:
    return json.dumps(
        {
            "format": FORMAT,
            "files": book.files,
            "fingerprints": dict(book.fingerprints),
            "about": book.about,
            "problems": [astuple(problem) for problem in book.problems],
            "notes": [astuple(note) for note in book.notes],
            "tables": [_table_out(table) for table in book.tables],
        }
    )


def book_from_json(text: str) -> Book:
    """Raises `BookFileError`."""
    try:
        data = json.loads(text)
        if data["format"] <= FORMAT:
            return Book(
                files=tuple(map(str, data["files"])),
                tables=tuple(map(_table_in, data["tables"])),
                problems=tuple(Problem(*map(str, fields)) for fields in data["problems"]),
                notes=tuple(Problem(*map(str, fields)) for fields in data["notes"]),
                about=tuple(map(str, data["about"])),
                fingerprints=dict(data["fingerprints"]),
            )
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError) as error:
        raise BookFileError(tr("The saved work is damaged. Open the workbooks instead.")) from error
    raise BookFileError(tr("The work was saved by a newer Manovra. Update Manovra to open it."))


def _table_out(table: Table) -> dict[str, Any]:
    return {
        "sheet": table.sheet.name,
        "file": table.file,
        "title": table.title,
        "header_row": table.header_row,
        "header": _cells_out(table.header),
        "rows": {row: _cells_out(cells) for row, cells in table.rows.items()},
        "merged_into": [[*cell, top] for cell, top in table.merged_into.items()],
        "hidden_rows": sorted(table.hidden_rows),
        "day_zero": table.day_zero.isoformat(),
        "shifts": table.shifts,
        "edited": table.edited,
        "sources": [[*cell, *source] for cell, source in table.sources.items()],
        "source_titles": table.source_titles,
        "own_columns": sorted(table.own_columns),
        "struck": sorted(table.struck),
        "formulas": sorted(table.formulas),
        "heading": table.heading,
    }


def _table_in(data: Mapping[str, Any]) -> Table:
    table = Table(
        sheet={sheet.name: sheet for sheet in SHEETS}[data["sheet"]],
        file=str(data["file"]),
        title=str(data["title"]),
        header_row=int(data["header_row"]),
        header=_cells_in(data["header"]),
        rows={int(row): _cells_in(cells) for row, cells in data["rows"].items()},
        merged_into={(int(row), int(column)): int(top) for row, column, top in data["merged_into"]},
        hidden_rows=frozenset(map(int, data["hidden_rows"])),
        day_zero=datetime.fromisoformat(data["day_zero"]),
        shifts=tuple(RowShift(int(row), int(by)) for row, by in data["shifts"]),
        edited=bool(data["edited"]),
        struck=frozenset((int(row), int(column)) for row, column in data.get("struck", ())),
        formulas=frozenset((int(row), int(column)) for row, column in data.get("formulas", ())),
        heading=(str(text[0]), int(text[1]), int(text[2])) if (text := data.get("heading")) else None,
        sources={
            (int(row), int(column)): Spot(str(file), str(sheet), int(its_row), int(its_column))
            for row, column, file, sheet, its_row, its_column in data.get("sources", ())
        },
        source_titles=tuple(
            Titles(str(ours), str(file), str(sheet), tuple((str(k), int(n), str(t)) for k, n, t in columns))
            for ours, file, sheet, columns in data.get("source_titles", ())
        ),
    )
    if "own_columns" not in data:
        return with_own_columns(table)
    return replace(table, own_columns=frozenset(map(int, data["own_columns"])))


def _cells_out(cells: Mapping[int, Cell]) -> dict[int, object]:
    return {column: _cell_out(cell) for column, cell in cells.items()}


def _cell_out(cell: Cell) -> object:
    match cell:
        case datetime():
            return {"datetime": cell.isoformat()}
        case date():
            return {"date": cell.isoformat()}
        case time():
            return {"time": cell.isoformat()}
        case timedelta():
            return {"microseconds": cell // timedelta(microseconds=1)}
        case ErrorCell():
            return {"error": cell.code}
    return cell


def _cells_in(cells: Mapping[str, Any]) -> dict[int, Cell]:
    return {int(column): _cell_in(cell) for column, cell in cells.items()}


def _cell_in(cell: Any) -> Cell:
    if isinstance(cell, str | int | float):
        return cell
    ((kind, value),) = cell.items()
    return _READERS[kind](value)
