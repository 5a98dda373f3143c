"""The side panel, which lists the findings and applies their remedies."""

from functools import partial

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtWidgets import (
    QHBoxLayout,
    QListWidgetItem,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from app.gui.lists.wrapped_list import WrappedList
from app.gui.panels.findings import Finding, findings_of
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon, plain_label, plain_tip, status_icon
from app.workbook import Problem
from solver.explain import Remedy
from solver.steering import Pin
from solver.text import tr


class FindingsPanel(QWidget):
    """It opens by itself only for what needs an answer. Its button opens and closes it at any time."""

    train_chosen = Signal(str)
    problem_chosen = Signal(Problem)
    remedy_chosen = Signal(Remedy)

    def __init__(self, app_state: AppState, parent: QWidget) -> None:
        super().__init__(parent)
        self._app_state, self._solve_controller = app_state, app_state.solve_controller
        self.findings: list[Finding] = []
        self._is_aside = False
        self._pressing: list[Finding] = []
        self._wanted: bool | None = None
        """What the user chose, which holds until something new needs an answer."""
        self.button = QToolButton(parent, autoRaise=True)
        self.button.setCheckable(True)
        self.button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.button.setToolTip(plain_tip(tr("Problems and notes") + " (F8)"))
        self.button.clicked.connect(self._open)
        self.list = WrappedList(tr("Problems and notes"), spacing=4)
        self.list.itemClicked.connect(self._choose)
        self.list.itemActivated.connect(self._activate)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 5, 0, 0)
        layout.addWidget(plain_label(tr("Problems and notes")))
        layout.addWidget(self.list, 1)
        for signal in (
            app_state.steering.changed,
            app_state.solve_controller.changed,
            app_state.explanation_controller.changed,
        ):
            signal.connect(self._refresh)
        self._refresh()

    def stand_aside(self, is_aside: bool) -> None:
        """For the board, which has its own list of what to watch, and for the studies."""
        if is_aside != self._is_aside:
            self._is_aside, self._wanted = is_aside, None
            self._refresh()

    def go_to_next(self) -> None:
        self._open(True)
        if self.findings:
            self.go_to((self.list.currentRow() + 1) % len(self.findings))

    def go_to(self, number: int) -> None:
        self.list.setCurrentRow(number)
        finding = self.findings[number]
        if finding.train is not None:
            self.train_chosen.emit(finding.train)
        elif finding.problem is not None:
            self.problem_chosen.emit(finding.problem)

    def _choose(self, item: QListWidgetItem) -> None:
        self.go_to(self.list.row(item))

    def _activate(self, item: QListWidgetItem) -> None:
        if button := self.findings[self.list.row(item)].button:
            self._press(button)
        else:
            self._choose(item)

    def _press(self, button: Remedy | Pin, _checked: bool = False) -> None:
        # Later, since either takes this very row down.
        if isinstance(button, Remedy):
            QTimer.singleShot(0, self, partial(self.remedy_chosen.emit, button))
        else:
            QTimer.singleShot(0, self, partial(self._app_state.steering.unpin, (button,)))

    def _add(self, finding: Finding) -> None:
        item = QListWidgetItem(self.list)
        item.setToolTip(plain_tip(finding.details or finding.text))
        if finding.button is None:
            item.setText(finding.text)
            item.setIcon(status_icon(finding.icon_kind))
            return
        button, row = QPushButton(finding.text), QWidget()
        button.clicked.connect(partial(self._press, finding.button))
        layout = QHBoxLayout(row)
        layout.setContentsMargins(22, 0, 0, 0)
        layout.addWidget(button)
        layout.addStretch()
        item.setSizeHint(QSize(0, row.sizeHint().height()))
        item.setData(Qt.ItemDataRole.AccessibleTextRole, finding.details)
        self.list.setItemWidget(item, row)

    def _open(self, wanted: bool) -> None:
        self._wanted = wanted
        self._refresh()
        self._show(wanted and bool(self.findings))

    def _show(self, shown: bool) -> None:
        self.setVisible(shown)
        self.button.setChecked(shown)

    def _refresh(self) -> None:
        document, search = self._app_state.document, self._solve_controller.search
        is_amiss = document.problems or (search and search.end_reason and search.best is None)
        # Listing them takes time, which a fact entered on the board must not wait for.
        is_idle = self._is_aside and not is_amiss and not self._wanted
        findings = [] if is_idle else list(findings_of(self._app_state))
        if findings != self.findings:
            self.findings = findings
            self.list.clear()
            for finding in findings:
                self._add(finding)
        said = [each.icon_kind for each in findings if each.button is None]
        kind = next(
            (kind for kind in (StatusIcon.ERROR, StatusIcon.WARNING) if kind in said), StatusIcon.NOTE
        )
        self.button.setIcon(status_icon(kind))
        self.button.setText(tr("Notes") + f" ({len(said)})" * (not is_idle))
        self.button.setVisible(is_idle or bool(findings))
        # Early plans often have late trains and later ones none: the views must not jump to and fro.
        if self._solve_controller.running and not is_idle:
            return
        pressing, before = [each for each in findings if not each.minor], self._pressing
        self._pressing = pressing
        if not self._wanted and any(each not in before for each in pressing):
            self._wanted = None
        self._show(bool(pressing if self._wanted is None else findings and self._wanted))
