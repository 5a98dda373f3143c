"""The legend: each symbol with its meaning, in as many lines as it takes."""

from collections.abc import Iterator, Mapping

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.diagrams.drawing.symbols import draw_sample
from app.diagrams.drawing.theme import DiagramTheme
from app.diagrams.shapes import Symbol

Legend = Mapping[Symbol, str]


def legend_height(legend: Legend, theme: DiagramTheme, width: float) -> float:
    return max((box.bottom() for _, box in _entries(legend, theme, width)), default=0.0)


def paint_legend(
    painter: QPainter, legend: Legend, theme: DiagramTheme, corner: QPointF, width: float
) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for symbol, box in _entries(legend, theme, width):
        box.translate(corner)
        sample = QRectF(box.left(), box.center().y() - 0.33 * theme.line, 1.2 * theme.line, 0.66 * theme.line)
        draw_sample(painter, theme, symbol, sample)
        theme.plain.write(painter, box.adjusted(1.5 * theme.line, 0, 0, 0), legend[symbol], theme.text)
    painter.restore()


def _entries(legend: Legend, theme: DiagramTheme, width: float) -> Iterator[tuple[Symbol, QRectF]]:
    x = y = 0.0
    height = 1.3 * theme.line
    for symbol, meaning in legend.items():
        needed = 1.5 * theme.line + theme.plain.width(meaning)
        if x and x + needed > width:
            x, y = 0.0, y + height
        yield symbol, QRectF(x, y, needed, height)
        x += needed + 0.8 * theme.line
