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

from app.gui.dialogs import warn
from app.gui.icons import icon
from app.gui.shifts.changeover import Changeover
from app.gui.shifts.earlier_shifts import EarlierShiftsDialog
from app.gui.state import now
from app.gui.state.app_state import AppState
from app.work.handover import Period, next_day, next_shift, shift_at, wall
from solver.clock import Clock
from solver.scenario import Settings
from solver.text import tr
from solver.validation.settings import MOST_HOURS

_HOUR, _DAY = timedelta(hours=1), timedelta(days=1)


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
        self._changeover, self._window = Changeover(app_state, parent), parent
        self._clock: Clock | None = None
        self._shifts: Sequence[time] = Settings().shifts
        self.setIcon(icon("calendar"))
        self.previous = self.addAction(tr("&Previous shift"), "Alt+Left", self._previous)
        self.next = self.addAction(tr("&Next shift"), "Alt+Right", self._next)
        self.next_day = self.addAction(tr("Next &day"), "Alt+Shift+Right", self._next_day)
        self.now = self.addAction(tr("The shift &under way now"), self._now)
        self.addSeparator()
        self.other = self.addAction(tr("&Another start or length…"), self._other)
        self.detach = self.addAction(tr("Start from the &Standing sheet instead"), self._detach)
        self.addSeparator()
        self.earlier = self.addAction(tr("&Earlier shifts…"), self._list_earlier)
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
        self.next_day.setEnabled(self._clock is not None)

    def _start(self) -> datetime:
        return self._clock.start.replace(tzinfo=None) if self._clock else datetime.now()

    def _previous(self) -> None:
        keeper, start = self._app_state.keeper, self._start()
        keeper.flush()
        last = [keeper.kept(each) for each in [each for each in keeper.starts() if each < start][-1:]]
        if last and (kept := last[0]) and kept.end >= start:
            self._go_to(Period(kept.start, kept.end))
        else:
            self._go_to(shift_at(start - timedelta(minutes=1), self._shifts))

    def _next(self) -> None:
        self._document.settle()
        planned, worked = self._app_state.steering.planned, self._changeover.worked
        if planned and worked:
            settings = replace(planned.scenario.settings, shifts=tuple(self._shifts))
            self._go_to(next_shift(replace(planned.scenario, settings=settings), worked))
        else:
            self._go_to(shift_at(shift_at(self._start(), self._shifts).end, self._shifts))

    def _next_day(self) -> None:
        self._document.settle()
        planned, worked = self._app_state.steering.planned, self._changeover.worked
        if planned and worked:
            self._go_to(next_day(planned.scenario, worked))
        else:
            self._go_to(Period(self._start() + _DAY, self._start() + 2 * _DAY))

    def _now(self) -> None:
        moment = now.wall_clock()
        self._go_to(shift_at(wall(self._clock.own(moment) if self._clock else moment), self._shifts))

    def _go_to(self, period: Period) -> None:
        self._changeover.go_to(period, self._clock)

    def _other(self) -> None:
        hours = (self._clock.end - self._clock.start) / _HOUR if self._clock else 8
        dialog = PeriodDialog(self._start(), hours, self.parentWidget())
        if dialog.exec():
            start, hours = dialog.period()
            end = (
                self._clock.own(self._clock.local(start) + hours * _HOUR)
                if self._clock
                else start + hours * _HOUR
            )
            self._go_to(Period(start, wall(end)))
        dialog.deleteLater()

    def _list_earlier(self) -> None:
        keeper = self._app_state.keeper
        keeper.flush()
        if (folder := keeper.folder) is None:
            warn(
                self._window,
                tr("The input has problems, so Manovra cannot tell which port it is. Mend them first."),
            )
            return
        dialog = EarlierShiftsDialog(self._app_state, folder, self._window)
        if dialog.exec():
            keeper.reopen(dialog.start)
        dialog.deleteLater()

    def _detach(self) -> None:
        decisions = replace(self._document.decisions, earlier=None, handover=None, pins=(), not_done=())
        self._document.replace_plan(None, decisions, tr("the start from Standing"))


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
