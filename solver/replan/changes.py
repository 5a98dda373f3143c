"""The differences between two plans, for the crews who hold the old one."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from enum import StrEnum

from solver.check.dispatch.work import name_of
from solver.clock import Clock
from solver.plan import Break, CraneJob, Job, LightRun, Move, Plan, PlanEntry, Spot, TrainCall
from solver.replan.entries import entries_of, time_of
from solver.text import tr
from solver.timetable import Direction


class Difference(StrEnum):
    ADDED = "added"
    DROPPED = "dropped"
    RETIMED = "retimed"
    TRACK = "other track"
    LOCOMOTIVE = "other locomotive"
    WAGONS = "other wagons"

    @property
    def label(self) -> str:
        return {
            Difference.ADDED: tr("added"),
            Difference.DROPPED: tr("dropped"),
            Difference.RETIMED: tr("retimed"),
            Difference.TRACK: tr("other track"),
            Difference.LOCOMOTIVE: tr("other locomotive"),
            Difference.WAGONS: tr("other wagons"),
        }[self]


@dataclass(frozen=True)
class Change:
    old: PlanEntry | None
    new: PlanEntry | None
    differences: tuple[Difference, ...]

    @property
    def entry(self) -> PlanEntry:
        entry = self.new or self.old
        assert entry is not None
        return entry

    @property
    def time(self) -> datetime | None:
        """Where the crews look for it: its old time, or if it had none, its new one."""
        return next(filter(None, (time_of(each) for each in (self.old, self.new) if each)), None)

    def text(self, label: Callable[[datetime], str]) -> str:
        """A whole sentence. `label` writes the times, as `Clock.label` does."""
        return f"{subject_of(self.entry)}: {self.detail(label)}."

    def detail(self, label: Callable[[datetime], str]) -> str:
        old, new = self.old, self.new
        if old is None or new is None:
            time = time_of(self.entry)
            if time is None:
                return tr("dropped") if new is None else tr("added, but missed")
            if new is None:
                return tr("dropped, was at {time}").format(time=label(time))
            facts = [tr("added at {time}").format(time=label(time))]
            facts += [tr("{place} track {track}").format(place=s.place, track=s.track) for s in _spots(new)]
            return ", ".join([*facts, *filter(None, [_locomotive(new)])])
        return ", ".join(_details(old, new, label))


def changes_between(old: Plan, new: Plan, clock: Clock) -> tuple[Change, ...]:
    """In order of time."""
    groups: dict[Hashable, tuple[list[PlanEntry], list[PlanEntry]]] = defaultdict(lambda: ([], []))
    for side, plan in enumerate((old, new)):
        for entry in entries_of(plan):
            groups[_identity(entry)][side].append(entry)
    found = [change for olds, news in groups.values() for change in _paired(olds, news, clock)]
    return tuple(sorted((c for c in found if c.differences), key=lambda change: change.time or clock.end))


def with_move_ids(old: Plan, new: Plan, clock: Clock) -> Plan:
    """A move of `new` that has no id gets that of the same move in `old`, or else one never used before."""
    used = {move.id for move in new.moves}
    groups: dict[Hashable, tuple[list[PlanEntry], list[PlanEntry]]] = defaultdict(lambda: ([], []))
    for side, moves in enumerate(
        ([m for m in old.moves if m.id not in used], [m for m in new.moves if not m.id])
    ):
        for move in moves:
            groups[_identity(move)][side].append(move)
    pairs = (change for olds, news in groups.values() for change in _paired(olds, news, clock))
    ids = {id(change.new): change.old.id for change in pairs if isinstance(change.old, Move)}
    moves = [move if move.id else replace(move, id=ids.get(id(move))) for move in new.moves]
    return replace(new, moves=tuple(moves), last_move_id=old.last_move_id).numbered()


def _identity(entry: PlanEntry) -> Hashable:
    match entry:
        case TrainCall():
            return entry.train, entry.direction
        case Move():
            return entry.train, entry.part, entry.flow, entry.origin.place, entry.destination.place
        case CraneJob():
            return entry.train, entry.part, entry.job, entry.place
        case LightRun():
            return entry.locomotive, entry.origin, entry.destination
        case Break():
            return entry.locomotive


def _paired(olds: list[PlanEntry], news: list[PlanEntry], clock: Clock) -> Iterator[Change]:
    """The nearest in time are taken to be the same."""
    apart = sorted(
        (abs((time_of(old) or clock.end) - (time_of(new) or clock.end)), one, other)
        for one, old in enumerate(olds)
        for other, new in enumerate(news)
    )
    left, right = dict(enumerate(olds)), dict(enumerate(news))
    for _, one, other in apart:
        if one in left and other in right:
            old, new = left.pop(one), right.pop(other)
            yield Change(old, new, tuple(_differences(old, new)))
    yield from (Change(old, None, (Difference.DROPPED,)) for old in left.values())
    yield from (Change(None, new, (Difference.ADDED,)) for new in right.values())


def _differences(old: PlanEntry, new: PlanEntry) -> Iterator[Difference]:
    if (time_of(old), getattr(old, "end", None)) != (time_of(new), getattr(new, "end", None)):
        yield Difference.RETIMED
    if any(one != other for one, other in zip(_spots(old), _spots(new), strict=False)):
        yield Difference.TRACK
    if _locomotive(old) != _locomotive(new):
        yield Difference.LOCOMOTIVE
    if _given_set(new) not in (None, _given_set(old)):
        yield Difference.WAGONS


def _details(old: PlanEntry, new: PlanEntry, label: Callable[[datetime], str]) -> Iterator[str]:
    before, after = time_of(old), time_of(new)
    if after is None:
        yield tr("no longer within the plan's hours")
    elif before is None:
        yield tr("now at {time}").format(time=label(after))
    elif before != after:
        yield tr("at {time} instead of {old}").format(time=label(after), old=label(before))
    else:
        yield tr("still at {time}").format(time=label(after))
        if not isinstance(old, TrainCall) and not isinstance(new, TrainCall) and old.end != new.end:
            yield tr("until {time} instead of {old}").format(time=label(new.end), old=label(old.end))
    for one, other in zip(_spots(old), _spots(new), strict=False):
        if one != other:
            was = one.track if one.place == other.place else f"{one.place} {one.track}"
            yield tr("{place} track {track} instead of {old}").format(
                place=other.place, track=other.track, old=was
            )
    if _locomotive(old) != _locomotive(new):
        yield tr("with {locomotive} instead of {old}").format(
            locomotive=_locomotive(new), old=_locomotive(old)
        )
    if _given_set(new) not in (None, _given_set(old)):
        yield tr("with the wagons of {name}").format(name=_given_set(new))


def _given_set(entry: PlanEntry) -> str | None:
    return entry.wagons_from if isinstance(entry, TrainCall) else None


def _spots(entry: PlanEntry) -> tuple[Spot, ...]:
    if isinstance(entry, Move):
        return entry.origin, entry.destination
    return (
        ()
        if isinstance(entry, LightRun | Break) or entry.track is None
        else (Spot(entry.place, entry.track),)
    )


def _locomotive(entry: PlanEntry) -> str | None:
    return entry.locomotive if isinstance(entry, Move) else None


def subject_of(entry: PlanEntry) -> str:
    """`Move of 51201 from Migliarina to Ravano`"""
    match entry:
        case TrainCall():
            arrives = entry.direction is Direction.ARRIVAL
            text = tr("Arrival of {train} at {place}") if arrives else tr("Departure of {train} from {place}")
            return text.format(train=entry.train, place=entry.place)
        case Move():
            ends = {"origin": entry.origin.place, "destination": entry.destination.place}
            text = tr("Move of {train} from {origin} to {destination}")
            return text.format(train=name_of(entry.train, entry.part), **ends)
        case CraneJob():
            loads = entry.job is Job.LOAD
            text = tr("Loading of {train} at {place}") if loads else tr("Unloading of {train} at {place}")
            return text.format(train=name_of(entry.train, entry.part), place=entry.place)
        case LightRun():
            text = tr("Light run of {locomotive} from {origin} to {destination}")
            return text.format(
                locomotive=entry.locomotive, origin=entry.origin, destination=entry.destination
            )
        case Break():
            return tr("Break of {locomotive}").format(locomotive=entry.locomotive)
