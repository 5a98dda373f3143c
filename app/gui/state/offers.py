"""After each fact or pin a replan runs by itself. It is offered if it changes an order, and else taken."""

import logging
from dataclasses import dataclass, replace

from PySide6.QtCore import QObject, QTimer, Signal

from app.gui.solving.job_runner import JobOutcome, JobRunner
from app.gui.solving.jobs import ReplanJob
from app.gui.state.document import Document
from app.gui.state.now import Now
from app.gui.state.replans import replanned
from app.gui.state.search_limits import SearchLimits
from app.gui.state.solve_controller import SolveController
from app.gui.state.steering import Steering
from app.work.amendments import Amendment, amendments_between
from app.work.saved_work import Planned
from solver.plan import Plan, PlanEntry, TrainCall
from solver.progress import Options, Phase, Progress
from solver.replan import BrokenPin, Replan, Request, broken_pins
from solver.scenario import Scenario
from solver.text import tr

_MOST_SECONDS = 15.0
"""The crews are waiting. Replan from now searches for longer."""
_WIND_UP_MILLISECONDS = 1500
"""About what it takes to start the solver's process anew."""


@dataclass(frozen=True)
class Offer:
    planned: Planned
    changes: tuple[Amendment, ...]
    """Against the plan on show."""
    broken: tuple[BrokenPin, ...]


@dataclass
class _Attempt:
    question: tuple[object, ...]
    request: Request
    early: Planned | None = None
    """The answer as first reported, before its bound."""


def _follows_news(scenario: Scenario, amendment: Amendment) -> bool:
    """A train that is cancelled, or runs when it is expected, leaves the dispatcher nothing to decide."""
    old, new = amendment.old, amendment.new
    if not isinstance(old, TrainCall) or (train := scenario.train.get(old.train)) is None:
        return False
    if not isinstance(new, TrainCall):
        return train.cancelled
    return (new.time, new.track, new.wagons_from) == (train.time, old.track, old.wagons_from)


