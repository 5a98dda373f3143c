"""A page for a chart over time: the canvas with its scroll bars, zoom buttons and one option."""

from collections.abc import Callable

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QCheckBox, QGridLayout, QScrollBar

from app.diagrams.drawing.legend import Legend
from app.diagrams.drawing.theme import DiagramTheme
from app.diagrams.replay import Replay
from app.diagrams.shapes import Chart, Highlight
from app.diagrams.time_axis import TimeAxis
from app.gui.views.chart_canvas import ChartCanvas
from app.gui.views.page import Page
from solver.clock import Clock
from solver.text import tr

_DAY = 24 * 60


class ChartPage(Page):
    def __init__(self, title: str, chart_of: Callable[[Replay, bool], Chart], option: str = "") -> None:
        """`chart_of` is told whether the box with the text `option` is ticked."""
        super().__init__(title)
        self._chart_of = chart_of
        self._clock: Clock | None = None
        self._sight = (0.0, float(_DAY))
        self.canvas = ChartCanvas()
        self.canvas.setAccessibleName(title)
        self.setFocusProxy(self.canvas)
        self.option = QCheckBox(option)
        self.across = QScrollBar(Qt.Orientation.Horizontal)
        self.down = QScrollBar(Qt.Orientation.Vertical)
        self.controls.addWidget(self.option)
        self.option.setVisible(bool(option))
        self.controls.addStretch()
        self.canvas.add_zoom_buttons(self.controls, tr("Whole plan"))
        grid = QGridLayout()
        grid.addWidget(self.canvas, 0, 0)
        grid.addWidget(self.down, 0, 1)
        grid.addWidget(self.across, 1, 0)
        self.column.insertLayout(1, grid, 1)

        self.option.toggled.connect(self.redraw)
        self.canvas.picked.connect(self.picked)
        self.canvas.panned.connect(self._remember)
        self.canvas.laid_out.connect(self._set_scroll_bars)
        self.across.valueChanged.connect(self._scroll_across)
        self.down.valueChanged.connect(self._scroll_down)

    def show_replay(self, replay: Replay | None, advice: str) -> None:
        # A better plan for the same hours leaves the zoom alone. More than a day is too much to read.
        if replay is not None and replay.clock != self._clock:
            self._clock = replay.clock
            self._sight = (0.0, replay.length if replay.length <= 1.5 * _DAY else _DAY)
        super().show_replay(replay, advice)

    def follow(self, start: float, end: float) -> None:
        """Keeps to the stretch of time that another page shows."""
        if (start, end) != self._sight:
            self._sight = start, end
            self.redraw()

    def draw(self, replay: Replay, theme: DiagramTheme) -> Legend:
        chart = self._chart_of(replay, self.option.isChecked())
        axis = TimeAxis(replay.scenario)
        self.canvas.show_chart(chart, axis, theme, *self._sight)
        return chart.legend(shifts=bool(axis.shift_changes))

    def mark(self, highlight: Highlight, seek: bool) -> None:
        self.canvas.show_highlight(highlight)
        if seek:
            self.canvas.seek()

    def _remember(self, start: float, end: float) -> None:
        self._sight = start, end

    def _set_scroll_bars(self) -> None:
        chart_viewport = self.canvas.chart_viewport
        if chart_viewport is not None and self.replay is not None:
            _set(
                self.across,
                chart_viewport.start,
                chart_viewport.end - chart_viewport.start,
                self.replay.length,
            )
            _set(self.down, chart_viewport.scroll, chart_viewport.box.height(), chart_viewport.edges[-1] + 1)

    def _scroll_across(self, minute: int) -> None:
        if chart_viewport := self.canvas.chart_viewport:
            self.canvas.box.translateBy(x=minute - chart_viewport.start)

    def _scroll_down(self, pixel: int) -> None:
        if chart_viewport := self.canvas.chart_viewport:
            self.canvas.box.translateBy(y=pixel - chart_viewport.scroll)


def _set(bar: QScrollBar, first: float, in_sight: float, total: float) -> None:
    with QSignalBlocker(bar):
        bar.setRange(0, max(0, round(total - in_sight)))
        bar.setPageStep(round(in_sight))
        bar.setSingleStep(max(1, round(in_sight / 12)))
        bar.setValue(round(first))
    bar.setVisible(bar.maximum() > 0)
