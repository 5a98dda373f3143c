"""The network at one moment: what stands at each place, and what is under way on each link."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from app.diagrams import marks
from app.diagrams.crews import standing_marks
from app.diagrams.layout import lay_out
from app.diagrams.occupancy import load_meanings, track_lanes
from app.diagrams.replay import Replay
from app.diagrams.shapes import Mark, Symbol
from app.diagrams.terminals import stopped_gangs
from app.wording.quantities import count_text, duration_text, metres_text
from app.wording.terms import kind_text
from solver.network import Link, Network, Place, PlaceKind
from solver.plan import Spot
from solver.text import tr
from solver.timetable import Closed

_WORK = (Symbol.CRANE, Symbol.CHECKS)


@dataclass(frozen=True)
class TrackItem:
    """Cars on a track, a closure, or a locomotive."""

    track: str
    mark: Mark
    work: Symbol | None = None
    """Crane work or checks."""


@dataclass(frozen=True)
class LinkItem:
    """A move, a light run or a closure on a link."""

    mark: Mark
    heading: int
    """1 to the right, -1 to the left, 0 for a closure."""

    def position(self, minute: float) -> float:
        """From 0 at the link's left end to 1 at its right."""
        return 0.5 + self.heading * ((minute - self.mark.start) / (self.mark.end - self.mark.start) - 0.5)


class Schematic:
    def __init__(self, replay: Replay) -> None:
        self.network = replay.network
        self.layout = lay_out(replay.network)
        self._replay = replay
        self._lanes = track_lanes(replay)
        self._link_items = self._items_by_link()
        self._off_track = _off_track(replay)
        self.most_standing = {name: self._most_standing(name) for name in self.network.place}
        """For each place, so that its box can keep one size."""

    def standing(self, place: str, minute: float) -> list[TrackItem]:
        minute = self._within(minute)
        found = []
        for track in self.network.place[place].tracks:
            spot = Spot(place, track.name)
            lane = self._lanes[spot]
            work = [m for m in _at(lane.lines, minute) if m.symbol in _WORK]
            for bar in _at(lane.bars, minute):
                symbol = next((line.symbol for line in work if _same_cars(bar, line)), None)
                found.append(TrackItem(track.name, self._counted(bar, spot, minute), symbol))
        return found + [TrackItem("", mark) for mark in _at(self._off_track[place], minute)]

    def running(self, link: Link, minute: float) -> list[LinkItem]:
        minute = self._within(minute)
        return [
            link_item
            for link_item in self._link_items[link]
            if link_item.mark.start <= minute < link_item.mark.end
        ]

    def marks(self) -> Iterator[Mark]:
        """All that is shown at one time or another."""
        for lane in self._lanes.values():
            yield from (*lane.bars, *(line for line in lane.lines if line.symbol in _WORK))
        yield from (link_item.mark for link_items in self._link_items.values() for link_item in link_items)
        yield from (mark for here in self._off_track.values() for mark in here)

    def legend(self) -> dict[Symbol, str]:
        used = {mark.symbol for mark in self.marks()} | {Symbol.LINK}
        used |= {Symbol.TRACK} if any(self.most_standing.values()) else set()
        meanings = load_meanings(self._replay)
        return {symbol: meanings.get(symbol, symbol.meaning) for symbol in Symbol if symbol in used}

    def _within(self, minute: float) -> float:
        """At the very end, what stood last still stands."""
        return min(minute, self._replay.length - 1e-6)

    def _counted(self, bar: Mark, spot: Spot, minute: float) -> Mark:
        """A flow plan's bar gives the most cars of its time; here it is the number now."""
        if self._replay.counts_cars:
            for held in self._replay.occupancies:
                if (
                    held.spot == spot
                    and Symbol.of(held.load) is bar.symbol
                    and held.start <= minute < held.end
                ):
                    return marks.occupancy_mark(self._replay, [held])
        return bar

    def _most_standing(self, place: str) -> int:
        bars = [bar for spot, lane in self._lanes.items() if spot.place == place for bar in lane.bars]
        bars += self._off_track[place]
        changes = sorted(change for bar in bars for change in ((bar.start, 1), (bar.end, -1)))
        return max(accumulate(change for _, change in changes), default=0)

    def _items_by_link(self) -> Mapping[Link, list[LinkItem]]:
        replay, cells = self._replay, self.layout.places
        link_items: dict[Link, list[LinkItem]] = {link: [] for link in self.network.links}

        def add(origin: str, destination: str, mark: Mark) -> None:
            way = _way(self.network, origin, destination)
            each = (mark.end - mark.start) / max(1, len(way) - 1)
            for number, (one, other) in enumerate(pairwise(way)):
                if link := self.network.link(one, other):
                    part = replace(
                        mark, start=mark.start + number * each, end=mark.start + (number + 1) * each
                    )
                    heading = 1 if cells[one] < cells[other] else -1
                    link_items[link].append(LinkItem(part, 0 if mark.symbol is Symbol.CLOSED else heading))

        for closure, start, end in replay.closures(Closed.LINK):
            what = tr("One track between {one} and {other} is closed")
            what = what.format(one=closure.place, other=closure.which)
            add(
                closure.place,
                closure.which or "",
                *marks.closure_marks(replay, [(start, end)], what, tr("closed")),
            )
        for index, move in enumerate(replay.plan.moves):
            add(move.origin.place, move.destination.place, marks.move_mark(replay, index))
        for run in replay.plan.light_runs:
            add(
                run.origin,
                run.destination,
                replace(marks.light_run_mark(replay, run), labels=(run.locomotive,)),
            )
        return link_items


