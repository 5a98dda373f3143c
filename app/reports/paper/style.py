"""The look of the pages. Lengths are in half points, so that a font's size can be one too."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QColor, QFont, QPageSize, QPainter

from app.diagrams.drawing.theme import DiagramTheme, TextFont
from app.reports.options import Paper

PER_INCH = 144
_MARGIN = 72
_TYPE_SIZES = (16, 18, 21, 23), (16, 18, 18, 21), (16, 16, 16, 20), (15, 15, 15, 18)
"""Of small, usual and large text and of headings, at each density. Below 7.5 points it is hard to read."""
DENSITIES = range(len(_TYPE_SIZES))


@dataclass(frozen=True)
class Band:
    """A slice of a page that is never cut, such as a table's row. It paints with its corner at the origin."""

    height: float
    paint: Callable[[QPainter], None]
    space_before: float = 0.0
    """Dropped at the top of a page."""
    keeps_with_next: bool = False
    header: "Band | None" = None
    """Repeated above it if it starts a page."""


def page_size(paper: Paper) -> QPageSize:
    return QPageSize(QPageSize.PageSizeId.A4 if paper is Paper.A4 else QPageSize.PageSizeId.Letter)


class Style:
    def __init__(self, paper: Paper, density: int = 0) -> None:
        self.size: QSizeF = page_size(paper).size(QPageSize.Unit.Inch) * PER_INCH
        self.margins = QRectF(
            _MARGIN, _MARGIN, self.size.width() - 2 * _MARGIN, self.size.height() - 2 * _MARGIN
        )
        self.width = self.margins.width()
        self.diagram = _theme(15)
        *texts, heading = _TYPE_SIZES[density]
        self.small, self.text, self.large = map(_theme, texts)
        self.heading = TextFont(_font(heading), bold=True)
        self.dense = density > 0
        """Gaps are narrower, and a cell's two lines become one where there is room."""
        self.title = TextFont(_font(34), bold=True)


def _font(half_points: int) -> QFont:
    font = QFont()
    # The first two are equally wide, so that pages break alike on Windows and Linux.
    font.setFamilies(["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans"])
    font.setPixelSize(half_points)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def _theme(half_points: int) -> DiagramTheme:
    return DiagramTheme(_font(half_points), QColor("white"), QColor("black"))
