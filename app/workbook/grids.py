"""A sheet as bare cells, whatever kind of file it came from."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta

FORMAT = 1
"""Of the workbooks that we write. It rises only if an older Manovra would misread them."""
FORMAT_PROPERTY = "Manovra format"
DAY_ZERO = datetime(1899, 12, 30)
"""Where most workbooks count their date serials from."""


@dataclass(frozen=True)
class ErrorCell:
    """A cell that shows an error such as #REF!, or, with no `code`, a formula with no stored result."""

    code: str = ""


Cell = str | float | bool | datetime | date | time | timedelta | ErrorCell
RowLimits = Callable[[str], int]
"""The most filled rows that the sheet of a title may have. With 0 it is not read, and its grid is empty."""


@dataclass
class Grid:
    title: str
    """Empty for a text file."""
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    """Filled cells only, by row and column, counted from 1."""
    merged_into: dict[tuple[int, int], int] = field(default_factory=dict)
    """For a cell that repeats the merged cell above it, the row where that one starts."""
    hidden_rows: frozenset[int] = frozenset()
    struck_rows: list[int] = field(default_factory=list)
    """Those whose first cell is struck through."""
    day_zero: datetime = DAY_ZERO
    notes: list[tuple[str, str]] = field(default_factory=list)
    """What had to be assumed about the file, each with its remedy."""

    def fill_down(self, column: int, top: int, bottom: int) -> None:
        """A cell merged over several rows counts in each of them."""
        if (value := self.rows.get(top, {}).get(column)) is not None:
            span = range(top + 1, bottom + 1)
            for number in span if len(span) < len(self.rows) else self.rows:
                if number in span and number in self.rows:
                    self.rows[number] = dict(sorted({**self.rows[number], column: value}.items()))
                    self.merged_into[number, column] = top


def is_blank(cell: Cell | None) -> bool:
    return cell is None or (isinstance(cell, str) and not tidy(cell))


_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"))


def tidy(text: str) -> str:
    """`text` with single, plain spaces and nothing invisible."""
    return " ".join(text.translate(_INVISIBLE).split())
