"""The legend: each symbol with its meaning, in as many lines as it takes."""

from collections.abc import Iterator, Mapping

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.diagrams.drawing.style import Ink
from app.diagrams.drawing.symbols import draw_sample
from app.diagrams.shapes import Symbol

Legend = Mapping[Symbol, str]


def legend_height(legend: Legend, ink: Ink, width: float) -> float:
    return max((box.bottom() for _, box in _entries(legend, ink, width)), default=0.0)


def paint_legend(painter: QPainter, legend: Legend, ink: Ink, corner: QPointF, width: float) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for symbol, box in _entries(legend, ink, width):
        box.translate(corner)
        sample = QRectF(box.left(), box.center().y() - 0.33 * ink.line, 1.2 * ink.line, 0.66 * ink.line)
        draw_sample(painter, ink, symbol, sample)
        ink.plain.write(painter, box.adjusted(1.5 * ink.line, 0, 0, 0), legend[symbol], ink.text)
    painter.restore()


def _entries(legend: Legend, ink: Ink, width: float) -> Iterator[tuple[Symbol, QRectF]]:
    x = y = 0.0
    height = 1.3 * ink.line
    for symbol, meaning in legend.items():
        needed = 1.5 * ink.line + ink.plain.width(meaning)
        if x and x + needed > width:
            x, y = 0.0, y + height
        yield symbol, QRectF(x, y, needed, height)
        x += needed + 0.8 * ink.line
