"""Paints what lies over a plan: the past, the lines of now and the look-ahead, changes and pins."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from app.diagrams.drawing import symbols
from app.diagrams.drawing.viewport import Viewport
from app.diagrams.shapes import Arrow, Highlight, Lane, Symbol

_FADED = 0.35


def paint_past(painter: QPainter, viewport: Viewport) -> None:
    if (now := viewport.chart.now) and now > viewport.start:
        shade = QColor(viewport.theme.text)
        shade.setAlphaF(0.06)
        box = QRectF(viewport.box)
        box.setRight(viewport.x(min(now, viewport.end)))
        painter.fillRect(box, shade)


def paint_look_ahead(painter: QPainter, viewport: Viewport) -> None:
    if (start := viewport.chart.look_ahead) and viewport.start <= start <= viewport.end:
        x, top = viewport.x(start), viewport.box.top()
        painter.setPen(symbols.stroke(viewport.theme, Symbol.LOOK_AHEAD))
        painter.drawLine(QLineF(x, top, x, top + viewport.edges[-1] - viewport.scroll))


def paint_overlays(painter: QPainter, viewport: Viewport, highlight: Highlight) -> None:
    for overlay in viewport.chart.overlays:
        if viewport.in_sight([overlay.mark]):
            painter.setOpacity(_FADED if highlight and not highlight.covers(overlay.mark.subject) else 1.0)
            paint_overlay(painter, viewport, overlay)
    painter.setOpacity(1.0)
    if (now := viewport.chart.now) and viewport.start <= now <= viewport.end:
        painter.setPen(symbols.stroke(viewport.theme, Symbol.NOW))
        painter.drawLine(QLineF(viewport.x(now), viewport.box.top(), viewport.x(now), viewport.box.bottom()))


def paint_overlay(painter: QPainter, viewport: Viewport, overlay: Arrow) -> None:
    theme, mark, line = viewport.theme, overlay.mark, viewport.line_of(overlay)
    painter.save()
    painter.setClipRect(viewport.box, Qt.ClipOperation.IntersectClip)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(symbols.stroke(theme, mark.symbol))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    outlined, point = mark.symbol not in (Symbol.PINNED, Symbol.NOT_DONE, Symbol.FRAGILE), line.center()
    if overlay.origin == overlay.destination and mark.start < mark.end:
        box = _box(viewport, overlay)
        point = QPointF(box.left() + min(box.width() / 2, theme.line / 2), box.center().y())
        if outlined:
            painter.drawRect(box)
    elif outlined and mark.start < mark.end:
        painter.drawLine(line)
    elif outlined:
        painter.drawEllipse(point, theme.line / 2, theme.line / 2)
    symbols.draw_badge(painter, theme, mark.symbol, point)
    painter.restore()


def _box(viewport: Viewport, overlay: Arrow) -> QRectF:
    """On a track, crane work is the line under the bar."""
    lane, row, hair = (
        viewport.chart.rows[overlay.origin],
        viewport.row_box(overlay.origin),
        viewport.theme.hair,
    )
    if overlay.is_work and isinstance(lane, Lane) and lane.spot:
        return viewport.line_box(row, overlay.mark).adjusted(0, -hair, 0, hair)
    return viewport.bar_box(row, overlay.mark).adjusted(0, -hair, 0, hair)
