"""The notice that a plan lets wagons vanish or appear, with the button that puts an end to that."""

from PySide6.QtCore import QObject

from app.gui.panels.notices import Notices
from app.gui.replanning.replanner import Replanner
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon
from app.wording.wagons import wagons_warning
from solver.scenario import EmptyWagons
from solver.text import tr

_KEY = "wagons"


class WagonsNotice(QObject):
    def __init__(self, app_state: AppState, replanner: Replanner, notices: Notices) -> None:
        super().__init__(notices)
        self._app_state, self._document = app_state, app_state.document
        self._replanner, self._notices = replanner, notices
        self._said = ""
        """Once closed, it comes back only with other counts."""
        document = self._document
        for signal in (document.input_changed, document.plan_changed, app_state.solve_controller.ended):
            signal.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        current = self._document.current
        if current and self._app_state.solve_controller.running:
            return  # Each better plan would make it flicker.
        text = wagons_warning(current.scenario, current.plan, remedy=False) if current else ""
        if not text:
            self._notices.withdraw(_KEY)
        elif text != self._said:
            answers = {tr("Keep empty wagons, and plan again"): self._keep_wagons, tr("Close"): None}
            self._notices.post(_KEY, StatusIcon.WARNING, text, answers)
        self._said = text

    def _keep_wagons(self) -> None:
        self._document.settle()
        book = self._document.book.with_setting("Empty wagons", EmptyWagons.KEPT.value)
        self._document.edit(book, tr("keeping empty wagons"))
        self._replanner.plan()
