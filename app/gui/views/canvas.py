"""A pyqtgraph view with one view box, and the usual controls: click selects, drag pans, keys do both."""

from collections.abc import Callable

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QApplication, QGraphicsView, QHBoxLayout, QToolButton, QToolTip

from app.diagrams.shapes import Mark, Subject
from app.gui.style import plain_tip
from solver.text import tr

ZOOM_STEP = 1.5
_PAN_STEP = 0.12


class Canvas(pg.GraphicsView):  # type: ignore[misc]
    picked = Signal(object)

    def __init__(self) -> None:
        super().__init__(background=None)
        self.box = pg.ViewBox(enableMenu=False, invertY=True, defaultPadding=0.0)
        self.box.disableAutoRange()
        self._pressed = QPointF()

    def mark_at(self, point: QPointF) -> Mark | None:
        raise NotImplementedError

    def tip_at(self, point: QPointF) -> str:
        raise NotImplementedError

    def zoom(self, factor: float) -> None:
        raise NotImplementedError

    def fit(self) -> None:
        raise NotImplementedError

    def pan(self, right: float, down: float) -> None:
        """By these shares of what is in sight."""
        sight = self.box.viewRect()
        self.box.translateBy(x=right * sight.width(), y=down * sight.height())

    def add_zoom_buttons(self, layout: QHBoxLayout, whole: str) -> None:
        buttons: list[tuple[str, str, Callable[[], None]]] = [
            (tr("Zoom in"), tr("The + key, or Ctrl and the mouse wheel"), self.zoom_in),
            (tr("Zoom out"), tr("The - key, or Ctrl and the mouse wheel"), self.zoom_out),
            (whole, tr("The Home key. To pan, drag or use the arrow keys."), self.fit),
        ]
        for text, tip, act in buttons:
            button = QToolButton(autoRaise=True)
            button.setText(text)
            button.setToolTip(tip)
            button.clicked.connect(act)
            layout.addWidget(button)

    def zoom_in(self) -> None:
        self.zoom(ZOOM_STEP)

    def zoom_out(self) -> None:
        self.zoom(1 / ZOOM_STEP)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key
        match event.key():
            case key.Key_Plus | key.Key_Equal:
                self.zoom_in()
            case key.Key_Minus:
                self.zoom_out()
            case key.Key_Home | key.Key_0:
                self.fit()
            case key.Key_Left | key.Key_Right:
                self.pan(_PAN_STEP if event.key() == key.Key_Right else -_PAN_STEP, 0)
            case key.Key_Up | key.Key_Down:
                self.pan(0, _PAN_STEP if event.key() == key.Key_Down else -_PAN_STEP)
            case key.Key_PageUp | key.Key_PageDown:
                self.pan(0, 0.9 if event.key() == key.Key_PageDown else -0.9)
            case key.Key_Escape:
                self.picked.emit(Subject())
            case _:
                event.ignore()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = event.position()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        dragged = (event.position() - self._pressed).manhattanLength() >= QApplication.startDragDistance()
        if event.button() is Qt.MouseButton.LeftButton and not dragged:
            mark = self.mark_at(event.position())
            self.picked.emit(mark.subject if mark else Subject())

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() is QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), plain_tip(self.tip_at(QPointF(event.pos()))), self)
            return True
        return QGraphicsView.viewportEvent(self, event)
