"""Stays to the minute. The check rounds recorded work up to the steps, and a diagram would show the gaps."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from solver.check import Stay
from solver.clock import Clock
from solver.plan import CraneJob, Job, Move, Plan, Spot, TrainCall
from solver.rakes import Rake
from solver.timetable import Direction, Load, Part

_Entry = Move | CraneJob | TrainCall
_Event = tuple[Spot, Part, datetime]


def exact_stays(
    clock: Clock, plan: Plan, stays: Sequence[Stay], rakes: Mapping[str, Rake]
) -> Iterator[tuple[Stay, Stay | None]]:
    """Each with the check's own, which has none for cars that came and went within a step."""
    entries: list[_Entry] = [*plan.work, *plan.trains]
    if not any(entry.recorded for entry in entries):
        yield from zip(stays, stays, strict=True)
        return
    for rake in {id(rake): rake for rake in rakes.values()}.values():
        own = [e for e in entries if e.train in rake.numbers and (e.recorded or not isinstance(e, TrainCall))]
        shown = []
        for stay in (stay for stay in stays if stay.train in rake.numbers):
            shown.append(_exact(clock, stay, own))
            yield shown[-1], stay
        for stop in _stops(rake, own):
            if clock.covers(stop.start) and not any(_overlap(stop, other) for other in shown):
                yield stop, None


def _events(entry: _Entry) -> Iterator[_Event]:
    """At which a stay begins or ends."""
    match entry:
        case Move():
            yield entry.origin, entry.part, entry.start
            yield entry.destination, entry.part, entry.end
        case CraneJob():
            yield (
                Spot(entry.place, entry.track),
                entry.part,
                entry.start if entry.job is Job.LOAD else entry.end,
            )
        case TrainCall() if entry.time and entry.track:
            yield Spot(entry.place, entry.track), Part.WHOLE, entry.time


def _exact(clock: Clock, stay: Stay, entries: Sequence[_Entry]) -> Stay:
    here = Spot(stay.place, stay.track)
    times = [at for entry in entries for spot, _, at in _events(entry) if spot == here and at >= clock.start]
    start = max((at for at in times if stay.start - clock.step < at <= stay.start), default=stay.start)
    end = min((at for at in times if stay.end - clock.step < at <= stay.end), default=stay.end)
    # Only a departure is rounded down.
    left = [
        entry.time for entry in entries if isinstance(entry, TrainCall) and _departs(entry) and entry.time
    ]
    end = next((time for time in left if clock.time(clock.floor(time)) == stay.end), end)
    return replace(stay, start=start, end=end) if start < end else stay


def _stops(rake: Rake, entries: Sequence[_Entry]) -> Iterator[Stay]:
    """Before each move or loading, since the work before it."""
    ends = [event for e in entries if not (_departs(e) or _loads(e)) for event in list(_events(e))[-1:]]
    for task in (entry for entry in entries if isinstance(entry, Move) or _loads(entry)):
        spot, part, until = next(_events(task))
        load = task.flow if isinstance(task, Move) else Load.EMPTY
        before = [(at, where) for where, half, at in ends if at <= until and _share(half, part)]
        since, where = max(before, key=lambda pair: pair[0], default=(until, spot))
        if where == spot and since < until:
            yield Stay(rake.number(load), part, load, spot.place, spot.track, since, until)


def _departs(entry: _Entry) -> bool:
    return isinstance(entry, TrainCall) and entry.direction is Direction.DEPARTURE


def _loads(entry: _Entry) -> bool:
    return isinstance(entry, CraneJob) and entry.job is Job.LOAD


def _overlap(one: Stay, other: Stay) -> bool:
    return _share(one.part, other.part) and one.start < other.end and other.start < one.end


def _share(one: Part, other: Part) -> bool:
    return not set(one.halves).isdisjoint(other.halves)
