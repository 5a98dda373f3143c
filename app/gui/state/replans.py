"""What a replan's answer becomes in the document, whether it was asked for or is offered."""

from dataclasses import replace
from datetime import datetime

from PySide6.QtCore import QObject

from app.gui.state.document import Document
from app.work.saved_work import Planned
from solver.plan import Plan, PlanEntry
from solver.replan import Request, restore, with_basis


def replanned(document: Document, request: Request, plan: Plan, undone: tuple[PlanEntry, ...]) -> Planned:
    """`plan` as the successor of the one on show."""
    read, old = document.input, document.planned
    assert read is not None and old is not None
    scenario, _ = restore(read.as_written, plan)
    plan = with_basis(scenario, plan, document.shift_end, request.pins)
    later = (pin for pin in document.decisions.pins if pin.time >= scenario.clock.end)
    decisions = replace(document.decisions, pins=(*request.pins, *later), not_done=())
    undone = (*(() if old.handed_out else old.undone), *(undone or request.not_done))
    return Planned(
        document.book, scenario, plan, datetime.now(), decisions, old.in_hand, read.scenario, undone
    )


class MoveIds(QObject):
    """The numbers that the crews may have heard in each shift. Undo does not take those back."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._highest: dict[datetime, int] = {}
        document.opened.connect(self._highest.clear)
        document.plan_changed.connect(self._follow)

    def reserve(self, planned: Planned) -> None:
        start = planned.scenario.clock.start
        self._highest[start] = max(self._highest.get(start, 0), planned.plan.numbered().last_move_id)

    def for_replan(self, request: Request) -> Request:
        plan = request.plan.numbered()
        return replace(request, plan=replace(plan, last_move_id=max(plan.last_move_id, self._reserved)))

    def for_fresh(self, plan: Plan) -> Plan:
        if not self._reserved:
            return plan
        moves = tuple(replace(move, id=None) for move in plan.moves)
        return replace(plan, moves=moves, last_move_id=self._reserved).numbered()

    @property
    def _reserved(self) -> int:
        scenario = self._document.scenario
        return self._highest.get(scenario.clock.start, 0) if scenario else 0

    def _follow(self) -> None:
        if (planned := self._document.planned) and planned.previous:
            self.reserve(planned)
