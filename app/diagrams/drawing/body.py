"""Paints a chart's rows: the grid, then the moves, then bars and plots, and the labels on top."""

from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from app.diagrams.amounts import Plot
from app.diagrams.drawing import symbols
from app.diagrams.drawing.labels import Label, place_labels
from app.diagrams.drawing.margins import paint_bands, ticks_of
from app.diagrams.drawing.overlays import paint_look_ahead, paint_overlays, paint_past
from app.diagrams.drawing.theme import CENTRE, DiagramTheme
from app.diagrams.drawing.viewport import Viewport
from app.diagrams.shapes import Highlight, Lane, Mark, Symbol
from app.diagrams.time_axis import TimeAxis

FADED = 0.28
"""The opacity of all that is not selected, while something is."""
FADED_TEXT = 0.55
_NOTHING = Highlight()


def paint_body(
    painter: QPainter, viewport: Viewport, axis: TimeAxis, highlight: Highlight = _NOTHING
) -> None:
    painter.save()
    painter.setClipRect(viewport.box, Qt.ClipOperation.IntersectClip)
    paint_bands(painter, viewport, viewport.box.left(), viewport.box.right())
    paint_past(painter, viewport)
    _paint_grid(painter, viewport, axis, highlight)
    paint_look_ahead(painter, viewport)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    _paint_arrows(painter, viewport, highlight)
    for row, box in viewport.rows():
        if isinstance(row, Lane):
            _paint_lane(painter, viewport, row, box, highlight)
        else:
            _paint_plot(painter, viewport, row, box, highlight)
    paint_overlays(painter, viewport, highlight)
    painter.restore()


def _paint_grid(painter: QPainter, viewport: Viewport, axis: TimeAxis, highlight: Highlight) -> None:
    theme, top = viewport.theme, viewport.box.top()
    bottom = top + viewport.edges[-1] - viewport.scroll
    if highlight.span:
        tint = QColor(theme.accent)
        tint.setAlphaF(0.16)
        left, right = map(viewport.x, highlight.span)
        painter.fillRect(QRectF(left, top, right - left, bottom - top), tint)
    painter.setPen(theme.pen(theme.grid))
    for (above, row), (below, _) in pairwise(viewport.rows()):
        if above.group == below.group:
            painter.drawLine(QLineF(row.bottomLeft(), row.bottomRight()))
    for minute, _ in ticks_of(viewport, axis):
        painter.drawLine(QLineF(viewport.x(minute), top, viewport.x(minute), bottom))
    painter.setPen(symbols.stroke(theme, Symbol.SHIFT))
    for minute in axis.shift_changes:
        if viewport.start < minute < viewport.end:
            painter.drawLine(QLineF(viewport.x(minute), top, viewport.x(minute), bottom))


def _paint_arrows(painter: QPainter, viewport: Viewport, highlight: Highlight) -> None:
    theme = viewport.theme
    for arrow, line in viewport.arrows():
        chosen = _fade(painter, arrow.mark, highlight)
        if highlight.singles_out(arrow.mark.subject):
            symbols.draw_arrow(painter, theme, line, theme.accent, 3)
        else:
            symbols.draw_arrow(
                painter, theme, line, theme.text if chosen else theme.quiet, 1.8 if chosen else 0.9
            )
        if arrow.mark.confirmed:
            symbols.draw_badge(painter, theme, Symbol.CONFIRMED, line.center())


def _paint_lane(painter: QPainter, viewport: Viewport, lane: Lane, row: QRectF, highlight: Highlight) -> None:
    theme = viewport.theme
    for mark in viewport.in_sight(lane.bars):
        symbols.draw_bar(
            painter, theme, mark.symbol, viewport.bar_box(row, mark), _fade(painter, mark, highlight)
        )
    for mark in viewport.in_sight(lane.lines):
        _fade(painter, mark, highlight)
        # A little short, so that two jobs in a row do not read as one.
        box = viewport.line_box(row, mark).adjusted(theme.hair / 2, 0, -theme.hair / 2, 0)
        (symbols.draw_bar if mark.symbol in symbols.BARS else symbols.draw_line)(
            painter, theme, mark.symbol, box
        )
    for mark in viewport.in_sight(lane.flags):
        _fade(painter, mark, highlight)
        box = viewport.flag_box(row, mark)
        if mark.stem is not None:
            painter.setPen(theme.pen(theme.quiet, 0.9))
            painter.drawLine(
                QLineF(viewport.x(mark.start), box.center().y(), viewport.x(mark.stem), box.center().y())
            )
        symbols.draw_flag(painter, theme, mark.symbol, box, mark.alarm)
    _paint_ticks(painter, viewport, lane, row, highlight)
    for label in place_labels(viewport, lane, row):
        chosen = _fade(painter, label.mark, highlight)
        _paint_label(painter, theme, label, faded=bool(highlight) and not chosen)


