"""What a chart over time is made of. Times are minutes since Start."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property
from itertools import combinations

from app.diagrams.amounts import Plot
from solver.check import Stay
from solver.plan import PlanEntry, Spot
from solver.text import tr
from solver.timetable import HALVES, Load, Part

_FULL = (0.0, 1.0)


class Symbol(Enum):
    """In the order of the legend."""

    EXPORT = auto()
    IMPORT = auto()
    EMPTY = auto()
    HALF = auto()
    LIGHT_RUN = auto()
    LOCOMOTIVE = auto()
    COUPLING = auto()
    DUTY = auto()
    BREAK = auto()
    OFF_DUTY = auto()
    CRANE = auto()
    SLOT = auto()
    CHECKS = auto()
    MOVE = auto()
    ARRIVAL = auto()
    DEPARTURE = auto()
    CONFIRMED = auto()
    LATE = auto()
    MISSED = auto()
    CLOSED = auto()
    CHANGED = auto()
    FORMER = auto()
    PINNED = auto()
    WANTED = auto()
    CLASH = auto()
    NOT_DONE = auto()
    FRAGILE = auto()
    NOW = auto()
    LIMIT = auto()
    SHIFT = auto()
    LOOK_AHEAD = auto()
    TRACK = auto()
    LINK = auto()

    @classmethod
    def of(cls, load: Load) -> "Symbol":
        return cls[load.name]

    @property
    def meaning(self) -> str:
        return {
            Symbol.EXPORT: tr("export"),
            Symbol.IMPORT: tr("import"),
            Symbol.EMPTY: tr("empty"),
            Symbol.HALF: tr("half a train"),
            Symbol.LIGHT_RUN: tr("light run"),
            Symbol.LOCOMOTIVE: tr("standing locomotive"),
            Symbol.COUPLING: tr("coupling"),
            Symbol.DUTY: tr("a crew's duty"),
            Symbol.BREAK: tr("break"),
            Symbol.OFF_DUTY: tr("off duty"),
            Symbol.CRANE: tr("crane work"),
            Symbol.SLOT: tr("slot"),
            Symbol.CHECKS: tr("checks"),
            Symbol.MOVE: tr("move"),
            Symbol.ARRIVAL: tr("arrival"),
            Symbol.DEPARTURE: tr("departure"),
            Symbol.CONFIRMED: tr("confirmed"),
            Symbol.LATE: tr("late"),
            Symbol.MISSED: tr("missed"),
            Symbol.CLOSED: tr("closed"),
            Symbol.CHANGED: tr("changed"),
            Symbol.FORMER: tr("as it was"),
            Symbol.PINNED: tr("pinned"),
            Symbol.WANTED: tr("pinned, not planned yet"),
            Symbol.CLASH: tr("pinned, breaks a rule"),
            Symbol.NOT_DONE: tr("not done"),
            Symbol.FRAGILE: tr("too little slack"),
            Symbol.NOW: tr("now"),
            Symbol.LIMIT: tr("capacity"),
            Symbol.SHIFT: tr("shift change"),
            Symbol.LOOK_AHEAD: tr("the look-ahead begins"),
            Symbol.TRACK: tr("track"),
            Symbol.LINK: tr("link, with a line for each track and its running time"),
        }[self]


@dataclass(frozen=True)
class Subject:
    """What a shape or a table's row is about, and so what a click on it selects."""

    train: str | None = None
    move: int | None = None
    """An index into the plan's moves."""
    part: Part = Part.WHOLE


@dataclass(frozen=True)
class Highlight:
    """The selection: a rake under both its numbers, one order, or both."""

    trains: frozenset[str] = frozenset()
    moves: frozenset[int] = frozenset()
    """One, or all those of a through run."""
    span: tuple[float, float] | None = None
    """When they run."""

    def __bool__(self) -> bool:
        return bool(self.trains or self.moves)

    def covers(self, subject: Subject) -> bool:
        return subject.train in self.trains or self.singles_out(subject)

    def singles_out(self, subject: Subject) -> bool:
        return subject.move in self.moves


@dataclass(frozen=True)
class Mark:
    """A bar, a line along a bar, or, if it takes no time, a flag."""

    symbol: Symbol
    start: float
    end: float
    tip: str
    labels: tuple[str, ...] = ()
    """The first that fits is written."""
    subject: Subject = Subject()
    band: tuple[float, float] = _FULL
    """Its top and bottom, as shares of the lane's height."""
    alarm: bool = False
    stem: float | None = None
    """A flag between two steps is tied to the one that the plan counts it at."""
    item: Stay | PlanEntry | None = field(default=None, compare=False)
    """What it shows of the plan."""

    @property
    def confirmed(self) -> bool:
        """The log says that it happened so."""
        return self.item is not None and not isinstance(self.item, Stay) and self.item.actual


@dataclass(frozen=True)
class Overlay:
    """A remark drawn over the plan, where `item` is or would be."""

    symbol: Symbol
    item: Stay | PlanEntry
    tip: str = ""
    about: Stay | PlanEntry | None = None
    """The thing in the plan that takes the tip."""


