"""A track for each train: the model needs one, and the timetable may leave it blank."""

from collections import defaultdict

from solver.network import Track
from solver.plan import Spot
from solver.scenario import Scenario
from solver.timetable import Closed, Direction, Load, Train

_CLEAR_MINUTES = 120
"""Trains that use a track this far apart are taken not to be in each other's way."""


def choose_tracks(scenario: Scenario) -> dict[str, Spot]:
    """By train number. The choice rests on the timetable alone, so every form of the model shares it."""
    spots = {train.number: Spot(train.station, train.track) for train in scenario.to_run if train.track}
    busy: dict[Spot, list[int]] = defaultdict(list)
    for number, spot in spots.items():
        busy[spot].append(_step_on_track(scenario, scenario.train[number]))
    for train in sorted(scenario.to_run, key=lambda train: _step_on_track(scenario, train)):
        if train.track is None:
            tracks = scenario.network.place[train.station].tracks
            best = min(tracks, key=lambda track: _drawbacks(scenario, train, track, busy))
            spots[train.number] = spot = Spot(train.station, best.name)
            busy[spot].append(_step_on_track(scenario, train))
    return spots


def is_long(scenario: Scenario, track: Track) -> bool:
    """Whether a train move may start from `track`."""
    if track.long is not None:
        return track.long
    longest = max((kind.length for kind in scenario.network.car_types), default=0.0)
    return track.fits(scenario.settings.train_size * longest)


def _step_on_track(scenario: Scenario, train: Train) -> int:
    step = scenario.timetable_step(train)
    if train.direction is Direction.ARRIVAL:
        return step + 1
    return step - scenario.clock.steps_for(scenario.network.checks_minutes(train.cars))


def _drawbacks(
    scenario: Scenario, train: Train, track: Track, busy: dict[Spot, list[int]]
) -> tuple[float, ...]:
    """The worst first."""
    spot, step = Spot(train.station, track.name), _step_on_track(scenario, train)
    clear = scenario.clock.steps_for(_CLEAR_MINUTES)
    arrives = train.direction is Direction.ARRIVAL
    standing = [row for row in scenario.standing if Spot(row.place, row.track) == spot]
    already_there = not arrives and any(r.train == train.number and r.load is Load.IMPORT for r in standing)
    empties = sum(
        scenario.network.metres(scenario.train[row.train].cars if row.train else row.cars)
        for row in standing
        if row.load is Load.EMPTY
    )
    closed = [
        abs(shut - step)
        for closure in scenario.closures
        if (closure.what, closure.place, closure.which) == (Closed.TRACK, spot.place, spot.track)
        for shut in scenario.closed_steps(closure)
    ]
    nearest = min([clear, *closed, *(abs(other - step) for other in busy[spot])])
    in_the_way = any(arrives or row.load is Load.EXPORT for row in standing if row.load is not Load.EMPTY)
    return (
        not already_there,
        not track.fits(empties + scenario.network.metres(train.cars)),
        0 in closed,
        nearest <= 1,
        in_the_way,
        arrives and not is_long(scenario, track),
        -nearest,
        -track.length,
    )
