"""The network schematic, with a slider that goes through the plan's hours."""

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QResizeEvent
from PySide6.QtWidgets import QSlider

from app.diagrams.drawing.legend import Legend
from app.diagrams.drawing.network import NetworkDrawing
from app.diagrams.drawing.theme import DiagramTheme
from app.diagrams.replay import Replay
from app.diagrams.schematic import Schematic
from app.diagrams.shapes import Highlight, Mark
from app.gui.style import plain_label
from app.gui.views.canvas import Canvas
from app.gui.views.page import Page
from app.wording.quantities import day_text
from solver.text import tr

_LARGEST = 1.35
"""How far a small port is blown up to fill the page."""


class NetworkPage(Page):
    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.canvas = NetworkCanvas()
        self.canvas.setAccessibleName(title)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("Time"))
        self.slider.setToolTip(
            tr("Drag, or use the arrow keys, to see what stands and moves at another time.")
        )
        self.time = plain_label()
        self.setFocusProxy(self.slider)
        self.controls.setSpacing(8)
        self.controls.addWidget(self.time)
        self.controls.addWidget(self.slider, 1)
        self.canvas.add_zoom_buttons(self.controls, tr("Whole port"))
        self.column.insertWidget(1, self.canvas, 1)
        self.canvas.picked.connect(self.picked)
        self.slider.valueChanged.connect(self._show_time)

    def draw(self, replay: Replay, theme: DiagramTheme) -> Legend:
        schematic = Schematic(replay)
        self.canvas.show_drawing(NetworkDrawing(schematic, theme), theme)
        self.time.setMinimumWidth(round(theme.plain.width("Www 0000-00-00  00:00")))
        self.slider.setEnabled(replay.plan.found)
        self.slider.setRange(0, replay.clock.steps if replay.plan.found else 0)
        self.slider.setPageStep(replay.clock.steps_for(60))
        self._show_time()
        return schematic.legend()

    def mark(self, highlight: Highlight, seek: bool) -> None:
        item = self.canvas.item
        item.highlight = highlight
        item.update()
        if seek and self.replay and item.drawing:
            marks = [mark for mark in item.drawing.schematic.marks() if highlight.covers(mark.subject)]
            spans = [highlight.span] if highlight.span else [(mark.start, mark.end) for mark in marks]
            if spans and not any(start <= item.minute < end for start, end in spans):
                self.slider.setValue(round(min(spans)[0] / self.replay.clock.step_minutes))

    def _show_time(self) -> None:
        if self.replay is not None:
            clock, item = self.replay.clock, self.canvas.item
            moment = clock.time(self.slider.value())
            self.time.setText(f"{day_text(moment.date())}  {moment:%H:%M}")
            item.minute = self.slider.value() * clock.step_minutes
            item.update()


class NetworkCanvas(Canvas):
    def __init__(self) -> None:
        self._fitted = False  # Before pyqtgraph's constructor, which resizes the view.
        super().__init__()
        self.item = _NetworkItem()
        self.box.addItem(self.item)
        self.box.setAspectLocked()
        self.box.setLimits(minXRange=100, maxXRange=20_000)
        self.setCentralItem(self.box)
        self.box.sigRangeChangedManually.connect(self._leave_fit)

    def show_drawing(self, drawing: NetworkDrawing, theme: DiagramTheme) -> None:
        self.setBackground(theme.paper)
        self.item.prepareGeometryChange()
        self.item.drawing = drawing
        self.fit()

    def mark_at(self, point: QPointF) -> Mark | None:
        drawing = self.item.drawing
        return drawing.mark_at(self.box.mapSceneToView(point), self.item.minute) if drawing else None

    def tip_at(self, point: QPointF) -> str:
        drawing = self.item.drawing
        return drawing.tip_at(self.box.mapSceneToView(point), self.item.minute) if drawing else ""

    def zoom(self, factor: float) -> None:
        self._fitted = False
        self.box.scaleBy((1 / factor, 1 / factor))

    def fit(self) -> None:
        self._fitted = True
        bounds = self.item.boundingRect()
        if not bounds.isEmpty():
            width, height = max(1, self.width()), max(1, self.height())
            scale = min(width / bounds.width(), height / bounds.height(), _LARGEST)
            sight = QRectF(0, 0, width / scale, height / scale)
            sight.moveCenter(bounds.center())
            self.box.setRange(sight)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if self._fitted:
            self.fit()

    def _leave_fit(self) -> None:
        self._fitted = False


class _NetworkItem(pg.GraphicsObject):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.drawing: NetworkDrawing | None = None
        self.minute = 0.0
        self.highlight = Highlight()

    def boundingRect(self) -> QRectF:
        return QRectF(self.drawing.bounds) if self.drawing else QRectF()

    def paint(self, painter: QPainter, *_: object) -> None:
        if self.drawing:
            self.drawing.paint(painter, self.minute, self.highlight)
