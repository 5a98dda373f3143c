"""A sheet as bare cells, whatever kind of file it came from."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

FORMAT = 1
"""Of the workbooks that we write. It rises only if an older Manovra would misread them."""
FORMAT_PROPERTY = "Manovra format"
DAY_ZERO = datetime(1899, 12, 30)
"""Where most workbooks count their date serials from."""


@dataclass(frozen=True)
class ErrorCell:
    """A cell that shows an error such as #REF!, or, with no `code`, a formula with no stored result."""

    code: str = ""


OUTDATED = ErrorCell("#OUTDATED")
"""A formula that an edit bears on, and that Manovra cannot work out."""

Cell = str | float | bool | datetime | date | time | timedelta | ErrorCell
RowLimits = Callable[[str], int]
"""The most filled rows that the sheet of a title may have. With 0 it is not read, and its grid is empty."""


class TextRun(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    struck: bool


@dataclass
class Grid:
    title: str
    """Empty for a text file."""
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    """Filled cells only, by row and column, counted from 1."""
    merged_into: dict[tuple[int, int], int] = field(default_factory=dict)
    """For a cell that repeats the merged cell above it, the row where that one starts."""
    hidden_rows: frozenset[int] = frozenset()
    hidden: bool = False
    struck: set[tuple[int, int]] = field(default_factory=set)
    """The cells that are struck through as a whole."""
    struck_text: dict[tuple[int, int], str] = field(default_factory=dict)
    """What was dropped from each cell that is struck through in part."""
    colours: dict[int, set[str]] = field(default_factory=dict)
    """Of the text and the background of each row's filled cells, other than black on white."""
    formulas: set[tuple[int, int]] = field(default_factory=set)
    day_zero: datetime = DAY_ZERO
    notes: list[tuple[str, str]] = field(default_factory=list)
    """What had to be assumed about the file, each with its remedy."""

    def put(self, row: int, column: int, value: Cell, struck: bool = False, colour: str = "") -> None:
        if not is_blank(value):
            self.rows.setdefault(row, {})[column] = value
            if struck:
                self.struck.add((row, column))
            if colour:
                self.colours.setdefault(row, set()).add(colour)

    def put_text(self, row: int, column: int, runs: Sequence[TextRun], colour: str = "") -> None:
        kept, dropped = (
            "".join(run.text for run in runs if run.struck is struck) for struck in (False, True)
        )
        if is_blank(dropped) or is_blank(kept):
            self.put(row, column, "".join(run.text for run in runs), is_blank(kept), colour)
        else:
            self.struck_text[row, column] = tidy(dropped)
            self.put(row, column, tidy(kept).strip(" →>/-–,;") or kept, False, colour)

    def fill_down(self, column: int, top: int, bottom: int) -> None:
        """A cell merged over several rows counts in each of them."""
        if (value := self.rows.get(top, {}).get(column)) is not None:
            span = range(top + 1, bottom + 1)
            for number in span if len(span) < len(self.rows) else self.rows:
                if number in span and number in self.rows:
                    self.rows[number] = dict(sorted({**self.rows[number], column: value}.items()))
                    self.merged_into[number, column] = top
                    if (top, column) in self.struck:
                        self.struck.add((number, column))


def is_blank(cell: Cell | None) -> bool:
    return cell is None or (isinstance(cell, str) and not tidy(cell))


_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"))


def tidy(text: str) -> str:
    """`text` with single, plain spaces and nothing invisible."""
    return " ".join(text.translate(_INVISIBLE).split())


def colour_of(text: str | None, background: str | None) -> str:
    """Empty for black on white. The colours are in any notation, and are only ever compared."""
    text, background = ((colour or "").lower().lstrip("#") for colour in (text, background))
    text = "" if text[-6:] in ("000000", "000", "black", "auto") or text == "windowtext" else text
    background = (
        "" if background[-6:] in ("ffffff", "fff", "white") or background == "transparent" else background
    )
    return f"{text}/{background}" if text or background else ""
