"""Shows a chart over time. The view box holds what is in sight: minutes across, pixels down."""

import weakref

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QGraphicsItem

from app.diagrams.amounts import Plot
from app.diagrams.drawing.body import paint_body
from app.diagrams.drawing.margins import RowHeaders, axis_height, paint_axis
from app.diagrams.drawing.overlays import paint_overlay
from app.diagrams.drawing.theme import DiagramTheme
from app.diagrams.drawing.viewport import Viewport, row_edges
from app.diagrams.shapes import Arrow, Chart, Highlight, Mark
from app.diagrams.time_axis import TimeAxis
from app.gui.views.canvas import ZOOM_STEP, Canvas
from app.wording.quantities import count_text
from app.wording.terms import load_text
from app.work.whole_jobs import includes

_CLOSEST = 60
"""Minutes across the whole width."""


class ChartCanvas(Canvas):
    panned = Signal(float, float)
    """The minutes now in sight."""
    laid_out = Signal()

    def __init__(self) -> None:
        self.chart_viewport: Viewport | None = None  # Before pyqtgraph's constructor, which resizes the view.
        super().__init__()
        self.highlight = Highlight()
        self.cursor_minute: float | None = None
        self.ghost: Arrow | None = None
        self._axis: TimeAxis
        self._names: RowHeaders
        self._body, self._margins = _Layer(self, body=True), _Layer(self, body=False)
        # The cursor then passes over the rows without their being painted again.
        self._body.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
        for layer in (self._body, self._margins):
            layer.setZValue(self.box.zValue() - 1)
            self.addItem(layer)
        self.addItem(self.box)
        self._cursor = pg.InfiniteLine()
        self._cursor.hide()
        self.box.addItem(self._cursor, ignoreBounds=True)
        self.box.sigRangeChanged.connect(self._follow_box)

    def show_chart(self, chart: Chart, axis: TimeAxis, theme: DiagramTheme, start: float, end: float) -> None:
        self._axis, self._names = axis, RowHeaders(chart, theme)
        self.setBackground(theme.paper)
        self._cursor.setPen(pg.mkPen(theme.rule, style=Qt.PenStyle.DotLine))
        self._lay_out(
            Viewport(
                chart,
                theme,
                (),
                QRectF(),
                start,
                end,
                self.chart_viewport.scroll if self.chart_viewport else 0,
            )
        )

    def show_highlight(self, highlight: Highlight) -> None:
        self.highlight = highlight
        self._body.update()

    def show_ghost(self, ghost: Arrow | None) -> None:
        """Where the thing that is being dragged would go."""
        self.ghost = ghost
        self._body.update()

    def seek(self) -> None:
        """Brings the selection into sight, unless some of it is."""
        if (chart_viewport := self.chart_viewport) is None:
            return
        marks = [
            (row, mark) for row, mark in chart_viewport.chart.marks() if self.highlight.covers(mark.subject)
        ]
        marks = [pair for pair in marks if self.highlight.singles_out(pair[1].subject)] or marks
        spans = [self.highlight.span] if self.highlight.span else [(m.start, m.end) for _, m in marks]
        if spans and not any(
            start < chart_viewport.end and end > chart_viewport.start for start, end in spans
        ):
            self.box.translateBy(
                x=min(spans)[0] - chart_viewport.start - (chart_viewport.end - chart_viewport.start) / 5
            )
        rows = [chart_viewport.row_box(row) for row, _ in sorted(marks, key=lambda pair: pair[1].start)]
        if rows and not any(map(chart_viewport.box.contains, rows)):
            self.box.translateBy(y=rows[0].center().y() - chart_viewport.box.center().y())

    def point_at(self, minute: float | None) -> None:
        """Puts the cursor at the start of the step that `minute` is in."""
        if minute is not None:
            minute = min(max(0.0, minute), self._axis.length - 1) // self._axis.step * self._axis.step
            self._cursor.setPos(minute)
        if minute != self.cursor_minute:
            self.cursor_minute = minute
            self._cursor.setVisible(minute is not None)
            self._margins.update()

    def mark_at(self, point: QPointF) -> Mark | None:
        return (
            self.chart_viewport.mark_at(point)
            if self.chart_viewport and self.chart_viewport.box.contains(point)
            else None
        )

    def tip_at(self, point: QPointF) -> str:
        if mark := self.mark_at(point):
            overlays = self.chart_viewport.chart.overlays if self.chart_viewport and mark.item else ()
            remarks = (each.mark.tip for each in overlays if includes(mark.item, each.mark.item))
            return "\n".join([mark.tip, *dict.fromkeys(remarks)])
        if (chart_viewport := self.chart_viewport) is None or point.y() < chart_viewport.box.top():
            return ""
        if (number := chart_viewport.row_at(point.y())) is None:
            return ""
        row = chart_viewport.chart.rows[number]
        if point.x() < chart_viewport.box.left():
            return "\n".join(filter(None, (row.group, row.name, row.note)))
        if not isinstance(row, Plot):
            return ""
        minute = chart_viewport.minute(point.x()) // self._axis.step * self._axis.step
        values = (f"{load_text(load)}: {count_text(value)}" for load, value in row.values_at(minute).items())
        return "\n".join((f"{row.name}, {self._axis.label(minute)}", *values))

    def zoom(self, factor: float, about: float | None = None) -> None:
        if chart_viewport := self.chart_viewport:
            about = (chart_viewport.start + chart_viewport.end) / 2 if about is None else about
            span = chart_viewport.end - chart_viewport.start
            # Stopped here, since the view box would hold the span but let the chart drift.
            factor = min(factor, max(1.0, span / _CLOSEST))
            self.box.setXRange(
                about - (about - chart_viewport.start) / factor, about + (chart_viewport.end - about) / factor
            )

    def fit(self) -> None:
        if self.chart_viewport:
            self.box.setXRange(0, self._axis.length)

    def paint_layer(self, painter: QPainter, body: bool) -> None:
        if self.chart_viewport and body:
            painter.fillRect(self.chart_viewport.box, self.chart_viewport.theme.paper)
            paint_body(painter, self.chart_viewport, self._axis, self.highlight)
            if self.ghost:
                paint_overlay(painter, self.chart_viewport, self.ghost)
        elif self.chart_viewport:
            paint_axis(painter, self.chart_viewport, self._axis, self.cursor_minute)
            self._names.paint(painter, self.chart_viewport, self.cursor_minute)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if self.chart_viewport:
            self._lay_out(self.chart_viewport)

    def wheelEvent(self, event: QWheelEvent) -> None:
        across, down = -event.angleDelta().x() / 120, -event.angleDelta().y() / 120
        if self.chart_viewport and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(ZOOM_STEP ** (-down / 2), self.chart_viewport.minute(event.position().x()))
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.pan((across + down) / 10, 0)
        else:
            self.pan(across / 10, down / 8)
        event.accept()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        chart_viewport, point = self.chart_viewport, event.position()
        self.point_at(
            chart_viewport.minute(point.x())
            if chart_viewport and chart_viewport.box.contains(point)
            else None
        )

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self.point_at(None)

    def _lay_out(self, old: Viewport) -> None:
        theme, whole = old.theme, QRectF(self.viewport().rect())
        left, top = round(self._names.width), round(axis_height(theme))
        box = QRectF(left, top, max(theme.line, whole.width() - left), max(theme.line, whole.height() - top))
        edges = row_edges(old.chart, theme, box.height() - 1)
        self.chart_viewport = Viewport(old.chart, theme, edges, box, old.start, old.end, old.scroll)
        self._body.setGeometry(box)
        self._margins.setGeometry(whole)
        with pg.SignalBlock(self.box.sigRangeChanged, self._follow_box):
            self.box.setGeometry(box)
            rows = box.height()
            self.box.setLimits(xMin=0, xMax=self._axis.length, yMin=0, yMax=max(edges[-1] + 1, rows))
            self.box.setLimits(minXRange=min(_CLOSEST, self._axis.length), minYRange=rows, maxYRange=rows)
            self.box.setRange(xRange=(old.start, old.end), yRange=(old.scroll, old.scroll + rows))
        self._follow_box()

    def _follow_box(self) -> None:
        if (old := self.chart_viewport) is None:
            return
        (start, end), (scroll, _) = self.box.viewRange()
        self.chart_viewport = Viewport(old.chart, old.theme, old.edges, old.box, start, end, round(scroll))
        self._body.update()
        self._margins.update()
        self.laid_out.emit()
        if (start, end) != (old.start, old.end):
            self.panned.emit(start, end)


class _Layer(pg.GraphicsWidget):  # type: ignore[misc]
    """Painted in the view's pixels, so that text and strokes keep their size at any zoom."""

    def __init__(self, canvas: ChartCanvas, body: bool) -> None:
        super().__init__()
        self._canvas = weakref.proxy(canvas)
        self._is_body = body

    def paint(self, painter: QPainter, *_: object) -> None:
        painter.save()
        painter.translate(-self.pos())
        self._canvas.paint_layer(painter, self._is_body)
        painter.restore()
