"""The differences between a replan and the plan that the crews hold."""

from PySide6.QtWidgets import QToolButton

from app.gui.lists.amendments import AmendmentsTable
from app.gui.state.document import Document
from app.gui.state.selection import Selection
from solver.text import tr


class ChangesPage(AmendmentsTable):
    def __init__(self, document: Document, selection: Selection) -> None:
        super().__init__(selection)
        self._document = document
        self.print, self.handed_out = QToolButton(), QToolButton()
        """The window gives them their actions."""
        self.bar.addWidget(self.print)
        self.bar.addWidget(self.handed_out)
        document.plan_changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        planned = self._document.planned
        if planned is None or planned.previous is None:
            self.show_rows([], tr("After a replan, what differs from the crews' plan is listed here."))
        else:
            self.show_amendments(planned.scenario, planned.amendments)
