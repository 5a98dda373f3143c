"""The shift as it stands now, and the one way by which the window's commands enter facts."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from app.gui.board.facts import bringing, fact_of, standing_at, with_earlier_legs
from app.gui.board.outlook import Outlook, Stage
from app.gui.board.wording import fact_text
from app.gui.replanning.book_edits.disruptions import is_regular
from app.gui.state.app_state import AppState
from app.gui.state.shift_log import FactRefused
from app.work.shift_orders import Order
from solver.check import Stay
from solver.errors import ScenarioError
from solver.log import Fact
from solver.plan import Break, Move, PlanEntry, Spot
from solver.replan import Request, situation, subject_of, time_of
from solver.replan.entries import as_first_planned, entries_of
from solver.text import tr
from solver.train_numbers import dated


class Recorder(QObject):
    said = Signal(str)
    refused = Signal(str)

    def __init__(self, app_state: AppState, parent: QObject) -> None:
        super().__init__(parent)
        self.app_state = app_state
        self._document, self._steering = app_state.document, app_state.steering
        self._seen: tuple[tuple[object, ...], Outlook] | None = None

    @property
    def outlook(self) -> Outlook | None:
        """None without a plan for the crews."""
        document, planned = self._document, self._steering.planned
        if planned is None:
            return None
        now, marked = self._steering.now, document.decisions.not_done
        key = planned.plan, document.input, marked, now
        if self._seen is None or self._seen[0] != key:
            outlook = Outlook(planned.scenario, planned.plan, now)
            unheard = any(fact not in planned.plan.log for fact in self._steering.logged_work)
            if document.input and (document.out_of_date or marked or unheard):
                with suppress(ScenarioError):  # The offer says what is wrong.
                    request = Request(planned.plan, now, marked, trust_workbook=True)
                    outlook = Outlook.of(situation(document.input.as_written, request), now)
            self._seen = key, outlook
        return self._seen[1]

    @property
    def standing(self) -> list[Stay]:
        """The trains that stand in the port now, by the latest plan."""
        offer, now = self.app_state.offers.offer, self._steering.now
        planned = offer.planned if offer else self._steering.planned
        stays = [stay for stay in planned.report.stays if stay.start <= now < stay.end] if planned else []
        return sorted(stays, key=lambda stay: stay.train)

    def enter(self, facts: Sequence[Fact], instead_of: Fact | None = None) -> None:
        """Raises `FactRefused`."""
        *others, last = facts = [self._named(fact) for fact in facts]
        self.app_state.now.hold()
        if instead_of is None:
            self.app_state.shift_log.add(*facts)
        else:
            self.app_state.shift_log.correct(instead_of, last)
            if others:
                self.app_state.shift_log.add(*others)
        if clock := self.app_state.now.clock:
            self.said.emit(tr("Logged: {fact}.").format(fact=fact_text(last, clock, self._steering.now)))

    def report(self, order: Order, fact: Fact) -> None:
        """It takes the place of what the log has said about the order. Raises `FactRefused`."""
        known = self.outlook.fact_about(order) if self.outlook else None
        self.enter([fact] if known else with_earlier_legs(order, fact), known)

    def can_confirm(self, order: Order | None, as_planned: bool = False) -> bool:
        if order is None or isinstance(order.first, Break) or order.last.actual:
            return False
        return self._document.scenario is not None and (not as_planned or order.end <= self._steering.now)

    def confirm(self, order: Order | None, as_planned: bool = False) -> None:
        self._document.settle()
        self.app_state.now.refresh()
        if order and self.outlook and self.can_confirm(order, as_planned):
            time, known = order.end if as_planned else self._steering.now, self.outlook.fact_about(order)
            if known and known.time == time:
                self.app_state.offers.ask()
            else:
                self._try([replace(known, time=time) if known else fact_of(order, time)], known)

    def confirm_overdue(self) -> None:
        if outlook := self.outlook:
            orders = [order for order in outlook.at(Stage.OVERDUE) if not outlook.fact_about(order)]
            self._try([fact_of(order, order.end) for order in sorted(orders, key=lambda order: order.end)])

    def can_take_back(self, order: Order | None) -> bool:
        begun = order is not None and order.start <= self._steering.now and not order.last.actual
        if not (order and begun and self.outlook) or order.first in self.outlook.scenario.state.under_way:
            return False
        return order not in self.outlook.at(Stage.HELD_UP)

    def take_back(self, order: Order | None) -> None:
        """It was not done after all."""
        if order and self.outlook and self.can_take_back(order):
            if known := self.outlook.fact_about(order):
                self.remove(known)
            open_entries = (entry for entry in order.entries if not entry.actual)
            entries = (self._as_held(entry) for entry in open_entries)
            self._steering.mark_not_done((*self._document.decisions.not_done, *entries))

    def place(self, stay: Stay, spot: Spot, cause: str | None = None, note: str | None = None) -> None:
        """The cars stand there. Raises `FactRefused`."""
        assert self.outlook is not None
        order = bringing(self.outlook, stay)
        if order and isinstance(order.first, Move) and order.first.origin == spot:
            self.take_back(order)
        else:
            known = self.outlook.fact_about(order) if order and spot.place == stay.place else None
            self.enter([replace(standing_at(self.outlook, stay, spot), cause=cause, note=note)], known)

    def drop(self, stay: Stay, spot: Spot) -> None:
        try:
            self.place(stay, spot)
        except FactRefused as error:
            self.refused.emit(str(error))

    def remove(self, fact: Fact) -> None:
        self.app_state.now.hold()
        try:
            self.app_state.shift_log.remove(fact)
        except FactRefused as error:
            self.refused.emit(str(error))

    def _try(self, facts: Sequence[Fact], instead_of: Fact | None = None) -> None:
        try:
            if facts:
                self.enter(facts, instead_of)
        except FactRefused as error:
            self.refused.emit(str(error))

    def _as_held(self, entry: PlanEntry) -> PlanEntry:
        """As the plan on show has it, where a newer fact has put it on another track."""
        assert self._steering.planned is not None
        held = entries_of(self._steering.planned.plan)
        alike = (e for e in held if (subject_of(e), time_of(e)) == (subject_of(entry), time_of(entry)))
        return entry if entry in held else next(alike, as_first_planned(entry) or entry)

    def _named(self, fact: Fact) -> Fact:
        """A regular train's number alone could be taken for another day's run."""
        scenario = self._document.scenario
        if scenario and (train := scenario.train.get(fact.train or "")):
            with suppress(LookupError):
                if is_regular(self._document.book, scenario, train):
                    return replace(fact, train=dated(train))
        return fact
