"""A study's tables, and beside them the samples behind the row that is chosen."""

from collections.abc import Sequence

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, QSize, Qt, Signal
from PySide6.QtWidgets import QGridLayout, QListWidget, QListWidgetItem, QTabBar, QTableView, QWidget

from app.gui.studies.fields import button, named
from app.gui.style import StatusIcon, plain_tip, status_icon
from app.studies.findings.shapes import ResultTable
from app.studies.findings.wording import case_text
from solver.studies.study import Case, Results
from solver.studies.verdicts import Verdict
from solver.text import tr

_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_ICONS = {
    Verdict.FEASIBLE: StatusIcon.GOOD,
    Verdict.INFEASIBLE: StatusIcon.ERROR,
    Verdict.UNDECIDED: StatusIcon.WARNING,
}


class ResultTableModel(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.show_table(ResultTable("", (), ()))

    def show_table(self, table: ResultTable) -> None:
        self.beginResetModel()
        self.table, self.texts, self._numeric = table, table.texts, table.numeric
        self.endResetModel()

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.texts)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.table.headings)

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> object:
        text = self.texts[index.row()][index.column()]
        if role == _Role.ToolTipRole:
            return plain_tip(text)
        return self._shown(text, index.column(), role)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> object:
        if orientation is Qt.Orientation.Vertical or section >= self.columnCount():
            return None
        return self._shown(self.table.headings[section], section, role)

    def _shown(self, text: str, column: int, role: int) -> object:
        if role == _Role.TextAlignmentRole:
            side = Qt.AlignmentFlag.AlignRight if column in self._numeric else Qt.AlignmentFlag.AlignLeft
            return side | Qt.AlignmentFlag.AlignVCenter
        return text if role == _Role.DisplayRole else None


class ResultTableView(QWidget):
    case_chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._results: Results | None = None
        self._tables: Sequence[ResultTable] = ()
        self._cases: list[Case] = []
        self.tabs = QTabBar(expanding=False, autoHide=True, drawBase=False)
        self.model = ResultTableModel(self)
        self.table = self._new_table()
        self.samples = named(QListWidget(), tr("Samples"))
        self.samples.setIconSize(QSize(1, 1) * self.fontMetrics().height())
        self.samples.setFixedWidth(self.fontMetrics().horizontalAdvance("000 trains, no. 000: Undecided"))
        self.open = button(
            tr("Open the plan"), self._open, tr("Show this timetable and its plan in a new window")
        )
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.addWidget(self.tabs, 0, 0)
        grid.addWidget(self.table, 1, 0, 2, 1)
        grid.addWidget(self.samples, 1, 1)
        grid.addWidget(self.open, 2, 1)
        self.tabs.currentChanged.connect(self._show_table)
        self.table.selectionModel().currentRowChanged.connect(self._list_samples)
        self.table.activated.connect(self._open_only_one)
        self.samples.itemActivated.connect(self._open)

    def show_tables(self, results: Results, tables: Sequence[ResultTable]) -> None:
        self._results, self._tables = results, tables
        names = [table.name for table in tables]
        if names != [self.tabs.tabText(number) for number in range(self.tabs.count())]:
            self.tabs.blockSignals(True)
            while self.tabs.count():
                self.tabs.removeTab(0)
            for name in names:
                self.tabs.addTab(name)
            self.tabs.blockSignals(False)
        self._show_table()

    def _new_table(self) -> QTableView:
        table = QTableView(wordWrap=False)
        table.setAlternatingRowColors(True)
        table.setTabKeyNavigation(False)
        table.setModel(self.model)
        table.setAccessibleName(tr("Results"))
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        table.horizontalHeader().setHighlightSections(False)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        return table

    def _show_table(self) -> None:
        """Rows come and change places as results come in. The user's choice stays with its row."""
        table, result_table, chosen = self.table, self._tables[self.tabs.currentIndex()], self._chosen()
        if table.currentIndex().row() <= 0 and self.samples.currentRow() <= 0:
            chosen = None  # They have made none: stay at the top.
        bars = table.verticalScrollBar(), table.horizontalScrollBar(), self.samples.verticalScrollBar()
        scrolled = [bar.value() for bar in bars]
        self.model.show_table(result_table)
        for column in range(self.model.columnCount()):
            table.setColumnHidden(column, not any(row[column] for row in self.model.texts))
            width = max(table.sizeHintForColumn(column), table.horizontalHeader().sectionSizeHint(column))
            table.setColumnWidth(column, width + self.fontMetrics().height() // 2)
        table.selectRow(next((row for row, cases in enumerate(result_table.cases) if chosen in cases), 0))
        self._list_samples()
        if chosen in self._cases:
            self.samples.setCurrentRow(self._cases.index(chosen))
        for bar, value in zip(bars, scrolled, strict=True):
            bar.setValue(value)

    def _list_samples(self) -> None:
        results, row = self._results, self.table.currentIndex().row()
        assert results is not None
        self._cases = list(self.model.table.cases[row]) if row >= 0 else []
        self.samples.clear()
        for case in self._cases:
            self.samples.addItem(_item(results, case))
        self.samples.setCurrentRow(0)
        self.samples.setVisible(results.study.sampling is not None)
        self.open.setEnabled(bool(self._cases))

    def _chosen(self) -> Case | None:
        row = self.samples.currentRow()
        return self._cases[row] if 0 <= row < len(self._cases) else None

    def _open(self) -> None:
        if case := self._chosen():
            self.case_chosen.emit(case)

    def _open_only_one(self) -> None:
        if len(self._cases) == 1:
            self._open()
        else:
            self.samples.setFocus()


def _item(results: Results, case: Case) -> QListWidgetItem:
    outcome = results.outcomes.get(case)
    text = tr("{trains} trains, no. {sample}").format(trains=case.trains, sample=case.sample)
    item = QListWidgetItem(status_icon(_ICONS[outcome.verdict] if outcome else StatusIcon.NOTE), text)
    about = [case_text(results.study, case), outcome.verdict.label if outcome else tr("Not planned yet")]
    item.setToolTip(plain_tip("\n".join([*about, outcome.reason if outcome else ""]).strip()))
    item.setData(_Role.AccessibleTextRole, ": ".join(about))
    return item
