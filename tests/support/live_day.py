"""A day on which little goes to plan. The crews follow their orders as far as they can, and all is logged."""

import random
from collections import Counter
from dataclasses import replace
from datetime import timedelta

import numpy as np

from solver.check import check, state_at
from solver.log import Event, Fact
from solver.network import Area, PlaceKind
from solver.pairing import paired
from solver.plan import Job, Move, Spot, TrainCall
from solver.plan_file import plan_from_json, plan_to_json
from solver.progress import Options
from solver.replan import Request, replan, time_of, with_basis
from solver.replan.matching import end_of, event_of, part_of
from solver.scenario import EmptyWagons
from solver.solve import solve
from solver.timetable import HALVES, Direction, Load, Part
from tests.support.ports import (
    arrival,
    departure,
    duty,
    link,
    place,
    port,
    spare,
    stands,
    station,
    storage,
    terminal,
)

MINUTE = timedelta(minutes=1)
PERCENTILES = 1, 5, 10, 25, 50, 75, 90, 95, 99
ARRIVAL_MINUTES = -186, -112, -83, -43, -13, 15, 86, 157, 369
DEPARTURE_MINUTES = -126, -68, -47, -21, -1, 24, 76, 133, 315
"""How late the freight trains of Göteborg Skandiahamnen were in 2024."""


def random_day(seed):
    """24 hours of a port with two terminals, under all the yard rules."""
    dice = random.Random(seed)
    places = [
        terminal(200, 200, rate=8),
        terminal(200, 120, 120, name="Pier", rate=12),
        place("Middle", PlaceKind.INTERNAL_STATION, (200, 200)),
        station(200, 200, 200),
        storage(200, 200, 200),
    ]
    links = [
        link("Quay", "Middle"),
        link("Pier", "Middle"),
        link("Middle", "Main", 2),
        link("Middle", "Park"),
    ]
    trains = [spare("Set")]
    for n in range(4):
        step, cars = 4 + 17 * n + dice.uniform(0, 10), {"B": dice.randint(7, 9)}
        trains.append(arrival(f"A{n}", round(step * 15) / 15, cars, due=round(step) + 24))
        trains.append(departure(f"D{n}", round((step + dice.uniform(18, 26)) * 15) / 15, {"B": 7}))
    return port(
        *trains,
        steps=96,
        places=places,
        links=links,
        areas=[Area("Port", 2, tuple(each.name for each in places), starts_at=("Middle",))],
        standing=[stands("Set", "Park 1", "empty")],
        duties=[duty(first, first + 32, "Middle", (first + 10, first + 22)) for first in (0, 32, 64)],
        coupling_minutes=dice.choice([0, 10]),
        empty_wagons=EmptyWagons.KEPT,
    )


