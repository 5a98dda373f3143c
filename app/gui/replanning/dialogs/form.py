"""A few fields, and under them what would come of pressing the button."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from app.gui.replanning.book_edits.disruptions import is_regular
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon, plain_label, status_icon
from app.work.decisions import read_input
from app.workbook import Book, InputError
from solver.clock import weekday_text
from solver.text import tr
from solver.timetable import Train


class FormDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, verb: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.form = QFormLayout()
        self._icon = QLabel()
        self.effect = plain_label(wrap=True)
        self.effect.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.effect.setMinimumHeight(self.fontMetrics().lineSpacing() * 5)
        # Not "Cancel", which in these dialogs could be taken to cancel the train.
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.button = buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.button(QDialogButtonBox.StandardButton.Close).setText(tr("Back"))
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        words = QHBoxLayout()
        words.addWidget(self._icon, 0, Qt.AlignmentFlag.AlignTop)
        words.addWidget(self.effect, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(self.form)
        layout.addSpacing(8)
        layout.addLayout(words, 1)
        layout.addWidget(buttons)
        self.button.setDefault(True)  # Only now has it a dialog to be the default of.
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 72)

    def say(self, icon_kind: StatusIcon, text: str) -> None:
        """An error bars the way."""
        self._icon.setPixmap(status_icon(icon_kind).pixmap(18))
        self.effect.setText(text)
        self.button.setEnabled(icon_kind is not StatusIcon.ERROR)
        if self.isVisible():
            self._make_room()

    def showEvent(self, event: QShowEvent) -> None:
        # The buttons are older than the fields, so the keyboard would start on one, and Enter press that.
        first = self.form.itemAt(0, QFormLayout.ItemRole.FieldRole)
        if first and (field := first.widget()) and isinstance(self.focusWidget(), QPushButton | None):
            field.setFocus()
        super().showEvent(event)
        self._make_room()

    def _make_room(self) -> None:
        """It only grows, so that the buttons do not jump at each keystroke."""
        needed = self.effect.heightForWidth(self.effect.width())
        self.effect.setMinimumHeight(max(needed, self.effect.minimumHeight()))
        self.resize(self.size().expandedTo(self.minimumSizeHint()))


class EditDialog(FormDialog):
    """For one change to the workbook, which is tried out at each keystroke and made in one step."""

    def __init__(self, parent: QWidget, app_state: AppState, title: str, verb: str) -> None:
        super().__init__(parent, title, verb)
        self.document, self._offers = app_state.document, app_state.offers
        assert self.document.scenario is not None
        self.scenario, self.now = self.document.scenario, app_state.steering.now

    def edited(self) -> Book:
        raise NotImplementedError

    def outcome(self) -> str:
        raise NotImplementedError

    def step(self) -> str:
        """It completes "Undo …"."""
        raise NotImplementedError

    def objection(self) -> str:
        return ""

    def about_other_days(self, train: Train) -> Iterator[str]:
        if is_regular(self.document.book, self.scenario, train):
            text = tr(
                "It is a regular train, so its row in the workbook loses {weekday}. "
                "If you save the workbook, put that day back before next week."
            )
            yield text.format(weekday=weekday_text(train.time))

    def try_out(self) -> None:
        objection = self.objection() or self._problem()
        self.say(StatusIcon.ERROR if objection else StatusIcon.NOTE, objection or self.outcome())

    def accept(self) -> None:
        self.try_out()
        if self.button.isEnabled():
            self.document.edit(self.edited(), self.step())
            self._offers.ask()
            super().accept()

    def _problem(self) -> str:
        try:
            read_input(self.edited(), self.document.model, self.document.decisions)
        except InputError as error:
            return f"{error.problems[0].message} {error.problems[0].remedy}"
        except LookupError:
            return tr("This train comes from the shift before, and has no row in the workbook.")
        return ""
