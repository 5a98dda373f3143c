"""Opening workbooks and saved work."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from app.gui.dialogs import ask, busy_cursor, choose_target, warn
from app.gui.files.books import SUFFIXES, load_beside
from app.gui.files.recovery import OrphanedCopy
from app.gui.files.saving import Saver, usual_folder
from app.gui.importing.importer import Importer
from app.gui.state.app_state import AppState
from app.system.files import WriteError
from app.work.saved_work import SUFFIX, Work, WorkFileError, load_work
from app.workbook import Book, Problem, blank_book, load_book, save_book_as
from app.workbook.examples import is_example
from app.workbook.schema import LOG
from solver.text import tr


class Opener(QObject):
    opened = Signal()
    """Other files, rather than the same ones again."""

    def __init__(self, app_state: AppState, saver: Saver, window: QWidget) -> None:
        super().__init__(window)
        self._app_state, self._document, self._saver, self._window = (
            app_state,
            app_state.document,
            saver,
            window,
        )
        self.importer = Importer(app_state, window)
        self.importer.imported.connect(self.opened)

    def choose(self) -> None:
        patterns = " ".join(f"*{suffix}" for suffix in SUFFIXES)
        kinds = f"{tr('Workbooks and saved work')} ({patterns});;{tr('All files')} (*)"
        dialog = QFileDialog(self._window, tr("Open"), str(usual_folder(self._app_state)), kinds)
        dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
        if dialog.exec():
            self.open([Path(name) for name in dialog.selectedFiles()])
        dialog.deleteLater()

    def open(self, paths: Sequence[Path]) -> None:
        """A file that cannot be read at all leaves what is open as it was."""
        work_file = next((path.absolute() for path in paths if path.suffix.lower() == SUFFIX), None)
        if not (work_file is None and self.importer.takes(paths)) and self._saver.may_discard():
            self._open(paths, work_file)

    def _open(self, paths: Sequence[Path], work_file: Path | None) -> None:
        document = self._document
        with busy_cursor():
            work = self._read_work(work_file) if work_file else self._read_books(paths)
        if document.book.tables and self._refused(work.book):
            return
        document.open(work, work_file if work.book.tables else None)
        self._app_state.last_plan.recall()
        self._resume_shift()
        if work.book.tables and not any(map(is_example, document.files)):
            self._app_state.preferences.add_recent(document.files)
        self.opened.emit()

    def reload(self) -> None:
        """The plan stays, marked as out of date if the input is another."""
        document = self._document
        document.settle()
        question = tr("Reloading {file} drops the changes made here.").format(file=document.title)
        if self._app_state.shift_log.unsaved:
            question = tr("Reloading {file} keeps the log, but drops the other changes made here.")
            question = question.format(file=document.title)
        if self._loses_changes() and not ask(self._window, question, tr("&Reload")):
            return
        with busy_cursor():
            if document.work_file is not None:
                work = self._read_work(document.work_file)
            else:
                work = replace(document.work, book=load_book(document.files), remarks=tuple(document.remarks))
        if not self._refused(work.book):
            document.open(work, document.work_file)

    def recover(self, orphan: OrphanedCopy) -> None:
        if self._saver.may_discard():
            try:
                self._app_state.recovery.recover(orphan)
            except WorkFileError as error:
                warn(self._window, str(error))
            else:
                self.opened.emit()

    def start_from_template(self) -> None:
        suggestion = usual_folder(self._app_state) / f"{tr('my port')}.xlsx"
        path = choose_target(self._window, tr("New workbook"), tr("Excel workbook"), suggestion)
        if path and self._saver.may_discard():
            try:
                save_book_as(blank_book(), path)
            except WriteError as error:
                warn(self._window, str(error))
            else:
                self._open([path], None)

    def _resume_shift(self) -> None:
        """If the facts of a window that crashed have come back, so does the rest of its work."""
        recovery, windows = self._app_state.recovery, self._app_state.shift_log.left_by
        if windows and (own := [orphan for orphan in recovery.orphans() if orphan.path.stem in windows]):
            with suppress(WorkFileError):
                recovery.recover(own[0])

    def _loses_changes(self) -> bool:
        document = self._document
        others = (table.edited for table in document.book.tables if table.sheet is not LOG)
        return document.modified and (document.work_file is not None or any(others))

    def _read_books(self, paths: Sequence[Path]) -> Work:
        book, remarks = load_beside(self._document.book, paths)
        return Work(book, self._document.model, remarks=remarks)

    @staticmethod
    def _read_work(path: Path) -> Work:
        try:
            return load_work(path)
        except WorkFileError as error:
            return Work(Book((str(path),), (), (Problem("", "", "", str(error)),)))

    def _refused(self, book: Book) -> bool:
        if book.problems and not book.tables:
            warn(self._window, "\n\n".join(map(str, book.problems)))
            return True
        return False
