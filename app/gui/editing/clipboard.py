"""Blocks of cells as spreadsheets put them on the clipboard."""

import csv
import io
from collections.abc import Iterable, Sequence

from app.gui.editing.form import Form, Position
from app.workbook.columns import bare
from app.workbook.formats.spaced_text import spaced_rows


def block_text(rows: Iterable[Sequence[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, dialect="excel-tab", lineterminator="\n").writerows(rows)
    # The writer quotes a lone blank cell, which spreadsheets do not.
    return "".join("\n" if line == '""\n' else line for line in text.getvalue().splitlines(keepends=True))


def block_of(text: str) -> list[list[str]]:
    if "\t" not in text and (spaced := spaced_rows(text)):
        return [row for row in spaced if len(row) > 1]
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), dialect="excel-tab", strict=True))
    except csv.Error:  # A stray quote is only a quote.
        rows = [line.split("\t") for line in text.splitlines()]
    return [row or [""] for row in rows]


def pasted(form: Form, block: list[list[str]], selected: Sequence[Position]) -> dict[Position, str]:
    """Where each text goes. One cell fills the selection; titles on top say which column is which."""
    if not block or not selected:
        return {}
    if len(block) == len(block[0]) == 1:
        return dict.fromkeys(selected, block[0][0])
    top, left = min(row for row, _ in selected), min(column for _, column in selected)
    columns = [_column_titled(form, title) for title in block[0]]
    if sum(column is not None for column in columns) > max(1, len(columns) // 2):
        block = block[1:]
    else:
        columns = list(range(left, len(form.headings)))
    return {
        (row, column): text
        for row, texts in enumerate(block, top)
        for column, text in zip(columns, texts, strict=False)
        if column is not None and (form.grows or row < form.row_count)
    }


def _column_titled(form: Form, title: str) -> int | None:
    if known := form.sheet.column_titled(title):
        return form.column_keyed(known.key)
    numbers = (n for n, heading in enumerate(form.headings) if bare(heading.title) == bare(title) != "")
    return next(numbers, None)
