"""The tables of one or more files, taken together, and the edits that can be made to them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from app.system.language import current_language
from app.workbook.account import Account
from app.workbook.columns import Sheet
from app.workbook.grids import Cell
from app.workbook.layout.user_titles import language_of
from app.workbook.problems import Problem
from app.workbook.row_shifts import RowShift, removals
from app.workbook.schema import CAR_TYPES, SETTING_ROWS, SETTINGS
from app.workbook.tables import Table, blank_table, title_text


@dataclass(frozen=True)
class Book:
    """Every edit returns a new book, so an editor undoes one by keeping the old.

    Rows and columns are numbered as in the sheet, from 1. The `table` of an edit may be an earlier state of
    that table: it only says which one is meant.
    """

    files: tuple[str, ...]
    tables: tuple[Table, ...]
    """One for each sheet that was found, but one Settings for each file that has it."""
    problems: tuple[Problem, ...] = ()
    """Files and sheets that could not be read."""
    notes: tuple[Problem, ...] = ()
    about: tuple[str, ...] = ()
    """The lines of the About sheets."""
    fingerprints: Mapping[str, str] = field(default_factory=dict)
    """Of each file as it was read, to tell whether someone has changed it since."""
    accounts: tuple[Account, ...] = ()
    """Of the list that was read through a mapping in place of the timetable."""

    @property
    def edited(self) -> bool:
        return any(table.edited for table in self.tables)

    @property
    def is_italian(self) -> bool:
        """Then what is added to it is too. One with no titles yet is in the program's language."""
        titles = [title for table in self.tables for title in table.header.values()]
        return (language_of(titles) if titles else current_language()) == "it"

    def tables_of(self, sheet: Sheet) -> list[Table]:
        return [table for table in self.tables if table.sheet is sheet]

    def current(self, table: Table) -> Table:
        """This book's state of `table`."""
        return {(other.file, other.sheet): other for other in self.tables}[table.file, table.sheet]

    @property
    def car_types(self) -> list[str]:
        """As typed in the Car types sheet."""
        cells = (
            row.get(table.column_number("Type") or 0)
            for table in self.tables_of(CAR_TYPES)
            for row in table.rows.values()
        )
        return list(dict.fromkeys(title_text(cell) for cell in cells if cell is not None))

    def with_cell(self, table: Table, row: int, column: int, value: Cell | None) -> "Book":
        return self.with_cells(table, {(row, column): value})

    def with_cells(self, table: Table, values: Mapping[tuple[int, int], Cell | None]) -> "Book":
        """`values` go by row and column. None clears a cell."""
        return self._with_table(self.current(table).with_cells(values))

    def with_rows_inserted(self, table: Table, row: int, count: int = 1) -> "Book":
        """With `count` empty rows, the first of them numbered `row`."""
        return self._with_table(self.current(table).shifted([RowShift(row, count)] if count > 0 else []))

    def with_rows_removed(self, table: Table, rows: Iterable[int]) -> "Book":
        return self._with_table(self.current(table).shifted(removals(rows)))

    def with_column(self, table: Table, title: str) -> "Book":
        """With a column of this title, or car type, after all the others, unless it has one."""
        table = self.current(table)
        if table.column_number(title):
            return self
        column = next((column for column in table.sheet.all_columns if column.title == title), None)
        own = column.italian if column and title not in self.car_types and self.is_italian else title
        return self.with_cell(table, table.header_row, table.last_column + 1, own)

    def with_sheet(self, sheet: Sheet) -> "Book":
        """With an empty table for `sheet`, unless it has one. It belongs to the last workbook."""
        if self.tables_of(sheet):
            return self
        workbooks = [table.file for table in self.tables if table.title and not table.sources]
        file = (workbooks or self.files or [""])[-1]
        # A sheet of the user's own may have its name, and is known by the note that it is ignored.
        taken = {note.sheet.lower() for note in self.notes if note.file == file}
        names = (*sheet.also[: self.is_italian], sheet.name, *sheet.also[::-1])
        title = next((name for name in names if name.lower() not in taken), sheet.name)
        table = replace(blank_table(sheet, file, title, self.car_types, self.is_italian), edited=True)
        return replace(self, tables=(*self.tables, table))

    def with_setting(self, name: str, value: Cell | None) -> "Book":
        """With `value` in the row of Settings that counts, or in a new one."""
        setting = SETTING_ROWS.column_titled(name)
        if setting is None:
            raise KeyError(name)
        book = self.with_sheet(SETTINGS)
        tables = book.tables_of(SETTINGS)
        for table in reversed(tables):
            for row, cells in table.rows.items():
                if SETTING_ROWS.column_titled(cells.get(table.column_number("Setting") or 0)) is setting:
                    return book._with_titled(table, row, "Value", value)
        table, row = tables[-1], tables[-1].last_row + 1
        return book._with_titled(
            table, row, "Setting", setting.italian if book.is_italian else setting.title
        )._with_titled(table, row, "Value", value)

    def _with_titled(self, table: Table, row: int, title: str, value: Cell | None) -> "Book":
        book = self.with_column(table, title)
        return book.with_cell(table, row, book.current(table).column_number(title) or 0, value)

    def _with_table(self, changed: Table) -> "Book":
        old = self.current(changed)
        return replace(self, tables=tuple(changed if table is old else table for table in self.tables))
