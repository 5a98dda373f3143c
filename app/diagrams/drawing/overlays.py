"""Paints what lies over a plan: the past, the line of now, changes and pins."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from app.diagrams.drawing import symbols
from app.diagrams.drawing.viewport import Frame
from app.diagrams.shapes import Arrow, Highlight, Lane, Symbol

_FADED = 0.35


def paint_past(painter: QPainter, frame: Frame) -> None:
    if (now := frame.chart.now) and now > frame.start:
        shade = QColor(frame.ink.text)
        shade.setAlphaF(0.06)
        box = QRectF(frame.box)
        box.setRight(frame.x(min(now, frame.end)))
        painter.fillRect(box, shade)


def paint_traces(painter: QPainter, frame: Frame, highlight: Highlight) -> None:
    for trace in frame.chart.traces:
        if frame.in_sight([trace.mark]):
            painter.setOpacity(_FADED if highlight and not highlight.covers(trace.mark.subject) else 1.0)
            paint_trace(painter, frame, trace)
    painter.setOpacity(1.0)
    if (now := frame.chart.now) and frame.start <= now <= frame.end:
        painter.setPen(symbols.stroke(frame.ink, Symbol.NOW))
        painter.drawLine(QLineF(frame.x(now), frame.box.top(), frame.x(now), frame.box.bottom()))


def paint_trace(painter: QPainter, frame: Frame, trace: Arrow) -> None:
    ink, mark, line = frame.ink, trace.mark, frame.line_of(trace)
    painter.save()
    painter.setClipRect(frame.box, Qt.ClipOperation.IntersectClip)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(symbols.stroke(ink, mark.symbol))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    outlined, point = mark.symbol not in (Symbol.PINNED, Symbol.NOT_DONE), line.center()
    if trace.origin == trace.destination and mark.start < mark.end:
        box = _box(frame, trace)
        point = QPointF(box.left() + min(box.width() / 2, ink.line / 2), box.center().y())
        if outlined:
            painter.drawRect(box)
    elif outlined and mark.start < mark.end:
        painter.drawLine(line)
    elif outlined:
        painter.drawEllipse(point, ink.line / 2, ink.line / 2)
    symbols.draw_badge(painter, ink, mark.symbol, point)
    painter.restore()


def _box(frame: Frame, trace: Arrow) -> QRectF:
    """On a track, crane work is the line under the bar."""
    lane, row, hair = frame.chart.rows[trace.origin], frame.row_box(trace.origin), frame.ink.hair
    if trace.is_work and isinstance(lane, Lane) and lane.spot:
        return frame.line_box(row, trace.mark).adjusted(0, -hair, 0, hair)
    return frame.bar_box(row, trace.mark).adjusted(0, -hair, 0, hair)
