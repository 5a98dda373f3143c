"""One sheet of the document as an item model. Every change becomes one labelled step of its history."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt
from PySide6.QtGui import QColor, QFont

from app.gui.editing.cells import NUMERIC, keeping_date, schema_word, typed_cell
from app.gui.editing.form import Field, Form, Heading, Position
from app.gui.editing.lookup import spot_of
from app.gui.editing.renaming import with_name_followed
from app.gui.editing.settings_form import SettingsForm
from app.gui.editing.table_form import TableForm
from app.gui.lists.rows import Index, Role
from app.gui.state.document import Document
from app.gui.style import StatusIcon, plain_tip, quiet_colour, selection_tint, status_icon, tint
from app.workbook import Book, InputError, Problem, read_book, schema
from app.workbook.columns import Sheet
from solver.text import tr

_ROOT = QModelIndex()
_TRAIN_KEYS = {schema.TRAINS: "number", schema.STANDING: "train"}


def form_of(book: Book, sheet: Sheet, order: Sequence[Heading] = ()) -> Form:
    return SettingsForm(book) if sheet is schema.SETTINGS else TableForm(book, sheet, order)


def _by_position(form: Form, problems: Sequence[Problem]) -> dict[Position, str]:
    placed = ((form.position_of(spot_of(problem)), problem) for problem in reversed(problems))
    return {position: f"{p.message} {p.remedy}".strip() for position, p in placed if position}


class SheetModel(QAbstractTableModel):
    def __init__(self, document: Document, sheet: Sheet, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.form = form_of(document.book, sheet)
        self.problems = _by_position(self.form, document.problems)
        self._row_count = self.form.row_count
        self._marked: str | None = None
        document.opened.connect(self._start_afresh)
        document.input_changed.connect(self._follow)

    def show_sheet(self, sheet: Sheet) -> None:
        self._reset(form_of(self.document.book, sheet))

    def field(self, index: Index) -> Field:
        return self.form.field(index.row(), index.column())

    def train_in(self, row: int) -> str:
        return self.form.text_under(_TRAIN_KEYS.get(self.form.sheet, ""), row)

    def mark(self, train: str | None) -> None:
        """Tint the rows of `train`, as it is written in the sheet."""
        self._marked = train
        self._repaint([Role.BackgroundRole])

    def problem_if_typed(self, index: Index, text: str) -> str:
        """What would be wrong with the cell, if anything."""
        book = self._with_typed(index, text)
        try:
            read_book(book, model=self.document.model)
        except InputError as error:
            form = form_of(book, self.form.sheet, self.form.headings)
            return _by_position(form, error.problems).get((index.row(), index.column()), "")
        return ""

    def fill(self, texts: Mapping[Position, str], label: str) -> None:
        values = {at: typed_cell(text, self.form.field(*at).column) for at, text in texts.items()}
        self.document.edit(self.form.with_values(values), label)

    def insert_rows(self, row: int, count: int) -> None:
        if isinstance(self.form, TableForm):
            self.document.edit(self.form.with_rows_inserted(row, count), tr("inserting rows"))

    def remove_rows(self, rows: Sequence[int]) -> None:
        self.document.edit(self.form.with_rows_removed(rows), tr("removing rows"))

    def rename_column(self, column: int, title: str) -> None:
        self.document.edit(self.form.with_values({(-1, column): title}), tr("renaming a column"))

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._row_count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.form.headings)

    def flags(self, index: Index) -> Qt.ItemFlag:
        editable = index.isValid() and self.field(index).editable
        return super().flags(index) | (Qt.ItemFlag.ItemIsEditable if editable else Qt.ItemFlag.NoItemFlags)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation is Qt.Orientation.Vertical:
            return self.form.row_title(section) if role == Role.DisplayRole else None
        heading, problem = self.form.headings[section], self.problems.get((-1, section))
        match role:
            case Role.DisplayRole:
                return heading.title
            case Role.ToolTipRole:
                return plain_tip(problem or (heading.column.note() if heading.column else ""))
            case Role.DecorationRole if problem:
                return status_icon(StatusIcon.ERROR)
        return None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        field, problem = self.field(index), self.problems.get((index.row(), index.column()))
        match role:
            case Role.DisplayRole:
                return field.text or field.default
            case Role.EditRole:
                return field.text
            case Role.ToolTipRole | Role.AccessibleDescriptionRole if problem:
                return plain_tip(problem) if role == Role.ToolTipRole else problem
            case Role.DecorationRole if problem:
                return status_icon(StatusIcon.ERROR)
            case Role.BackgroundRole if problem:
                return tint(QColor("#d93025"), 0.25)
            case Role.BackgroundRole if self._marked and self.train_in(index.row()) == self._marked:
                return selection_tint()
            case Role.ForegroundRole if field.cell is None or (field.editable and field.column is None):
                return quiet_colour()
            case Role.FontRole if field.struck or (field.cell is None and field.editable):
                font = QFont()
                font.setItalic(not field.struck)
                font.setStrikeOut(field.struck)
                return font
            case Role.TextAlignmentRole if self.form.grows and field.column and field.column.kind in NUMERIC:
                return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if role != Role.EditRole or not index.isValid():
            return False
        column = self.field(index).column
        title = schema_word(column.title) if column else self.form.headings[index.column()].title
        self.document.edit(self._with_typed(index, value), tr("the change of {column}").format(column=title))
        return True

    def _with_typed(self, index: Index, text: str) -> Book:
        field = self.field(index)
        # A formula's result, shown and handed back as it was, must not take the formula's place.
        if text == field.text:
            return self.form.book
        scenario = self.document.scenario
        cell = keeping_date(typed_cell(text, field.column), field.text, scenario.clock if scenario else None)
        at = index.row(), index.column()
        return with_name_followed(self.form, self.form.with_values({at: cell}), *at)

    def _start_afresh(self) -> None:
        self.show_sheet(self.form.sheet)

    def _reset(self, form: Form) -> None:
        self.beginResetModel()
        self._take(form)
        self._row_count = form.row_count
        self.endResetModel()

    def _take(self, form: Form) -> None:
        self.form, self.problems = form, _by_position(form, self.document.problems)

    def _follow(self) -> None:
        """With no reset where possible, so that the user keeps their place."""
        old, new = self.form, form_of(self.document.book, self.form.sheet, self.form.headings)
        if len(new.headings) != len(old.headings):
            self._reset(new)
            return
        # Wherever rows came or went, views are told that they did so at the end, and that the rest changed.
        if new.row_count < self._row_count:
            self.beginRemoveRows(_ROOT, new.row_count, self._row_count - 1)
            self._row_count = new.row_count
            self.endRemoveRows()
        self._take(new)
        if new.row_count > self._row_count:
            self.beginInsertRows(_ROOT, self._row_count, new.row_count - 1)
            self._row_count = new.row_count
            self.endInsertRows()
        self._repaint([])
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self.columnCount() - 1)
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self.rowCount() - 1)

    def _repaint(self, roles: list[int]) -> None:
        self.dataChanged.emit(
            self.index(0, 0), self.index(self.rowCount() - 1, self.columnCount() - 1), roles
        )
