"""What lasts until someone ends it: closures with no Until, and empty sets that no departure takes."""

from datetime import timedelta
from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from app.gui.panels.notices import Notices
from app.gui.replanning.book_edits.disruptions import with_closure_ended
from app.gui.replanning.dialogs.trains import AddDialog
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon, menu_text
from app.wording.terms import spot_text
from solver.plan import Spot
from solver.replan.lasting import closed_text
from solver.text import tr
from solver.timetable import Closure, Direction, Load

_KEY = "lasting"
_MOST_BUTTONS = 2


class LastingMenu(QMenu):
    """With a notice for the closures."""

    def __init__(self, app_state: AppState, notices: Notices, window: QWidget) -> None:
        super().__init__(tr("Until &further notice"), window)
        self._app_state, self._document = app_state, app_state.document
        self._notices, self._window = notices, window
        self._shown: object = None
        """Once hidden, the notice comes back with the next shift or another closure."""
        self._document.input_changed.connect(self._refresh)
        self._document.opened.connect(self._forget)
        self._refresh()

    def _forget(self) -> None:
        self._shown = None

    def _refresh(self) -> None:
        scenario = self._document.scenario
        lasting = [closure for closure in scenario.closures if closure.open_ended] if scenario else []
        closures = {closed_text(closure): closure for closure in lasting}
        ends = {
            tr("{what}: back in use").format(what=menu_text(what)): partial(self._end, closure)
            for what, closure in closures.items()
        }
        for action in self.actions():
            self.removeAction(action)
            action.deleteLater()
        for title, end in ends.items():
            self.addAction(title, end)
        self.addSeparator()
        for name, spot in self._spare_sets().items():
            title = tr("Empty set {train}, at first on {spot}: send it out…")
            title = menu_text(title.format(train=name, spot=spot_text(spot)))
            self.addAction(title, partial(self._send_out, name))
        self.menuAction().setEnabled(len(self.actions()) > 1)
        since = tr("{what} (since {time:%Y-%m-%d %H:%M})")
        what = ", ".join(since.format(what=what, time=closure.start) for what, closure in closures.items())
        shown = what, scenario.clock.start if scenario else None
        if not closures:
            self._notices.withdraw(_KEY)
        elif shown != self._shown:
            answers = ends if len(ends) <= _MOST_BUTTONS else {tr("Back in use…"): self._choose}
            text = tr("Out of use until further notice: {what}.").format(what=what)
            self._notices.post(_KEY, StatusIcon.NOTE, text, {**answers, tr("Hide"): None})
        self._shown = shown

    def _choose(self) -> None:
        self._forget()
        self._refresh()
        self.popup(self.cursor().pos())

    def _spare_sets(self) -> dict[str, Spot]:
        if (scenario := self._document.scenario) is None:
            return {}
        taken = {train.wagons_from for train in scenario.trains}
        return {
            row.train: Spot(row.place, row.track)
            for row in scenario.standing
            if row.train and row.train not in taken and row.load is Load.EMPTY
            if scenario.train[row.train].direction is Direction.ARRIVAL
        }

    def _end(self, closure: Closure) -> None:
        document, now = self._document, self._app_state.now
        document.settle()
        now.refresh()
        if document.scenario and now.moment:
            book = document.book
            # A link is closed by a row for each of its tracks.
            for each in document.scenario.closures:
                if each.open_ended and closed_text(each) == closed_text(closure):
                    book = with_closure_ended(book, each, max(now.moment, each.start + timedelta(minutes=1)))
            document.edit(book, tr("the end of a closure"))

    def _send_out(self, name: str) -> None:
        """Wagons leave the port only with a departure."""
        dialog = AddDialog(self._window, self._app_state)
        dialog.direction.setCurrentIndex(list(Direction).index(Direction.DEPARTURE))
        dialog.wagons.setCurrentIndex(max(0, dialog.wagons.findData(name)))
        dialog.load.setCurrentIndex(1)
        dialog.exec()
        dialog.deleteLater()
