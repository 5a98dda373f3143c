"""What the dispatcher's pins and marks mean for the plan on show, and the replan that they ask for."""

from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime

from PySide6.QtCore import QObject, Signal

from app.gui.replanning.book_edits.disruptions import with_train_changed
from app.gui.replanning.pins.preview import Item, Target, drafted, moved, pins_on
from app.gui.state.document import Document
from app.gui.state.now import Now
from app.system.language import current_language
from app.work.decisions import read_input
from app.work.saved_work import Planned
from app.work.whole_jobs import entries_in, includes
from app.workbook import Book, InputError
from solver.check import Violation
from solver.errors import ScenarioError
from solver.log import Fact
from solver.logged import in_hours
from solver.plan import Model, Move, Plan, PlanEntry, TrainCall
from solver.replan import BrokenPin, Draft, Request, broken_pins, contradictions, pin_of, time_of
from solver.replan.rosters import through_run_of
from solver.steering import Pin
from solver.text import tr


@dataclass(frozen=True)
class SteeringStatus:
    waiting: tuple[Pin, ...] = ()
    """Pins that the plan does not keep, and that no replan has tried yet."""
    draft: Plan | None = None
    """The plan with those forced in."""
    violations: tuple[Violation, ...] = ()
    """What the draft breaks."""
    broken: tuple[BrokenPin, ...] = ()
    """Pins that the latest replan could not keep."""
    contradictions: tuple[Violation, ...] = ()
    """Where the input says otherwise than what the plan has done before now."""
    obstacle: str = ""
    """Why there can be no replan at all."""