class LiveDay:
    """It keeps its own account of where the cars really are, to hold the replans against."""

    def __init__(self, scenario, seed, options=Options(gap=0.02, time_limit=10)):  # noqa: B008
        self.dice, self.options = random.Random(f"live {seed}"), options
        self.book, self.scenario = scenario, paired(scenario)
        self.plan = with_basis(scenario, solve(scenario, options))
        self.now, self.log, self.seconds = scenario.clock.start, [], []
        self.moves = {}
        """What each id has stood for."""
        self.cars = {}
        """By rake and half: its track and load, or None once it has left."""
        for row in scenario.standing:
            for half in row.part.halves if row.train else ():
                self.cars[self.rake(row.train), half] = Spot(row.place, row.track), row.load
        self.running, self.begun = [], []
        self.due = {}
        for train in scenario.to_run:
            table = ARRIVAL_MINUTES if train.direction is Direction.ARRIVAL else DEPARTURE_MINUTES
            late = round(np.interp(self.dice.uniform(0, 100), PERCENTILES, table))
            self.due[train.number] = max(train.time + late * MINUTE, self.now + MINUTE)

    def rake(self, number):
        return self.scenario.train[number].wagons_from or number

    def play(self):
        while (time := self.now + MINUTE) < self.book.clock.end:
            self._begin_work()
            self.now = time
            if facts := [*self._end_work(), *self._trains(), *self._mishap()]:
                self.log += facts
                self._replan()
        return self

    def _halves(self, entry):
        return [(self.rake(entry.train), half) for half in part_of(entry).halves]

    def _is_busy(self, key):
        return any(key in keys for _, keys, _ in self.running)

    def _begin_work(self):
        for task in (task for task in self.plan.work if task.start == self.now and not task.recorded):
            keys, moves = self._halves(task), isinstance(task, Move)
            load = task.flow if moves else Load.EXPORT if task.job is Job.UNLOAD else Load.EMPTY
            here = (task.origin if moves else end_of(task)), load
            enters = not moves and task.job is Job.LOAD and not self.scenario.train[task.train].wagons_from
            hauling = moves and any(fact.locomotive == task.locomotive for fact, _, _ in self.running)
            if hauling or any(
                self._is_busy(k) or self.cars.get(k, here if enters else None) != here for k in keys
            ):
                continue
            overrun = round(self.dice.expovariate(1 / (4 if moves else 8))) - (self.dice.random() < 0.1) * 3
            spot = self._track(end_of(task).place, end_of(task).track) if moves else end_of(task)
            by = task.locomotive if moves else None
            if moves and self.dice.random() < 0.05:
                by = self.dice.choice(list(self.book.network.area_of))
            end = max(task.end + overrun * MINUTE, task.start + MINUTE)
            fact = Fact(end, event_of(task), task.train, task.part, spot.place, spot.track, by, task.start)
            then = load if moves else Load.EMPTY if task.job is Job.UNLOAD else Load.IMPORT
            stays = then is not Load.EMPTY or moves or self._is_kept(keys[0][0])
            self.running.append((fact, keys, (spot, then) if stays else None))
            self.begun.append(task)

    def _is_kept(self, rake):
        return self.book.settings.keeps_wagons or any(t.wagons_from == rake for t in self.scenario.trains)

    def _track(self, place, planned):
        tracks = [track.name for track in self.book.network.place[place].tracks]
        return Spot(place, planned if planned and self.dice.random() > 0.08 else self.dice.choice(tracks))

    def _end_work(self):
        for each in [each for each in self.running if each[0].time == self.now]:
            self.running.remove(each)
            self.cars |= dict.fromkeys(each[1], each[2])
            yield each[0]

    def _trains(self):
        calls = {call.train: call for call in self.plan.trains}
        for number, time in list(self.due.items()):
            train, keys = self.scenario.train[number], [(self.rake(number), half) for half in HALVES]
            if train.direction is Direction.ARRIVAL:
                if time == self.now:
                    spot = self._track(train.station, calls[number].track if number in calls else None)
                    self.cars |= dict.fromkeys(keys, (spot, Load.EMPTY if train.empty else Load.EXPORT))
                    yield Fact(time, Event.ARRIVED, number, place=spot.place, track=spot.track)
                elif train.time == self.now and self.dice.random() < 0.7:
                    yield Fact(time + self.dice.randint(0, 20) * MINUTE, Event.EXPECTED, number)
                    continue
                else:
                    continue
            else:
                states = {None if self._is_busy(key) else self.cars.get(key) for key in keys}
                spot, load = (len(states) == 1 and states.pop()) or (None, None)
                ready = load is (Load.EMPTY if train.empty else Load.IMPORT) and spot.place == train.station
                if time > self.now or not ready:
                    continue
                self.cars |= dict.fromkeys(keys)
                yield Fact(self.now, Event.DEPARTED, number)
            del self.due[number]

    def _mishap(self):
        dice, network = self.dice, self.book.network
        if dice.random() > 4 / (self.book.clock.steps * self.book.clock.step_minutes):
            return
        kind, anywhere = dice.randrange(5), dice.choice(network.places)
        idle = sorted(
            {rake for (rake, half), at in self.cars.items() if at and not self._is_busy((rake, half))}
        )
        whole = [
            rake for rake in idle if self.cars.get((rake, Part.FRONT)) == self.cars.get((rake, Part.REAR))
        ]
        if kind == 0 and self.due:
            number = dice.choice(sorted(self.due))
            del self.due[number]
            yield Fact(self.now, Event.CANCELLED, number, cause="No path")
        elif kind == 1:
            name = dice.choice(list(network.area_of))
            if all(fact.locomotive != name for fact, _, _ in self.running):
                yield Fact(self.now, Event.LOCOMOTIVE, place=anywhere.name, locomotive=name)
        elif kind == 2:
            name, cars = f"X{len(self.log)}", {network.car_types[0].name: dice.randint(2, 6)}
            spot = self._track(network.places_of(PlaceKind.EXTERNAL_STATION)[0].name, None)
            self.cars |= {(name, half): (spot, Load.EXPORT) for half in HALVES}
            yield Fact(self.now, Event.ARRIVED, name, place=spot.place, track=spot.track, cars=cars)
        elif whole and sum((train := self.scenario.train[dice.choice(whole)]).cars.values()) > 3:
            kind_of_car, (spot, _) = next(iter(train.cars)), self.cars[train.number, Part.FRONT]
            if kind == 3:
                yield Fact(self.now, Event.ATTACHED, train.number, cars={kind_of_car: 1})
            elif train.cars[kind_of_car] > 2:
                name, spot = f"Defect {len(self.log)}", self._track(spot.place, None)
                self.cars |= {(name, half): (spot, Load.EMPTY) for half in HALVES}
                yield Fact(
                    self.now, Event.DETACHED, train.number, **vars(spot), cars={kind_of_car: 2}, set_name=name
                )

    def _replan(self):
        held = plan_from_json(plan_to_json(self.plan))
        # The dispatcher sees what is overdue, and says that it has not begun.
        overdue = [
            entry
            for entry in (*held.trains, *held.work)
            if (time_of(entry) or self.now) < self.now + self._grace(entry)
            and not entry.actual
            and (entry.train in self.due if isinstance(entry, TrainCall) else not self._has_begun(entry))
        ]
        book = replace(self.book, log=tuple(self.log))
        result = replan(book, Request(held, self.now, tuple(overdue)), self.options)
        assert result.plan.found
        self.scenario, self.plan = result.scenario, result.plan
        self.seconds.append(self.plan.seconds)
        assert check(book, plan_from_json(plan_to_json(self.plan))).violations == ()
        self._check_facts()
        self._check_cars()
        self._check_ids(held)

    def _grace(self, entry):
        """A departure in the step that has begun counts as gone."""
        return self.book.clock.step * isinstance(entry, TrainCall)

    def _has_begun(self, task):
        return any(
            (each.start, each.train, each.part) == (task.start, task.train, task.part) for each in self.begun
        )

    def _check_facts(self):
        entries = [entry for entry in (*self.plan.trains, *self.plan.work) if entry.actual]
        recorded = {(event_of(e), e.time if isinstance(e, TrainCall) else e.end, e.train) for e in entries}
        for fact in self.log:
            if fact.event in (Event.ARRIVED, Event.DEPARTED, Event.MOVED, Event.LOADED, Event.UNLOADED):
                assert (fact.event, fact.time, fact.train) in recorded
        cancelled = {fact.train for fact in self.log if fact.event is Event.CANCELLED}
        assert cancelled.isdisjoint(call.train for call in self.plan.trains)

    def _check_cars(self):
        """Every half is in the port once, and where it really is unless work on it is under way."""
        rows = [row for row in state_at(self.scenario, self.plan, self.now).sets if row.train]
        found = [
            ((self.rake(r.train), half), (Spot(r.place, r.track), r.load))
            for r in rows
            for half in r.part.halves
        ]
        assert max(Counter(key for key, _ in found).values(), default=1) == 1
        # A train that is due within the step that has begun is planned as in.
        busy = {rake for _, keys, _ in self.running for rake, _ in keys}
        busy |= {n for n in self.due if self.scenario.train[n].direction is Direction.ARRIVAL}
        still = {key: at for key, at in self.cars.items() if at and key[0] not in busy}
        leaving = {self.rake(r.train) for r in rows if r.busy_until and not self._is_kept(self.rake(r.train))}
        assert {k: at for k, at in found if k[0] not in busy and (k in still or k[0] not in leaving)} == still
        for rake in {rake for (rake, _), _ in found}:
            assert sum(self.scenario.train[rake].cars.values()) == self._count(rake)

    def _count(self, rake):
        count = sum(self.book.train[rake].cars.values()) if rake in self.book.train else 0
        for fact in self.log:
            own = (fact.train == rake) * (-1 if fact.event is Event.DETACHED else 1)
            count += (own + (fact.set_name == rake)) * sum(fact.cars.values())
        return count

    def _check_ids(self, held):
        ids = [move.id for move in self.plan.moves]
        assert all(ids) and len(set(ids)) == len(ids)
        before = {move.id for move in held.moves}
        for move in self.plan.moves:
            assert move.id in before or move.id not in self.moves
            assert self.moves.setdefault(move.id, move.destination.place) == move.destination.place
        assert all(old.id == new.id for old in held.moves for new in self.plan.moves if old == new)
