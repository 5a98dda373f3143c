"""The table of one sheet, with a spreadsheet's keys."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QGuiApplication, QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QInputDialog, QTableView

from app.gui.editing.clipboard import block_of, block_text, pasted
from app.gui.editing.editors import CellDelegate, step_of
from app.gui.editing.form import Position
from app.gui.editing.model import SheetModel
from app.gui.icons import icon
from app.gui.lists.rows import Index
from solver.text import tr

_Keys = QKeySequence.StandardKey


class SheetGrid(QTableView):
    def __init__(self, model: SheetModel) -> None:
        super().__init__(wordWrap=False)
        self._model = model
        self._tabbed_from: int | None = None
        """The column in which a row of Tabs began, and to which Enter goes back."""
        self.delegate = CellDelegate(model, self)
        self.setModel(model)
        self.setItemDelegate(self.delegate)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.verticalHeader().setDefaultSectionSize(round(self.fontMetrics().height() * 1.7))
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(50)
        self.horizontalHeader().sectionDoubleClicked.connect(self._rename_column)

        self.cut = self._action(tr("Cu&t"), _Keys.Cut, self._cut)
        self.copy = self._action(tr("&Copy"), _Keys.Copy, self._copy)
        self.paste = self._action(tr("&Paste"), _Keys.Paste, self._paste)
        self.clear = self._action(tr("C&lear cells"), _Keys.Delete, self._clear)
        self.insert = self._action(tr("&Insert rows"), "Ctrl+I", self._insert)
        self.remove = self._action(tr("Re&move rows"), "Ctrl+-", self._remove)
        self.insert.setIcon(icon("add"))
        self.remove.setIcon(icon("remove"))

        self.delegate.left.connect(self._leave)
        model.document.settling.connect(self.hand_in)
        model.modelReset.connect(self._lay_out)
        model.document.input_changed.connect(self._widen)
        self._lay_out()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._widen()

    def hand_in(self) -> None:
        """Close the open editor, if any, keeping what was typed."""
        if (editor := self.indexWidget(self.currentIndex())) is not None:
            self.commitData(editor)
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def go_to(self, row: int, column: int) -> None:
        index = self._model.index(max(row, 0), column)
        self.setCurrentIndex(index)
        self.scrollTo(index)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if step := step_of(event):
            self._leave(*step)
        else:
            super().keyPressEvent(event)

    def currentChanged(self, current: Index, previous: Index) -> None:
        self._tabbed_from = None
        super().currentChanged(current, previous)

    def _leave(self, down: int, across: int) -> None:
        index, first = self.currentIndex(), self._tabbed_from
        self.hand_in()
        row, column, columns = max(index.row(), 0), max(index.column(), 0), self._model.columnCount()
        if across:
            first = column if first is None else first
            row, column = divmod(
                min(max(0, row * columns + column + across), self._model.rowCount() * columns - 1), columns
            )
        else:
            row, column = row + down, column if first is None or down < 0 else first
        self.go_to(min(row, self._model.rowCount() - 1), column)
        self.setFocus()
        self._tabbed_from = first if across and row == index.row() else None

    def _action(self, text: str, keys: _Keys | str, run: Callable[[], None]) -> QAction:
        action = QAction(text, self)
        action.setShortcut(QKeySequence(keys))
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.triggered.connect(self.hand_in)
        action.triggered.connect(run)
        self.addAction(action)
        return action

    def _selected(self) -> list[Position]:
        indexes = self.selectedIndexes() or [self.currentIndex()]
        return [(index.row(), index.column()) for index in indexes if index.isValid()]

    def _selected_rows(self) -> list[int]:
        return sorted({row for row, _ in self._selected()})

    def _copy(self) -> None:
        selected = set(self._selected())
        columns = sorted({column for _, column in selected})
        block = (
            [
                self._model.form.field(row, column).text if (row, column) in selected else ""
                for column in columns
            ]
            for row in self._selected_rows()
        )
        QGuiApplication.clipboard().setText(block_text(block))

    def _cut(self) -> None:
        self._copy()
        self._clear()

    def _clear(self) -> None:
        self._model.fill(dict.fromkeys(self._selected(), ""), tr("clearing cells"))

    def _paste(self) -> None:
        block = block_of(QGuiApplication.clipboard().text())
        self._model.fill(pasted(self._model.form, block, self._selected()), tr("pasting"))

    def _insert(self) -> None:
        rows = self._selected_rows() or [self._model.rowCount() - 1]
        self._model.insert_rows(rows[0], len(rows))
        self.go_to(rows[0], 0)
        self.setFocus()

    def _remove(self) -> None:
        if rows := self._selected_rows():
            self._model.remove_rows(rows)
            self.go_to(min(rows[0], self._model.rowCount() - 1), max(self.currentIndex().column(), 0))

    def _rename_column(self, column: int) -> None:
        """For a misspelt title. The columns that Manovra knows keep theirs."""
        heading = self._model.form.headings[column]
        if heading.column is None and self._model.form.grows:
            title, agreed = QInputDialog.getText(
                self, "Manovra", tr("Title of the column"), text=heading.title
            )
            if agreed and title.strip():
                self._model.rename_column(column, title)

    def _lay_out(self) -> None:
        grows = self._model.form.grows
        self.verticalHeader().setVisible(grows)
        self.horizontalHeader().setStretchLastSection(not grows)
        self.horizontalHeader().setDefaultSectionSize(self.fontMetrics().horizontalAdvance("0") * 5)
        self._widen()

    def _widen(self) -> None:
        """Columns only ever grow while a sheet is shown, so that they do not dance under the pointer."""
        if not self.isVisible():
            return
        header, digit = self.horizontalHeader(), self.fontMetrics().horizontalAdvance("0")
        for column in range(self._model.columnCount()):
            wanted = max(self.sizeHintForColumn(column) + digit, header.sectionSizeHint(column))
            header.resizeSection(column, max(header.sectionSize(column), min(wanted, digit * 90)))
