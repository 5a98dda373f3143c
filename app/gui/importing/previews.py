"""The file as it is and the trains as they will be, each as a table to look at."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTableView

from app.gui.editing.cells import cell_text, schema_word
from app.gui.editing.lookup import spot_of
from app.gui.lists.rows import Index, Role
from app.gui.style import StatusIcon, plain_tip, status_icon, tint
from app.importing.mapping import Role as Holds
from app.importing.source_table import SourceTable
from app.workbook import Problem, Table
from app.workbook.cells.cell_text import as_text
from app.workbook.schema import DATE

_ROOT = QModelIndex()
_Position = tuple[int, int]


class _Model(QAbstractTableModel):
    """Rows and columns go by their numbers in the sheet."""

    def __init__(
        self,
        columns: Mapping[int, str],
        rows: Mapping[int, int],
        text: Callable[[int, int], str],
        faults: Mapping[_Position, str],
    ) -> None:
        super().__init__()
        self._columns, self._rows = list(columns.items()), list(rows.items())
        self._text, self._faults = text, faults

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        titles = self._columns if orientation is Qt.Orientation.Horizontal else self._rows
        return str(titles[section][1]) if role == Role.DisplayRole and section < len(titles) else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        cell = self._rows[index.row()][0], self._columns[index.column()][0]
        if role == Role.DisplayRole:
            return self._text(*cell)
        if cell not in self._faults:
            return None
        marks = {
            Role.ToolTipRole: plain_tip(self._faults[cell]),
            Role.DecorationRole: status_icon(StatusIcon.ERROR),
            Role.BackgroundRole: tint(QColor("#d93025"), 0.25),
        }
        return marks.get(Role(role))


class PreviewTable(QTableView):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setResizeContentsPrecision(30)
        self.horizontalHeader().setMaximumSectionSize(self.fontMetrics().averageCharWidth() * 36)
        self._model: _Model | None = None

    def show_source(self, source: SourceTable) -> None:
        columns = {number: title for title, number in source.titles.items()}
        rows = {row: row for row in source.rows}
        self._show(_Model(columns, rows, lambda row, n: as_text(source.rows[row].get(n)), {}))

    def show_trains(self, table: Table | None, problems: Sequence[Problem] = ()) -> None:
        """Each row has the number that it has in the file."""
        if table is None:
            self._show(_Model({}, {}, lambda *_: "", {}))
            return
        kinds = {number: table.sheet.column_titled(title) for number, title in table.header.items()}
        columns = {
            n: Holds.DATE.label if kind is DATE else schema_word(kind.title) if kind else str(table.header[n])
            for n, kind in kinds.items()
        }
        rows = {row: table.spot(row).row for row in table.rows}
        placed = ((table.position(spot_of(problem)), problem) for problem in problems)
        faults = {cell: f"{problem.message} {problem.remedy}" for cell, problem in placed if cell}
        self._show(_Model(columns, rows, lambda row, n: cell_text(table.cell(row, n), kinds[n]), faults))

    def _show(self, model: _Model) -> None:
        self.setModel(model)
        self._model = model  # A view does not own its model.
        self.resizeColumnsToContents()
