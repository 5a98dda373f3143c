"""A table of amendments: for the Changes tab, and for a replan that is on offer."""

from collections.abc import Sequence

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHeaderView

from app.gui.lists.rows import Cell, Column, Row, time_cell
from app.gui.lists.table_page import TablePage
from app.gui.state.selection import Selection
from app.wording.amendments import change_text, fields_of, recipient_text, status_text
from app.work.amendments import Amendment
from app.work.orders import MoveOrder
from solver.scenario import Scenario
from solver.text import tr

_COUPLE = 2
_NARROWEST_EMS = 10


def _row(scenario: Scenario, amendment: Amendment) -> Row:
    clock, order = scenario.clock, fields_of(scenario, amendment.order)
    cells = (
        Cell(recipient_text(amendment.recipient)),
        Cell(status_text(amendment), alarm=amendment.cancelled),
        *(time_cell(clock, time) for time in (order.couple, order.start, order.end)),
        Cell(f"{order.job} {order.number}".strip()),
        Cell(order.what),
        Cell(order.route),
        Cell(change_text(scenario, amendment, clock.label)),
    )
    run = amendment.new.moves if isinstance(amendment.new, MoveOrder) else ()
    return Row(cells, amendment.cancelled, order.train, run[0] if run else None, run)


class AmendmentsTable(TablePage):
    def __init__(self, selection: Selection) -> None:
        columns = (
            Column(tr("Tell"), tr("The crew, terminal or station that it concerns.")),
            Column(tr("Status")),
            Column(tr("Couple"), tr("When the coupling starts.")),
            Column(tr("Start"), tr("The new time. A cancelled order has the time that it had.")),
            Column(tr("End")),
            Column(tr("Order")),
            Column(tr("Train")),
            Column(tr("Where"), tr("Place · track")),
            Column(tr("Change")),
        )
        super().__init__(tr("Changes"), columns, selection)
        # An order must be read to its end.
        self.table.setWordWrap(True)
        rows = self.table.verticalHeader()
        rows.setMinimumSectionSize(rows.defaultSectionSize())
        rows.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.setShowGrid(True)
        self.table.horizontalHeader().sectionResized.connect(self.table.resizeRowsToContents)

    def show_amendments(self, scenario: Scenario, amendments: Sequence[Amendment]) -> None:
        rows = [_row(scenario, each) for each in amendments]
        self.table.setColumnHidden(_COUPLE, not any(row.cells[_COUPLE].text for row in rows))
        self.show_rows(rows, tr("Nothing differs from the plan that the crews hold."))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _column_widths(self) -> list[int]:
        """The widest columns wrap until the last one is in view."""
        widths, em = super()._column_widths(), self.table.fontMetrics().horizontalAdvance("M")
        shown = [width for number, width in enumerate(widths) if not self.table.isColumnHidden(number)]
        room = self.table.width() - self.table.verticalScrollBar().sizeHint().width() - em
        most = max(shown)
        while most > _NARROWEST_EMS * em and sum(min(width, most) for width in shown) > room:
            most -= 1
        return [min(width, most) for width in widths]
