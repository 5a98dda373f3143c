"""Paints a chart's rows: the grid, then the moves, then bars and plots, and the labels on top."""

from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from app.diagrams.amounts import Plot
from app.diagrams.drawing import symbols
from app.diagrams.drawing.labels import Label, place_labels
from app.diagrams.drawing.margins import paint_bands, ticks_of
from app.diagrams.drawing.overlays import paint_past, paint_traces
from app.diagrams.drawing.style import CENTRE, Ink
from app.diagrams.drawing.viewport import Frame
from app.diagrams.shapes import Highlight, Lane, Mark, Symbol
from app.diagrams.time_axis import TimeAxis

FADED = 0.28
"""The opacity of all that is not selected, while something is."""
FADED_TEXT = 0.55
_NOTHING = Highlight()


def paint_body(painter: QPainter, frame: Frame, axis: TimeAxis, highlight: Highlight = _NOTHING) -> None:
    painter.save()
    painter.setClipRect(frame.box, Qt.ClipOperation.IntersectClip)
    paint_bands(painter, frame, frame.box.left(), frame.box.right())
    paint_past(painter, frame)
    _paint_grid(painter, frame, axis, highlight)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    _paint_arrows(painter, frame, highlight)
    for row, box in frame.rows():
        if isinstance(row, Lane):
            _paint_lane(painter, frame, row, box, highlight)
        else:
            _paint_plot(painter, frame, row, box, highlight)
    paint_traces(painter, frame, highlight)
    painter.restore()


def _paint_grid(painter: QPainter, frame: Frame, axis: TimeAxis, highlight: Highlight) -> None:
    ink, top = frame.ink, frame.box.top()
    bottom = top + frame.edges[-1] - frame.scroll
    if highlight.span:
        tint = QColor(ink.accent)
        tint.setAlphaF(0.16)
        left, right = map(frame.x, highlight.span)
        painter.fillRect(QRectF(left, top, right - left, bottom - top), tint)
    painter.setPen(ink.pen(ink.grid))
    for (above, row), (below, _) in pairwise(frame.rows()):
        if above.group == below.group:
            painter.drawLine(QLineF(row.bottomLeft(), row.bottomRight()))
    for minute, _ in ticks_of(frame, axis):
        painter.drawLine(QLineF(frame.x(minute), top, frame.x(minute), bottom))
    painter.setPen(symbols.stroke(ink, Symbol.SHIFT))
    for minute in axis.shift_changes:
        if frame.start < minute < frame.end:
            painter.drawLine(QLineF(frame.x(minute), top, frame.x(minute), bottom))


def _paint_arrows(painter: QPainter, frame: Frame, highlight: Highlight) -> None:
    ink = frame.ink
    for arrow, line in frame.arrows():
        chosen = _fade(painter, arrow.mark, highlight)
        if highlight.singles_out(arrow.mark.subject):
            symbols.draw_arrow(painter, ink, line, ink.accent, 3)
        else:
            symbols.draw_arrow(painter, ink, line, ink.text if chosen else ink.quiet, 1.8 if chosen else 0.9)


def _paint_lane(painter: QPainter, frame: Frame, lane: Lane, row: QRectF, highlight: Highlight) -> None:
    ink = frame.ink
    for mark in frame.in_sight(lane.bars):
        symbols.draw_bar(painter, ink, mark.symbol, frame.bar_box(row, mark), _fade(painter, mark, highlight))
    for mark in frame.in_sight(lane.lines):
        _fade(painter, mark, highlight)
        # A little short, so that two jobs in a row do not read as one.
        box = frame.line_box(row, mark).adjusted(ink.hair / 2, 0, -ink.hair / 2, 0)
        symbols.draw_line(painter, ink, mark.symbol, box)
    for mark in frame.in_sight(lane.flags):
        _fade(painter, mark, highlight)
        box = frame.flag_box(row, mark)
        if mark.stem is not None:
            painter.setPen(ink.pen(ink.quiet, 0.9))
            painter.drawLine(
                QLineF(frame.x(mark.start), box.center().y(), frame.x(mark.stem), box.center().y())
            )
        symbols.draw_flag(painter, ink, mark.symbol, box, mark.alarm)
    for label in place_labels(frame, lane, row):
        chosen = _fade(painter, label.mark, highlight)
        _paint_label(painter, ink, label, faded=bool(highlight) and not chosen)


def _paint_label(painter: QPainter, ink: Ink, label: Label, faded: bool) -> None:
    """On a patch of its own, which hides the lines that pass under it."""
    mark, hair = label.mark, ink.hair
    colour = ink.alarm if mark.alarm else ink.text
    if not label.inside:
        painter.fillRect(label.box.adjusted(hair, hair, -hair, -hair), ink.paper)
    elif mark.symbol is Symbol.CLOSED:
        painter.fillRect(label.box, ink.paper)
    elif not faded:
        painter.fillRect(label.box.adjusted(hair, hair, -hair, -hair), ink.fill(mark.symbol))
        colour = ink.text_on(mark.symbol)
    painter.setOpacity(FADED_TEXT if faded else 1.0)
    (ink.bold if mark.alarm else ink.plain).write(painter, label.box, label.text, colour, CENTRE)


def _fade(painter: QPainter, mark: Mark, highlight: Highlight) -> bool:
    """Whether the mark is selected. If another is, the painter is left faint."""
    chosen = highlight.covers(mark.subject)
    painter.setOpacity(FADED if highlight and not chosen else 1.0)
    return chosen


def _paint_plot(painter: QPainter, frame: Frame, plot: Plot, row: QRectF, highlight: Highlight) -> None:
    if not plot.layers and not plot.note:
        return
    ink, area = frame.ink, frame.plot_box(row)
    # A flow plan's cars belong to no train, so there is no share to pick out.
    picks = bool(highlight.trains) and any(amount.train for amount in plot.amounts)
    painter.setOpacity(FADED if picks else 1.0)
    _paint_layers(painter, frame, plot, area, plot.ceiling)
    painter.setOpacity(1.0)
    if picks:
        _paint_layers(painter, frame, plot.share_of(highlight.trains), area, plot.ceiling)
    if plot.limit:
        y = area.bottom() - area.height() * plot.limit / plot.ceiling
        symbols.draw_line(painter, ink, Symbol.LIMIT, QRectF(area.left(), y, area.width(), 0))


def _paint_layers(painter: QPainter, frame: Frame, plot: Plot, area: QRectF, ceiling: float) -> None:
    first, last = plot.index_at(frame.start), plot.index_at(frame.end) + 1
    xs = [frame.x(min(max(time, frame.start), frame.end)) for time in plot.times[first : last + 1]]
    floor, scale = area.bottom(), area.height() / ceiling
    levels = [0.0] * (last - first)
    below = [QPointF(xs[0], floor), QPointF(xs[-1], floor)]
    painter.setPen(frame.ink.pen(frame.ink.quiet, 0.7))
    for load, values in plot.layers.items():
        levels = [level + value for level, value in zip(levels, values[first:last], strict=True)]
        steps = [QPointF(x, floor - level * scale) for n, level in enumerate(levels) for x in xs[n : n + 2]]
        painter.setBrush(frame.ink.fill(Symbol.of(load)))
        painter.drawPolygon(QPolygonF([*steps, *reversed(below)]))
        below = steps
