"""What the reader of a flow plan should know: choices made for them, and input that may surprise.

One note speaks of all the trains that it concerns, since a week has dozens.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping

from solver.flow.fixed_flows import checks_start
from solver.flow.instance import Instance
from solver.text import tr
from solver.timetable import Direction
from solver.train_numbers import undated

_MOST_NAMED = 8


def notes_on(instance: Instance) -> tuple[str, ...]:
    return (
        *_chosen_tracks(instance),
        *_indivisible_trains(instance),
        *_checks_begun(instance),
        *_past_deadlines(instance),
    )


def _listed(names: list[str]) -> str:
    names = list(dict.fromkeys(names))
    if len(names) <= _MOST_NAMED + 1:
        return ", ".join(names)
    return tr("{names} and {count} more").format(
        names=", ".join(names[:_MOST_NAMED]), count=len(names) - _MOST_NAMED
    )


def _words(cars: Mapping[str, float]) -> dict[str, object]:
    return {"train": _listed(list(map(undated, cars))), "cars": sum(cars.values())}


def _chosen_tracks(instance: Instance) -> Iterator[str]:
    by_station = defaultdict(list)
    for train in instance.scenario.to_run:
        if train.track is None:
            by_station[train.station].append((train.number, instance.train_spots[train.number].track))
    for place, ((number, track), *others) in by_station.items():
        if others:
            text = tr("{count} trains have no Track at {place}, so the plan gives each one.")
        else:
            text = tr("Train {train} has no Track, so it is given {place} track {track}.")
        yield text.format(count=1 + len(others), train=number, place=place, track=track)


def _indivisible_trains(instance: Instance) -> Iterator[str]:
    scenario = instance.scenario
    divisor, odd = math.gcd(*instance.size.values()), {}
    # A free set only shortens its track: this model moves no empty cars.
    for train in (train for train in scenario.covered if not train.free_set):
        by_company = (sum(train.cars.get(kind, 0) for kind in kinds) for kinds in instance.types.values())
        if cars := sum(cars % divisor for cars in by_company):
            odd[train.number] = cars
    one = tr(
        "Train {train} does not divide into groups of {size} cars of one company, "
        "so {cars:g} of its cars cannot move unless others make up their group."
    )
    many = tr(
        "Trains {train} do not divide into groups of {size} cars of one company, "
        "so {cars:g} of their cars cannot move unless others make up their groups."
    )
    if odd:
        yield (one if len(odd) == 1 else many).format(size=scenario.settings.group_size, **_words(odd))


def _checks_begun(instance: Instance) -> Iterator[str]:
    scenario, gone = instance.scenario, {}
    for train in (train for train in scenario.to_run if train.direction is Direction.DEPARTURE):
        if cars := sum(cars for kind, cars in train.cars.items() if checks_start(scenario, train, kind) < 0):
            gone[train.number] = cars
    one = tr(
        "The checks of departure {train} begin before Start, "
        "so {cars:g} of its cars are taken to be ready and are not counted."
    )
    many = tr(
        "The checks of departures {train} begin before Start, "
        "so {cars:g} of their cars are taken to be ready and are not counted."
    )
    if gone:
        yield (one if len(gone) == 1 else many).format(**_words(gone))


def _past_deadlines(instance: Instance) -> Iterator[str]:
    scenario = instance.scenario
    trains = scenario.covered if scenario.yard_flows is None else ()
    past = [train.number for train in trains if train.due is not None and train.due < scenario.clock.start]
    one = tr("The Due of train {train} lies before Start, and is ignored.")
    many = tr("The Due of trains {train} lies before Start, and is ignored.")
    if past:
        yield (one if len(past) == 1 else many).format(train=_listed(past))
