"""Saving the document, and asking before its changes are lost."""

from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths, Signal
from PySide6.QtWidgets import QWidget

from app.gui.dialogs import ask, busy_cursor, choose_target, warn
from app.gui.state.app_state import AppState
from app.system.files import WriteError
from app.work.saved_work import SUFFIX, save_work
from app.workbook import save_book, save_book_as
from app.workbook.examples import is_example
from solver.text import tr


def usual_folder(app_state: AppState) -> Path:
    """That of the open files, or else of the last ones."""
    files = (
        file
        for entry in (app_state.document.files, *app_state.preferences.recent())
        for file in reversed(entry)
    )
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return next((file.parent for file in files if not is_example(file)), Path(documents))


def suggested_file(app_state: AppState, end_reason: str) -> Path:
    files = app_state.document.files
    return usual_folder(app_state) / f"{files[-1].stem if files else 'manovra'}{end_reason}"


class Saver(QObject):
    """Each method says whether the work is now safe."""

    said = Signal(str)

    def __init__(self, app_state: AppState, window: QWidget) -> None:
        super().__init__(window)
        self._app_state, self._document, self._window = app_state, app_state.document, window

    def may_discard(self) -> bool:
        document = self._document
        document.settle()
        if not document.modified:
            return True
        question = tr("{file} has changes that are not saved.").format(file=document.title)
        if self._app_state.shift_log.unsaved:
            kept = tr("The log is kept on this computer either way, and comes back when you open the file.")
            question = f"{question} {kept}"
        elif self._app_state.shift_log.trouble:
            question = f"{question} {tr('The latest facts are on no disk, and are lost unless you save.')}"
        save = tr("&Save")
        answer = ask(self._window, question, save, tr("&Discard the changes"))
        return self.save() if answer == save else answer is not None

    def save(self) -> bool:
        document = self._document
        document.settle()
        if document.work_file is not None:
            return self._write_work(document.work_file)
        if any(map(is_example, document.files)):
            return self.save_as_workbook()
        if not document.modified:
            self.said.emit(tr("The workbook has no changes. To file the plan, use “Save with the plan”."))
            return True
        try:
            with busy_cursor():
                document.saved_as_workbook(save_book(document.book))
        except WriteError as error:
            return (
                bool(ask(self._window, str(error), tr("Save as a &new workbook…")))
                and self.save_as_workbook()
            )
        return self._done()

    def save_as_workbook(self) -> bool:
        self._document.settle()
        suggestion = suggested_file(self._app_state, ".xlsx")
        if suggestion in self._document.files:
            suggestion = suggestion.with_stem(f"{suggestion.stem}-2")
        path = choose_target(self._window, tr("Save as a new workbook"), tr("Excel workbook"), suggestion)
        if path is None:
            return False
        try:
            with busy_cursor():
                self._document.saved_as_workbook(save_book_as(self._document.book, path))
        except WriteError as error:
            warn(self._window, str(error))
            return False
        return self._done()

    def save_with_plan(self) -> bool:
        self._document.settle()
        suggestion = suggested_file(self._app_state, SUFFIX)
        path = choose_target(self._window, tr("Save with the plan"), tr("Manovra work"), suggestion)
        return path is not None and self._write_work(path)

    def _write_work(self, path: Path) -> bool:
        try:
            save_work(self._document.work, path)
        except WriteError as error:
            return bool(ask(self._window, str(error), tr("Save &elsewhere…"))) and self.save_with_plan()
        self._document.saved_as_work(path)
        return self._done()

    def _done(self) -> bool:
        self._app_state.preferences.add_recent(self._document.files)
        self.said.emit(tr("Saved {file}.").format(file=self._document.title))
        return True
