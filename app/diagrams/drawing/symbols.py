"""How each symbol looks. None but the three loads relies on its colour alone."""

import math

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from app.diagrams.drawing.theme import RIGHT, DiagramTheme
from app.diagrams.shapes import Symbol

HATCHED = (Symbol.CLOSED, Symbol.OFF_DUTY)
BARS = (
    *(Symbol.EXPORT, Symbol.IMPORT, Symbol.EMPTY, Symbol.LIGHT_RUN, Symbol.LOCOMOTIVE),
    *(Symbol.COUPLING, Symbol.BREAK, Symbol.SLOT, *HATCHED),
)
FLAGS = (Symbol.ARRIVAL, Symbol.DEPARTURE, Symbol.MISSED)


def draw_bar(
    painter: QPainter, theme: DiagramTheme, symbol: Symbol, box: QRectF, chosen: bool = False
) -> None:
    painter.setBrush(theme.fill(symbol))
    painter.setPen(theme.pen(theme.text, 2) if chosen else _outline(theme, symbol))
    if symbol is Symbol.LOCOMOTIVE:
        painter.drawRoundedRect(box, box.height() / 2, box.height() / 2)
    else:
        painter.drawRect(box)
    if symbol in HATCHED:
        _hatch(painter, theme, box, crossed=symbol is Symbol.OFF_DUTY)
    elif symbol is Symbol.BREAK and box.width() >= 8 * theme.hair:  # The sign for a pause.
        middle, apart, reach = box.center(), 1.7 * theme.hair, min(0.28 * box.height(), 0.3 * theme.line)
        painter.setPen(theme.pen(theme.text, 1.6))
        for x in (middle.x() - apart, middle.x() + apart):
            painter.drawLine(QLineF(x, middle.y() - reach, x, middle.y() + reach))


def _outline(theme: DiagramTheme, symbol: Symbol) -> QPen:
    if symbol is Symbol.SLOT:
        return theme.pen(theme.text, 1, (3, 2))
    return theme.pen(theme.quiet, 1.2 if symbol is Symbol.LOCOMOTIVE else 0.7)


def _hatch(painter: QPainter, theme: DiagramTheme, box: QRectF, crossed: bool) -> None:
    # Real lines, since a pattern brush comes out far too fine on a printer.
    painter.save()
    painter.setClipRect(box, Qt.ClipOperation.IntersectClip)
    painter.setPen(theme.pen(theme.rule if crossed else theme.quiet))
    slant, apart = box.height(), 6 * theme.hair
    feet = [box.left() - slant + n * apart for n in range(math.ceil((box.width() + slant) / apart))]
    painter.drawLines([QLineF(x, box.bottom(), x + slant, box.top()) for x in feet])
    if crossed:
        painter.drawLines([QLineF(x, box.top(), x + slant, box.bottom()) for x in feet])
    painter.restore()


def stroke(theme: DiagramTheme, symbol: Symbol) -> QPen:
    match symbol:
        case Symbol.CRANE:
            return theme.pen(theme.text, 3)
        case Symbol.CHECKS:
            return theme.pen(theme.text, 3, (0.6, 0.7))
        case Symbol.LATE:
            return theme.pen(theme.alarm, 2)
        case Symbol.DUTY:
            return theme.pen(theme.quiet, 1.2)
        case Symbol.SHIFT:
            return theme.pen(theme.quiet, 1, (7, 3, 1.5, 3))
        case Symbol.LOOK_AHEAD:
            return theme.pen(theme.text, 2, (4, 2))
        case Symbol.CHANGED:
            return theme.pen(theme.marker, 2.2)
        case Symbol.FORMER:
            return theme.pen(theme.marker, 1.1, (2, 3))
        case Symbol.WANTED:
            return theme.pen(theme.accent, 2.2, (3, 1.5))
        case Symbol.CLASH:
            return theme.pen(theme.alarm, 2.2, (1, 1))
        case Symbol.NOW | Symbol.PINNED:
            return theme.pen(theme.accent, 1.8)
        case Symbol.LINK:
            return theme.pen(theme.quiet, 2)
        case _:
            return theme.pen(theme.quiet, 1, (4, 3))


def draw_line(painter: QPainter, theme: DiagramTheme, symbol: Symbol, box: QRectF) -> None:
    """Along the middle of `box`."""
    left, right, y = box.left(), box.right(), box.center().y()
    painter.setPen(stroke(theme, symbol))
    painter.drawLine(QLineF(left, y, right, y))
    if symbol in (Symbol.LATE, Symbol.DUTY):
        tick = (3.5 if symbol is Symbol.LATE else 2.5) * theme.hair
        painter.drawLines([QLineF(x, y - tick, x, y + tick) for x in (left, right)])


