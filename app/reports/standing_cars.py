"""What stands on each track at a change of shift: all that ends then is done, and nothing has begun."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

from app.diagrams.replay import Occupancy, Replay
from solver.plan import Job, Spot
from solver.timetable import HALVES, Direction, Load, Part


def standing_at(replay: Replay, now: datetime) -> list[Occupancy]:
    """In the order of the workbook's places and tracks."""
    spots = [Spot(place.name, track.name) for place in replay.network.places for track in place.tracks]
    found = _counted(replay, now) if replay.counts_cars else _followed(replay, now)
    return sorted(found, key=lambda held: spots.index(held.spot))


def _counted(replay: Replay, now: datetime) -> Iterator[Occupancy]:
    step = replay.clock.floor(now)
    return replay.stock_over(range(step, step + 1))


def _followed(replay: Replay, now: datetime) -> Iterator[Occupancy]:
    minute, plan = replay.minute(now), replay.plan

    def occupancy(spot: Spot, load: Load, train: str, part: Part) -> Occupancy:
        return Occupancy(
            spot, load, minute, minute, *replay.size(replay.rakes[train].cars[part]), train, part
        )

    unloaded = {
        (j.train, half)
        for j in plan.crane_jobs
        if j.job is Job.UNLOAD and j.end == now
        for half in j.part.halves
    }
    for held in replay.occupancies:
        if held.start < minute <= held.end:
            done = [(held.train, half) in unloaded for half in held.part.halves]
            if held.train and any(done) and not all(done):
                for half, is_empty in zip(HALVES, done, strict=True):
                    yield occupancy(held.spot, Load.EMPTY if is_empty else held.load, held.train, half)
            else:
                yield replace(held, load=Load.EMPTY) if all(done) else held
    # Those that have only just come have no stay yet, and may never have one.
    for move in plan.moves:
        if move.end == now and move.train:
            yield occupancy(move.destination, move.flow, move.train, move.part)
    for call in plan.trains:
        arrives = call.direction is Direction.ARRIVAL
        if (
            arrives
            and call.time
            and call.track
            and call.time < now <= replay.clock.time(replay.clock.ceil(call.time))
        ):
            yield occupancy(Spot(call.place, call.track), Load.EXPORT, call.train, Part.WHOLE)
