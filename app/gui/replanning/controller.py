"""Fits replanning into the window: its menu, dragging, and what is offered after a search."""

from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QWidget

from app.gui.panels.notices import Notices
from app.gui.printing.actions import PrintActions
from app.gui.replanning.context_menus import ContextMenus
from app.gui.replanning.menu import ReplanMenu
from app.gui.replanning.pins.dragging import DragHandler
from app.gui.replanning.replanner import Replanner
from app.gui.replanning.wagons_notice import WagonsNotice
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon
from app.gui.tabs import Tabs
from app.work.look_ahead import AUTO
from solver.plan import Model
from solver.replan import departures_ahead
from solver.text import tr

_MOST_NAMED = 4


class ReplanController(QObject):
    def __init__(
        self,
        app_state: AppState,
        replanner: Replanner,
        tabs: Tabs,
        notices: Notices,
        printing: PrintActions,
        window: QWidget,
    ) -> None:
        super().__init__(window)
        self._app_state, self._replanner, self._tabs, self._notices = app_state, replanner, tabs, notices
        self._declined: set[str] = set()
        self.menu = ReplanMenu(app_state, replanner, tabs.board, window)
        self.menu.board_asked.connect(partial(tabs.show_page, "board"))
        self.menu.insertAction(self.menu.handed_out, printing.amendments)
        charts = tabs.diagrams.tracks, tabs.diagrams.locomotives
        self.draggers = [DragHandler(app_state, chart, tabs.board.recorder) for chart in charts]
        self.context = ContextMenus(app_state, self.menu, tabs.board)
        for chart in charts:
            self.context.serve_chart(chart)
        for page in (tabs.timetable, tabs.moves, tabs.changes):
            self.context.serve_list(page)
        tabs.timetable.wagons.setDefaultAction(self.menu.wagons)
        WagonsNotice(app_state, replanner, notices)
        tabs.changes.print.setDefaultAction(printing.amendments)
        tabs.changes.print.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        tabs.changes.handed_out.setDefaultAction(self.menu.handed_out)
        printing.on_paper.connect(self._note_handed_out)
        app_state.solve_controller.ended.connect(self._follow_search)
        app_state.solve_controller.changed.connect(self._withdraw)
        app_state.document.opened.connect(self._declined.clear)

    def _note_handed_out(self, plan: object) -> None:
        planned = self._app_state.document.planned
        if planned is not None and planned.plan == plan:
            self.menu.hand_out()

    def _follow_search(self) -> None:
        search, current, tabs = (
            self._app_state.solve_controller.search,
            self._app_state.document.current,
            self._tabs,
        )
        if search is None or current is None:
            return
        # Whoever works on a timeline sees the changes there.
        in_a_list = tabs.currentWidget() in (tabs.timetable, tabs.moves, tabs.editor)
        if search.request is not None and current.changes and in_a_list:
            tabs.show_page("changes")
        self._offer_look_ahead()

    def _offer_look_ahead(self) -> None:
        document = self._app_state.document
        scenario = document.scenario
        if scenario is None or document.model is not Model.DISPATCH or document.shift_end:
            return
        trains = [train.number for train in departures_ahead(scenario)]
        if not self._declined.issuperset(trains):
            names = ", ".join(trains[:_MOST_NAMED]) + ", …" * (len(trains) > _MOST_NAMED)
            text = tr("Leaving soon after {end}, and not loaded in time by this plan: {trains}.")
            answers = {
                tr("Look ahead"): lambda: self._replanner.look_ahead(AUTO),
                tr("Leave it to the next shift"): lambda: self._declined.update(trains),
            }
            end = scenario.clock.label(scenario.clock.end)
            self._notices.post("ahead", StatusIcon.NOTE, text.format(end=end, trains=names), answers)

    def _withdraw(self) -> None:
        if self._app_state.solve_controller.running or self._app_state.solve_controller.search is None:
            self._notices.withdraw("ahead")