def draw_flag(
    painter: QPainter, theme: DiagramTheme, symbol: Symbol, box: QRectF, alarm: bool = False
) -> None:
    colour = theme.alarm if alarm or symbol is Symbol.MISSED else theme.text
    if symbol is Symbol.MISSED:
        painter.setPen(theme.pen(colour, 2.5))
        painter.drawLines(
            [QLineF(box.topLeft(), box.bottomRight()), QLineF(box.bottomLeft(), box.topRight())]
        )
        return
    painter.setPen(theme.pen(colour, 1.2))
    painter.setBrush(colour if symbol is Symbol.ARRIVAL else theme.paper)
    painter.drawPolygon(QPolygonF([box.topLeft(), QPointF(box.right(), box.center().y()), box.bottomLeft()]))


def draw_arrow(
    painter: QPainter, theme: DiagramTheme, line: QLineF, colour: QColor, hairs: float = 1
) -> None:
    length = line.length() or 1.0
    along = QPointF(line.dx(), line.dy()) * ((5 + hairs) * theme.hair / length)
    across = QPointF(-along.y(), along.x()) * 0.45
    neck = line.p2() - along
    painter.setPen(theme.pen(colour, hairs))
    painter.drawLine(line.p1(), neck)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawPolygon(QPolygonF([line.p2(), neck + across, neck - across]))


def draw_tick(painter: QPainter, pen: QPen, middle: QPointF, reach: float) -> None:
    painter.setPen(pen)
    painter.drawPolyline([middle + QPointF(x, y) * reach for x, y in ((-1, 0), (-0.3, 0.7), (1, -0.7))])


def draw_badge(painter: QPainter, theme: DiagramTheme, symbol: Symbol, point: QPointF) -> None:
    """A pin stuck in at `point`, or a cross, a tick or a warning over it. Other overlays have no badge."""
    size = 0.24 * theme.line
    if symbol is Symbol.CONFIRMED:
        painter.setPen(theme.pen(theme.paper, 0.8))
        painter.setBrush(theme.accent)
        painter.drawEllipse(point, 1.35 * size, 1.35 * size)
        draw_tick(painter, theme.pen(theme.paper, 1.3), point, 0.75 * size)
    elif symbol is Symbol.FRAGILE:
        corners = ((0, -1.7), (1.7, 1.3), (-1.7, 1.3))
        painter.setPen(theme.pen(theme.paper, 0.8))
        painter.setBrush(theme.marker)
        painter.drawPolygon([point + QPointF(x, y) * size for x, y in corners])
        painter.setPen(theme.pen(theme.paper, 1.3))
        painter.drawLine(point - QPointF(0, 0.6 * size), point + QPointF(0, 0.2 * size))
        painter.drawPoint(point + QPointF(0, 0.85 * size))
    elif symbol is Symbol.NOT_DONE:
        painter.setPen(theme.pen(theme.alarm, 1.5))
        painter.setBrush(theme.paper)
        painter.drawEllipse(point, 1.7 * size, 1.7 * size)
        reach = QPointF(size, size) * 0.8
        draw_flag(painter, theme, Symbol.MISSED, QRectF(point - reach, point + reach))
    elif symbol in (Symbol.PINNED, Symbol.WANTED, Symbol.CLASH):
        head = point + QPointF(1.3 * size, -2.2 * size)
        painter.setPen(theme.pen(theme.text, 1.4))
        painter.drawLine(point, head)
        painter.setPen(theme.pen(theme.paper))
        painter.setBrush(stroke(theme, symbol).color())
        painter.drawEllipse(head, 1.2 * size, 1.2 * size)


def draw_sample(painter: QPainter, theme: DiagramTheme, symbol: Symbol, box: QRectF) -> None:
    """The symbol on its own, for a legend."""
    middle = box.center()
    if symbol in BARS:
        draw_bar(painter, theme, symbol, box)
    elif symbol in FLAGS:
        draw_flag(
            painter, theme, symbol, QRectF(box.right() - box.height(), box.top(), box.height(), box.height())
        )
    elif symbol is Symbol.MOVE:
        draw_arrow(painter, theme, QLineF(box.topLeft(), box.bottomRight()), theme.quiet)
    elif symbol is Symbol.HALF:
        draw_bar(painter, theme, Symbol.LIGHT_RUN, box.adjusted(0, 0, 0, -box.height() / 2))
        draw_bar(painter, theme, symbol, box.adjusted(0, box.height() / 2, 0, 0))
    elif symbol is Symbol.TRACK:
        theme.bold.write(painter, box, "1", theme.text, RIGHT)
    elif symbol in (Symbol.PINNED, Symbol.NOT_DONE, Symbol.CONFIRMED, Symbol.FRAGILE):
        draw_badge(painter, theme, symbol, middle + QPointF(0, box.height() / 2 * (symbol is Symbol.PINNED)))
    elif symbol in (Symbol.SHIFT, Symbol.NOW, Symbol.LOOK_AHEAD):
        x, reach = box.right() - 3 * theme.hair, theme.line / 2
        painter.setPen(stroke(theme, symbol))
        painter.drawLine(QLineF(x, middle.y() - reach, x, middle.y() + reach))
    else:
        draw_line(painter, theme, symbol, box)