@dataclass(frozen=True)
class Lane:
    """A row of marks, such as a track or a locomotive."""

    group: str
    name: str
    note: str = ""
    bars: Sequence[Mark] = ()
    """In order of time."""
    lines: Sequence[Mark] = ()
    flags: Sequence[Mark] = ()
    spot: Spot | None = None

    @property
    def marks(self) -> tuple[Mark, ...]:
        return (*self.bars, *self.lines, *self.flags)

    @cached_property
    def levels(self) -> int:
        return round(1 / min((bar.band[1] - bar.band[0] for bar in self.bars), default=1))


@dataclass(frozen=True)
class Arrow:
    """A move, from one lane to another."""

    mark: Mark
    origin: int
    destination: int
    is_work: bool = False
    """Of an overlay within one lane: it is about crane work."""


@dataclass(frozen=True)
class Chart:
    headings: tuple[str, str, str]
    """Over the rows' groups, names and notes."""
    rows: Sequence[Lane | Plot]
    arrows: Sequence[Arrow] = ()
    meanings: Mapping[Symbol, str] = field(default_factory=dict)
    """For the legend, where a symbol's usual meaning will not do."""
    overlays: Sequence[Arrow] = ()
    now: float | None = None
    look_ahead: float | None = None
    """When it begins."""

    def marks(self) -> Iterator[tuple[int, Mark]]:
        """Every mark, with the number of its row."""
        for number, row in enumerate(self.rows):
            if isinstance(row, Lane):
                yield from ((number, mark) for mark in row.marks)
        yield from ((arrow.origin, arrow.mark) for arrow in self.arrows)

    def during(self, start: float, end: float) -> "Chart":
        """Without the marks outside these minutes, and the lanes that then have nothing to show."""

        def within(marks: Sequence[Mark]) -> list[Mark]:
            return [m for m in marks if (m.start < end and m.end > start) or start <= m.start == m.end <= end]

        arrows = [arrow for arrow in self.arrows if within([arrow.mark])]
        passed = {row for arrow in arrows for row in (arrow.origin, arrow.destination)}
        kept: dict[int, Lane | Plot] = {}
        for number, row in enumerate(self.rows):
            if isinstance(row, Lane):
                row = replace(row, bars=within(row.bars), lines=within(row.lines), flags=within(row.flags))
            else:
                cut = (a._replace(start=max(a.start, start), end=min(a.end, end)) for a in row.amounts)
                row = replace(row, amounts=list(cut))
            if isinstance(row, Plot) or row.marks or number in passed:
                kept[number] = row
        moved = {number: place for place, number in enumerate(kept)}
        arrows = [Arrow(arrow.mark, moved[arrow.origin], moved[arrow.destination]) for arrow in arrows]
        ahead = self.look_ahead if self.look_ahead and self.look_ahead < end else None
        return replace(self, rows=list(kept.values()), arrows=arrows, look_ahead=ahead)

    def legend(self, shifts: bool) -> dict[Symbol, str]:
        used = {mark.symbol for _, mark in self.marks()} | ({Symbol.SHIFT} if shifts else set())
        used |= {overlay.mark.symbol for overlay in self.overlays} | ({Symbol.NOW} if self.now else set())
        used |= {Symbol.CONFIRMED for _, mark in self.marks() if mark.confirmed}
        used |= {Symbol.LOOK_AHEAD} if self.look_ahead else set()
        tracks = (row for row in self.rows if isinstance(row, Lane) and row.spot)
        if any(bar.band != _FULL and bar.subject.part in HALVES for lane in tracks for bar in lane.bars):
            used.add(Symbol.HALF)
        for row in self.rows:
            if isinstance(row, Plot):
                used |= {Symbol.of(load) for load in row.layers}
                used |= {Symbol.LIMIT} if row.limit is not None else set()
        return {symbol: self.meanings.get(symbol, symbol.meaning) for symbol in Symbol if symbol in used}


def stacked(bars: Sequence[Mark], halves: bool = False, levels: int = 1) -> list[Mark]:
    """`bars` in order of time, with those that overlap sharing the lane's height, in at least `levels`.

    With `halves`, a front half takes the top of the lane and a rear half the bottom.
    """
    done: list[Mark] = []
    cluster: list[tuple[Mark, int]] = []
    ends: list[float] = []

    def close_cluster() -> None:
        share = 1 / max(levels, len(ends))
        # The log may put the halves of two trains on one track.
        if halves and all(bar.subject.part in HALVES for bar, _ in cluster) and not _clash(cluster):
            share, cluster[:] = 0.5, [(bar, HALVES.index(bar.subject.part)) for bar, _ in cluster]
        done.extend(replace(bar, band=(level * share, (level + 1) * share)) for bar, level in cluster)
        cluster.clear()
        ends.clear()

    for bar in sorted(bars, key=lambda bar: (bar.start, bar.symbol.value)):
        if all(end <= bar.start for end in ends):
            close_cluster()
        level = next((level for level, end in enumerate(ends) if end <= bar.start), len(ends))
        ends[level : level + 1] = [bar.end]
        cluster.append((bar, level))
    close_cluster()
    return done


def _clash(cluster: Sequence[tuple[Mark, int]]) -> bool:
    return any(
        one.subject.part is other.subject.part and one.start < other.end and other.start < one.end
        for (one, _), (other, _) in combinations(cluster, 2)
    )
