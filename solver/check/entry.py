"""One entry of a plan: its times and names are taken on trust only after they are looked at here."""

from datetime import datetime

from solver.check.findings import Findings
from solver.check.report import Rule
from solver.clock import Clock
from solver.network import Network
from solver.plan import PlanEntry, Spot
from solver.text import tr


class Entry:
    """Reports what is wrong with an entry, under a heading by which a dispatcher can find it."""

    def __init__(
        self,
        findings: Findings,
        clock: Clock,
        rule: Rule,
        heading: str,
        train: str | None,
        time: datetime,
        **names: object,
    ) -> None:
        """`heading` is filled in from `train`, `time` and `names`; `rule` governs entries of this kind."""
        self.findings = findings
        self.clock = clock
        self.rule = rule
        self.train = train
        self.time = self.clock.own(time)
        self.source: PlanEntry | None = None
        self.recorded = False
        """The log vouches for it, so it is taken at its word."""
        self._heading = heading
        self._names = {"train": train or "?", **names}

    def stands_for(self, source: PlanEntry | None, now: datetime | None) -> None:
        """Only what has begun by `now` can be a record."""
        self.source = source
        self.recorded = bool(source and source.recorded and now and self.time <= now)

    def label(self, step: int) -> str:
        """A step of `clock`, which may start later than the plan whose days the reader counts."""
        return self.findings.clock.label(self.clock.time(step))

    def breaks(self, sentence: str, rule: Rule | None = None) -> None:
        heading = self._heading.format(time=self.findings.clock.label(self.time), **self._names)
        self.findings.add(rule or self.rule, f"{heading}: {sentence}", self.train, self.time, self.source)

    def moment(self, written: datetime) -> datetime:
        if written.tzinfo and not self.clock.zone:
            self.breaks(tr("Its time has a time zone, but the workbook sets none."), Rule.HORIZON)
        return self.clock.own(written)

    def span(self, start: datetime, end: datetime, steps_needed: int | None) -> range | None:
        """The entry's steps within the horizon; None if it starts outside."""
        clock, label = self.clock, self.findings.clock.label
        start, end = self.moment(start), self.moment(end)
        if self.recorded and start <= end:
            first, last = (min(max(0, clock.ceil(time)), clock.steps) for time in (start, end))
            return range(first, last)
        if not clock.covers(start):
            sentence = tr("It starts outside the plan, which runs from {start} to {end}.")
            self.breaks(
                sentence.format(start=label(self.findings.clock.start), end=label(clock.end)), Rule.HORIZON
            )
            return None
        first, last = clock.floor(start), clock.floor(end)
        if first != clock.ceil(start) or last != clock.ceil(end):
            sentence = tr("It must start and end on a step: every {minutes} min from {start}.")
            self.breaks(
                sentence.format(minutes=clock.step_minutes, start=label(self.findings.clock.start)),
                Rule.HORIZON,
            )
        elif steps_needed is not None and last - first != steps_needed:
            needed, given = steps_needed * clock.step_minutes, (last - first) * clock.step_minutes
            sentence = tr("It takes {needed} min, but the plan gives it {given} min.")
            self.breaks(sentence.format(needed=needed, given=given))
        if end > clock.end:
            sentence = tr("It ends at {time}, after the plan does at {end}.")
            self.breaks(sentence.format(time=label(end), end=label(clock.end)), Rule.HORIZON)
        return range(first, min(max(first, last), clock.steps))

    def has_place(self, network: Network, name: str) -> bool:
        if name not in network.place:
            self.breaks(tr("The port has no place called {place}.").format(place=name))
        return name in network.place

    def has_track(self, network: Network, spot: Spot) -> bool:
        if not self.has_place(network, spot.place):
            return False
        known = any(track.name == spot.track for track in network.place[spot.place].tracks)
        if not known:
            self.breaks(tr("{place} has no track {track}.").format(place=spot.place, track=spot.track))
        return known
