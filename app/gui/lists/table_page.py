"""A tab with a sortable table under a filter box, which shares the selection of all views."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtCore import QItemSelectionModel, QModelIndex, Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QStackedLayout,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from app.gui.lists.rows import NUMBER_MARGIN, Column, Index, Row, RowsFilter, RowsModel
from app.gui.state.selection import Selection
from app.gui.style import plain_label, plain_tip
from solver.text import tr

_WIDEST_EMS = 24


class TablePage(QWidget):
    def __init__(self, name: str, columns: Sequence[Column], selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self._is_following = False
        self.model = RowsModel(columns, self)
        self.shown = RowsFilter(self.model, self)
        self.table = _table(self.shown)
        self.table.setAccessibleName(name)
        self.setFocusProxy(self.table)
        self.filter = QLineEdit(clearButtonEnabled=True, placeholderText=tr("Filter by train, place, …"))
        self.filter.setAccessibleName(tr("Filter"))
        self.filter.setToolTip(
            plain_tip(tr("Shows the rows with this text. Separate several texts with commas."))
        )
        self.filter.setMaximumWidth(self.fontMetrics().averageCharWidth() * 48)
        self.filter.textChanged.connect(self._apply_filter)
        self.filter.returnPressed.connect(self.table.setFocus)
        self.count = plain_label()
        self.hint = plain_label(wrap=True)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._when_empty = ""

        self.bar = QHBoxLayout()
        self.bar.addWidget(self.filter, 2)
        self.bar.addWidget(self.count)
        self.bar.addStretch(1)
        self._body = QStackedLayout()
        self._body.addWidget(self.table)
        self._body.addWidget(self.hint)
        layout = QVBoxLayout(self)
        layout.addLayout(self.bar)
        layout.addLayout(self._body, 1)
        self.table.selectionModel().selectionChanged.connect(self._choose)
        selection.changed.connect(self._show_selection)

    def show_rows(self, rows: Sequence[Row], when_empty: str) -> None:
        """Replace the rows, leaving the reader where they were."""
        self._when_empty = when_empty
        if rows != self.model.rows:
            scrolled = self.table.verticalScrollBar().value()
            with self._following():
                self.model.set_rows(rows)
            self._fit_columns()
            self._show_selection()
            self.table.verticalScrollBar().setValue(scrolled)
        self._update_count()

    def reveal_selection(self) -> None:
        """Scroll to what is selected, and lift the filter if that hides it."""
        if self._selected_number() is None:
            self.filter.clear()
        self._show_selection()

    def row_at(self, index: QModelIndex) -> Row:
        return self.shown.row_at(index.row())

    @contextmanager
    def _following(self) -> Iterator[None]:
        """Within this, the current row moves by no wish of the user's."""
        before, self._is_following = self._is_following, True
        try:
            yield
        finally:
            self._is_following = before

    def _choose(self) -> None:
        if not self._is_following:
            chosen = [self.row_at(index) for index in self.table.selectionModel().selectedRows()]
            with self._following():
                self._selection.select(*((chosen[0].train, chosen[0].move) if chosen else (None, None)))

    def _selected_number(self) -> int | None:
        """The row of the selected move, or else the first of the selected train."""
        train, move = self._selection.train, self._selection.move
        rows = list(enumerate(map(self.shown.row_at, range(self.shown.rowCount()))))
        of_move = [number for number, row in rows if move and move in (row.move, *row.run)]
        of_train = [number for number, row in rows if train is not None and row.train == train]
        return next(iter(of_move + of_train), None)

    def _show_selection(self) -> None:
        self.model.mark(self._selection.train)
        if self._is_following:
            return
        number = self._selected_number()
        with self._following():
            if number is None:
                self.table.clearSelection()
            else:
                index = self.shown.index(number, 0)
                flags = QItemSelectionModel.SelectionFlag
                self.table.selectionModel().setCurrentIndex(index, flags.ClearAndSelect | flags.Rows)
                self.table.scrollTo(index)

    def _fit_columns(self) -> None:
        for number, width in enumerate(self._column_widths()):
            self.table.setColumnWidth(number, width)

    def _column_widths(self) -> list[int]:
        # From the texts themselves: the view would measure only the rows that the filter lets through.
        metrics = self.table.fontMetrics()
        em, fitted = metrics.horizontalAdvance("M"), []
        for number, column in enumerate(self.model.columns):
            widths = (
                metrics.horizontalAdvance(cell.text) * (1.2 if cell.alarm else 1) + (24 if cell.icon else 0)
                for cell in (row.cells[number] for row in self.model.rows)
            )
            wanted = round(max(widths, default=0)) + (5 if column.numeric else 3) * em // 2
            title = metrics.horizontalAdvance(column.title) + 5 * em // 2
            fitted.append(max(min(wanted, _WIDEST_EMS * em), title))
        return fitted

    def _apply_filter(self, text: str) -> None:
        with self._following():
            self.shown.set_filter(text)
        self._show_selection()
        self._update_count()

    def _update_count(self) -> None:
        shown, total = self.shown.rowCount(), self.model.rowCount()
        words = tr("Showing {shown} of {total}") if shown < total else ""
        self.count.setText(words.format(shown=shown, total=total))
        self.hint.setText(tr("Nothing matches the filter.") if total else self._when_empty)
        self._body.setCurrentWidget(self.table if shown else self.hint)


class _PaddedDelegate(QStyledItemDelegate):
    """A number set flush right would run into the text of the next column."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        if option.displayAlignment & Qt.AlignmentFlag.AlignRight:
            option.text += NUMBER_MARGIN


def _table(model: RowsFilter) -> QTableView:
    table = QTableView(showGrid=False, wordWrap=False)
    table.setModel(model)
    table.setItemDelegate(_PaddedDelegate(table))
    table.setAlternatingRowColors(True)
    table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
    table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
    table.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
    table.setTabKeyNavigation(False)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(round(table.fontMetrics().height() * 1.6))
    header = table.horizontalHeader()
    header.setStretchLastSection(True)
    header.setHighlightSections(False)
    header.setSortIndicatorClearable(True)
    header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)  # The rows come in time order.
    table.setSortingEnabled(True)
    return table
