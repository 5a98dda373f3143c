"""The differences between a replan and the plan that the crews hold."""

from PySide6.QtWidgets import QHeaderView, QToolButton

from app.gui.lists.rows import Cell, Column, Row, time_cell
from app.gui.lists.table_page import TablePage
from app.gui.state.document import Document
from app.gui.state.selection import Selection
from app.reports.sections.amendments import crew_of
from app.work.saved_work import Planned
from solver.plan import Move
from solver.replan import Change, subject_of, train_of
from solver.text import tr


def _row(planned: Planned, change: Change) -> Row:
    clock, entry = planned.scenario.clock, change.entry
    crews = dict.fromkeys(crew_of(each) for each in (change.new, change.old) if each)
    cells = (
        time_cell(clock, change.time),
        Cell(", ".join(crews)),
        Cell(subject_of(entry)),
        Cell(change.detail(clock.label)),
    )
    return Row(cells, train=train_of(entry), move=change.new if isinstance(change.new, Move) else None)


class ChangesPage(TablePage):
    widest = 42

    def __init__(self, document: Document, selection: Selection) -> None:
        columns = (
            Column(tr("Time"), tr("When it first matters: the earlier of its old and new times.")),
            Column(tr("Tell"), tr("The crew, terminal or station that it concerns.")),
            Column(tr("What")),
            Column(tr("Change")),
        )
        super().__init__(tr("Changes"), columns, selection)
        self._document = document
        # Sentences, which must be read to their end.
        self.table.setWordWrap(True)
        rows = self.table.verticalHeader()
        rows.setMinimumSectionSize(rows.defaultSectionSize())
        rows.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().sectionResized.connect(self.table.resizeRowsToContents)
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
            rows = [_row(planned, change) for change in planned.changes]
            self.show_rows(rows, tr("Nothing differs from the plan that the crews hold."))
