"""Everything that a rake could do at any step, whether or not it could ever be there to do it."""

from dataclasses import dataclass
from itertools import product

from solver.network import PlaceKind
from solver.plan import CraneJob, Job, Move, Spot, TrainCall
from solver.timetable import HALVES, Load, Part


@dataclass(eq=False)
class Action:
    """Takes its halves from one state to another. A state is (spot, load, step); None is outside the port."""

    halves: tuple
    before: tuple | None
    after: tuple | None
    cost: float
    holds: tuple = ()
    """Pairs of a spot and a range of steps."""
    settles: tuple = ()
    """The duties that it meets or gives up. Each duty of a rake is settled exactly once."""
    entry: TrainCall | Move | CraneJob | None = None
    steps: range = range(0)
    """When a move holds its link, or a job the cranes."""


def spots_of(place):
    return [Spot(place.name, track.name) for track in place.tracks]


def storage_delay(scenario, origin):
    stored = scenario.network.place[origin].kind is PlaceKind.STORAGE
    return scenario.clock.steps_for(scenario.settings.storage_delay_minutes) if stored else 0


def ways(network):
    for link in network.links:
        yield link, link.quay_end, link.land_end
        yield link, link.land_end, link.quay_end


class Choices:
    def __init__(self, scenario, rake):
        self.scenario, self.rake = scenario, rake
        self.network, self.clock, self.settings = scenario.network, scenario.clock, scenario.settings
        self.end = scenario.clock.steps
        self.halves = tuple(half for half in HALVES if rake.count(half))
        self.parts = {Part.WHOLE: self.halves}
        if len(self.halves) == 2:
            self.parts |= {half: (half,) for half in HALVES}
        self.at_start = {
            half: (Spot(row.place, row.track), row.load, 0)
            for row in rake.standing
            for half in self.halves
            if half in row.part.halves
        }
        self.comes_with = Load.EMPTY if rake.arrival and rake.arrival.empty else Load.EXPORT
        self.goes_with = Load.EMPTY if rake.departure and rake.departure.empty else Load.IMPORT
        self.stays = rake.departure or self.settings.keeps_wagons or self.comes_with is Load.EMPTY
        self.with_export = [
            half
            for half in self.halves
            if (rake.arrives and self.comes_with is Load.EXPORT)
            or (half in self.at_start and self.at_start[half][1] is Load.EXPORT)
        ]
        self.loads = {row.load for row in rake.standing}
        if rake.arrival:
            self.loads |= {self.comes_with, Load.EMPTY} if self.stays else {Load.EXPORT}
        if rake.departs:
            self.loads.add(self.goes_with)
        self.loads = sorted(self.loads)

    def all(self):
        actions = [*self._standing(), *self._moves(), *self._unloading()]
        if self.rake.arrives:
            actions += self._arrivals()
        if self.rake.departs:
            actions += [*self._loading(), *self._departures()]
        return actions

    def _standing(self):
        for place, half, load in product(self.network.places, self.halves, self.loads):
            for spot in spots_of(place):
                cost = place.cost * self.rake.count(half)
                for t in range(self.end):
                    yield Action((half,), (spot, load, t), (spot, load, t + 1), cost, ((spot, [t]),))
                yield Action((half,), (spot, load, self.end), None, 0)

    def _moves(self):
        network, settings, rake, time = self.network, self.settings, self.rake, self.clock.time
        for (link, origin, destination), part, load in product(ways(network), self.parts, self.loads):
            delay = storage_delay(self.scenario, origin)
            length = delay + self.clock.steps_for(link.minutes)
            cost = settings.train_move_cost if part is Part.WHOLE else settings.group_move_cost
            cost += settings.moving_cost * rake.count(part) * length
            tracks = spots_of(network.place[origin]), spots_of(network.place[destination])
            for one, other, t in product(*tracks, range(self.end - length + 1)):
                end = t + length
                yield Action(
                    self.parts[part],
                    (one, load, t),
                    (other, load, end),
                    cost,
                    holds=((one, range(t, t + delay + 1)), (other, [end - 1])),
                    entry=Move(
                        rake.number(load), part, load, rake.cars[part], one, other, time(t), time(end), None
                    ),
                    steps=range(t + delay, end),
                )

    def _jobs(self, train, job, earliest):
        """Each part, track and time for a crane job, with the cost of standing there."""
        time = self.clock.time
        earliest = max(earliest, self.clock.ceil(train.slot_from or self.clock.start))
        for place, part in product(self.network.places_of(PlaceKind.TERMINAL), self.parts):
            if train.terminal not in (None, place.name):
                continue
            cars, count = self.rake.cars[part], self.rake.count(part)
            length = self.clock.steps_for(60 * count / place.crane_rate)
            for spot, t in product(spots_of(place), range(earliest, self.end - length + 1)):
                steps = range(t, t + length)
                entry = CraneJob(
                    train.number, part, job, cars, spot.place, spot.track, time(t), time(steps.stop)
                )
                cost = place.cost * count * length
                action = Action(self.parts[part], None, None, cost, ((spot, steps),), (), entry, steps)
                yield action, spot, count

    def _unloading(self):
        if not self.with_export:
            return
        train, settings = self.rake.arrival, self.settings
        since = self.clock.ceil(train.time) if self.rake.arrives else 0
        due = min((self.clock.floor(time) for time in (train.due, train.slot_until) if time), default=None)
        for action, spot, count in self._jobs(train, Job.UNLOAD, 0):
            start, end = action.steps.start, action.steps.stop
            action.before = (spot, Load.EXPORT, start)
            action.after = (spot, Load.EMPTY, end) if self.stays else None
            action.cost += settings.yard_cost * count * (end - since)
            if due is not None:
                action.cost += settings.late_cost * count * max(0, end - due)
            action.settles = tuple(("unload", half) for half in action.halves if half in self.with_export)
            yield action
        for half in self.with_export:
            per_car = settings.yard_cost * (self.end - since)
            if due is not None and due <= self.end:
                per_car += self._missed(due)
            yield Action((), None, None, per_car * self.rake.count(half), settles=(("unload", half),))

    def _loading(self):
        train = self.rake.departure
        if train.empty:
            return
        ready = max(0, self.clock.ceil(train.ready)) if train.ready else 0
        for action, spot, count in self._jobs(train, Job.LOAD, ready):
            start, end = action.steps.start, action.steps.stop
            enters = self.rake.arrival is None and not self.at_start.keys() & set(action.halves)
            if enters and self.settings.keeps_wagons:
                continue
            if train.slot_until:
                action.cost += (
                    self.settings.late_cost * count * max(0, end - self.clock.floor(train.slot_until))
                )
            action.before = None if enters else (spot, Load.EMPTY, start)
            action.after = (spot, Load.IMPORT, end)
            action.cost += self.settings.yard_cost * count * (start - ready)
            action.settles = tuple(("load", half) for half in action.halves)
            yield action
        has_cars = self.rake.arrival or self.rake.standing or not self.settings.keeps_wagons
        overdue = (
            max(0, self.end - self.clock.floor(train.slot_until)) if train.slot_until and has_cars else 0
        )
        loaded = {half for row in self.rake.standing if row.load is Load.IMPORT for half in row.part.halves}
        for half in self.halves:
            cost = self.settings.late_cost * self.rake.count(half) * overdue * (half not in loaded)
            yield Action((), None, None, cost, settles=(("load", half),))

    def _missed(self, due):
        return self.settings.late_cost * (self.end - due) + self.settings.missed_cost

    def _calls(self, train, due):
        """Each track and step at which `train` could run, with its entry and what its lateness costs."""
        station = self.network.place[train.station]
        for spot, t in product(spots_of(station), range(max(0, due), self.end + 1)):
            if train.track in (None, spot.track):
                time = self.clock.local(train.time + (t - due) * self.clock.step)
                late = (t - due) * self.clock.step_minutes
                entry = TrainCall(train.number, train.direction, time, late, spot.place, spot.track)
                yield spot, t, entry, self.settings.late_cost * self.rake.count() * (t - due)

    def _miss(self, train, due):
        late = (self.end - due) * self.clock.step_minutes
        entry = TrainCall(train.number, train.direction, None, late, train.station, None)
        cost = self._missed(due) * self.rake.count()
        return Action((), None, None, cost, settles=(train.direction,), entry=entry)

    def _arrivals(self):
        train = self.rake.arrival
        due = self.clock.ceil(train.time)
        standing = self.network.place[train.station].cost * self.rake.count()
        for spot, t, entry, cost in self._calls(train, due):
            handled = t + self.clock.steps_for(self.settings.handling_minutes)
            free = min(self.end, handled)
            cost += standing * (free - t)
            holds = ((spot, range(t - 1, free)),)
            after = (spot, self.comes_with, free) if handled <= self.end else None
            yield Action(self.halves, None, after, cost, holds, (train.direction,), entry)
        yield self._miss(train, due)

    def _departures(self):
        """A departure takes its cars from the step since which they stand ready, and holds them there."""
        train, count = self.rake.departure, self.rake.count()
        due = self.clock.floor(train.time)
        checks = self.clock.steps_for(self.network.checks_minutes(train.cars))
        margin = self.clock.steps_for(self.settings.margin_minutes)
        wanted = due - checks - margin
        standing = self.network.place[train.station].cost * count
        for spot, t, entry, cost in self._calls(train, due):
            # Cars that stand on the track at Start have had their checks.
            short_by = {
                since: min(margin, since - wanted)
                for since in (*range(wanted, wanted + margin), t - checks)
                if since >= 0
            } | ({0: 0} if self.at_start else {})
            for since, short in short_by.items():
                total = cost + standing * (t - since) + self.settings.margin_cost * count * short
                before, holds = (spot, self.goes_with, since), ((spot, range(since, t + 1)),)
                yield Action(self.halves, before, None, total, holds, (train.direction,), entry)
        yield self._miss(train, due)
