"""The timetable as the log corrects it: other times, cancelled and extra trains, and other cars."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from solver.log import Event, Fact
from solver.network import Cars, PlaceKind
from solver.pairing import as_paired
from solver.plan import Plan
from solver.scenario import Scenario
from solver.timetable import Direction, Load, Recount, Train
from solver.train_numbers import bare, dated, undated

_HALF_A_DAY = timedelta(hours=12)
_TOO_LATE = timedelta(hours=6)
"""A run that was booked longer ago than this is not the one that a bare number cancels."""
_DIRECTIONS = {Event.ARRIVED: Direction.ARRIVAL, Event.DEPARTED: Direction.DEPARTURE}


def in_hours(scenario: Scenario, fact: Fact) -> bool:
    """What ended at the very start of a shift is the business of the shift before, if there is one."""
    clock = scenario.clock
    at_start = fact.time == clock.start and (fact.event is Event.ARRIVED or not scenario.state.continued)
    return at_start or clock.start < fact.time <= clock.end


def run_of(scenario: Scenario, fact: Fact, name: str | None = None) -> Train | None:
    """The train that a fact speaks of, or the one that it calls `name`."""
    name, direction = name or fact.train or "", _DIRECTIONS.get(fact.event)
    runs = [t for t in scenario.trains if bare(t.number) == bare(name) and direction in (None, t.direction)]
    if name != undated(name):
        return next((train for train in runs if name in (train.number, dated(train))), None)
    runs = [train for train in runs if name in (bare(name), undated(train.number))]
    cancels = fact.event is Event.CANCELLED
    middle = fact.time + cancels * (_HALF_A_DAY - _TOO_LATE)
    near = [train for train in runs if abs(train.booked - middle) <= _HALF_A_DAY]
    if not near and scenario.clock.start <= fact.time <= scenario.clock.end:
        near = [t for t in runs if t in scenario.covered or scenario.clock.covers(t.booked)]
    return min(near, key=lambda train: abs(train.booked - middle), default=None)


def facts_for(scenario: Scenario, facts: Iterable[Fact], now: datetime) -> tuple[Fact, ...]:
    """Those that bear on this plan, each once. One after `now` can only say that something is not over."""

    def bears(fact: Fact) -> bool:
        if fact.event.is_notice or (fact.event is Event.ARRIVED and not in_hours(scenario, fact)):
            train = run_of(scenario, fact)
            return train is not None and (fact.event.is_notice or scenario.clock.covers(train.booked))
        if fact.time <= now:
            return in_hours(scenario, fact)
        is_work = not (fact.event.changes_cars or fact.event is Event.LOCOMOTIVE)
        return is_work and (in_hours(scenario, fact) or run_of(scenario, fact) in scenario.covered)

    found: list[Fact] = []
    for fact in filter(bears, facts):
        found = [*(other for other in found if other != fact), fact]
    return tuple(found)


def as_planned(scenario: Scenario, plan: Plan) -> Scenario:
    """With the pairs and the facts that `plan` goes by."""
    if plan.log:
        scenario = with_times(scenario, plan.log)
    if plan.basis:
        worked = {t.number: t.wagons_from for t in plan.basis.trains if t.cancelled and t.wagons_from}
        scenario = with_wagons_kept_for(scenario, worked)
    scenario = as_paired(scenario, plan)
    return with_recounts(scenario, plan.log) if plan.log else scenario


def with_notices(scenario: Scenario) -> Scenario:
    """As much of the log as a plan that continues none can use."""
    trains = (_unlinked(t) if t.cancelled and not _has_its_cars(scenario, t) else t for t in scenario.trains)
    notices = [fact for fact in scenario.log or () if fact.event.is_notice]
    return with_times(_with_trains(scenario, trains), notices)


def with_times(scenario: Scenario, facts: Sequence[Fact]) -> Scenario:
    """Of two notices about one train, the later row counts."""
    trains, start = dict(scenario.train), scenario.clock.start
    standing = {row.train for row in scenario.standing}
    for fact in sorted(facts, key=lambda fact: (not fact.event.is_notice, fact.event is not Event.ARRIVED)):
        found = run_of(scenario, fact)
        if found is None:
            if fact.event is Event.ARRIVED and fact.cars and fact.train and in_hours(scenario, fact):
                trains.setdefault(fact.train, _extra_arrival(scenario, fact))
            continue
        train = trains[found.number]
        if train.free_set or (fact.event is Event.CANCELLED and _stands(scenario, train)):
            continue
        if fact.event is Event.CANCELLED:
            train = replace(train, cancelled=True)
        elif fact.event in (Event.EXPECTED, Event.ARRIVED):
            train = replace(train, cancelled=False).expected_at(fact.time)
        elif in_hours(scenario, fact) and _is_unforeseen(scenario, train, fact):
            train = train.expected_at(min(fact.began or fact.time, scenario.clock.end - scenario.clock.step))
        trains[train.number] = train
    for train in list(trains.values()):
        # It is early, but it is not in the port at Start either.
        if train.time < start <= train.booked and train.number not in standing:
            trains[train.number] = train = train.expected_at(start)
        lost = (source := trains.get(train.wagons_from or "")) is not None and source.cancelled
        dropped = train.cancelled and not scenario.train[train.number].cancelled
        if train.wagons_from and (lost or dropped) and not _has_its_cars(scenario, train):
            trains[train.number] = _unlinked(train)
    return _with_trains(scenario, trains.values())


def _stands(scenario: Scenario, train: Train) -> bool:
    """An arrival that the Standing sheet has in the port has run."""
    listed = any(row.train == train.number for row in scenario.standing)
    return listed and train.direction is Direction.ARRIVAL and not scenario.state.continued


def _extra_arrival(scenario: Scenario, fact: Fact) -> Train:
    stations = [place.name for place in scenario.network.places_of(PlaceKind.EXTERNAL_STATION)]
    station = fact.place if fact.place in stations else stations[0]
    return Train(fact.train or "", Direction.ARRIVAL, fact.time, station or "", fact.cars)


def _is_unforeseen(scenario: Scenario, train: Train, fact: Fact) -> bool:
    """The fact shows that a train runs within the plan's hours, though the timetable does not."""
    runs = train.direction is Direction.ARRIVAL or fact.event is Event.DEPARTED
    to_come = train.time >= scenario.clock.end
    return runs and to_come


