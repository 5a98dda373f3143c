"""A place, an area or a train that gets a new name keeps it wherever the book refers to it."""

import re
from collections.abc import Callable

from app.gui.editing.cells import typed_cell
from app.gui.editing.form import Form
from app.gui.editing.table_form import TableForm
from app.workbook import Book, schema
from app.workbook.columns import Column, Kind, Sheet
from solver.timetable import Closed
from solver.validation.spelling import fold

_NAME_KEYS = {schema.PLACES: "name", schema.LOCOMOTIVES: "name", schema.TRAINS: "number"}
_ENDINGS = {schema.LOCOMOTIVES: r" ?\d+$", schema.TRAINS: r"/\d{4}-\d\d-\d\d$"}
"""What may follow the name: a locomotive's number, or the date of a train's run."""


def with_name_followed(before: Form, after: Book, row: int, column: int) -> Book:
    """`after` is the book of `before` with one cell changed."""
    sheet, key = before.sheet, before.headings[column].key
    if _NAME_KEYS.get(sheet) != key:
        return after
    old, new = before.text_under(key, row), TableForm(after, sheet).text_under(key, row)
    others = {fold(before.text_under(key, other)) for other in range(before.row_count) if other != row}
    # Where another row has either name, the references are, or would become, that row's.
    if not (old and new) or fold(old) in others or fold(new) in others:
        return after

    def renamed(text: str) -> str:
        name = text.strip()
        if fold(name) != fold(old) and sheet in _ENDINGS:
            name = re.sub(_ENDINGS[sheet], "", name)
        return text.replace(name, new, 1) if fold(name) == fold(old) else text

    for other in schema.SHEETS:
        if other is not schema.SETTINGS and after.tables_of(other):
            after = _with_references(TableForm(after, other), sheet, renamed)
    return after


def _with_references(form: TableForm, source: Sheet, renamed: Callable[[str], str]) -> Book:
    values = {}
    for row in (number - form.table.header_row - 1 for number in form.table.rows):
        for number, heading in enumerate(form.headings):
            if heading.column and _refers_to(form, row, heading.column) is source:
                text = form.field(row, number).text
                names = re.split("([,;])", text) if heading.column.kind is Kind.NAMES else [text]
                if (changed := "".join(map(renamed, names))) != text:
                    values[row, number] = changed
    return form.with_values(values)


def _refers_to(form: Form, row: int, column: Column) -> Sheet | None:
    if form.sheet is schema.CLOSURES and column.key in ("place", "which"):
        what = typed_cell(form.text_under("what", row), schema.CLOSURES.columns[0])
        if what == Closed.LOCOMOTIVE:
            return schema.LOCOMOTIVES
        return schema.PLACES if column.key == "place" or what == Closed.LINK else None
    if column.kind is Kind.NAMES or column.names_from == schema.PLACES.name:
        return schema.PLACES
    sources = {"locomotive": schema.LOCOMOTIVES, "train": schema.TRAINS, "wagons_from": schema.TRAINS}
    return sources.get(column.key)
