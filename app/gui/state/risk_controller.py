"""Estimates the risks of the document's plan, under the delays that the user assumes."""

import json
from contextlib import suppress
from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from app.gui.state.document import Document
from app.gui.state.now import Now
from app.gui.state.preferences import Preferences
from app.gui.state.solve_controller import SolveController
from app.gui.studies.worker import LOOK_MILLISECONDS, StudyWorker
from app.studies.running import StudyProgress
from app.work.saved_work import Planned
from solver.replan import time_of
from solver.stress.deviations import MOST_OVERRUN, Arrivals, Deviations
from solver.stress.risk import Risk, usual_risk
from solver.studies.replanned_days import DAYS, ReplannedDays

_FORMAT = 1


class RiskController(QObject):
    changed = Signal()
    progressed = Signal()
    """The runs with replanning began, went on or ended."""

    def __init__(
        self, document: Document, now: Now, solve_controller: SolveController, preferences: Preferences
    ) -> None:
        super().__init__(document)
        self._document, self._solve_controller, self._preferences = document, solve_controller, preferences
        self._deviations = _from_json(preferences.text("delays"))
        self._planned: Planned | None = None
        self._now = now
        self._whole: Risk | None = None
        self._risk: Risk | None = None
        """Without what is past."""
        self.days: ReplannedDays | None = None
        self.progress: StudyProgress | None = None
        self.trouble = ""
        self._worker: StudyWorker | None = None
        self._watch = QTimer(self, interval=LOOK_MILLISECONDS)
        self._watch.timeout.connect(self._look)
        # After the new plan has been drawn, and once for a burst of changes.
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._follow)
        for signal in (document.input_changed, document.plan_changed, solve_controller.ended):
            signal.connect(self._soon.start)
        now.changed.connect(self._follow_now)

    @property
    def risk(self) -> Risk | None:
        """Of the current plan. There is none for a draft that a search is still improving."""
        return self._risk if self._is_for(self._document.current) else None

    @property
    def running(self) -> bool:
        return self._worker is not None

    def assumed(self) -> Deviations:
        return self._deviations

    def assume(self, deviations: Deviations) -> None:
        if deviations != self._deviations:
            self._deviations, self._planned = deviations, None
            self._preferences.set("delays", json.dumps({"format": _FORMAT, **vars(deviations)}))
            self._follow()

    def replan(self) -> None:
        """Starts the runs with replanning, or goes on with them."""
        if self.risk and (planned := self._planned) and not self.running:
            asked = planned.scenario, planned.plan, self._deviations, DAYS, self.risk.seed
            own, self.days = ReplannedDays(*asked), ReplannedDays(*asked)
            self.progress, self.trouble = None, ""
            preferences = self._preferences
            self._worker = StudyWorker(own, preferences.folder / "studies", preferences.text("scheduler"))
            self._worker.start()
            self._watch.start()
            self.progressed.emit()

    def stop(self) -> None:
        if self._worker:
            self._worker.stop.set()

    def close(self) -> None:
        self._soon.stop()
        self._watch.stop()
        if self._worker:
            self._worker.stop.set()
            self._worker.wait()
            self._worker = None

    def _is_for(self, planned: Planned | None) -> bool:
        own = self._planned
        return bool(
            planned
            and own
            and (planned is own or (planned.scenario is own.scenario and planned.plan == own.plan))
        )

    def _follow(self) -> None:
        current = self._document.current
        if self._is_for(current) or (current is None and self._planned is None and self._risk is None):
            return
        self.close()
        self._planned, self._whole, self.days, self.progress, self.trouble = None, None, None, None, ""
        if current and current.report.passed and not self._solve_controller.running:
            self._planned, self._whole = current, usual_risk(current.scenario, current.plan, self._deviations)
        self._risk = self._still_to_come()
        self.changed.emit()

    def _follow_now(self) -> None:
        if self.risk and (risk := self._still_to_come()) != self._risk:
            self._risk = risk
            self.changed.emit()

    def _still_to_come(self) -> Risk | None:
        risk, now = self._whole, self._now.moment
        if risk is None or now is None or self._planned is None:
            return risk
        coming = {call.train for call in self._planned.plan.trains if (call.time or now) >= now}
        return replace(
            risk,
            departures=tuple(each for each in risk.departures if each.train in coming),
            arrivals=tuple(each for each in risk.arrivals if each.train in coming),
            fragile=tuple(link for link in risk.fragile if (time_of(link.entry) or now) >= now),
        )

    def _look(self) -> None:
        worker, days = self._worker, self.days
        assert worker is not None and days is not None
        finished = worker.isFinished()
        if worker.news:
            days.outcomes, self.progress = worker.news
        if finished:
            self.trouble = worker.trouble or next(iter(days.faults), "")
            self.close()
        self.progressed.emit()


def _from_json(text: str) -> Deviations:
    """The usual ones, if the text makes no sense."""
    with suppress(ValueError, LookupError, TypeError):
        entry = json.loads(text)
        arrivals = entry["arrivals"]
        arrivals = (
            tuple(map(float, arrivals)) if arrivals and isinstance(arrivals, list) else Arrivals(arrivals)
        )
        if entry["format"] == _FORMAT and 0 <= entry["overrun"] <= MOST_OVERRUN:
            return Deviations(float(entry["overrun"]), arrivals)
    return Deviations()
