"""What pages are made of, before anything is measured. All text is plain: nothing in it is markup."""

from collections.abc import Sequence
from dataclasses import dataclass

from app.diagrams.shapes import Chart


@dataclass(frozen=True)
class Heading:
    text: str
    minor: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: str
    alarm: bool = False


@dataclass(frozen=True)
class Cell:
    text: str = ""
    below: str = ""
    """A second line."""
    strong: bool = False
    strong_below: bool = False
    tick_box: bool = False
    ticked: bool = False
    footnote: str = ""
    """Under the whole row, from this cell on, or from further left if it needs the room."""
    remark: str = ""
    """Under the footnotes, from the row's second column on."""


@dataclass(frozen=True)
class Column:
    heading: str
    numeric: bool = False
    by_hand: bool = False
    """Ruled and wide enough for a time to be written in, and printed even if it is empty."""


@dataclass(frozen=True)
class Table:
    """A column that is empty throughout is not printed."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    large: bool = False
    """For reading in a cab."""


@dataclass(frozen=True)
class Figure:
    caption: str
    chart: Chart
    start: float
    end: float
    alone: bool = False
    """It has its chapter to itself."""
    compact: bool = False
    """Its rows do not grow to fill the page."""


Block = Heading | Paragraph | Table | Figure


@dataclass(frozen=True)
class Chapter:
    """Starts on a new page, so that it can be handed to someone."""

    title: str
    blocks: Sequence[Block]
    most_pages: int | None = None
    """It is set more tightly to fit, then abridged, and only then takes more pages."""
    abridged: Sequence[Sequence[Block]] = ()
    """What may be printed in place of `blocks`, each shorter than the last."""
    dense: bool = False
    """Set tightly even if it has room."""
    notes: bool = False
    """Ends with ruled lines, if its last page has room."""
