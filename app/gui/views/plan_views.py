"""Keeps the four pages on one plan, one selection and one stretch of time."""

from collections.abc import Sequence
from datetime import datetime

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from app.diagrams.buffers import buffer_chart
from app.diagrams.duties import duty_chart
from app.diagrams.occupancy import occupancy_chart
from app.diagrams.replay import Replay
from app.diagrams.shapes import Highlight, Overlay, Subject
from app.gui.views.chart_page import ChartPage
from app.gui.views.network_page import NetworkPage
from solver.check import Report, check
from solver.plan import Move, Plan
from solver.scenario import Scenario
from solver.text import tr


class PlanViews(QObject):
    selected = Signal(object, object)
    """The user clicked: on which train's number and which move. Either may be None."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.tracks = ChartPage(tr("Tracks"), occupancy_chart, tr("Show idle tracks and parked cars"))
        self.buffers = ChartPage(
            tr("Cars at each place"), buffer_chart, tr("In metres, against track length")
        )
        self.locomotives = ChartPage(tr("Locomotives"), lambda replay, _: duty_chart(replay))
        self.network = NetworkPage(tr("Network"))
        self._charts = (self.tracks, self.buffers, self.locomotives)
        self._pages = (*self._charts, self.network)
        keys = ("tracks", "buffers", "locomotives", "network")
        self.pages: list[tuple[str, str, QWidget]] = [
            (key, page.accessibleName(), page) for key, page in zip(keys, self._pages, strict=True)
        ]
        self._replay: Replay | None = None
        for page in self._pages:
            page.picked.connect(self._pick)
        for chart in self._charts:
            chart.canvas.panned.connect(self._pan_all)
        self.show_plan(None, None, None)

    def show_plan(
        self,
        scenario: Scenario | None,
        plan: Plan | None,
        report: Report | None,
        overlays: Sequence[Overlay] = (),
        now: datetime | None = None,
    ) -> None:
        """`scenario` is the one that `plan` was made for. The selection is dropped."""
        self._replay, advice = None, tr("Open a workbook to see its port here.")
        if scenario is not None:
            self._replay = Replay.unplanned(scenario)
            advice = tr("There is no plan to show yet. Press Plan to make one.")
            if plan is not None and plan.found:
                report = report or check(scenario, plan)
                if report.passed:
                    self._replay = Replay(scenario, plan, report)
                    self._replay.overlays, self._replay.now = overlays, now
                else:
                    advice = tr(
                        "This plan breaks the rules, so it is not shown. Press Plan to make a new one."
                    )
        planned = self._replay is not None and self._replay.plan.found
        for chart in self._charts:
            chart.show_replay(self._replay if planned else None, advice)
        self.network.show_replay(self._replay, advice)

    def annotate(self, overlays: Sequence[Overlay], now: datetime | None) -> None:
        if self._replay is not None and (overlays, now) != (self._replay.overlays, self._replay.now):
            self._replay.overlays, self._replay.now = overlays, now
            self.tracks.redraw()
            self.locomotives.redraw()

    def select(self, train: str | None, move: Move | None = None) -> None:
        """Highlights it on every page, and brings it into sight."""
        self._highlight(train, move, clicked_on=None)

    def _highlight(self, train: str | None, move: Move | None, clicked_on: QObject | None) -> None:
        highlight = self._replay.highlight(train, move) if self._replay else Highlight()
        for page in self._pages:
            page.show_highlight(highlight, seek=page is not clicked_on)

    def _pick(self, subject: Subject) -> None:
        move = self._replay.plan.moves[subject.move] if self._replay and subject.move is not None else None
        self._highlight(subject.train, move, clicked_on=self.sender())
        self.selected.emit(subject.train, move)

    def _pan_all(self, start: float, end: float) -> None:
        for chart in self._charts:
            if chart.canvas is not self.sender():
                chart.follow(start, end)
