"""The cells that a formula refers to, and the same formula once rows have moved."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from openpyxl.utils import column_index_from_string, get_column_letter

from app.workbook.row_shifts import LAST_COLUMN, LAST_ROW, RowShift, moved_span

LOST = "#REF!"
_COLUMN, _ROW = r"\$?[A-Z]{1,3}", r"\$?\d+"
_TOKEN = re.compile(
    rf"""
    "(?:[^"]|"")*"
    | (?P<sheet>(?:'(?:[^']|'')+'|(?:\[\d+\])?[\w.]+(?::[\w.]+)?)!)?
      (?: (?P<area>{_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})(?![\w.(\[!])
        | (?P<name>[^\W\d][\w.]*)(?P<fields>\[(?:'.|[^\[\]]|\[(?:'.|[^\[\]])*\])*\])?(?P<call>\()?
        | \d[\d.]*(?:E[-+]?\d+)? )
    """,
    re.VERBOSE,
)
_END = re.compile(r"(\$?)([A-Z]*)(\$?)(\d*)")


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def parse(cls, text: str) -> "Area":
        ends = [_end(end) for end in text.split(":")]
        rows = [int(end[3]) for end in ends if end[3]] or [1, LAST_ROW]
        columns = [column_index_from_string(end[1]) for end in ends if end[1]] or [1, LAST_COLUMN]
        return cls(min(rows), min(columns), max(rows), max(columns))

    def __str__(self) -> str:
        first, last = cell_name(self.top, self.left), cell_name(self.bottom, self.right)
        return first if first == last else f"{first}:{last}"

    def holds(self, row: int, column: int) -> bool:
        return self.top <= row <= self.bottom and self.left <= column <= self.right

    def shifted(self, shift: RowShift) -> "Area | None":
        if (self.top, self.bottom) == (1, LAST_ROW):
            return self
        span = moved_span(self.top, self.bottom, [shift])
        return self._replace(top=span[0], bottom=span[1]) if span else None


def cell_name(row: int, column: int) -> str:
    return f"{get_column_letter(column)}{row}"


def _end(text: str) -> tuple[str, str, str, str]:
    """The column and the row of one end of an area, each after its `$`, if it has one."""
    match = _END.fullmatch(text)
    if match is None:
        raise ValueError(text)
    return (match[1], match[2], match[3], match[4]) if match[2] else ("", "", match[1], match[4])


def tokens(formula: str) -> Iterator[re.Match[str]]:
    """Texts, numbers, areas and names. The groups are `sheet`, `area`, `name`, `fields` and `call`."""
    return _TOKEN.finditer(formula)


def rewritten(formula: str, rewrite: Callable[[re.Match[str]], str]) -> str:
    return _TOKEN.sub(rewrite, formula)


def sheet_of(token: re.Match[str], home: str) -> str:
    """In lower case, as sheet names are compared."""
    name = (token["sheet"] or "").removesuffix("!")
    return (name[1:-1].replace("''", "'") if name.startswith("'") else name or home).lower()


def shifted(formula: str, home: str, sheet: str, shift: RowShift) -> str:
    """A formula of the sheet `home`, after `shift` in `sheet`. An area that is gone becomes `LOST`."""

    def rewrite(token: re.Match[str]) -> str:
        if not token["area"] or sheet_of(token, home) != sheet.lower():
            return token[0]
        old = Area.parse(token["area"])
        new = old.shifted(shift)
        if new is None:
            return LOST
        rows = {str(old.top): new.top, str(old.bottom): new.bottom}
        return (token["sheet"] or "") + re.sub(r"\d+", lambda row: str(rows[row[0]]), token["area"])

    return rewritten(formula, rewrite)


def copied(formula: str, down: int, across: int = 0) -> str:
    """The formula as it reads when copied to another cell."""

    def copy_end(text: str) -> str:
        column_fixed, column, row_fixed, row = _end(text)
        if column and not column_fixed:
            column = get_column_letter(column_index_from_string(column) + across)
        if row and not row_fixed:
            row = str(int(row) + down)
        return column_fixed + column + row_fixed + row

    def rewrite(token: re.Match[str]) -> str:
        if not token["area"]:
            return token[0]
        return (token["sheet"] or "") + ":".join(map(copy_end, token["area"].split(":")))

    return rewritten(formula, rewrite)
