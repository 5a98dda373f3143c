"""The latest plan, remembered so that reopening its workbook brings back the moves that the crews hold."""

import logging
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject

from app.gui.state.document import Document
from app.system.files import WriteError
from app.work.decisions import read_input
from app.work.saved_work import SUFFIX, Planned, WorkFileError, load_work, save_work
from app.workbook import InputError
from app.workbook.examples import is_example
from solver.clock import Clock
from solver.plan import Model
from solver.scenario import Scenario


class LastPlan(QObject):
    def __init__(self, document: Document, folder: Path) -> None:
        super().__init__(document)
        self._document, self._path = document, folder / f"last plan{SUFFIX}"

    def remember(self) -> None:
        """Also a plan that the latest facts have outdated, for the crews still hold it."""
        document, planned, scenario = self._document, self._document.planned, self._document.scenario
        if planned and scenario and _is_about(planned, scenario, document.model) and self._applies():
            try:
                self._path.parent.mkdir(parents=True, exist_ok=True)
                save_work(self._document.work, self._path)
            except (OSError, WriteError) as error:
                logging.getLogger(__name__).warning("The plan is not remembered: %s", error)

    def recall(self) -> None:
        """Show it if it is for this port and these hours: a newer timetable is there to be replanned for."""
        document = self._document
        if document.book.tables and self._applies():
            with suppress(WorkFileError, InputError):
                work = load_work(self._path)
                scenario = read_input(document.book, document.model, work.decisions).scenario
                if work.planned and _is_about(work.planned, scenario, document.model):
                    document.resume(work.planned, work.decisions)

    def _applies(self) -> bool:
        # Saved work has a plan of its own, and trying an example must not displace the real one.
        return self._document.work_file is None and not any(map(is_example, self._document.files))


def _is_about(planned: Planned, scenario: Scenario, model: Model) -> bool:
    old = planned.scenario
    same_shift = (_shift(old), old.network.place.keys()) == (_shift(scenario), scenario.network.place.keys())
    return planned.is_for(scenario, model) or (same_shift and planned.plan.model is model is Model.DISPATCH)


def _shift(scenario: Scenario) -> Clock:
    """How far a plan looks ahead changes with the timetable."""
    clock = scenario.clock
    return replace(clock, steps=clock.ceil(scenario.shift_end or clock.end))
