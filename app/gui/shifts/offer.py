"""The offer to go on from the last shift that is kept, when a workbook is opened."""

from contextlib import suppress
from datetime import timedelta
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from app.gui.files.opening import Opener
from app.gui.panels.notices import Answers, Notices
from app.gui.replanning.book_edits.disruptions import with_closures
from app.gui.shifts.changeover import Changeover
from app.gui.state import now
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon
from app.work.archive import KeptShift
from app.work.handover import Period, as_it_ended, next_shift, on_a_step, period_of, wall, worked_until
from app.work.saved_work import Work
from app.workbook import InputError, read_book
from solver.plan import Model
from solver.replan.lasting import closed_text
from solver.scenario import Scenario
from solver.text import tr

_KEY = "go on"
_LONGEST_GAP = timedelta(days=3)
"""A port may rest for a long weekend."""


def shift_text(kept: KeptShift) -> str:
    return f"{kept.start:%Y-%m-%d %H:%M} – {kept.end:%H:%M}"


class GoOnOffer(QObject):
    def __init__(self, app_state: AppState, opener: Opener, notices: Notices, window: QWidget) -> None:
        super().__init__(notices)
        self._document, self._keeper = app_state.document, app_state.keeper
        self._opener, self._notices = opener, notices
        self._changeover = Changeover(app_state, window)
        opener.opened.connect(self._offer)
        self._document.opened.connect(self._withdraw)
        self._document.decided.connect(self._follow_changeover)

    def _withdraw(self) -> None:
        self._notices.withdraw(_KEY)

    def _follow_changeover(self) -> None:
        document, scenario = self._document, self._document.scenario
        if scenario is None or not scenario.state.continued:
            return
        self._withdraw()
        if document.planned is None and all(train.time < scenario.clock.start for train in scenario.trains):
            text = tr("This timetable has no trains from {start:%Y-%m-%d %H:%M} on.")
            answers = {tr("Open the new day's timetable…"): self._opener.choose, tr("Close"): None}
            self._notices.post(_KEY, StatusIcon.NOTE, text.format(start=scenario.clock.start), answers)

    def _offer(self) -> None:
        document = self._document
        if document.planned or document.decisions.earlier or document.model is not Model.DISPATCH:
            return
        # A new day's workbook may name wagons that only the day before knows.
        with suppress(InputError):
            if self._keeper.on_duty and document.book.tables:
                self._offer_for(read_book(document.book, continued=True).scenario)

    def _offer_for(self, scenario: Scenario) -> None:
        own, starts = period_of(scenario), self._keeper.starts()
        # Tomorrow may have been planned already.
        moment = wall(scenario.clock.own(now.wall_clock()))
        begun = [start for start in starts if start <= moment] or starts
        for start in (*begun[-1:], *[start for start in starts if start < own.start][-1:]):
            kept, work = self._keeper.kept(start), self._keeper.work_of(start)
            if kept is None or work is None:
                continue
            if start >= own.start and not self._changeover.fits(work):
                continue
            if start >= own.start and not kept.handed_over:
                text = tr("The shift of {shift} has a plan already.").format(shift=shift_text(kept))
                self._post(text, {tr("Go on with that shift"): partial(self._changeover.resume, work)})
                return
            if start >= own.start or start == max(each for each in starts if each < own.start):
                self._offer_to_go_on(kept, work, scenario)
                return

    def _offer_to_go_on(self, kept: KeptShift, work: Work, scenario: Scenario) -> None:
        assert work.planned is not None
        own, old = period_of(scenario), work.planned.scenario
        worked = worked_until(work.planned, now.wall_clock())
        if own.start > kept.reach:
            start = max(kept.end, worked)
        elif own.start >= worked and own.start > kept.start:
            start = on_a_step(old.clock, own.start)
        else:
            start = kept.end if kept.handed_over and kept.end >= worked else next_shift(old, worked).start
        if own.start - start > _LONGEST_GAP:
            self._offer_closures(kept, work, scenario)
            return
        period = Period(start, own.end if own.end > start else next_shift(old, start).end)
        text = tr(
            "The last shift was that of {shift}. Go on from it, with the wagons, the locomotives and the "
            "closures as it leaves them? Otherwise the plan starts from the Standing sheet."
        )
        title = tr("Go on from {start:%Y-%m-%d %H:%M}").format(start=start)
        self._post(
            text.format(shift=shift_text(kept)), {title: partial(self._changeover.go_on, work, period)}
        )

    def _offer_closures(self, kept: KeptShift, work: Work, scenario: Scenario) -> None:
        """It is too long ago to say where the wagons are, but nobody has said that these are back."""
        listed = {closed_text(closure) for closure in scenario.closures if closure.open_ended}
        lasting = [c for c in as_it_ended(work).closures if c.open_ended and closed_text(c) not in listed]

        def keep_closed() -> None:
            self._document.edit(with_closures(self._document.book, lasting), tr("the closures"))

        if lasting:
            text = tr("Still out of use in the last shift, that of {shift}: {what}.")
            what = ", ".join(dict.fromkeys(map(closed_text, lasting)))
            self._post(text.format(shift=shift_text(kept), what=what), {tr("Keep out of use"): keep_closed})

    def _post(self, text: str, answers: Answers) -> None:
        self._notices.post(_KEY, StatusIcon.WARNING, text, {**answers, tr("No"): None})
