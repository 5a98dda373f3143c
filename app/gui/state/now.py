"""The moment that parts what has been done from what can still be changed."""

from datetime import UTC, datetime, timedelta

from PySide6.QtCore import QObject, QTimer, Signal

from app.gui.state.document import Document
from solver.clock import Clock

_TYPED_HOLDS = timedelta(minutes=10)


def wall_clock() -> datetime:
    return datetime.now(UTC).astimezone().replace(second=0, microsecond=0)


class Now(QObject):
    """The computer's clock while that is within the hours planned; otherwise the latest news, or Start."""

    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._typed: tuple[datetime, datetime] | None = None
        """What was typed, and when."""
        self.clock: Clock | None = None
        self.moment: datetime | None = None
        self._ticker = QTimer(self, interval=5000)
        for signal in (self._ticker.timeout, document.input_changed, document.plan_changed):
            signal.connect(self.refresh)
        document.opened.connect(self._forget)
        self._ticker.start()

    @property
    def is_live(self) -> bool:
        return self.clock is not None and self.clock.covers(self.clock.own(wall_clock()))

    @property
    def follows_clock(self) -> bool:
        return self.clock is not None and self.moment == self.clock.own(wall_clock())

    def hold(self) -> None:
        """Off duty, a fact about what is still running must not pass for the latest news."""
        if self.moment is not None and not self.is_live:
            self._typed = self.moment, wall_clock()

    def set(self, moment: datetime) -> None:
        self._typed = moment, wall_clock()
        self.refresh()

    def refresh(self) -> None:
        before, scenario = (self.clock, self.moment), self._document.scenario
        self.clock = scenario.clock if scenario else self.clock
        self.moment = self._within(self.clock) if self.clock else None
        if before != (self.clock, self.moment):
            self.changed.emit()

    def close(self) -> None:
        self._ticker.stop()

    def _forget(self) -> None:
        self._typed = None

    def _within(self, clock: Clock) -> datetime:
        planned, scenario = self._document.planned, self._document.scenario
        heard = planned.plan.log if planned else ()
        log = (scenario.log if scenario else None) or ()
        news = [fact.time for fact in log if not fact.event.is_notice and fact not in heard]
        news += planned.plan.replans if planned else ()
        candidates = [wall_clock(), *sorted(map(clock.own, news), reverse=True)]
        # On duty a typed time lapses: a replan two hours later must not take it for now.
        if self._typed and not (self.is_live and wall_clock() - self._typed[1] > _TYPED_HOLDS):
            candidates.insert(0, self._typed[0])
        return next(filter(clock.covers, map(clock.own, candidates)), clock.start)
