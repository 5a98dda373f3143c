"""Going to other hours: on from a plan, back to a shift that is kept, or afresh. Each is one step to undo."""

from contextlib import suppress
from dataclasses import replace
from datetime import datetime

from PySide6.QtWidgets import QWidget

from app.gui.dialogs import ask, busy_cursor
from app.gui.editing.settings_form import with_settings
from app.gui.replanning.book_edits.disruptions import with_closures
from app.gui.state.app_state import AppState
from app.work.decisions import Decisions, read_input
from app.work.handover import Period, as_it_ended, handed_on, leads_to, period_of, wall, worked_until
from app.work.saved_work import Planned, Work
from app.workbook import Book, InputError, read_book
from solver.clock import Clock
from solver.plan import Model
from solver.scenario import Scenario
from solver.text import tr
from solver.train_numbers import same_runs


class Changeover:
    def __init__(self, app_state: AppState, window: QWidget) -> None:
        self._app_state, self._document, self._window = app_state, app_state.document, window
        self._keeper = app_state.keeper

    @property
    def worked(self) -> datetime | None:
        """The first step that is still open in the plan on show."""
        self._app_state.now.refresh()
        planned = self._app_state.steering.planned
        return worked_until(planned, self._app_state.now.moment) if planned else None

    def go_to(self, period: Period, clock: Clock | None) -> None:
        """`clock` is that of the hours on show."""
        document, planned = self._document, self._app_state.steering.planned
        document.settle()
        self._keeper.flush()
        book, decisions = self._for(period, clock), document.decisions
        if clock is None or period.start == wall(clock.start):
            document.edit(book, _step())
        elif planned and leads_to(planned.plan, clock, period.start):
            if (open_part := self._not_yet_worked(period)) and self._may_use(planned):
                self.go_on(document.work, open_part)
        elif (kept := self._kept(period.start)) and self.fits(kept):
            self.resume(kept)
        elif kept and period.start < wall(clock.start):
            self._keeper.reopen(period.start)
        elif not planned and decisions.earlier and leads_to(decisions.earlier, clock, period.start):
            document.decide(replace(decisions, handover=period.start), _step(), book)
        elif period.start < wall(clock.start) or self._may_leave_gap(period):
            if decisions.pins or decisions.not_done:
                document.replace_plan(None, replace(decisions, pins=(), not_done=()), _step(), book)
            else:
                document.edit(book, _step())

    def go_on(self, work: Work, period: Period) -> None:
        """From the plan and the log of `work`, with the workbook on show."""
        assert work.planned is not None
        with busy_cursor():
            ended = as_it_ended(work)
            earlier = handed_on(work.planned.plan, ended)
            self._keeper.hand_over(work, ended.clock.local(period.start))
            pins = (pin for pin in work.decisions.pins if wall(pin.time) >= period.start)
            book, decisions = (
                self._for(period, ended.clock),
                Decisions(tuple(pins), earlier=earlier, handover=period.start),
            )
            if book.files != work.book.files:
                book = _with_running_closures(book, ended, period.start)
            if (kept := self._kept(period.start)) and self.fits(kept) and _still_holds(kept, book, decisions):
                self.resume(kept)
            else:
                self._document.replace_plan(None, decisions, _step(), book)

    def resume(self, work: Work) -> None:
        assert work.planned is not None
        scenario = work.planned.scenario
        book = self._for(period_of(scenario), scenario.clock)
        self._document.replace_plan(work.planned, work.decisions, _step(), book)

    def fits(self, work: Work) -> bool:
        """Whether the workbook on show has the timetable of that shift."""
        assert work.planned is not None
        book, old = self._document.book, work.planned.scenario
        with suppress(InputError):
            period = period_of(old)
            new = read_book(book, start=period.start, hours=period.hours(old.clock), continued=True).scenario
            trains = [train for train in old.to_run if period.start <= wall(train.booked) < period.end]
            if not trains:
                return book.files == work.book.files
            return 2 * len(same_runs(trains, new.trains)) > len(trains)
        return False

    def _kept(self, start: datetime) -> Work | None:
        return self._keeper.work_of(start) if self._document.model is Model.DISPATCH else None

    def _for(self, period: Period, clock: Clock | None) -> Book:
        book, scenario = self._document.book, self._document.scenario
        if scenario and period_of(scenario) == period:
            return book
        return with_settings(book, start=period.start, hours=period.hours(clock))

    def _not_yet_worked(self, period: Period) -> Period | None:
        worked = self.worked
        if worked is None or period.start >= worked:
            return period
        text = tr(
            "The plan has been worked until {worked:%H:%M}. "
            "A new one from {start:%H:%M} would give out again the moves that are done."
        ).format(worked=worked, start=period.start)
        end = period.end if period.end > worked else worked + (period.end - period.start)
        answer = tr("&Start at {time:%H:%M}").format(time=worked)
        return Period(worked, end) if ask(self._window, text, answer) else None

    def _may_use(self, planned: Planned) -> bool:
        """New facts are no reason to ask, since the next shift applies them itself."""
        scenario, own = self._document.scenario, planned.source or planned.scenario
        follows = scenario is not None and replace(own, log=scenario.log) == scenario
        question = tr(
            "The plan does not follow the latest changes. "
            "Replan first, or the next shift starts from where the old plan leaves the cars."
        )
        if follows and not self._app_state.steering.is_pending:
            return True
        return ask(self._window, question, tr("&Use the old plan")) is not None

    def _may_leave_gap(self, period: Period) -> bool:
        scenario = self._document.scenario
        if self._app_state.steering.planned is None and not (scenario and scenario.state.continued):
            return True
        text = tr(
            "No plan says where the cars are at {start:%Y-%m-%d %H:%M}, so nothing would carry over. "
            "To go on from the last plan, plan the hours in between first."
        )
        answer = tr("Start from the &Standing sheet instead")
        return ask(self._window, text.format(start=period.start), answer) is not None


def _step() -> str:
    return tr("the change of day and shift")


def _still_holds(kept: Work, book: Book, decisions: Decisions) -> bool:
    """A plan that was made before holds if it has been worked, or starts from the same state."""
    assert kept.planned is not None
    if any(not fact.event.is_notice for fact in kept.planned.plan.log):
        return True
    with suppress(InputError):
        now, then = read_input(book, Model.DISPATCH, decisions).scenario, kept.planned.scenario
        return then.state.continued and now.standing == then.standing
    return False


def _with_running_closures(book: Book, ended: Scenario, start: datetime) -> Book:
    """Those with an Until still to come, which only the last workbook has. A plan carries the open ones."""
    with suppress(InputError):
        listed = {
            (c.what, c.place, c.which)
            for c in read_book(book, continued=True).scenario.closures
            if not c.daily
        }
        running = (c for c in ended.closures if wall(c.start) < start < wall(c.end))
        own = (c for c in running if not (c.open_ended or c.daily or (c.what, c.place, c.which) in listed))
        return with_closures(book, own)
    return book