def _paint_ticks(
    painter: QPainter, viewport: Viewport, lane: Lane, row: QRectF, highlight: Highlight
) -> None:
    """On what the log confirms."""
    for mark in viewport.in_sight([mark for mark in lane.marks if mark.confirmed]):
        if mark.symbol in symbols.FLAGS:
            box = viewport.flag_box(row, mark)
            point = QPointF(box.center().x(), box.bottom() + viewport.theme.hair)
        elif mark in lane.lines:
            point = viewport.line_box(row, mark).center()
        else:
            point = viewport.bar_box(row, mark).topRight()
        _fade(painter, mark, highlight)
        symbols.draw_badge(painter, viewport.theme, Symbol.CONFIRMED, point)


def _paint_label(painter: QPainter, theme: DiagramTheme, label: Label, faded: bool) -> None:
    """On a patch of its own, which hides the lines that pass under it."""
    mark, hair = label.mark, theme.hair
    colour = theme.alarm if mark.alarm else theme.text
    if not label.inside:
        painter.fillRect(label.box.adjusted(hair, hair, -hair, -hair), theme.paper)
    elif mark.symbol in symbols.HATCHED:
        painter.fillRect(label.box, theme.paper)
    elif not faded:
        painter.fillRect(label.box.adjusted(hair, hair, -hair, -hair), theme.fill(mark.symbol))
        colour = theme.text_on(mark.symbol)
    painter.setOpacity(FADED_TEXT if faded else 1.0)
    (theme.bold if mark.alarm else theme.plain).write(painter, label.box, label.text, colour, CENTRE)


def _fade(painter: QPainter, mark: Mark, highlight: Highlight) -> bool:
    """Whether the mark is selected. If another is, the painter is left faint."""
    chosen = highlight.covers(mark.subject)
    painter.setOpacity(FADED if highlight and not chosen else 1.0)
    return chosen


def _paint_plot(painter: QPainter, viewport: Viewport, plot: Plot, row: QRectF, highlight: Highlight) -> None:
    if not plot.layers and not plot.note:
        return
    theme, area = viewport.theme, viewport.plot_box(row)
    # A flow plan's cars belong to no train, so there is no share to pick out.
    picks = bool(highlight.trains) and any(amount.train for amount in plot.amounts)
    painter.setOpacity(FADED if picks else 1.0)
    _paint_layers(painter, viewport, plot, area, plot.ceiling)
    painter.setOpacity(1.0)
    if picks:
        _paint_layers(painter, viewport, plot.share_of(highlight.trains), area, plot.ceiling)
    if plot.limit:
        y = area.bottom() - area.height() * plot.limit / plot.ceiling
        symbols.draw_line(painter, theme, Symbol.LIMIT, QRectF(area.left(), y, area.width(), 0))


def _paint_layers(painter: QPainter, viewport: Viewport, plot: Plot, area: QRectF, ceiling: float) -> None:
    first, last = plot.index_at(viewport.start), plot.index_at(viewport.end) + 1
    xs = [viewport.x(min(max(time, viewport.start), viewport.end)) for time in plot.times[first : last + 1]]
    floor, scale = area.bottom(), area.height() / ceiling
    levels = [0.0] * (last - first)
    below = [QPointF(xs[0], floor), QPointF(xs[-1], floor)]
    painter.setPen(viewport.theme.pen(viewport.theme.quiet, 0.7))
    for load, values in plot.layers.items():
        levels = [level + value for level, value in zip(levels, values[first:last], strict=True)]
        steps = [QPointF(x, floor - level * scale) for n, level in enumerate(levels) for x in xs[n : n + 2]]
        painter.setBrush(viewport.theme.fill(Symbol.of(load)))
        painter.drawPolygon(QPolygonF([*steps, *reversed(below)]))
        below = steps
