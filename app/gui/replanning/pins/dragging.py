"""Dragging a stay to another track, work to another time, or a move to another locomotive.

What is still to come gets a pin. A train that is standing now is logged as being where it is dropped.
"""

from dataclasses import dataclass, replace

from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QApplication, QFrame

from app.diagrams.overlays import place_overlay
from app.diagrams.shapes import Lane, Mark, Overlay, Symbol
from app.gui.board.recorder import Recorder
from app.gui.board.wording import standing_text
from app.gui.replanning.pins.preview import Item, Target, Timing, as_pinned, is_open, target_of
from app.gui.replanning.pins.wording import draft_text
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon, plain_label
from app.gui.views.chart_page import ChartPage
from solver.check import Stay
from solver.plan import Move, Spot
from solver.replan import Draft
from solver.text import tr

_CLEARANCE = 28
"""Pixels between the pointer and the words."""


@dataclass
class _Drag:
    mark: Mark
    item: Item
    origin: QPointF
    target: Target
    draft: Draft | None = None
    has_moved: bool = False


class DragHandler(QObject):
    """What is past, and the background, are left to the canvas, which pans."""

    def __init__(self, app_state: AppState, page: ChartPage, recorder: Recorder) -> None:
        super().__init__(page)
        self._steering, self._solve_controller = app_state.steering, app_state.solve_controller
        self._page, self._canvas, self._recorder = page, page.canvas, recorder
        self._drag: _Drag | None = None
        self.words = plain_label(wrap=True)
        self.words.setParent(self._canvas)
        self.words.setFrameShape(QFrame.Shape.Box)
        self.words.setAutoFillBackground(True)
        self.words.setMargin(6)
        self.words.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.words.hide()
        self._canvas.installEventFilter(self)
        self._canvas.viewport().installEventFilter(self)
        app_state.document.plan_changed.connect(self._let_go)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and self._drag and event.key() == Qt.Key.Key_Escape:
            self._let_go()
            return True
        if not isinstance(event, QMouseEvent) or watched is self._canvas:
            return False
        left = event.button() is Qt.MouseButton.LeftButton
        if event.type() is QEvent.Type.MouseButtonPress and left:
            self._drag = self._grip_at(event.position())
        elif event.type() is QEvent.Type.MouseMove:
            self._follow(event.position())
        elif event.type() is QEvent.Type.MouseButtonRelease and left and self._drag:
            self._drop(self._drag)
            return True
        return self._drag is not None

    def _grip_at(self, point: QPointF) -> _Drag | None:
        mark = self._canvas.mark_at(point)
        if mark is None or not isinstance(mark.item, Item) or self._steering.planned is None:
            return None
        can_move = is_open(mark.item, self._steering.now) or self._standing(mark.item)
        if self._solve_controller.running or not can_move:
            return None
        return _Drag(mark, mark.item, point, target_of(mark.item))

    def _standing(self, item: Item) -> Stay | None:
        return item if isinstance(item, Stay) and item.start < self._steering.now < item.end else None

    def _follow(self, point: QPointF) -> None:
        drag = self._drag
        if drag is None:
            self._show_grip(self._grip_at(point))
            return
        drag.has_moved |= (point - drag.origin).manhattanLength() >= QApplication.startDragDistance()
        if drag.has_moved:
            target = self._target_at(drag, point)
            if (stay := self._standing(drag.item)) and isinstance(target, Spot):
                drag.target = target
                there = replace(stay, place=target.place, track=target.track)
                self._show_ghost(Overlay(Symbol.WANTED, there), standing_text(stay, target))
            elif drag.draft is None or target != drag.target:
                drag.target, drag.draft = target, self._steering.try_out(drag.item, target)
                self._show(drag.item, drag.draft)
            self._place_words(point.toPoint())

    def _show_grip(self, grip: _Drag | None) -> None:
        shapes = Qt.CursorShape
        arrows = shapes.SizeVerCursor if grip and isinstance(grip.item, Stay) else shapes.SizeAllCursor
        self._canvas.viewport().setCursor(arrows if grip else shapes.ArrowCursor)

    def _target_at(self, drag: _Drag, point: QPointF) -> Target:
        chart_viewport, replay, item = self._canvas.chart_viewport, self._page.replay, drag.item
        assert chart_viewport is not None and replay is not None
        if isinstance(item, Stay):
            places = replay.network.places if self._standing(item) else [replay.network.place[item.place]]
            tracks = {Spot(place.name, track.name) for place in places for track in place.tracks}
            spots = {
                lane.spot: abs(chart_viewport.row_box(number).center().y() - point.y())
                for number, lane in enumerate(chart_viewport.chart.rows)
                if isinstance(lane, Lane) and lane.spot and lane.spot in tracks
            }
            return min(spots, key=spots.__getitem__)
        clock = replay.clock
        minute = drag.mark.start + (point.x() - drag.origin.x()) / chart_viewport.scale
        last = clock.steps - clock.steps_for(drag.mark.end - drag.mark.start)
        start = clock.time(min(max(round(minute / clock.step_minutes), 0), last))
        locomotives = {
            lane.name: abs(chart_viewport.row_box(number).center().y() - point.y())
            for number, lane in enumerate(chart_viewport.chart.rows)
            if isinstance(lane, Lane)
            and lane.group == tr("Locomotives")
            and lane.name in replay.network.area_of
        }
        name = min(locomotives, key=locomotives.__getitem__, default=None)
        if not isinstance(item, Move) or name in (None, item.locomotive):
            return Timing(start)
        # A hand that goes up or down wanders a little sideways.
        is_upright = abs(point.x() - drag.origin.x()) < QApplication.startDragDistance()
        return Timing(item.start if is_upright else start, name)

    def _show(self, item: Item, draft: Draft) -> None:
        replay = self._page.replay
        assert replay is not None
        icon_kind, text = draft_text(draft, self._steering)
        overlay = Overlay(
            Symbol.WANTED if icon_kind is StatusIcon.GOOD else Symbol.CLASH, as_pinned(item, draft.pins[0])
        )
        self._show_ghost(overlay, text)

    def _show_ghost(self, overlay: Overlay, text: str) -> None:
        chart_viewport, replay = self._canvas.chart_viewport, self._page.replay
        assert chart_viewport is not None and replay is not None
        self._canvas.show_ghost(place_overlay(chart_viewport.chart, replay, overlay))
        self.words.setText(text)
        width = min(self._canvas.width(), self.words.fontMetrics().averageCharWidth() * 75)
        self.words.resize(width, self.words.heightForWidth(width))
        self.words.show()

    def _place_words(self, point: QPoint) -> None:
        room, size = self._canvas.size(), self.words.size()
        below = point.y() + _CLEARANCE + size.height() <= room.height()
        top = point.y() + _CLEARANCE if below else point.y() - _CLEARANCE - size.height()
        self.words.move(max(0, min(point.x(), room.width() - size.width())), max(0, top))

    def _drop(self, drag: _Drag) -> None:
        self._let_go()
        stay = self._standing(drag.item)
        if stay and isinstance(drag.target, Spot) and drag.target != target_of(stay):
            self._recorder.drop(stay, drag.target)
        elif drag.draft is None:
            self._canvas.picked.emit(drag.mark.subject)
        elif not drag.draft.is_refused and drag.target != target_of(drag.item):
            self._canvas.picked.emit(drag.mark.subject)  # Or the view would go back to an earlier train.
            self._steering.pin(drag.item, drag.draft)

    def _let_go(self) -> None:
        self._drag = None
        self._canvas.show_ghost(None)
        self.words.hide()
