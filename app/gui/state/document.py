"""The open input with its history of edits, what it reads as, and its plan."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from app.work.decisions import Decisions, Input, read_input
from app.work.look_ahead import AUTO
from app.work.saved_work import Planned, Work
from app.workbook import Book, InputError, Problem, with_results
from solver.plan import Model
from solver.scenario import Scenario


@dataclass(frozen=True)
class _State:
    book: Book
    decisions: Decisions
    planned: Planned | None = None
    has_plan: bool = False
    """Most steps leave the plan on show alone, whichever that is by then."""


class _Step(QUndoCommand):
    """States are immutable and share what they have in common, so doing and undoing is swapping two."""

    def __init__(self, label: str, state: _State, swap: Callable[[_State], _State]) -> None:
        super().__init__(label)
        self._other, self._swap = state, swap

    def redo(self) -> None:
        self._other = self._swap(self._other)

    def undo(self) -> None:
        self.redo()


class Document(QObject):
    opened = Signal()
    """Other work took the place of what was open. The two signals below follow."""
    book_changed = Signal()
    """The book has just been read. It comes first, for what must not wait for the views."""
    input_changed = Signal()
    plan_changed = Signal()
    decided = Signal()
    """The decisions changed, or a step of the history put another plan on show."""
    saved = Signal()
    settling = Signal()
    """The input is about to be used: whoever holds a half-typed cell must hand it in."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.book = Book((), ())
        self.model = Model.DISPATCH
        self.decisions = Decisions()
        self.input: Input | None = None
        self._shift: Scenario | None = None
        self.problems: Sequence[Problem] = ()
        self.notes: Sequence[Problem] = ()
        self.remarks: Sequence[str] = ()
        self.planned: Planned | None = None
        self.work_file: Path | None = None
        """Where Save puts the input and the plan. If None, Save writes to the workbooks."""
        self._saved_plan: Planned | None = None
        self._saved_book: Book | None = self.book
        self._tried: tuple[Book, Input] | None = None
        self._compared: tuple[Planned, Input | None, bool] | None = None
        self.complete: Callable[[Work, Path | None, bool], Book] = lambda work, *_: work.book
        """Adds to the work that is being opened what was entered for it and not saved."""

    @property
    def scenario(self) -> Scenario | None:
        return self.input.scenario if self.input else None

    @property
    def shift(self) -> Scenario | None:
        """The scenario with no look-ahead and no log, as the studies take it."""
        if self.shift_end and self._shift is None:
            with suppress(InputError):
                self._shift = read_input(
                    self.book, self.model, replace(self.decisions, look_ahead=0)
                ).scenario
        shift = self._shift or self.scenario
        return replace(shift, log=None) if shift and shift.log is not None else shift

    @property
    def shift_end(self) -> datetime | None:
        """Set if the scenario looks ahead beyond it."""
        read = self.input
        return read.shift_end if read and read.shift_end < read.scenario.clock.end else None

    @property
    def work(self) -> Work:
        return Work(self.book, self.model, self.planned, self.decisions)

    @property
    def files(self) -> list[Path]:
        return [self.work_file] if self.work_file else [Path(file) for file in self.book.files]

    @property
    def title(self) -> str:
        return " + ".join(file.name for file in self.files)

    @property
    def out_of_date(self) -> bool:
        """By comparison rather than by a flag, so that undoing an edit makes the plan good again."""
        planned, last = self.planned, self._compared
        if planned is None:
            return False
        if last is None or last[0] is not planned or last[1] is not self.input:
            self._compared = last = planned, self.input, not planned.is_for(self.scenario, self.model)
        return last[2]

    @property
    def current(self) -> Planned | None:
        """The plan, if it is for the input as it stands."""
        return None if self.out_of_date else self.planned

    @property
    def modified(self) -> bool:
        if self.work_file is None:  # A workbook has no room for a plan or pins, so Save could not keep them.
            return self.book is not self._saved_book
        return self.planned is not self._saved_plan or not self.history.isClean()

    def open(self, work: Work, work_file: Path | None = None, *, unsaved: bool = False) -> None:
        book = self.complete(work, work_file, unsaved)
        self.book, self.model, self.remarks = book, work.model, work.remarks
        self.planned = self._saved_plan = work.planned
        self.work_file, self.decisions = work_file, work.decisions
        self._saved_book = None if unsaved else work.book
        self._read()
        self._end_history()
        if unsaved or book is not work.book:
            self.history.resetClean()
        self.opened.emit()
        self.input_changed.emit()
        self.plan_changed.emit()

    def edit(self, book: Book, label: str) -> None:
        """`label` completes "Undo …"."""
        if book != self.book:
            self.history.push(_Step(label, _State(with_results(self.book, book), self.decisions), self._swap))

    def try_out(self, book: Book) -> None:
        """Raises `InputError` if `book` has errors. An `edit` with it need not read it again."""
        read = self._read_input(book)
        self._tried = (book, read) if book != self.book else None

    def decide(self, decisions: Decisions, label: str, book: Book | None = None) -> None:
        if decisions != self.decisions:
            self.history.push(
                _Step(label, _State(with_results(self.book, book or self.book), decisions), self._swap)
            )

    def replace_plan(
        self, planned: Planned | None, decisions: Decisions, label: str, book: Book | None = None
    ) -> None:
        """Undo brings the plan that the crews held back."""
        self.history.push(
            _Step(
                label,
                _State(with_results(self.book, book or self.book), decisions, planned, True),
                self._swap,
            )
        )

    def resume(self, planned: Planned, decisions: Decisions) -> None:
        """Where an earlier run left off with the same input."""
        self._swap(_State(self.book, decisions, planned, True))
        if self.out_of_date:
            self.read_again()

    def use_model(self, model: Model) -> None:
        if model is not self.model:
            self.model = model
            self.read_again()

    def read_again(self) -> None:
        self._show(self.book)

    def show_plan(self, planned: Planned) -> None:
        self.planned = planned
        self.plan_changed.emit()

    def settle(self) -> None:
        self.settling.emit()

    def saved_as_work(self, work_file: Path) -> None:
        self.work_file, self._saved_plan = work_file, self.planned
        self.history.setClean()
        self.saved.emit()

    def saved_as_workbook(self, book: Book) -> None:
        """The history ends here: its books say how they differ from files that are no longer the same."""
        self.work_file, self.remarks, self._saved_book = None, (), book
        self._show(book)
        self._end_history()
        self.saved.emit()

    def _end_history(self) -> None:
        self.history.clear()
        self.history.setClean()  # Clearing an empty history does not.

    def _swap(self, new: _State) -> _State:
        old = _State(self.book, self.decisions, self.planned if new.has_plan else None, new.has_plan)
        self.book, self.decisions = new.book, new.decisions
        self.planned = new.planned if new.has_plan else self.planned
        same_hours = replace(old.decisions, pins=self.decisions.pins, not_done=self.decisions.not_done)
        reread = old.book is not new.book or same_hours != new.decisions
        if reread:
            self._read()
        if new.has_plan or old.decisions != new.decisions:
            self.decided.emit()
        if reread:
            self.input_changed.emit()
        if new.has_plan:
            self.plan_changed.emit()
        return old

    def _show(self, book: Book) -> None:
        self.book = book
        self._read()
        self.input_changed.emit()

    def _read(self) -> None:
        self.input, self.problems, self.notes, self._shift = None, (), (), None
        tried, self._tried = self._tried, None
        if self.book.files:
            try:
                self.input = tried[1] if tried and tried[0] is self.book else self._read_input(self.book)
                self.notes = self.input.notes
            except InputError as error:
                self.problems, self.notes = error.problems, error.notes
        self.book_changed.emit()

    def _read_input(self, book: Book) -> Input:
        read, planned = read_input(book, self.model, self.decisions), self.planned
        if planned and read.look_ahead == AUTO:
            hours, old = planned.least_look_ahead(self.decisions), planned.scenario
            same_shift = (old.clock.start, old.shift_end) == (read.scenario.clock.start, read.shift_end)
            if hours and same_shift and old.clock.end > read.scenario.clock.end:
                return read_input(book, self.model, self.decisions, at_least=hours)
        return read
