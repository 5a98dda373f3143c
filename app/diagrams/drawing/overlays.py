"""Paints what lies over a plan: the past, the look-ahead, the line of now, ticks, changes and pins."""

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
    """Paler, since its work is no order yet."""
    if (start := viewport.chart.look_ahead) and start < viewport.end:
        veil, box = QColor(viewport.theme.paper), QRectF(viewport.box)
        veil.setAlphaF(0.3)
        box.setLeft(viewport.x(max(start, viewport.start)))
        box.setBottom(box.top() + viewport.edges[-1] - viewport.scroll)
        painter.setOpacity(1.0)
        painter.fillRect(box, veil)
        if start >= viewport.start:
            painter.setPen(symbols.stroke(viewport.theme, Symbol.LOOK_AHEAD))
            painter.drawLine(QLineF(box.topLeft(), box.bottomLeft()))


def paint_confirmations(painter: QPainter, viewport: Viewport, highlight: Highlight) -> None:
    points = [(arrow.mark, line.center()) for arrow, line in viewport.arrows()]
    for lane, row in viewport.rows():
        if isinstance(lane, Lane):
            points += [
                (m, viewport.bar_box(row, m).topRight()) for m in viewport.in_sight(lane.bars) if m.confirmed
            ]
            points += [
                (m, viewport.line_box(row, m).center()) for m in viewport.in_sight(lane.lines) if m.confirmed
            ]
            for mark in (mark for mark in viewport.in_sight(lane.flags) if mark.confirmed):
                box = viewport.flag_box(row, mark)
                points.append((mark, QPointF(box.center().x(), box.bottom() + viewport.theme.hair)))
    for mark, point in points:
        if mark.confirmed:
            painter.setOpacity(_FADED if highlight and not highlight.covers(mark.subject) else 1.0)
            symbols.draw_badge(painter, viewport.theme, Symbol.CONFIRMED, point)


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
    outlined, point = mark.symbol not in (Symbol.PINNED, Symbol.NOT_DONE), line.center()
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
