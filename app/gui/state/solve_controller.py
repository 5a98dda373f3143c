"""Searches for a document's plan, and hands it each better one."""

import logging
import time
from dataclasses import replace
from datetime import datetime

from PySide6.QtCore import QObject, QTimer, Signal

from app.gui.solving.job_runner import JobOutcome, JobRunner
from app.gui.solving.jobs import Explain, Job, ReplanJob, Solve
from app.gui.solving.search import EndReason, Search
from app.gui.state.document import Document
from app.gui.state.replans import MoveIds, replanned
from app.work.saved_work import Planned
from solver.plan import Model, Plan, PlanEntry, Status
from solver.progress import Options, Progress
from solver.replan import Replan, Request
from solver.text import tr

_NEARLY_ALL = 0.95
"""A replan that took this share of its time did not end by itself."""
_REST = 5
"""After drawing a plan, the window is the user's for this many times as long. A week's takes a while."""


class SolveController(QObject):
    changed = Signal()
    """A search began, made progress, ended or was forgotten."""
    ended = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.search: Search | None = None
        """The latest one, for as long as the input is what it searched."""
        self.move_ids = MoveIds(document)
        self.runner = JobRunner(self)
        self.runner.progressed.connect(self._on_progress)
        self.runner.ended.connect(self._on_end)
        self._rest = QTimer(self, singleShot=True)
        self._rest.timeout.connect(self._show_best)
        document.opened.connect(self._forget)
        document.decided.connect(self._forget)
        document.input_changed.connect(self._follow_input)

    @property
    def running(self) -> bool:
        return isinstance(self.runner.job, Solve | ReplanJob)

    def start(
        self, time_limit: float = Options.time_limit, gap: float = Options.gap, robust: bool = False
    ) -> None:
        document = self._document
        document.settle()
        if document.scenario is not None and not self.running:
            options = Options(model=document.model, time_limit=time_limit, gap=gap)
            best = document.current.plan if document.current else None
            job = Solve(
                document.scenario, options, document.shift_end, robust and document.model is Model.DISPATCH
            )
            self._begin(Search(document.scenario, options, best), job)

    def replan(
        self, request: Request, time_limit: float = Options.time_limit, gap: float = Options.gap
    ) -> None:
        read = self._document.input
        if read is not None and not self.running:
            options = Options(time_limit=time_limit, gap=gap)
            job = ReplanJob(read.as_written, self.move_ids.for_replan(request), options)
            self._begin(Search(read.scenario, options, request=request), job)

    def stop(self) -> None:
        if self.running:
            self.runner.stop()

    def close(self) -> None:
        self._rest.stop()
        self.runner.close()

    def _begin(self, search: Search, job: Job) -> None:
        self.runner.abandon()
        self.search = search
        self.runner.start(job)
        self.changed.emit()

    def _follow_input(self) -> None:
        document, search = self._document, self.search
        if search and (search.scenario, search.options.model) != (document.scenario, document.model):
            self._forget()
        if document.scenario is not None:
            self.runner.stand_by()

    def _forget(self) -> None:
        if self.running:
            self.runner.abandon()
        self.search = None
        self.changed.emit()

    def _on_progress(self, progress: Progress) -> None:
        search = self.search
        assert search is not None
        search.phase = progress.phase
        if search.request is None:
            # The first plan may be to do nothing. That must not displace the plan that the crews hold.
            search.learn(progress.plan if progress.plan and progress.plan.moves else None, progress.bound)
            if not self._rest.isActive():
                self._show_best()
        else:
            # A replan weighs changes too, so the later plan is the better even if it costs more.
            search.best = progress.plan or search.best
        self.changed.emit()

    def _show_best(self) -> None:
        if self.search is not None and self.search.request is None and self.running:
            began, shown = time.monotonic(), self._document.planned
            self._hand_over(self.search)
            if self._document.planned is not shown:
                self._rest.start(round(1000 * _REST * (time.monotonic() - began)))

    def _on_end(self, outcome: JobOutcome) -> None:
        if isinstance(outcome.job, Explain):
            return
        search, result = self.search, outcome.result
        assert search is not None
        plan = result.plan if isinstance(result, Replan) else result
        assert plan is None or isinstance(plan, Plan)
        if outcome.fault is not None:
            logging.getLogger(__name__).error("%s", outcome.fault.details or outcome.fault.message)
        search.end(_end_reason(search, outcome, plan), answer=plan, fault=outcome.fault)
        if search.request is None:
            if plan and plan.found and isinstance(outcome.job, Solve) and outcome.job.robust:
                search.best = plan  # It is meant to cost more than those before it.
            search.learn(plan, None)
            self._hand_over(search)
        else:
            search.best = plan if plan and plan.found else search.best
            self._hand_over_replan(
                search, search.request, result.undone if isinstance(result, Replan) else ()
            )
        self.changed.emit()
        self.ended.emit()

    def _hand_over(self, search: Search) -> None:
        document, best = self._document, search.best
        if best is not None:
            shown = document.current
            if shown is None or shown.plan.moves != best.moves:
                best = search.best = self.move_ids.for_fresh(best)
            if shown is None or shown.plan.cost != best.cost:
                made_with = replace(document.decisions, pins=(), not_done=())
                document.show_plan(Planned(document.book, search.scenario, best, datetime.now(), made_with))
            elif search.end_reason and shown.plan != best:
                # Only the bound rose. That is not worth redrawing every view for until the end.
                document.show_plan(shown.restated(best))

    def _hand_over_replan(self, search: Search, request: Request, undone: tuple[PlanEntry, ...]) -> None:
        """Only at the end, and as one step to undo: the crews' plan stays in view until then."""
        document = self._document
        if search.best is None or document.input is None or document.planned is None:
            return
        new = replanned(document, request, search.best, undone)
        document.replace_plan(new, new.decisions, tr("the replan"))
        self.search = search


def _end_reason(search: Search, outcome: JobOutcome, plan: Plan | None) -> EndReason:
    if outcome.fault is not None:
        return EndReason.FAILED
    if plan is None:
        return EndReason.STOPPED
    in_time = search.request is not None and plan.seconds < _NEARLY_ALL * search.options.time_limit
    if isinstance(outcome.job, Solve) and outcome.job.robust:
        in_time = plan.seconds < _NEARLY_ALL * search.options.time_limit / 2
    finished = in_time or plan.status in (Status.OPTIMAL, Status.INFEASIBLE)
    return EndReason.FINISHED if finished else EndReason.OUT_OF_TIME
