"""Starting a replan, a fresh plan, a look-ahead or the next shift, with the questions that each may need."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from app.gui.dialogs import ask, warn
from app.gui.replanning.book_edits.remedies import with_remedy
from app.gui.state.app_state import AppState
from app.gui.state.search_limits import SearchLimits
from app.work.look_ahead import AUTO, LookAhead
from solver.explain import Remedy
from solver.text import tr

_MOST_LISTED = 5


class Replanner(QObject):
    started = Signal()
    refused = Signal()
    """It was asked while the input has problems."""

    def __init__(self, app_state: AppState, window: QWidget) -> None:
        super().__init__(window)
        self._app_state, self._document, self._steering, self._window = (
            app_state,
            app_state.document,
            app_state.steering,
            window,
        )
        self._limits = SearchLimits(app_state.preferences)

    @property
    def is_worked(self) -> bool:
        """Whether a fresh plan would throw away what has been done or decided."""
        planned, decisions = self._steering.planned, self._document.decisions
        if planned is None:
            return False
        begun = self._steering.now > planned.scenario.clock.start
        return begun or bool(
            planned.previous or decisions.pins or decisions.not_done or self._steering.logged_work
        )

    def plan(self) -> None:
        document = self._document
        document.settle()
        if document.scenario is not None and self.is_worked:
            question = tr(
                "A new plan starts again from {start}. It keeps neither what has been done nor the pins, "
                "and the crews would need new sheets."
            )
            if self._steering.logged_work:
                question += "\n\n" + tr(
                    "The log is kept. Once the new plan is made, its facts are applied to it, "
                    "and orders from Now are offered."
                )
            clock, again = document.scenario.clock, tr("&Replan from now")
            answer = ask(
                self._window, question.format(start=clock.label(clock.start)), again, tr("Plan &afresh")
            )
            if answer == again:
                self.replan()
            if answer in (again, None):
                return
            if document.planned is not None:
                self._app_state.solve_controller.move_ids.reserve(document.planned)
            document.replace_plan(None, replace(document.decisions, pins=(), not_done=()), tr("the new plan"))
        self._app_state.solve_controller.start(self._limits.seconds, self._limits.gap, self._limits.robust)
        (self.started if self._app_state.solve_controller.running else self.refused).emit()

    def replan(self) -> None:
        self._document.settle()
        self._app_state.now.refresh()
        if self._document.scenario is None:
            self.refused.emit()
        elif obstacle := self._steering.status.obstacle:
            warn(self._window, obstacle)
        elif self._steering.planned is not None:
            request, contradicted = self._steering.request(), bool(self._steering.status.contradictions)
            if not contradicted or self._app_state.offers.offer or self._trusts_input():
                request = replace(request, trust_workbook=contradicted)
                self._app_state.solve_controller.replan(request, self._limits.seconds, self._limits.gap)

    def apply(self, remedy: Remedy) -> None:
        document = self._document
        if document.scenario and (book := with_remedy(document.book, document.scenario, remedy)):
            document.edit(book, tr("the remedy"))
            self.replan()

    def look_ahead(self, hours: LookAhead = AUTO) -> None:
        document = self._document
        document.settle()
        if document.input and document.input.look_ahead == hours:
            return
        worked, had_plan = self.is_worked, self._steering.planned is not None
        document.decide(replace(document.decisions, look_ahead=hours), tr("the look-ahead"))
        if had_plan:
            self.replan() if worked else self.plan()

    def _trusts_input(self) -> bool:
        found, clock = self._steering.status.contradictions, self._app_state.now.clock
        assert clock is not None
        text = tr("The input contradicts what the plan has done before {time}:")
        lines = [text.format(time=clock.label(self._steering.now)), ""]
        lines += [f"• {each.message}" for each in found[:_MOST_LISTED]]
        if rest := found[_MOST_LISTED:]:
            lines.append(tr("… and {count} more.").format(count=len(rest)))
        lines += ["", tr("If it did happen as planned, cancel, and correct the input or the time of Now.")]
        return ask(self._window, "\n".join(lines), tr("It did &not happen: replan")) is not None
