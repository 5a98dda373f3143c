"""Choosing how far beyond the shift the plan looks."""

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QInputDialog, QWidget

from app.gui.menus.menu import Menu
from app.gui.replanning.replanner import Replanner
from app.gui.state.app_state import AppState
from app.work.look_ahead import AUTO, LookAhead
from solver.plan import Model
from solver.text import tr

_USUAL_HOURS, _MOST_HOURS = 8, 168


class LookAheadMenu(Menu):
    def __init__(self, app_state: AppState, replanner: Replanner, window: QWidget) -> None:
        super().__init__(tr("Look a&head"), window)
        self._app_state, self._replanner, self._window = app_state, replanner, window
        tip = tr("Plan far enough beyond the shift's end that no later train is made late")
        self.auto = self.command(tr("As &far as needed (auto)"), "", lambda: self._choose(AUTO), tip)
        self.hours = self.command(tr("A number of &hours…"), "", self._ask)
        self.off = self.command(tr("&Not at all"), "", lambda: self._choose(0))
        group = QActionGroup(self)
        for action in self.actions():
            group.addAction(action).setCheckable(True)
        app_state.document.input_changed.connect(self._follow)
        app_state.solve_controller.changed.connect(self._follow)
        self._follow()

    @property
    def _chosen(self) -> LookAhead:
        document = self._app_state.document
        return document.input.look_ahead if document.input else document.decisions.look_ahead or 0

    def _ask(self) -> None:
        now = self._chosen if self._chosen != AUTO and self._chosen else _USUAL_HOURS
        question = tr("Hours to plan beyond the end of the shift")
        hours, given = QInputDialog.getDouble(
            self._window, tr("Look ahead"), question, now, 0, _MOST_HOURS, 1
        )
        self._choose(hours if given else self._chosen)

    def _choose(self, hours: LookAhead) -> None:
        self._replanner.look_ahead(hours)
        self._follow()

    def _follow(self) -> None:
        document, chosen = self._app_state.document, self._chosen
        (self.auto if chosen == AUTO else self.hours if chosen else self.off).setChecked(True)
        idle = not self._app_state.solve_controller.running
        self.menuAction().setEnabled(idle and document.model is Model.DISPATCH and bool(document.book.tables))
