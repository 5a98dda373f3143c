"""“It happened differently”, filled in from an order, and correcting an entry of the log."""

from dataclasses import replace
from datetime import timedelta
from enum import Enum, auto

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QWidget

from app.gui.board.fact_form import FactDialog
from app.gui.board.facts import fact_of
from app.gui.board.outlook import MINUTE
from app.gui.board.recorder import Recorder
from app.gui.board.wording import fact_text, order_text, train_text
from app.gui.style import plain_label
from app.work.shift_orders import Order
from solver.log import Event, Fact
from solver.plan import CraneJob, Move, TrainCall
from solver.text import tr
from solver.timetable import Direction

_USUAL_OVERRUN = timedelta(minutes=15)


class Outcome(Enum):
    OVER = auto()
    RUNNING = auto()
    NOT_DONE = auto()
    EXPECTED = auto()
    CANCELLED = auto()


class OrderDialog(FactDialog):
    def __init__(self, parent: QWidget, recorder: Recorder, order: Order) -> None:
        super().__init__(parent, recorder, tr("It happened differently"))
        assert recorder.outlook is not None
        self._order, self._known = order, recorder.outlook.fact_about(order)
        heading = plain_label(order_text(order, self.scenario.clock), wrap=True)
        font = heading.font()
        font.setBold(True)
        heading.setFont(font)
        self.form.addRow(heading)
        self.what = QComboBox()
        for outcome, text in self._choices().items():
            self.what.addItem(text, outcome)
        self.form.addRow(tr("&What happened"), self.what)
        self.add_fields()
        self.what.currentIndexChanged.connect(self._follow_outcome)
        self.time.editingFinished.connect(self._follow_time)
        self._follow_outcome()

    @property
    def chosen(self) -> Outcome:
        outcome: Outcome = self.what.currentData()
        return outcome

    def choose(self, outcome: Outcome) -> None:
        self.what.setCurrentIndex(self.what.findData(outcome))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.time.setFocus()
        self.time.selectAll()

    def objection(self) -> str:
        if self.chosen is Outcome.RUNNING:
            return "" if self.time.moment > self.now else tr("Give a time after Now.")
        return "" if self.chosen is Outcome.NOT_DONE or self._ahead else super().objection()

    def accept(self) -> None:
        self._follow_time()
        super().accept()

    def outcome(self) -> str:
        if self.chosen is Outcome.NOT_DONE:
            return tr("It is planned again, with all that depended on it.")
        if self._ahead is Outcome.EXPECTED:
            fact = Fact(self.time.moment, Event.EXPECTED, self._order.train)
            return f"{fact_text(fact, self.scenario.clock, self.now)}."
        return super().outcome()

    def enter(self) -> None:
        fact = self.fact
        if self.chosen is Outcome.NOT_DONE:
            self.recorder.take_back(self._order)
        elif fact.event.is_notice:
            self.recorder.enter([fact], self._known)
        else:
            # Work that was not due yet is only under way if the log says that it has begun.
            is_early = self.chosen is Outcome.RUNNING and self.began.moment >= self.now
            self.recorder.report(self._order, replace(fact, began=self.now - MINUTE) if is_early else fact)

    def _choices(self) -> dict[Outcome, str]:
        entry, choices = self._order.first, {Outcome.OVER: tr("It is done")}
        if isinstance(entry, TrainCall):
            arrives = entry.direction is Direction.ARRIVAL
            choices[Outcome.OVER] = tr("It has arrived") if arrives else tr("It has left")
            choices[Outcome.EXPECTED] = tr("It is expected at another time")
            choices[Outcome.CANCELLED] = tr("It is cancelled")
        elif isinstance(entry, Move | CraneJob):
            choices[Outcome.RUNNING] = tr("It is still running")
        if self.recorder.can_take_back(self._order):
            choices[Outcome.NOT_DONE] = tr("It was not done")
        return choices

    def _follow_outcome(self) -> None:
        order, chosen = self._order, self.chosen
        later = max(order.end, self.now) + _USUAL_OVERRUN
        if chosen in (Outcome.EXPECTED, Outcome.CANCELLED):
            expected = chosen is Outcome.EXPECTED
            self.fill_in(
                Fact(*((later, Event.EXPECTED) if expected else (self.now, Event.CANCELLED)), order.train)
            )
        else:
            fact = self._known or fact_of(order, self.now)
            time = later if chosen is Outcome.RUNNING else min(fact.time, self.now)
            self.fill_in(replace(fact, time=time), order.start)
        if chosen is Outcome.RUNNING:
            self.name_time(tr("Until"))
        for row in range(2, self.form.rowCount()) if chosen is Outcome.NOT_DONE else ():
            self.form.setRowVisible(row, False)

    @property
    def _ahead(self) -> Outcome | None:
        """A time after Now can only mean that it is not over."""
        ahead = Outcome.EXPECTED if isinstance(self._order.first, TrainCall) else Outcome.RUNNING
        applies = self.chosen is Outcome.OVER and self.time.moment > self.now
        return ahead if applies and self.what.findData(ahead) >= 0 else None

    def _follow_time(self) -> None:
        if ahead := self._ahead:
            typed = self.fact
            self.choose(ahead)
            if ahead is Outcome.RUNNING:
                self.fill_in(typed, self._order.start)
                self.name_time(tr("Until"))
            self.time.set_moment(typed.time)


class CorrectionDialog(FactDialog):
    def __init__(self, parent: QWidget, recorder: Recorder, fact: Fact) -> None:
        super().__init__(parent, recorder, tr("Correct the log"), tr("&Correct it"))
        self._old = fact
        if fact.train:
            self.form.addRow(tr("Train"), plain_label(train_text(fact.train, fact.part)))
        self.add_fields()
        self.fill_in(fact, fact.time, list(self.cars) if fact.cars else ())

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.time.setFocus()
        self.time.selectAll()

    def objection(self) -> str:
        return "" if self._old.time > self.now else super().objection()

    def enter(self) -> None:
        self.recorder.enter([self.fact], self._old)
