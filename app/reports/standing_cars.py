"""What stands on each track at a change of shift: all that ends then is done, and nothing has begun."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime

from app.diagrams.replay import Occupancy, Replay
from solver.check import state_at
from solver.plan import Job, LightRun, Move, Spot
from solver.timetable import HALVES, Load, Part


def standing_at(replay: Replay, now: datetime) -> list[Occupancy]:
    """In the order of the workbook's places and tracks."""
    spots = [Spot(place.name, track.name) for place in replay.network.places for track in place.tracks]
    found = _counted(replay, now) if replay.counts_cars else _followed(replay, now)
    return sorted(found, key=lambda held: spots.index(held.spot))


def _counted(replay: Replay, now: datetime) -> Iterator[Occupancy]:
    step = replay.clock.floor(now)
    return replay.stock_over(range(step, step + 1))


def _followed(replay: Replay, now: datetime) -> Iterator[Occupancy]:
    """The state has cars that are under way or being unloaded as they will be afterwards."""
    state, minute = state_at(replay.scenario, replay.plan, now), replay.minute(now)
    yield from (held for held in replay.occupancies if held.parked)
    halves: dict[tuple[str, Spot], dict[Part, Load]] = defaultdict(dict)
    for row in state.sets:
        if row.train:
            halves[replay.rakes[row.train].trains[0].number, Spot(row.place, row.track)] |= dict.fromkeys(
                row.part.halves, row.load
            )
    for (number, spot), loads in halves.items():
        rake = replay.rakes[number]
        for task in state.under_way:
            if not isinstance(task, LightRun) and task.train in rake.numbers:
                for half in loads.keys() & task.part.halves:
                    if isinstance(task, Move):
                        del loads[half]
                    elif task.job is Job.UNLOAD:
                        loads[half] = Load.EXPORT
        if len(loads) == len(HALVES) and loads[Part.FRONT] is loads[Part.REAR]:
            loads = {Part.WHOLE: loads[Part.FRONT]}
        for part, load in loads.items():
            size = replay.size(rake.cars[part])
            yield Occupancy(spot, load, minute, minute, *size, rake.number(load), part)