class Steering(QObject):
    changed = Signal()

    def __init__(self, document: Document, now: Now) -> None:
        super().__init__(document)
        self._document, self._now = document, now
        self._seen: tuple[tuple[object, ...], SteeringStatus] | None = None
        for signal in (document.input_changed, document.plan_changed, document.decided, now.changed):
            signal.connect(self.changed)

    @property
    def planned(self) -> Planned | None:
        """The plan on show, if it is one that could be made again from now."""
        document, clock = self._document, self._now.clock
        planned = document.planned
        if planned is None or clock is None or Model.FLOW in (planned.plan.model, document.model):
            return None
        return planned if planned.scenario.clock.start == clock.start else None

    @property
    def now(self) -> datetime:
        assert self._now.moment is not None
        return self._now.moment

    @property
    def logged_work(self) -> list[Fact]:
        """The facts of these hours that only a replan can use."""
        scenario = self._document.scenario
        if scenario is None:
            return []
        return [fact for fact in scenario.log or () if not fact.event.is_notice and in_hours(scenario, fact)]

    @property
    def is_pending(self) -> bool:
        """Whether something was decided that the plan does not follow yet."""
        return self.planned is not None and bool(self.status.waiting or self._document.decisions.not_done)

    @property
    def status(self) -> SteeringStatus:
        document = self._document
        facts = self.planned, document.input, document.decisions, self._now.moment, current_language()
        if self._seen is None or self._seen[0] != facts:
            self._seen = facts, self._work_out_status(self.planned) if self.planned else SteeringStatus()
        return self._seen[1]

    def request(self) -> Request:
        assert self.planned is not None
        decisions = self._document.decisions
        status = self.status if decisions.pins else SteeringStatus()  # It takes a check of the past.
        # A pin whose time has passed is spent. If no replan ever tried it, this one must say so.
        pins = tuple(pin for pin in self._pins if pin.time >= self.now or pin in status.waiting)
        return Request(self.planned.plan, self.now, decisions.not_done, pins=pins, draft=status.draft)

    def pins_on(self, item: Item) -> tuple[Pin, ...]:
        return pins_on(self.planned, item, self._document.decisions.pins) if self.planned else ()

    def try_out(self, item: Item, target: Target) -> Draft:
        """On top of the other pins that wait."""
        assert self.planned is not None
        others = [pin for pin in self.status.waiting if pin not in self._replaced_by(item)]
        return moved(self.planned, others, item, target, self.now)

    def rebooked(self, draft: Draft) -> list[TrainCall]:
        """The arrivals and departures that `draft` takes off the track that the timetable gives them."""
        scenario, planned = self._document.scenario, self.planned
        if scenario is None or planned is None:
            return []
        moved = (c for c in draft.plan.trains if c not in planned.plan.trains and c.train in scenario.train)
        return [call for call in moved if scenario.train[call.train].track not in (None, call.track)]

    def pin(self, item: Item, draft: Draft | None = None) -> None:
        """As it is, or as in `draft`. That takes the place of its earlier pins."""
        assert self.planned is not None
        document, book = self._document, self._document.book
        entries = entries_in(self.planned.plan, item)
        pins = draft.pins if draft else [pin_of(self.planned.scenario, each, self.now) for each in entries]
        for call in self.rebooked(draft) if draft else ():
            assert document.scenario is not None
            with suppress(LookupError):  # The replan will say that the pin cannot hold.
                train = document.scenario.train[call.train]
                book = with_train_changed(book, document.scenario, train, {"Track": call.track})
        replaced = self._replaced_by(item) if draft else self.pins_on(item)
        self._set_pins((*self._without(replaced), *pins), tr("the pin"), book)

    def allows(self, book: Book) -> bool:
        """Whether a replan could go ahead with `book`. A remedy may contradict the past."""
        document = self._document
        try:
            read = read_input(book, document.model, document.decisions)
            return self.planned is not None and not contradictions(read.as_written, self.request())
        except (InputError, ScenarioError):
            return False

    def pin_everything(self) -> None:
        assert self.planned is not None
        to_come = (task for task in self.planned.plan.work if task.start >= self.now)
        pins = (pin_of(self.planned.scenario, task) for task in to_come if not self.pins_on(task))
        self._set_pins((*self._document.decisions.pins, *pins), tr("the pins"))

    def unpin(self, pins: tuple[Pin, ...]) -> None:
        self._set_pins(self._without(pins), tr("the removal of pins"))

    def is_marked(self, entry: PlanEntry) -> bool:
        return any(includes(entry, each) for each in self._document.decisions.not_done)

    def mark_not_done(self, entries: tuple[PlanEntry, ...]) -> None:
        """Of halves that are craned in one go, those that have begun."""
        assert self.planned is not None
        parts = [entries_in(self.planned.plan, entry) for entry in entries]
        begun = [(*each[:1], *(e for e in each[1:] if (time_of(e) or self.now) < self.now)) for each in parts]
        entries = tuple(entry for each in begun for entry in each)
        self._document.decide(replace(self._document.decisions, not_done=entries), tr("what is not done"))

    @property
    def _pins(self) -> tuple[Pin, ...]:
        """Those beyond the hours planned wait for their shift."""
        clock = self._now.clock
        return tuple(pin for pin in self._document.decisions.pins if clock and pin.time < clock.end)

    def _replaced_by(self, item: Item) -> tuple[Pin, ...]:
        """A through run is dragged as a whole."""
        assert self.planned is not None
        run = through_run_of(self.planned.plan, item) if isinstance(item, Move) else (item,)
        return tuple(pin for each in run for pin in self.pins_on(each))

    def _without(self, pins: tuple[Pin, ...]) -> tuple[Pin, ...]:
        return tuple(pin for pin in self._document.decisions.pins if pin not in pins)

    def _set_pins(self, pins: tuple[Pin, ...], label: str, book: Book | None = None) -> None:
        self._document.decide(replace(self._document.decisions, pins=tuple(dict.fromkeys(pins))), label, book)

    def _work_out_status(self, planned: Planned) -> SteeringStatus:
        document = self._document
        unkept = broken_pins(planned.scenario, planned.plan, self._pins)
        waiting = tuple(each.pin for each in unkept if each.pin not in planned.decisions.pins)
        status = SteeringStatus(waiting, broken=tuple(each for each in unkept if each.pin not in waiting))
        if draft := drafted(planned, waiting, self.now):
            status = replace(status, draft=draft.plan, violations=draft.violations)
        if document.input is None or not document.out_of_date:
            return status
        request = Request(planned.plan, self.now, document.decisions.not_done)
        try:
            return replace(status, contradictions=tuple(contradictions(document.input.as_written, request)))
        except ScenarioError as error:
            return replace(status, obstacle=str(error))
