"""One rake's entries, as the log corrects them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from solver.log import Event, Fact
from solver.network import Cars
from solver.plan import CraneJob, Job, Move, Spot, TrainCall
from solver.rakes import Rake, deal_halves
from solver.replan.entries import as_first_planned, step_of
from solver.replan.errors import ReplanError
from solver.replan.matching import RakeEntry, end_of, event_of, matches, part_of, span_of
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import HALVES, Load, Part

_MINUTE = timedelta(minutes=1)
_NEEDS = {Event.UNLOADED: Load.EXPORT, Event.LOADED: Load.EMPTY}


@dataclass(frozen=True)
class _Half:
    spot: Spot | None
    """None outside the port."""
    load: Load | None
    """None until it enters the plan."""
    free: datetime


_Halves = dict[Part, _Half]


class RakeRecord:
    """Each fact takes the place of its planned work, and shows that the work before that was done.

    The work after the last fact follows the cars to the tracks that they really took.
    """

    def __init__(
        self,
        scenario: Scenario,
        rake: Rake,
        entries: Sequence[RakeEntry],
        facts: Sequence[Fact],
        now: datetime,
    ) -> None:
        self._scenario, self._rake, self._now = scenario, rake, now
        self.entries: list[RakeEntry] = []
        self.contradicted: list[RakeEntry] = []
        """Planned work that cannot have been done."""
        self.notes: list[str] = []
        self._halves = self._at_start()
        self._known = self._halves
        """As the latest fact left them."""
        under_way = under_way_of(scenario, rake)
        found = [each for each in matches(facts, [*under_way, *entries], now) if each.entry not in under_way]
        claimed = {id(each.entry) for each in found}
        planned = (as_first_planned(entry) for entry in entries if id(entry) not in claimed)
        self._waiting = sorted(filter(None, planned), key=span_of)
        running: set[Part] = set()
        for fact, entry in found:
            halves = (fact.part or (part_of(entry) if entry else Part.WHOLE)).halves
            if fact.time <= now:
                self._record(fact, entry)
                continue
            if running.isdisjoint(halves):
                self._look_ahead(fact, entry)
            elif planned_entry := entry and as_first_planned(entry):
                self._waiting.append(planned_entry)
            running.update(halves)
        for entry in sorted(self._waiting, key=span_of):
            if (fitted := self._fitted(entry, self._halves)) and self._is_possible(fitted):
                self._halves = self._after(fitted, self._halves)
                self.entries.append(fitted)
            else:
                self.contradicted.append(entry)

    def _at_start(self) -> _Halves:
        rake, start = self._rake, self._scenario.clock.start
        # A train can be logged as in before Start, when the plan expected it later.
        halves = dict.fromkeys(HALVES, _Half(None, None, start - timedelta(days=1)))
        if (own := rake.arrival) and own.free_set and own.track:
            halves = dict.fromkeys(HALVES, _Half(Spot(own.station, own.track), Load.EMPTY, own.time))
        if rake.standing and rake.arrival:
            halves = dict.fromkeys(HALVES, _Half(None, Load.EMPTY, start))
        for row in rake.standing:
            spot = (
                None
                if row.busy_until and row.load is Load.EMPTY and not rake.kept
                else Spot(row.place, row.track)
            )
            begun = (
                t for t in under_way_of(self._scenario, rake) if set(part_of(t).halves) & set(row.part.halves)
            )
            free = max([start, *(span_of(task)[1] for task in begun if task.actual)])
            halves |= dict.fromkeys(row.part.halves, _Half(spot, row.load, free))
        return halves

    def _look_ahead(self, fact: Fact, entry: RakeEntry | None) -> None:
        """A fact that is still to come says that its work is under way, or has not begun."""
        planned = entry and as_first_planned(entry)
        if planned and not isinstance(planned, TrainCall) and (fact.began or planned.start) < self._now:
            self._record(fact, entry)
        elif planned and span_of(planned)[0] < self._now:
            self.contradicted.append(planned)
        elif planned:
            self._waiting.append(planned)

    def _record(self, fact: Fact, entry: RakeEntry | None) -> None:
        planned = entry and as_first_planned(entry)
        part = fact.part or (part_of(planned) if planned else Part.WHOLE)
        if fact.event in (Event.ARRIVED, Event.DEPARTED) or not self._rake.count(Part.REAR):
            part = Part.WHOLE
        place = self._place(fact, planned)
        earlier = self._take_earlier(fact, planned, part, place)
        groups = self._groups(fact, planned, part, place)
        if not groups:
            note = tr(
                "The plan does not have the cars of {train} in the port at {time}, so that fact is not used."
            )
            self.notes.append(note.format(train=fact.train, time=self._scenario.clock.label(fact.time)))
        made = [self._entry(fact, planned, group, place) for group in groups]
        self.entries += self._squeezed(earlier, min((span_of(each)[0] for each in made), default=fact.time))
        for each in made:
            actual = fact.time <= self._now
            each = replace(each, actual=actual, inferred=not actual, cause=fact.cause, planned=planned)  # type: ignore[arg-type]
            if isinstance(each, Move) and isinstance(entry, Move):
                each = replace(each, id=entry.id)
            self._halves = self._after(each, self._halves)
            self.entries.append(each)
            planned = entry = None
        self._halves = self._known = {
            half: replace(at, free=min(at.free, fact.time)) if half in part.halves else at
            for half, at in self._halves.items()
        }

    def _place(self, fact: Fact, planned: RakeEntry | None) -> str | None:
        """None for wherever the cars are."""
        if fact.place:
            return fact.place
        if planned:
            return end_of(planned).place
        train = self._rake.arrival if fact.event is Event.ARRIVED else self._rake.departure
        return train.station if train and fact.event in (Event.ARRIVED, Event.DEPARTED) else None

    def _take_earlier(
        self, fact: Fact, planned: RakeEntry | None, part: Part, place: str | None
    ) -> list[tuple[RakeEntry, RakeEntry]]:
        """The work that led up to the fact: each as planned, and as it would be if nothing pressed it."""
        until = span_of(planned) if planned else (fact.time, fact.time)
        before = [e for e in self._waiting if span_of(e) < until or event_of(e) is Event.ARRIVED]
        while before and set(part.halves).isdisjoint(part_of(before[-1]).halves):
            before.pop()
        self._waiting = [e for e in self._waiting if all(e is not other for other in before)]
        if self._rake.arrives and fact.event is not Event.ARRIVED and not self._halves[Part.FRONT].load:
            before = (
                before
                if before and event_of(before[0]) is Event.ARRIVED
                else [self._unplanned_arrival(fact), *before]
            )
        taken = []
        for entry in before:
            fitted = self._fitted(entry, self._halves)
            if fitted is None or not self._leads_to(
                fact, planned, part, place, fitted := self._delayed(fitted)
            ):
                self.contradicted.append(entry)
            else:
                self._halves = self._after(fitted, self._halves)
                taken.append((entry, fitted))
        return taken

    def _leads_to(
        self, fact: Fact, planned: RakeEntry | None, part: Part, place: str | None, entry: RakeEntry
    ) -> bool:
        event, (start, end) = event_of(entry), span_of(entry)
        own, at = (
            not set(part.halves).isdisjoint(part_of(entry).halves),
            self._halves[part_of(entry).halves[0]],
        )
        gone = event is Event.DEPARTED or (event is Event.UNLOADED and not self._rake.kept)
        if own and (gone or (event is fact.event and event is not Event.MOVED)):
            return False
        if at.spot is None:
            return True
        after = entry.destination.place if isinstance(entry, Move) else at.spot.place
        limit = fact.began or fact.time - self._duration(fact, planned, part, after, place)
        if fact.event is Event.MOVED and isinstance(entry, CraneJob):
            # Cars can be pulled away from the cranes with their work undone.
            return start + (end - start) / 2 <= limit
        if fact.event is Event.MOVED:
            on_the_way = isinstance(planned, Move) and at.spot.place != planned.origin.place
            return end <= limit or on_the_way
        needed = _NEEDS.get(fact.event, self._rake.leaves_with)
        return end <= limit or at.load is not needed or place not in (None, at.spot.place)

    def _groups(self, fact: Fact, planned: RakeEntry | None, part: Part, place: str | None) -> list[Part]:
        """The parts that the fact's work was done on, each from one track."""
        rake, halves = self._rake, [half for half in part.halves if self._rake.count(half)]
        if fact.event in (Event.ARRIVED, Event.DEPARTED):
            runs = rake.arrives if fact.event is Event.ARRIVED else rake.departs
            return [Part.WHOLE] * runs
        if fact.event is Event.LOADED and rake.departure and rake.departure.empty:
            message = tr(
                "The log has train {train} loaded, but the timetable has it leave empty. Correct one of them."
            )
            raise ReplanError(message.format(train=rake.departure.number))
        if fact.event is Event.LOADED:
            halves = [h for h in halves if rake.departure and (self._halves[h].spot or not rake.arrival)]
        else:
            halves = [half for half in halves if self._halves[half].spot]
        if fact.event in _NEEDS:
            done = (Load.IMPORT,) if fact.event is Event.LOADED else (Load.EMPTY, Load.IMPORT)
            halves = [half for half in halves if self._halves[half].load not in done]
        states = {(self._halves[half].spot, self._halves[half].load) for half in halves}
        if len(states) > 1 and fact.event is Event.MOVED:
            there = [
                h
                for h in halves
                if (s := self._halves[h].spot) and s.place == place and fact.track in (None, s.track)
            ]
            return [half for half in halves if half not in there] or halves
        whole = len(halves) == sum(map(bool, map(rake.count, HALVES)))
        return [Part.WHOLE] if whole else halves

    def _entry(self, fact: Fact, planned: RakeEntry | None, part: Part, place: str | None) -> RakeEntry:
        rake, at = self._rake, self._halves[part.halves[0]]
        spot = self._spot(fact, planned, place, at.spot)
        if fact.event in (Event.ARRIVED, Event.DEPARTED):
            return self._call(fact.event, fact.time, spot)
        least = self._duration(fact, planned, part, at.spot.place if at.spot else None, spot.place)
        start = fact.time - least
        if planned and span_of(planned)[0] < fact.time:
            start = max(span_of(planned)[0], min(start, max(self._halves[half].free for half in part.halves)))
        floor = max(self._scenario.clock.start, *(self._known[half].free for half in part.halves))
        start, cars = min(max(fact.began or start, floor), fact.time), self._cars(part, fact.time)
        if fact.event is Event.MOVED:
            assert at.spot is not None and at.load is not None
            by = fact.locomotive or (planned.locomotive if isinstance(planned, Move) else None)
            return Move(rake.number(at.load), part, at.load, cars, at.spot, spot, start, fact.time, by)
        job, load = (Job.LOAD, Load.IMPORT) if fact.event is Event.LOADED else (Job.UNLOAD, Load.EXPORT)
        return CraneJob(rake.number(load), part, job, cars, spot.place, spot.track, start, fact.time)

    def _spot(self, fact: Fact, planned: RakeEntry | None, place: str | None, here: Spot | None) -> Spot:
        network, time = self._scenario.network, self._scenario.clock.label(fact.time)
        place = place or (here.place if here else None)
        if place is None or (fact.event in _NEEDS and not network.place[place].crane_rate):
            message = tr(
                "The log does not say at which terminal {train} was worked at {time}. Give its Place."
            )
            raise ReplanError(message.format(train=fact.train, time=time))
        tracks = [track.name for track in network.place[place].tracks]
        if fact.track and fact.track not in tracks:
            message = tr(
                "The log puts {train} on track {track} at {time}, but {place} has no such track. Correct it."
            )
            raise ReplanError(message.format(train=fact.train, track=fact.track, time=time, place=place))
        booked = end_of(planned) if planned else None
        known = (booked, here) if fact.event is Event.MOVED else (here, booked)
        if track := fact.track or next((spot.track for spot in known if spot and spot.place == place), None):
            return Spot(place, track)
        taken = {row.track for row in self._scenario.standing if row.place == place}
        guess = max(
            network.place[place].tracks, key=lambda track: (track.name not in taken, track.length)
        ).name
        note = tr(
            "The log does not say which track of {place} {train} took at {time}. Track {track} is assumed."
        )
        self.notes.append(note.format(place=place, train=fact.train, time=time, track=guess))
        return Spot(place, guess)

    def _call(self, event: Event, time: datetime, spot: Spot) -> TrainCall:
        train = self._rake.arrival if event is Event.ARRIVED else self._rake.departure
        assert train is not None
        late = round((time - train.booked) / _MINUTE)
        return TrainCall(
            train.number, train.direction, time, late, spot.place, spot.track, wagons_from=train.given_set
        )

    def _unplanned_arrival(self, fact: Fact) -> TrainCall:
        train = self._rake.arrival
        assert train is not None
        arrived = Fact(
            min(train.time, fact.began or fact.time), Event.ARRIVED, train.number, track=train.track
        )
        return self._call(Event.ARRIVED, arrived.time, self._spot(arrived, None, train.station, None))

    def _duration(
        self, fact: Fact, planned: RakeEntry | None, part: Part, origin: str | None, place: str | None
    ) -> timedelta:
        network = self._scenario.network
        if planned:
            return span_of(planned)[1] - span_of(planned)[0]
        if fact.event is Event.MOVED and origin:
            return timedelta(minutes=round(network.minutes_from(origin).get(place or origin, 0)))
        rate = network.place[at].crane_rate if fact.event in _NEEDS and (at := place or origin) else 0
        return timedelta(minutes=round(60 * self._rake.count(part) / rate) if rate else 0)

    def _cars(self, part: Part, time: datetime) -> Cars:
        later = [each for train in self._rake.trains for each in train.recounts if each.time >= time]
        return deal_halves(self._scenario.network, later[0].before)[part] if later else self._rake.cars[part]

    def _fitted(self, entry: RakeEntry, halves: _Halves) -> RakeEntry | None:
        """On the track where the cars are; None if they are not there for it."""
        event, rake = event_of(entry), self._rake
        states = {(halves[half].spot, halves[half].load) for half in part_of(entry).halves}
        spot, load = states.pop()
        if states or (spot is None and load):
            return None
        if spot is None:
            enters = event is Event.ARRIVED or (event is Event.LOADED and not rake.arrival)
            return entry if enters else None
        assert load is not None
        if not isinstance(entry, TrainCall) and any(train.recounts for train in rake.trains):
            cars = self._cars(entry.part, entry.start)
            # A crane job on other cars takes another time.
            entry = entry if cars == entry.cars else replace(entry, cars=cars, inferred=True, planned=entry)  # type: ignore[arg-type]
        if isinstance(entry, Move):
            there = entry.origin.place == spot.place
            return replace(entry, origin=spot, flow=load, train=rake.number(load)) if there else None
        suits = event is not Event.ARRIVED and load is _NEEDS.get(event, rake.leaves_with)
        return replace(entry, track=spot.track) if suits and entry.place == spot.place else None

    def _is_possible(self, entry: RakeEntry) -> bool:
        """For work after the last fact."""
        start = span_of(entry)[0]
        if start < max(self._known[half].free for half in part_of(entry).halves):
            return False
        if not isinstance(entry, TrainCall):
            return True
        train, step = self._scenario.train[entry.train], step_of(self._scenario.clock, entry)
        return not train.booked_time or step >= self._scenario.timetable_step(train)

    def _delayed(self, entry: RakeEntry) -> RakeEntry:
        start, end = span_of(entry)
        delay = max(timedelta(), *(self._halves[half].free - start for half in part_of(entry).halves))
        return self._timed(entry, start + delay, end + delay)

    def _timed(self, entry: RakeEntry, start: datetime, end: datetime) -> RakeEntry:
        if isinstance(entry, TrainCall):
            return self._call(event_of(entry), end, end_of(entry))
        return replace(entry, start=start, end=end, cars=self._cars(entry.part, end))

    def _squeezed(self, earlier: Iterable[tuple[RakeEntry, RakeEntry]], until: datetime) -> list[RakeEntry]:
        """Into the time between the last fact and `until`."""
        limits, found = dict.fromkeys(HALVES, until), []
        for planned, entry in reversed(list(earlier)):
            halves, (start, end) = part_of(entry).halves, span_of(entry)
            floor = max(self._known[half].free for half in halves)
            if not isinstance(entry, TrainCall):
                floor = max(floor, self._scenario.clock.start)
            last = max(floor, min(end, *(limits[half] for half in halves)))
            limits |= dict.fromkeys(halves, first := max(floor, last - (end - start)))
            entry = self._timed(entry, first, last)
            found.append(replace(entry, inferred=True, planned=None if entry == planned else planned))  # type: ignore[arg-type]
        return found[::-1]

    def _after(self, entry: RakeEntry, halves: _Halves) -> _Halves:
        rake, event, end = self._rake, event_of(entry), span_of(entry)[1]
        spot: Spot | None = end_of(entry)
        if event is Event.DEPARTED or (event is Event.UNLOADED and not rake.kept):
            spot = None
        loads = {Event.ARRIVED: rake.arrives_with, Event.UNLOADED: Load.EMPTY, Event.LOADED: Load.IMPORT}
        return halves | {
            half: _Half(spot, loads.get(event, halves[half].load or Load.EMPTY), end)
            for half in part_of(entry).halves
        }


def under_way_of(scenario: Scenario, rake: Rake) -> list[RakeEntry]:
    """The work that the shift before left unfinished."""
    tasks = scenario.state.under_way
    return [task for task in tasks if isinstance(task, Move | CraneJob) and task.train in rake.numbers]
