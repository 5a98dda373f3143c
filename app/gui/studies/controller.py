"""Runs a document's study off the window's thread, and holds what it has found."""

import logging
import tempfile
import threading
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QThread, QTimer, Signal

from app.gui.state.document import Document
from app.gui.state.preferences import Preferences
from app.gui.studies.choices import choices_from_json, choices_to_json
from app.studies.journal import Journal
from app.studies.running import StudyProgress, run_study
from app.studies.sample_books import save_sample
from app.studies.workers import LocalWorkers
from app.system.files import WriteError
from app.workbook import InputError, read_book
from solver.plan import Model
from solver.scenario import Scenario
from solver.studies import StudyError
from solver.studies.study import Case, Results, Study
from solver.studies.verdicts import Outcome
from solver.text import tr

_LOOK_MILLISECONDS = 200


class _Worker(QThread):
    """It is looked at rather than listened to, so that a burst of results costs the window one redraw."""

    def __init__(self, results: Results, folder: Path) -> None:
        super().__init__()
        self._results, self._journal = results, Journal(folder)
        self.stop = threading.Event()
        self.news: tuple[dict[Case, Outcome], StudyProgress] | None = None
        self.trouble = ""

    def run(self) -> None:
        try:
            self._journal.forget_old()
            run_study(self._results, LocalWorkers(), self._journal, self._tell, self.stop.is_set)
            self.trouble = self._journal.trouble or ""
        except StudyError as error:
            self.trouble = str(error)
        except Exception as error:
            logging.getLogger(__name__).exception("The study failed")
            self.trouble = tr("The study ended in a fault: {reason}").format(reason=error)

    def _tell(self, progress: StudyProgress) -> None:
        self.news = dict(self._results.outcomes), progress


class StudyController(QObject):
    changed = Signal()
    """A study began, made progress or ended."""
    ended = Signal()
    chosen = Signal()
    sample_saved = Signal(Path)
    """A sample is ready to be opened in a window of its own."""

    def __init__(self, document: Document, preferences: Preferences) -> None:
        super().__init__(document)
        self._document, self._preferences = document, preferences
        self._folder = preferences.folder / "studies"
        self.choices = choices_from_json(preferences.text("study"))
        self.results: Results | None = None
        self.progress: StudyProgress | None = None
        self.trouble = ""
        self.port = ""
        """The name of the files that `results` are about."""
        self._input: tuple[Scenario, Model] | None = None
        self._worker: _Worker | None = None
        self._timer = QTimer(self, interval=_LOOK_MILLISECONDS)
        self._timer.timeout.connect(self._look)

    @property
    def running(self) -> bool:
        return self._worker is not None

    @property
    def out_of_date(self) -> bool:
        return self._input not in (None, (self._document.shift, self._document.model))

    @property
    def can_go_on(self) -> bool:
        """Whether Run would take up a study that was stopped."""
        results = self.results
        return bool(results and not self.running and not results.complete and results.study == self._study())

    def choose(self, **changes: Any) -> None:
        self.choices = replace(self.choices, **changes)
        self._preferences.set("study", choices_to_json(self.choices))
        self.chosen.emit()

    def start(self) -> None:
        """Raises `StudyError`."""
        document = self._document
        document.settle()
        if self.running:
            return
        if (study := self._study()) is None or document.shift is None:
            raise StudyError(tr("A study needs input with no problems. Open a workbook, or correct them."))
        study.check()
        own, shown = Results(study), Results(study)
        if self.results and self.results.study == study:
            kept = {case: outcome for case, outcome in self.results.outcomes.items() if not outcome.crashed}
            own.outcomes, shown.outcomes = kept, dict(kept)
        self.results, self.progress, self.trouble = shown, None, ""
        self._input, self.port = (document.shift, document.model), document.files[0].stem
        self._worker = _Worker(own, self._folder)
        self._worker.start()
        self._timer.start()
        self.changed.emit()

    def stop(self) -> None:
        if self._worker:
            self._worker.stop.set()

    def close(self) -> None:
        self._timer.stop()
        if self._worker:
            self._worker.stop.set()
            self._worker.wait()
            self._worker = None

    def open_sample(self, case: Case) -> None:
        """Raises `WriteError`."""
        assert self.results is not None
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            # A folder of its own, so that what the user saves into the file is never written over.
            folder = Path(tempfile.mkdtemp(prefix="sample-", dir=self._folder))
        except OSError as error:
            text = tr("Could not make the folder {folder}: {reason}.")
            raise WriteError(text.format(folder=self._folder, reason=error.strerror)) from error
        self.sample_saved.emit(save_sample(self.results, case, folder))

    def _study(self) -> Study | None:
        scenario = self._document.shift
        if scenario and scenario.duties and self.choices.of_capacity:
            scenario = self._with_crews_throughout(scenario)
        return self.choices.study(scenario, self._document.model) if scenario else None

    def _with_crews_throughout(self, scenario: Scenario) -> Scenario:
        """Duties that repeat are read only for the plan's hours, and a study may have more."""
        book, start = self._document.book, scenario.clock.start
        try:
            longer = read_book(book, start=start, hours=self.choices.hours, continued=True).scenario
        except InputError:  # The results then say when the last crew comes on duty.
            return scenario
        return replace(scenario, duties=longer.duties)

    def _look(self) -> None:
        worker, results = self._worker, self.results
        assert worker is not None and results is not None
        finished, news = worker.isFinished(), worker.news
        fresh = news is not None and news[1] is not self.progress
        if news:
            results.outcomes, self.progress = news
        if finished:
            self.trouble = worker.trouble
            self.close()
        if fresh or finished:
            self.changed.emit()
        if finished:
            self.ended.emit()
