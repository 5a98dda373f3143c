"""Importing a timetable into the open work. The dialog is loaded only when needed."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QWidget

from app.gui.dialogs import busy_cursor, warn
from app.gui.files.books import BOOK_SUFFIXES
from app.gui.files.saving import usual_folder
from app.gui.state.app_state import AppState
from app.importing.mapping import Role, TimetableMapping
from app.importing.mapping_file import file_name, save_mapping, saved_mappings
from app.importing.source_table import SourceTable, fitting_name, read_source_tables
from app.system.files import WriteError
from app.workbook import InputError, Table, load_book
from app.workbook.problems import ProblemLog
from app.workbook.schema import CAR_TYPES, PLACES, TRAINS
from app.workbook.train_list import Known, own_list
from solver.text import tr

_LEAST_COLUMNS = 3


class Importer(QObject):
    imported = Signal()

    def __init__(self, app_state: AppState, window: QWidget) -> None:
        super().__init__(window)
        self._app_state, self._document, self._window = app_state, app_state.document, window
        self._folder = app_state.preferences.folder / "mappings"

    @property
    def possible(self) -> bool:
        """The company's names are mapped onto those of the open network."""
        return all(self._document.book.tables_of(sheet) for sheet in (PLACES, CAR_TYPES))

    def choose(self) -> None:
        patterns = " ".join(f"*{suffix}" for suffix in BOOK_SUFFIXES)
        kinds = f"{tr('Timetables')} ({patterns});;{tr('All files')} (*)"
        dialog = QFileDialog(
            self._window, tr("Import a timetable"), str(usual_folder(self._app_state)), kinds
        )
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
        accepted = dialog.exec()
        dialog.deleteLater()
        if accepted:
            try:
                with busy_cursor():
                    sources = read_source_tables(Path(dialog.selectedFiles()[0]))
            except InputError as error:
                warn(self._window, str(error))
            else:
                self._ask(sources)

    def paste(self) -> None:
        """Rows copied from a mail or a spreadsheet. As a web page they keep their strike-through."""
        data = QGuiApplication.clipboard().mimeData()
        page = data.html() if data else ""
        text = page if "<td" in page.lower() else data.text() if data else ""
        if not text.strip():
            warn(
                self._window, tr("The clipboard has no rows. Copy them in the mail or the spreadsheet first.")
            )
            return
        try:
            self._ask(read_source_tables(Path(tr("Pasted rows")), text.encode()))
        except InputError as error:
            warn(self._window, str(error))

    def takes(self, paths: Sequence[Path]) -> bool:
        """Offers to import what was opened or dropped, if it is a list in a layout that is not ours."""
        if len(paths) != 1 or not self.possible:
            return False
        with busy_cursor():
            sources = self._foreign(paths[0])
        if sources:
            self._ask(sources)
        return bool(sources)

    def _foreign(self, path: Path) -> list[SourceTable]:
        tables = load_book([path]).tables
        if any(
            table.sheet is not TRAINS and table.sheet.is_titled(table.title or path.stem) for table in tables
        ):
            return []
        try:
            sources = read_source_tables(path)
        except InputError:
            return []
        saved = saved_mappings(self._folder)
        if any(_is_ours(table) for table in tables):
            # It has our titles, so only a mapping that was made for such a file has more to say.
            saved = {
                name: m
                for name, m in saved.items()
                if {Role.DIRECTION, Role.STATION} <= {r for r, title in m.columns.items() if title}
            }
            return sources if fitting_name(saved, sources) is not None else []
        is_list = any(len(one.titles) >= _LEAST_COLUMNS and one.rows for one in sources)
        return sources if is_list or fitting_name(saved, sources) is not None else []

    def _ask(self, sources: Sequence[SourceTable]) -> None:
        from app.gui.importing.dialog import ImportDialog

        document = self._document
        document.settle()
        with busy_cursor():
            dialog = ImportDialog(
                self._window, sources, document.book, document.model, saved_mappings(self._folder)
            )
        if dialog.exec() and (merge := dialog.import_preview.merge):
            with busy_cursor():
                book = merge.book
                if dialog.import_preview.start and dialog.move_start.isChecked():
                    book = book.with_setting("Start", dialog.import_preview.start)
                document.edit(book, tr("the import of {file}").format(file=Path(sources[0].file).name))
            self.imported.emit()
            self._remember(dialog.mapping(), dialog.name.currentText())
        dialog.deleteLater()

    def _remember(self, mapping: TimetableMapping, name: str) -> None:
        with suppress(OSError):  # Saving then fails too, and says why.
            self._folder.mkdir(parents=True, exist_ok=True)
        try:
            save_mapping(mapping, self._folder / file_name(name))
        except WriteError as error:
            warn(self._window, str(error))


def _is_ours(table: Table) -> bool:
    """Whether it can be read with no mapping."""
    if table.sheet is TRAINS:
        table = own_list(table, None, Known({}, {}, {}, None), ProblemLog())[1]
    return all(table.column_number(column.title) for column in table.sheet.columns if not column.optional)