class Offers(QObject):
    """It has a process of its own, so that no other search makes it wait or start cold."""

    changed = Signal()
    taken = Signal()

    def __init__(
        self, document: Document, now: Now, steering: Steering, solving: SolveController, limits: SearchLimits
    ) -> None:
        super().__init__(document)
        self._document, self._now, self._steering = document, now, steering
        self._solving, self._limits = solving, limits
        self.offer: Offer | None = None
        self.failure = ""
        """Why there is no offer."""
        self._question: tuple[object, ...] | None = None
        self._attempt: _Attempt | None = None
        self._asked = False
        self.runner = JobRunner(self)
        self.runner.progressed.connect(self._on_progress)
        self.runner.ended.connect(self._on_end)
        self._patience = QTimer(self, singleShot=True, interval=_WIND_UP_MILLISECONDS)
        self._patience.timeout.connect(self.runner.stop)
        document.opened.connect(self._forget)
        steering.changed.connect(self._follow)
        solving.changed.connect(self._follow)

    @property
    def working(self) -> bool:
        return self._question is not None and self.offer is None and not self.failure

    def ask(self) -> None:
        """After an edit that says what happened but is not in the log, such as a closure."""
        self._asked = True
        self._follow()

    def accept(self) -> None:
        self._now.refresh()
        if (offer := self.offer) is not None:
            self._document.replace_plan(offer.planned, offer.planned.decisions, tr("the replan"))
            self.taken.emit()

    def close(self) -> None:
        self._patience.stop()
        self.runner.close()

    def _forget(self) -> None:
        self._asked = False

    def _current_question(self) -> tuple[object, ...] | None:
        """All that an offer depends on. None if the plan on show knows of everything."""
        document, planned, read = self._document, self._steering.planned, self._document.input
        self._asked &= document.out_of_date
        if planned is None or read is None or self._solving.running:
            return None
        unheard = ((planned.source or planned.scenario).log or ()) != (read.scenario.log or ())
        afresh = planned.previous is None and bool(self._steering.logged_work)
        if not (unheard or afresh or self._asked or document.decisions.not_done or self._has_new_pins()):
            return None
        clock, now = read.scenario.clock, self._steering.now
        known = sum(fact.time <= now for fact in self._steering.logged_work)
        return planned.plan, read, document.decisions, clock.ceil(now), known

    def _has_new_pins(self) -> bool:
        # Without pins there is no need of the status, which takes a check of the past.
        return bool(self._document.decisions.pins and self._steering.status.waiting)

    def _follow(self) -> None:
        if self._steering.planned is not None:
            self.runner.stand_by()
        if (question := self._current_question()) == self._question:
            return
        self._question, self.offer, self.failure = question, None, ""
        if not self.runner.busy:
            self._start()
        elif (question is not None or not (self._attempt and self._attempt.early)) and (
            not self._patience.isActive()
        ):
            self.runner.wind_up()
            self._patience.start()
        self.changed.emit()

    def _start(self) -> None:
        if self._question is not None and (read := self._document.input):
            request = replace(self._steering.request(), trust_workbook=True)
            self._attempt = _Attempt(self._question, request)
            options = Options(time_limit=min(self._limits.seconds, _MOST_SECONDS), gap=self._limits.gap)
            self.runner.start(ReplanJob(read.as_written, self._solving.move_ids.for_replan(request), options))

    def _is_wanted(self, attempt: _Attempt) -> bool:
        return attempt.question is self._question

    def _on_progress(self, progress: Progress) -> None:
        attempt = self._attempt
        if attempt and self._is_wanted(attempt) and progress.phase is Phase.BOUNDING and progress.plan:
            self._answer(attempt, progress.plan, ())

    def _on_end(self, outcome: JobOutcome) -> None:
        self._patience.stop()
        attempt, result, self._attempt = self._attempt, outcome.result, None
        assert attempt is not None
        if outcome.fault is not None:
            logging.getLogger(__name__).error("%s", outcome.fault.details or outcome.fault.message)
        if attempt.early is not None and isinstance(result, Replan):
            self._complete(attempt.early, result)
        if not self._is_wanted(attempt):
            if not self.runner.busy:
                self._start()
        elif attempt.early is None and isinstance(result, Replan) and result.plan.found:
            self._answer(attempt, result.plan, result.undone)
        elif attempt.early is None:
            reasons = result.plan.reasons if isinstance(result, Replan) else ()
            self.failure = outcome.fault.message if outcome.fault else " ".join(reasons)
            self.failure = self.failure or tr("No plan was found before the search ended.")
        self.changed.emit()

    def _answer(self, attempt: _Attempt, plan: Plan, undone: tuple[PlanEntry, ...]) -> None:
        document, old, request = self._document, self._document.planned, attempt.request
        assert old is not None
        new = replanned(document, request, plan, undone)
        changes = amendments_between(new.scenario, old.plan, new.plan)
        if request.not_done or not all(_follows_news(new.scenario, each) for each in changes):
            attempt.early, self.offer = (
                new,
                Offer(new, changes, broken_pins(new.scenario, new.plan, request.pins)),
            )
            self.changed.emit()
            return
        # No step of the history: Undo takes back the fact, and another replan follows that.
        told = old.handed_out or old.previous is None
        attempt.early = new = replace(
            new, decisions=document.decisions, previous=old.previous or old.plan, handed_out=told
        )
        document.show_plan(new)
        self.taken.emit()

    def _complete(self, early: Planned, result: Replan) -> None:
        """With its bound and its notes, wherever it is by now."""

        def completed(planned: Planned) -> Planned:
            late = result.plan
            plan = replace(
                planned.plan, rest_cost=late.rest_cost, rest_bound=late.rest_bound, notes=late.notes
            )
            undone = (*planned.undone, *(each for each in result.undone if each not in planned.undone))
            other = replace(planned, plan=plan, undone=undone)
            vars(other)["report"] = planned.report  # The same work needs no second check, nor drawing.
            return other

        shown = self._document.planned
        if self.offer is not None and self.offer.planned is early:
            self.offer = replace(self.offer, planned=completed(early))
        elif shown is not None and shown.plan is early.plan and self._question is None:
            self._document.show_plan(completed(shown))
