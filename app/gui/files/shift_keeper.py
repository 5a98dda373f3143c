"""Keeps the shift on show in the archive, as its plan and its log change."""

from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from app.gui.state.document import Document
from app.system.files import WriteError
from app.work.archive import KeptShift, keep, kept_shift, port_folder
from app.work.saved_work import Work, WorkFileError
from solver.plan import Model

_PAUSE_MILLISECONDS = 1000


class ShiftKeeper(QObject):
    changed = Signal()
    """`fault` or `spared` did."""

    def __init__(self, document: Document, home: Path) -> None:
        super().__init__(document)
        self._document, self._home = document, home
        self.on_duty = True
        """Not so in a window that shows a study's sample or an earlier shift."""
        self.fault = ""
        """Why the shift could not be kept."""
        self.spared: KeptShift | None = None
        """A shift that was worked, with the start of the plan on show, which does not stem from it."""
        self._waiting: Work | None = None
        self._own: tuple[Path, datetime] | None = None
        """The kept shift that the work on show stems from."""
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self.flush)
        document.opened.connect(self._leave)
        for signal in (document.plan_changed, document.input_changed):
            signal.connect(self._keep_soon)

    @property
    def folder(self) -> Path | None:
        """That of the port on show."""
        document = self._document
        scenario = document.scenario or (document.planned.scenario if document.planned else None)
        return port_folder(document.book, scenario.network, self._home) if scenario else None

    def flush(self) -> None:
        self._pause.stop()
        work, self._waiting = self._waiting, None
        if work is not None:
            self._keep(work)

    def hand_over(self, work: Work, moment: datetime) -> None:
        self.flush()
        self._keep(work, moment)

    def replace_spared(self) -> None:
        self._keep(self._document.work, anyway=True)

    def _leave(self) -> None:
        self.flush()
        self._own = None
        self._tell("", None)

    def _keep_soon(self) -> None:
        document, planned = self._document, self._document.planned
        if planned is None or planned.plan.model is not Model.DISPATCH:
            self.flush()
            self._tell(self.fault, None)
        elif document.scenario and document.scenario.clock.start == planned.scenario.clock.start:
            if self._waiting and self._waiting.planned and self._waiting.planned is not planned:
                self._recognise(self._waiting)
            self._waiting = document.work
            if not self._pause.isActive():
                self._pause.start()

    def _recognise(self, work: Work) -> KeptShift | None:
        """The shift that was worked, if `work` would wrongly take its place."""
        assert work.planned is not None
        folder, start = place = self._place(work)
        kept = None
        if place != self._own:
            with suppress(WorkFileError):
                kept = kept_shift(folder, start)
        if kept and kept.was_worked and kept.made != work.planned.made.replace(microsecond=0):
            return kept
        self._own = place
        return None

    def _place(self, work: Work) -> tuple[Path, datetime]:
        assert work.planned is not None
        scenario = work.planned.scenario
        return port_folder(work.book, scenario.network, self._home), scenario.clock.start

    def _keep(self, work: Work, handover: datetime | None = None, *, anyway: bool = False) -> None:
        if not (anyway or self.on_duty):
            return
        if not anyway and (spared := self._recognise(work)):
            self._tell("", spared)
            return
        self._own = folder, _ = self._place(work)
        try:
            keep(folder, work, handover)
        except WriteError as error:
            self._tell(str(error), None)
        else:
            self._tell("", None)

    def _tell(self, fault: str, spared: KeptShift | None) -> None:
        if (fault, spared) != (self.fault, self.spared):
            self.fault, self.spared = fault, spared
            self.changed.emit()
