"""Which planned work each fact of the log belongs to."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from typing import NamedTuple

from solver.log import Event, Fact
from solver.plan import CraneJob, Job, Move, Spot, TrainCall
from solver.timetable import HALVES, Direction, Part

RakeEntry = TrainCall | Move | CraneJob


class Match(NamedTuple):
    fact: Fact
    entry: RakeEntry | None
    """None for work that was not planned."""


def event_of(entry: RakeEntry) -> Event:
    if isinstance(entry, TrainCall):
        return Event.ARRIVED if entry.direction is Direction.ARRIVAL else Event.DEPARTED
    if isinstance(entry, Move):
        return Event.MOVED
    return Event.LOADED if entry.job is Job.LOAD else Event.UNLOADED


def part_of(entry: RakeEntry) -> Part:
    return Part.WHOLE if isinstance(entry, TrainCall) else entry.part


def end_of(entry: RakeEntry) -> Spot:
    return entry.destination if isinstance(entry, Move) else Spot(entry.place, entry.track or "")


def span_of(entry: RakeEntry) -> tuple[datetime, datetime]:
    if isinstance(entry, TrainCall):
        assert entry.time is not None
        return entry.time, entry.time
    return entry.start, entry.end


def matches(facts: Sequence[Fact], entries: Sequence[RakeEntry], now: datetime | None = None) -> list[Match]:
    """For one rake, in order of time. The nearest in time of the same kind and place go together."""
    facts = [half for fact in facts for half in _by_halves(fact, facts, entries, now)]
    apart = sorted(
        (fact.part not in (None, part_of(entry)), abs(fact.time - span_of(entry)[1]), one, other)
        for one, fact in enumerate(facts)
        for other, entry in enumerate(entries)
        if _suits(fact, entry)
    )
    found: dict[int, int] = {}
    for *_, one, other in apart:
        if one not in found and other not in found.values():
            found[one] = other
    pairs = (Match(fact, entries[found[n]] if n in found else None) for n, fact in enumerate(facts))
    return sorted(
        pairs, key=lambda pair: (pair.fact.time, span_of(pair.entry) if pair.entry else _never(pair))
    )


def _never(pair: Match) -> tuple[datetime, datetime]:
    return pair.fact.time, pair.fact.time


def _suits(fact: Fact, entry: RakeEntry) -> bool:
    if event_of(entry) is not fact.event or isinstance(entry, TrainCall):
        return event_of(entry) is fact.event
    place = entry.destination.place if isinstance(entry, Move) else entry.place
    same_cars = not set((fact.part or Part.WHOLE).halves).isdisjoint(entry.part.halves)
    return fact.place in (None, place) and same_cars


def _by_halves(
    fact: Fact, facts: Sequence[Fact], entries: Sequence[RakeEntry], now: datetime | None
) -> Iterator[Fact]:
    """Halves that are craned on one track are one job to a terminal, so one fact ends both."""
    jobs = sorted(
        (e for e in entries if isinstance(e, CraneJob) and e.part in HALVES and _suits(fact, e)),
        key=lambda job: job.end,
    )
    alone = sum(other.event is fact.event for other in facts) == 1
    if len(jobs) != len(HALVES) or not alone or (fact.part is None and jobs[0].track != jobs[1].track):
        yield fact
        return
    first, second = (job.planned or job for job in jobs)
    began = min(fact.began or first.start, fact.time)
    # A job that ends early or late shares that between its halves.
    share = (first.end - first.start) / (second.end - first.start) if first.end < second.end else 1
    middle = (
        began + (fact.time - began) * share if began < fact.time else fact.time - (second.end - first.end)
    )
    middle = min(middle.replace(second=0, microsecond=0), fact.time)
    if now and began < now < fact.time:
        # Else the second half would count as not begun, and lose the end that the fact gives it.
        middle = min(middle, now - timedelta(minutes=1))
    yield replace(fact, time=middle, part=first.part, cause=None)
    follows = second.start >= first.end
    yield replace(fact, part=second.part, began=middle if follows else fact.began)