def _has_its_cars(scenario: Scenario, departure: Train) -> bool:
    """They stand in the port for it at Start, and could not be anything else."""
    idle = (Load.EXPORT, Load.EMPTY) if scenario.settings.keeps_wagons else (Load.EXPORT,)
    return any(
        row.train
        and (row.train == departure.number or (row.train == departure.wagons_from and row.load not in idle))
        for row in scenario.standing
    )


def _unlinked(train: Train) -> Train:
    return replace(train, wagons_from=None, cars=train.booked_cars or train.cars, booked_cars=None)


def with_wagons_kept_for(scenario: Scenario, sets: dict[str, str]) -> Scenario:
    """Cancelled departures keep these `sets`, since the cars have been worked for them."""
    trains = dict(scenario.train)
    for number, name in sets.items():
        if number in trains and name in trains and trains[number].cancelled:
            for other in scenario.trains:
                if other.given_set == name:
                    trains[other.number] = _unlinked(other)
            if all(train.wagons_from != name for train in trains.values()):
                booked = trains[number].cars if scenario.settings.keeps_wagons else None
                trains[number] = replace(
                    trains[number], wagons_from=name, cars=trains[name].cars, booked_cars=booked
                )
    return _with_trains(scenario, trains.values())


def with_recounts(scenario: Scenario, facts: Sequence[Fact]) -> Scenario:
    """A fact that would leave a train with no cars is passed over; the validation refuses it."""
    trains = {train.number: _as_at_start(train, scenario) for train in scenario.trains}
    facts = sorted((f for f in facts if f.event.changes_cars and in_hours(scenario, f)), key=lambda f: f.time)
    for fact in facts:
        if (found := run_of(_with_trains(scenario, trains.values()), fact)) is None:
            continue
        train, cars = trains[found.wagons_from or found.number], Counter(fact.cars)
        if fact.event is Event.ATTACHED:
            trains[train.number] = _recounted(train, fact.time, Counter(train.cars) + cars)
            if fact.set_name and (
                source := run_of(_with_trains(scenario, trains.values()), fact, fact.set_name)
            ):
                trains[source.number] = _recounted(source, fact.time, Counter(source.cars) - cars)
        elif left := Counter(train.cars) - cars:
            trains[train.number] = _recounted(train, fact.time, left)
            name = name_of_set(fact)
            new = Train(name, Direction.ARRIVAL, fact.time, fact.place or "", fact.cars, fact.track)
            trains[name] = replace(new, empty=True, free_set=True)
    return _with_trains(
        scenario,
        (
            replace(t, cars=trains[t.wagons_from].cars) if t.wagons_from in trains else t
            for t in trains.values()
        ),
    )


def name_of_set(fact: Fact) -> str:
    """Of the cars that it detaches."""
    return fact.set_name or f"{bare(fact.train or '')}-{fact.time:%H%M}"


def _as_at_start(train: Train, scenario: Scenario) -> Train:
    later = [each for each in train.recounts if in_hours(scenario, Fact(each.time, Event.DETACHED))]
    return replace(train, cars=later[0].before, recounts=train.recounts[: -len(later)]) if later else train


def _recounted(train: Train, time: datetime, after: Cars) -> Train:
    """A set that is used up keeps its last cars, for the record."""
    recounts = (*train.recounts, Recount(time, train.cars, dict(after)))
    return replace(train, cars=dict(after) or train.cars, recounts=recounts)


def _with_trains(scenario: Scenario, trains: Iterable[Train]) -> Scenario:
    trains = tuple(trains)
    return scenario if trains == scenario.trains else replace(scenario, trains=trains)
