"""Runs a document's study off the window's thread, and holds what it has found."""

import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from app.gui.state.document import Document
from app.gui.state.preferences import Preferences
from app.gui.studies.choices import choices_from_json, choices_to_json
from app.gui.studies.worker import LOOK_MILLISECONDS, StudyWorker
from app.studies.running import StudyProgress
from app.studies.sample_books import save_sample
from app.system.files import WriteError
from app.workbook import InputError, read_book
from solver.plan import Model
from solver.scenario import Scenario
from solver.stress.deviations import Deviations
from solver.studies import StudyError
from solver.studies.study import Case, Results, Study
from solver.text import tr


class StudyController(QObject):
    changed = Signal()
    """A study began, made progress or ended."""
    ended = Signal()
    chosen = Signal()
    sample_saved = Signal(Path)
    """A sample is ready to be opened in a window of its own."""

    def __init__(
        self, document: Document, preferences: Preferences, deviations: Callable[[], Deviations]
    ) -> None:
        super().__init__(document)
        self._deviations = deviations
        self._document, self._preferences = document, preferences
        self._folder = preferences.folder / "studies"
        self.choices = choices_from_json(preferences.text("study"))
        self.results: Results | None = None
        self.progress: StudyProgress | None = None
        self.trouble = ""
        self.port = ""
        """The name of the files that `results` are about."""
        self._input: tuple[Scenario, Model] | None = None
        self._worker: StudyWorker | None = None
        self._timer = QTimer(self, interval=LOOK_MILLISECONDS)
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

    @property
    def scheduler(self) -> str:
        """The address of a Dask cluster. Empty to use this computer."""
        return self._preferences.text("scheduler")

    def use_scheduler(self, address: str) -> None:
        self._preferences.set("scheduler", address.strip())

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
        self._worker = StudyWorker(own, self._folder, self.scheduler)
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
        return self.choices.study(scenario, self._document.model, self._deviations()) if scenario else None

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
