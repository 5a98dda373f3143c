"""The day and shift to plan. Choosing them edits the Start and Hours settings, so it can be undone."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, time, timedelta

from PySide6.QtCore import QDate, QDateTime, QLocale, QTime
from PySide6.QtWidgets import (
    QDateTimeEdit,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QMenu,
    QWidget,
)

from app.gui.dialogs import ask
from app.gui.editing.settings_form import with_settings
from app.gui.icons import icon
from app.gui.state.app_state import AppState
from app.work.decisions import Decisions
from solver.clock import Clock
from solver.plan import Plan
from solver.scenario import Settings
from solver.text import tr
from solver.validation.settings import MOST_HOURS

_HOUR = timedelta(hours=1)


def shift_at(moment: datetime, shifts: Sequence[time]) -> tuple[datetime, datetime]:
    """The start and end of the shift that `moment` lies in, by the clock on the wall."""
    days = (moment.date() + timedelta(days=offset) for offset in (-1, 0, 1))
    changes = [datetime.combine(day, start) for day in days for start in shifts]
    return max(t for t in changes if t <= moment), min(t for t in changes if t > moment)


def period_text(clock: Clock) -> str:
    start = clock.start
    day = QLocale().toString(QDate(start.year, start.month, start.day), "ddd d MMM yyyy")
    return f"{day}, {clock.label(start)} – {clock.label(clock.end)}"


class PeriodMenu(QMenu):
    """Its own action names the period, for the toolbar."""

    def __init__(self, app_state: AppState, parent: QWidget) -> None:
        super().__init__(tr("&Day and shift"), parent)
        self._app_state = app_state
        self._document = document = app_state.document
        self._clock: Clock | None = None
        self._shifts: Sequence[time] = Settings().shifts
        self.setIcon(icon("calendar"))
        self.previous = self.addAction(tr("&Previous shift"), "Alt+Left", self._previous)
        self.next = self.addAction(tr("&Next shift"), "Alt+Right", self._next)
        self.now = self.addAction(tr("The shift &under way now"), self._now)
        self.addSeparator()
        self.other = self.addAction(tr("&Another start or length…"), self._other)
        self.detach = self.addAction(tr("Start from the &Standing sheet instead"), self._detach)
        document.opened.connect(self._forget)
        document.input_changed.connect(self._follow)
        self._follow()

    def _forget(self) -> None:
        self._clock = None

    def _follow(self) -> None:
        # A period can make the input invalid, and must then stay within reach.
        document = self._document
        if (read := document.input) is not None:
            clock, self._shifts = read.scenario.clock, read.scenario.settings.shifts
            self._clock = replace(clock, steps=clock.ceil(read.shift_end))
        text = period_text(self._clock) if self._clock else tr("Day and shift")
        if read and document.shift_end:
            hours = (read.scenario.clock.end - read.shift_end) / _HOUR
            text = tr("{period}, and {hours:g} h ahead").format(period=text, hours=hours)
        self.menuAction().setIconText(text)
        self.detach.setVisible(document.decisions.earlier is not None)
        self.menuAction().setToolTip(tr("The hours that the plan covers"))
        self.menuAction().setEnabled(bool(self._document.book.tables))
        self.previous.setEnabled(self._clock is not None)
        self.next.setEnabled(self._clock is not None)

    def _start(self) -> datetime:
        return self._clock.start.replace(tzinfo=None) if self._clock else datetime.now()

    def _previous(self) -> None:
        self._use_shift_at(self._start() - timedelta(minutes=1))

    def _next(self) -> None:
        self._use_shift_at(shift_at(self._start(), self._shifts)[1])

    def _now(self) -> None:
        self._use_shift_at(datetime.now())

    def _use_shift_at(self, moment: datetime) -> None:
        start, end = shift_at(moment, self._shifts)
        # On the nights when the clocks change, a shift is an hour longer or shorter than it looks.
        local = self._clock.local if self._clock else lambda moment: moment
        self._use(start, (local(end) - local(start)) / _HOUR)

    def _other(self) -> None:
        hours = (self._clock.end - self._clock.start) / _HOUR if self._clock else 8
        dialog = PeriodDialog(self._start(), hours, self.parentWidget())
        if dialog.exec():
            self._use(*dialog.period())
        dialog.deleteLater()

    def _use(self, start: datetime, hours: float) -> None:
        document, step = self._document, tr("the change of day and shift")
        document.settle()
        book = with_settings(document.book, start=start, hours=hours)
        planned, steering = self._app_state.steering.planned, self._app_state.steering
        if planned is not None and _leads_to(planned.plan, planned.scenario.clock, start):
            question = tr(
                "The plan does not follow the latest changes. "
                "Replan first, or the next shift starts from where the old plan leaves the cars."
            )
            stale = document.out_of_date or steering.is_pending
            if not stale or ask(self.parentWidget() or self, question, tr("&Use the old plan")):
                document.replace_plan(None, Decisions(earlier=planned.plan, handover=start), step, book)
        elif start != self._start() and (document.decisions.pins or document.decisions.not_done):
            document.replace_plan(None, replace(document.decisions, pins=(), not_done=()), step, book)
        else:
            document.edit(book, step)

    def _detach(self) -> None:
        decisions = replace(self._document.decisions, earlier=None, handover=None, pins=(), not_done=())
        self._document.replace_plan(None, decisions, tr("the start from Standing"))


def _leads_to(plan: Plan, clock: Clock, start: datetime) -> bool:
    """Whether a shift that starts then can take over from `plan`."""
    start = clock.own(start)
    return (
        plan.basis is not None
        and clock.start < start <= clock.end
        and clock.floor(start) == clock.ceil(start)
    )


class PeriodDialog(QDialog):
    def __init__(self, start: datetime, hours: float, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Day and shift"))
        day = QDate(start.year, start.month, start.day)
        self.start = QDateTimeEdit(QDateTime(day, QTime(start.hour, start.minute)))
        self.start.setDisplayFormat("yyyy-MM-dd HH:mm")
        self.start.setCalendarPopup(True)
        self.hours = QDoubleSpinBox(minimum=0.25, maximum=MOST_HOURS)
        self.hours.setValue(hours)
        choices = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(choices.Ok | choices.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QFormLayout(self)
        layout.addRow(tr("Start"), self.start)
        layout.addRow(tr("Hours"), self.hours)
        layout.addRow(buttons)

    def period(self) -> tuple[datetime, float]:
        day, clock = self.start.date(), self.start.time()
        return datetime(day.year(), day.month(), day.day(), clock.hour(), clock.minute()), self.hours.value()
