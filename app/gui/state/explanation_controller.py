"""Finds out why the plan's late trains are late, whenever the solver has nothing else to do."""

import logging
from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal

from app.gui.solving.job_runner import JobOutcome
from app.gui.solving.jobs import Explain
from app.gui.state.document import Document
from app.gui.state.solve_controller import SolveController
from app.system.language import current_language
from app.wording.delays import delays
from solver.explain import Explanation
from solver.plan import Model


class ExplanationController(QObject):
    changed = Signal()

    def __init__(self, document: Document, solve_controller: SolveController) -> None:
        super().__init__(document)
        self._document, self._solve_controller, self._runner = (
            document,
            solve_controller,
            solve_controller.runner,
        )
        self._asked: tuple[Explain, str] | None = None
        self._answered = False
        self._found: Sequence[Explanation] = ()
        self._runner.ended.connect(self._on_end)
        for signal in (document.input_changed, document.plan_changed, solve_controller.changed):
            signal.connect(self._follow)

    @property
    def running(self) -> bool:
        return isinstance(self._runner.job, Explain)

    @property
    def found(self) -> list[Explanation]:
        """For the document's current plan. A pinned train may be late only because of its pins."""
        return [each for each in self._found if not self.is_pinned(each.trouble.train)]

    def is_pinned(self, train: str) -> bool:
        """Under either number of its rake."""
        if (current := self._document.current) is None:
            return False
        pinned = {pin.train for pin in current.decisions.pins}
        rakes = ({each.number, each.wagons_from} for each in current.scenario.trains)
        return train in pinned or any(train in numbers and numbers & pinned for numbers in rakes)

    def _question(self) -> tuple[Explain, str] | None:
        current = self._document.current
        if current is None or current.plan.model is not Model.DISPATCH or self._solve_controller.running:
            return None
        late = delays(current.scenario, current.plan)
        job = Explain(current.scenario, current.plan, tuple(current.decisions.pins))
        return (job, current_language()) if late else None

    def _follow(self) -> None:
        if (question := self._question()) == self._asked and (not question or self._answered or self.running):
            return
        if self.running:
            self._runner.abandon()
            self._runner.stand_by()
        self._asked, self._answered, self._found = question, False, ()
        if question is not None:
            self._runner.start(question[0])
        self.changed.emit()

    def _on_end(self, outcome: JobOutcome) -> None:
        if isinstance(outcome.job, Explain):
            if outcome.fault:  # The plan is none the worse for it.
                logging.getLogger(__name__).error("%s", outcome.fault.details or outcome.fault.message)
            self._answered, self._found = True, outcome.result if isinstance(outcome.result, list) else ()
            self.changed.emit()
