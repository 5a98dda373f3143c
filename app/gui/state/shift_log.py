"""The facts of the open workbook: entering and correcting them, and keeping them on disk."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from app.gui.state.document import Document
from app.system.files import WriteError
from app.work.log_journal import LogJournal
from app.work.log_rows import Row, changes_from, log_rows, row_of, with_log_rows
from app.work.saved_work import Work, WorkFileError, load_work
from app.workbook import Book, InputError, load_book
from app.workbook.building.facts import causes_in
from app.workbook.examples import is_example
from app.workbook.schema import CAR_TYPES, LOG
from solver.log import Fact
from solver.text import tr

_RETRY_MILLISECONDS = 3000


class FactRefused(Exception):
    """Nothing was changed. The message says why and what to do."""


class ShiftLog(QObject):
    changed = Signal()
    """`facts` or `causes`, by whatever means: also by Undo, the editor, or opening a file."""
    trouble_changed = Signal()

    def __init__(self, document: Document, journal: LogJournal) -> None:
        super().__init__(document)
        self._document, self.journal = document, journal
        self.facts: tuple[Fact, ...] = ()
        """In order. Of a long log, only the recent ones. As last read, if the input has errors."""
        self.causes = causes_in(document.book)
        self.trouble = ""
        """Set while the latest changes are on no disk."""
        self.left_by: set[str] = set()
        """The windows whose unsaved facts came back when the document was opened."""
        self._saved: list[Row] = []
        self._kept: list[Row] | None = []
        self._files: list[Path] = []
        self._retry = QTimer(self, singleShot=True, interval=_RETRY_MILLISECONDS)
        self._retry.timeout.connect(self.keep)
        document.complete = self._with_unsaved_facts
        document.book_changed.connect(self.keep)
        document.book_changed.connect(self._read)
        document.input_changed.connect(self._announce)
        document.saved.connect(self._follow_saving)
        self._announced: object = self.facts, self.causes

    def add(self, *facts: Fact) -> None:
        """As one step of the history. Raises `FactRefused`."""
        rows = list(log_rows(self._document.book).values())
        for row in map(self._row, facts):
            # Of two notices the later row counts, so one that is repeated goes to the end.
            rows = [*(other for other in rows if other != row), row]
        self._edit(rows, tr("the new fact"))

    def correct(self, old: Fact, new: Fact) -> None:
        """Raises `FactRefused`."""
        rows = log_rows(self._document.book) | {self._number_of(old): self._row(new)}
        self._edit(list(rows.values()), tr("the correction of a fact"))

    def remove(self, fact: Fact) -> None:
        """Raises `FactRefused` if other facts depend on it."""
        rows = log_rows(self._document.book)
        del rows[self._number_of(fact)]
        self._edit(list(rows.values()), tr("the removal of a fact"))

    @property
    def unsaved(self) -> bool:
        """The log has changes that only the journal keeps."""
        return self._kept != self._saved and not self.trouble and not self._is_trial

    def keep(self) -> None:
        rows, trouble = list(log_rows(self._document.book).values()), ""
        if rows != self._kept:
            try:
                self.journal.write(changes_from(self._saved, rows), self._files)
                self._kept = rows
            except WriteError as error:
                trouble = str(error)
                self._retry.start()
        if trouble != self.trouble:
            self.trouble = trouble
            self.trouble_changed.emit()

    def close(self) -> None:
        self.keep()
        self._retry.stop()
        self._end_trial()

    def _row(self, fact: Fact) -> Row:
        scenario = self._document.scenario
        return row_of(fact, scenario.clock if scenario else None)

    def _number_of(self, fact: Fact) -> int:
        if self._document.input is None:
            raise FactRefused(
                tr("The input has errors. Mend them first, or change the row in the Log sheet.")
            )
        if fact not in self.facts:
            raise FactRefused(tr("That fact is no longer in the log."))
        return self._document.input.fact_rows[self.facts.index(fact)]

    def _edit(self, rows: Sequence[Row], label: str) -> None:
        document = self._document
        if not document.book.tables:
            raise FactRefused(tr("Open a workbook first."))
        book = with_log_rows(document.book, rows)
        try:
            document.try_out(book)
        except InputError as error:
            # An error elsewhere in the workbook must not keep a fact out.
            known = {problem.message for problem in document.problems}
            if new := [f"{p.message} {p.remedy}" for p in error.problems if p.message not in known]:
                raise FactRefused("\n\n".join(dict.fromkeys(new))) from None
        document.edit(book, label)

    def _read(self) -> None:
        if read := self._document.input:
            self.facts = read.as_written.log or ()
        self.causes = causes_in(self._document.book)

    def _announce(self) -> None:
        if self._announced != (self.facts, self.causes):
            self._announced = self.facts, self.causes
            self.changed.emit()

    def _with_unsaved_facts(self, work: Work, work_file: Path | None, recovered: bool) -> Book:
        files = [work_file] if work_file else list(map(Path, work.book.files))
        # What no disk has taken must still outlast a reload.
        unwritten = changes_from(self._saved, list(log_rows(self._document.book).values()))
        pending = [unwritten] if self.trouble and files == self._files else []
        if files != self._files:
            self._end_trial()
        self._turn_to(work.book, work_file, files)
        rows = own = list(log_rows(work.book).values())
        self.facts, self.left_by = (), {each.window for each in self.journal.found}
        pending = [*(each.changes for each in self.journal.found), *pending]
        if recovered or (work_file is None and work.book.edited):
            # The copy may be older than the file, and then lacks facts that nobody has removed.
            rows = self._saved = _saved_rows(work.book, work_file)
            pending = pending or [replace(changes_from(rows, own), removed=())]
            rows = rows or own  # The file may be out of reach.
        for changes in pending:
            rows = changes.applied(rows)
        self._kept = None
        return with_log_rows(work.book, rows) if work.book.tables else work.book

    def _follow_saving(self) -> None:
        document = self._document
        self.journal.clear()
        self._turn_to(document.book, document.work_file, document.files)
        # What is found now was left for an older file of this name, or belongs to another window.
        self.journal.found = []
        self.keep()

    def _turn_to(self, book: Book, work_file: Path | None, files: list[Path]) -> None:
        self.journal.open((work_file or _file_of_log(book)) if book.tables else None)
        self._files = files
        self._saved = self._kept = list(log_rows(book).values())

    @property
    def _is_trial(self) -> bool:
        return bool(self._files) and all(map(is_example, self._files))

    def _end_trial(self) -> None:
        """An example's facts outlast a crash, but the next person to try it must find it as it was."""
        if self._is_trial:
            self.journal.clear()


def _file_of_log(book: Book) -> Path:
    return Path(book.with_sheet(LOG).tables_of(LOG)[0].file)


def _saved_rows(book: Book, work_file: Path | None) -> list[Row]:
    with suppress(WorkFileError):
        saved = load_work(work_file).book if work_file else load_book([_file_of_log(book)])
        # The car types may be in another file.
        tables = (*saved.tables_of(LOG), *book.tables_of(CAR_TYPES))
        return list(log_rows(replace(book, tables=tables)).values())
    return []