def place_facts(place: Place) -> list[str]:
    count = len(place.tracks)
    tracks = tr("1 track") if count == 1 else tr("{count} tracks").format(count=count)
    if place.kind is PlaceKind.TERMINAL:
        tracks = tr("{tracks}, {rate} cars/h").format(tracks=tracks, rate=count_text(place.crane_rate))
    gangs = [tr("{count} gangs").format(count=place.crane_gangs)] if place.crane_gangs > 1 else []
    return [", ".join([kind_text(place.kind), *gangs]), tracks]


def place_tip(place: Place) -> str:
    line = tr("Track {track}: {length}")
    lengths = (line.format(track=track.name, length=metres_text(track.length)) for track in place.tracks)
    return "\n".join((place.name, *place_facts(place), *lengths))


def link_tip(link: Link) -> str:
    text = tr("Between {one} and {other}. Tracks: {count}. Running time: {duration}.")
    duration = duration_text(round(link.minutes))
    return text.format(one=link.quay_end, other=link.land_end, count=link.tracks, duration=duration)


def _way(network: Network, origin: str, destination: str) -> list[str]:
    """A recorded move may cross several links. It is shown on the quickest."""
    if network.link(origin, destination):
        return [origin, destination]
    left, way = network.minutes_from(destination), [origin]
    while way[-1] != destination and way[-1] in left:
        links = {place: link for place in left if place not in way and (link := network.link(way[-1], place))}
        if not links:
            break
        way.append(min(links, key=lambda place: links[place].minutes + left[place]))
    return way


def _off_track(replay: Replay) -> dict[str, list[Mark]]:
    """What each place has besides its tracks: stopped gangs, locomotives, and moves within it."""
    found = {place.name: list(stopped_gangs(replay, place)) for place in replay.network.places}
    for name in () if replay.counts_cars else replay.network.area_of:
        for place, mark in standing_marks(replay, name):
            found[place].append(mark)
    for index, move in enumerate(replay.plan.moves):
        if move.origin.place == move.destination.place:
            found[move.origin.place].append(marks.move_mark(replay, index))
    return found


def _same_cars(bar: Mark, line: Mark) -> bool:
    one, other = bar.subject, line.subject
    shared = set(one.part.halves) & set(other.part.halves)
    return one.train is None or (one.train == other.train and bool(shared))


def _at(among: Sequence[Mark], minute: float) -> list[Mark]:
    return [mark for mark in among if mark.start <= minute < mark.end]
