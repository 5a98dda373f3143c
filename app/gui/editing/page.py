"""The Edit tab: the sheets, the one being edited, and a line of help for the current cell."""

import re
from collections import Counter
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QIcon, QKeySequence, QShortcut
from PySide6.QtWidgets import QHBoxLayout, QLabel, QListWidget, QToolButton, QVBoxLayout, QWidget

from app.gui.editing.cells import schema_word
from app.gui.editing.grid import SheetGrid
from app.gui.editing.lookup import sheet_of, spot_of
from app.gui.editing.model import SheetModel
from app.gui.state.document import Document
from app.gui.state.selection import Selection
from app.gui.style import StatusIcon, plain_label, status_icon
from app.workbook import Problem, schema
from app.workbook.columns import Sheet
from solver.text import tr
from solver.timetable import Direction

# What changes daily comes first.
_DAILY = (schema.TRAINS, schema.STANDING, schema.CLOSURES, schema.CREWS, schema.LOG)
SHEETS = (*_DAILY, *(sheet for sheet in schema.SHEETS if sheet not in _DAILY))


class EditPage(QWidget):
    def __init__(self, document: Document, selection: Selection) -> None:
        super().__init__()
        self._document, self._selection = document, selection
        self.model = SheetModel(document, SHEETS[0], self)
        self.grid = SheetGrid(self.model)
        self.sheets = QListWidget()
        self.sheets.setAccessibleName(tr("Sheets"))
        self.sheets.addItems([schema_word(sheet.name) for sheet in SHEETS])
        self.sheets.setSpacing(2)
        self.sheets.setIconSize(QSize(1, 1) * self.fontMetrics().height())
        self.sheets.setFixedWidth(self.sheets.sizeHintForColumn(0) + 44)
        self.sheets.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._about = plain_label(wrap=True)
        self._icon, self.hint = QLabel(), plain_label(wrap=True)
        self.hint.setMinimumHeight(self.fontMetrics().lineSpacing() * 2)
        self._lay_out()
        self.setFocusProxy(self.grid)
        # As in Excel. Tab cannot lead to the list of sheets, since it goes from cell to cell.
        for keys, step in (("Ctrl+PgUp", -1), ("Ctrl+PgDown", 1)):
            QShortcut(QKeySequence(keys), self).activated.connect(partial(self._turn_sheet, step))

        self.sheets.currentRowChanged.connect(self._show_sheet)
        self.grid.selectionModel().currentChanged.connect(self._hint_current)
        self.grid.selectionModel().selectionChanged.connect(self._follow_cell)
        self.grid.delegate.judged.connect(self._hint)
        self.grid.delegate.closeEditor.connect(self._hint_current)
        document.input_changed.connect(self._follow_input)
        selection.changed.connect(self._follow_selection)
        self.sheets.setCurrentRow(0)
        self._follow_input()
        self._follow_selection()

    def show_sheet(self, sheet: Sheet) -> None:
        self.sheets.setCurrentRow(SHEETS.index(sheet))

    def go_to_problem(self, problem: Problem) -> bool:
        if (sheet := sheet_of(self._document.book, problem)) is None:
            return False
        self.show_sheet(sheet)
        self.grid.go_to(*self.model.form.position_of(spot_of(problem)) or (0, 0))
        return True

    def go_to_train(self, train: str, key: str = "number") -> None:
        """`key` is a column's; or `cars`; or `cargo`, for Due or Ready as the train takes."""
        scenario = self._document.scenario
        run = scenario.train.get(train) if scenario else None
        self.show_sheet(schema.STANDING if run and run.free_set else schema.TRAINS)
        form, written = self.model.form, self._as_written(train)
        if key == "cargo":
            key = "due" if run and run.direction is Direction.ARRIVAL else "ready"
        elif key == "cars" and run and run.cars:
            key = f"cars {next(iter(run.cars))}"
        elif key == "station" and run and run.free_set:
            key = "place"
        rows = [row for row in range(form.row_count) if self.model.train_in(row) == written]
        # A number may have a row for each day.
        when = f"{run.time:%Y-%m-%d %H:%M}" if run else ""
        rows = [row for row in rows if form.text_under("time", row) == when] or rows
        if rows:
            self.grid.go_to(rows[0], form.column_keyed(key) or 0)

    def _lay_out(self) -> None:
        bar, foot, right = QHBoxLayout(), QHBoxLayout(), QVBoxLayout()
        bar.addWidget(self._about, 1)
        for action in (self.grid.insert, self.grid.remove):
            button = QToolButton(autoRaise=True)
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setDefaultAction(action)
            bar.addWidget(button)
        foot.addWidget(self._icon)
        foot.addWidget(self.hint, 1)
        right.addLayout(bar)
        right.addWidget(self.grid, 1)
        right.addLayout(foot)
        layout = QHBoxLayout(self)
        layout.addWidget(self.sheets)
        layout.addLayout(right, 1)

    def _turn_sheet(self, step: int) -> None:
        self.sheets.setCurrentRow((self.sheets.currentRow() + step) % len(SHEETS))
        self.grid.go_to(0, 0)

    def _show_sheet(self, number: int) -> None:
        self.grid.hand_in()
        sheet = SHEETS[number]
        self.model.show_sheet(sheet)
        self.grid.setAccessibleName(schema_word(sheet.name))
        self._about.setText(sheet.note())
        self._hint_current()

    def _follow_input(self) -> None:
        document = self._document
        self.setEnabled(bool(document.book.tables))
        counts = Counter(sheet_of(document.book, problem) for problem in document.problems)
        for number, sheet in enumerate(SHEETS):
            self.sheets.item(number).setIcon(status_icon(StatusIcon.ERROR) if counts[sheet] else QIcon())
        self._hint_current()

    def _follow_cell(self) -> None:
        index = self.grid.currentIndex()
        written = self.model.train_in(index.row()) if index.isValid() else ""
        scenario = self._document.scenario
        if written and written != self._as_written(self._selection.train):
            numbers = (train.number for train in (scenario.covered if scenario else ()))
            self._selection.select(next((n for n in numbers if self._as_written(n) == written), written))

    def _follow_selection(self) -> None:
        self.model.mark(self._as_written(self._selection.train))

    @staticmethod
    def _as_written(train: str | None) -> str | None:
        """A number that runs more than once is known by its date too, which the sheet leaves out."""
        return train and re.sub(r"/\d{4}-\d\d-\d\d.*$", "", train)

    def _hint_current(self) -> None:
        index = self.grid.currentIndex()
        self._hint(self.model.problems.get((index.row(), index.column()), ""))

    def _hint(self, problem: str) -> None:
        index = self.grid.currentIndex()
        column = self.model.field(index).column if index.isValid() else None
        text = tr("Type over a cell to change it, or paste from Excel. Ctrl+Z undoes.")
        if column is not None:
            text = f"{schema_word(column.title)}: {column.note()}"
        self._icon.setPixmap(status_icon(StatusIcon.ERROR if problem else StatusIcon.NOTE).pixmap(18))
        self.hint.setText(problem or text)
