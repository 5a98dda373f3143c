"""Keeps the shift on show in the archive, as its plan and its log change."""

from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from app.gui.state.document import Document
from app.system.files import WriteError
from app.work.archive import KeptShift, keep, kept_shift, kept_starts, port_folder, record_late_facts
from app.work.saved_work import Work, WorkFileError, load_work
from app.workbook import InputError, read_book
from app.workbook.examples import is_example
from solver.plan import Model

_PAUSE_MILLISECONDS = 1000


class ShiftKeeper(QObject):
    changed = Signal()
    """`fault`, `spared` or `reopened` did."""
    reopening = Signal(object, object)
    """An earlier shift is wanted in a window of its own: the port's folder, and its start."""

    def __init__(self, document: Document, home: Path) -> None:
        super().__init__(document)
        self._document, self._home = document, home
        self.on_duty = True
        """Not so in a window that shows a study's sample or an earlier shift."""
        self.reopened: KeptShift | None = None
        self.fault = ""
        """Why a shift could not be kept."""
        self.spared: KeptShift | None = None
        """A shift that was worked, with the start of the plan on show, which does not stem from it."""
        self._waiting: Work | None = None
        self._unwritten: dict[datetime, tuple[Work, datetime | None]] = {}
        self._own: tuple[Path, datetime] | None = None
        """The kept shift that the work on show stems from."""
        self._opened = datetime.now().replace(microsecond=0)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self.flush)
        document.opened.connect(self._leave)
        for signal in (document.plan_changed, document.input_changed, document.saved):
            signal.connect(self._keep_soon)

    @property
    def folder(self) -> Path | None:
        """That of the port on show."""
        document = self._document
        scenario = document.scenario or (document.planned.scenario if document.planned else None)
        if scenario is None and document.book.tables:
            with suppress(InputError):
                scenario = read_book(document.book, continued=True).scenario
        return port_folder(document.book, scenario.network, self._home) if scenario else None

    def starts(self) -> list[datetime]:
        return kept_starts(folder) if (folder := self.folder) else []

    def kept(self, start: datetime) -> KeptShift | None:
        return self._kept(folder, start) if (folder := self.folder) else None

    def work_of(self, start: datetime) -> Work | None:
        """None unless it is kept, with a plan that passes the check."""
        with suppress(WorkFileError):
            if (kept := self.kept(start)) and (work := load_work(kept.path)).planned:
                return work
        return None

    def reopen(self, start: datetime) -> None:
        self.reopening.emit(self.folder, start)

    def show_as_copy(self, kept: KeptShift) -> None:
        self.reopened = kept
        self.changed.emit()

    def flush(self) -> None:
        self._pause.stop()
        work, self._waiting = self._waiting, None
        if work is not None and self.on_duty and not self._spares(work):
            self._keep(work)

    def hand_over(self, work: Work, moment: datetime) -> None:
        self.flush()
        if self.on_duty and not self._spares(work):
            self._keep(work, moment)

    def replace_kept(self) -> None:
        """With the work on show, whatever was kept."""
        work = self._document.work
        if work.planned and work.planned.plan.model is Model.DISPATCH:
            self._own, self.spared, kept = self._place(work), None, self.reopened
            same_shift = kept and kept.start == self._own[1].replace(tzinfo=None)
            self._keep(work, kept.end if kept and same_shift else None)
        self.changed.emit()

    def try_again(self) -> None:
        for work, handover in list(self._unwritten.values()):
            self._write(work, handover)
        self.changed.emit()

    def _leave(self) -> None:
        self.flush()
        self._own, self.reopened, self.spared = None, None, None
        self._opened = datetime.now().replace(microsecond=0)
        self.changed.emit()

    def _keep_soon(self) -> None:
        planned, scenario = self._document.planned, self._document.scenario
        if planned is None or planned.plan.model is not Model.DISPATCH:
            self.flush()
            self._spare(None)
        elif scenario and scenario.clock.start == planned.scenario.clock.start:
            if (waiting := self._waiting) and self._place(waiting) != self._place(self._document.work):
                self.flush()
            self._waiting = self._document.work
            # At once: a kept plan that is on show only until its replan comes makes that replan its heir.
            if self.on_duty and not self._spares(self._waiting) and not self._pause.isActive():
                self._pause.start()

    def _kept(self, folder: Path, start: datetime) -> KeptShift | None:
        """An example starts afresh each time that it is opened."""
        with suppress(WorkFileError):
            kept = kept_shift(folder, start)
            is_trial = any(map(is_example, self._document.book.files))
            return None if kept and is_trial and kept.made < self._opened else kept
        return None

    def _spares(self, work: Work) -> bool:
        """Whether `work` would wrongly take the place of a shift that was worked."""
        place = self._place(work)
        kept = self._kept(*place) if place != self._own else None
        if kept is None or not kept.was_worked or _has_plan_of(kept, work):
            self._own, kept = place, None
        self._spare(kept)
        return kept is not None

    def _spare(self, kept: KeptShift | None) -> None:
        if kept != self.spared:
            self.spared = kept
            self.changed.emit()

    def _place(self, work: Work) -> tuple[Path, datetime]:
        assert work.planned is not None
        scenario = work.planned.scenario
        return port_folder(work.book, scenario.network, self._home), scenario.clock.start

    def _keep(self, work: Work, handover: datetime | None = None) -> None:
        place, before = self._place(work), self.fault
        kept = self._kept(*place)
        if handover is None and kept and kept.handed_over:
            # Going back to look at it does not take the handover back.
            stands = _has_plan_of(kept, work) or self._kept(place[0], kept.end)
            handover = kept.end if stands else None
        self._unwritten[place[1]] = work, handover
        for each in list(self._unwritten.values()):
            self._write(*each)
        if self.fault != before:
            self.changed.emit()

    def _write(self, work: Work, handover: datetime | None) -> None:
        folder, start = self._place(work)
        try:
            keep(folder, work, handover)
            record_late_facts(folder, work)
        except WriteError as error:
            self.fault = str(error)
        else:
            del self._unwritten[start]
            self.fault = self.fault if self._unwritten else ""


def _has_plan_of(kept: KeptShift, work: Work) -> bool:
    plan = work.planned
    return plan is not None and (kept.made, kept.cost) == (plan.made.replace(microsecond=0), plan.plan.cost)
