"""What the reader of a flow plan should know: choices made for them, and input that may surprise."""

import math
from collections.abc import Iterator

from solver.flow.fixed_flows import checks_start
from solver.flow.instance import Instance
from solver.text import tr
from solver.timetable import Direction


def notes_on(instance: Instance) -> tuple[str, ...]:
    return (
        *_chosen_tracks(instance),
        *_indivisible_trains(instance),
        *_checks_begun(instance),
        *_past_deadlines(instance),
    )


def _chosen_tracks(instance: Instance) -> Iterator[str]:
    for train in instance.scenario.to_run:
        if train.track is None:
            message = tr("Train {train} has no Track, so it is given {place} track {track}.")
            yield message.format(
                train=train.number, place=train.station, track=instance.train_spots[train.number].track
            )


def _indivisible_trains(instance: Instance) -> Iterator[str]:
    scenario = instance.scenario
    divisor = math.gcd(*instance.size.values())
    # A free set only shortens its track: this model moves no empty cars.
    for train in (train for train in scenario.covered if not train.free_set):
        by_company = (sum(train.cars.get(kind, 0) for kind in kinds) for kinds in instance.types.values())
        if odd := sum(cars % divisor for cars in by_company):
            message = tr(
                "Train {train} does not divide into groups of {size} cars of one company, "
                "so {cars:g} of its cars cannot move unless others make up their group."
            )
            yield message.format(train=train.number, size=scenario.settings.group_size, cars=odd)


def _checks_begun(instance: Instance) -> Iterator[str]:
    scenario = instance.scenario
    for train in scenario.to_run:
        if train.direction is Direction.DEPARTURE:
            gone = sum(cars for kind, cars in train.cars.items() if checks_start(scenario, train, kind) < 0)
            if gone:
                message = tr(
                    "The checks of departure {train} begin before Start, "
                    "so {cars:g} of its cars are taken to be ready and are not counted."
                )
                yield message.format(train=train.number, cars=gone)


def _past_deadlines(instance: Instance) -> Iterator[str]:
    scenario = instance.scenario
    for train in scenario.covered if scenario.yard_flows is None else ():
        if train.due is not None and train.due < scenario.clock.start:
            yield tr("The Due of train {train} lies before Start, and is ignored.").format(train=train.number)
