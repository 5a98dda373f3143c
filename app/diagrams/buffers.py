"""The buffer plots: what is in the yard and at each place over time, and the trains in and out."""

from collections import defaultdict
from collections.abc import Iterator

from app.diagrams import marks
from app.diagrams.amounts import Amount, Plot
from app.diagrams.replay import Replay
from app.diagrams.shapes import Chart, Lane, Symbol
from solver.network import PlaceKind
from solver.plan import Job
from solver.text import tr
from solver.timetable import Direction, Load


def buffer_chart(replay: Replay, metres: bool = False) -> Chart:
    """With `metres`, each place's length of track in use; the yard, which has no tracks, is left out."""
    plots = [*place_plots(replay, metres)] if metres else [yard_plot(replay), *place_plots(replay)]
    headings = ("", tr("Place"), tr("Metres") if metres else tr("Cars"))
    meanings = {Symbol.LIMIT: tr("length of all its tracks")}
    return Chart(headings, [*plots, *_station_lanes(replay)], meanings=meanings, look_ahead=replay.look_ahead)


def yard_plot(replay: Replay) -> Plot:
    cargo = _stock_in_yard(replay) if replay.counts_cars else _cargo_in_yard(replay)
    return Plot(tr("Yard"), tr("Carloads"), list(cargo), replay.length)


def place_plots(replay: Replay, metres: bool = False) -> Iterator[Plot]:
    standing = defaultdict(list)
    for held in replay.occupancies:
        size = held.metres if metres else held.cars
        standing[held.spot.place].append(Amount(held.load, held.start, held.end, size, held.train))
    for kind, group in (
        (PlaceKind.TERMINAL, tr("Terminals")),
        (PlaceKind.INTERNAL_STATION, tr("Stations inside the port")),
        (PlaceKind.EXTERNAL_STATION, tr("Main-line stations")),
        (PlaceKind.STORAGE, tr("Storage")),
    ):
        for place in replay.network.places_of(kind):
            limit = sum(track.length for track in place.tracks) if metres else None
            yield Plot(group, place.name, standing[place.name], replay.length, limit)


def _cargo_in_yard(replay: Replay) -> Iterator[Amount]:
    """Import cargo from Ready until it is loaded, and export cargo from its unloading until Due."""
    trains = replay.scenario.train
    to_load = {
        train.number: sum(train.cars.values())
        for train in replay.scenario.to_run
        if train.direction is Direction.DEPARTURE and not train.empty
    }
    for row in replay.scenario.standing:
        if row.train in to_load and row.load is Load.IMPORT:
            to_load[row.train] -= replay.rakes[row.train].count(row.part)

    def ready(number: str) -> float:
        return replay.minute(trains[number].ready or replay.clock.start)

    for job in replay.plan.crane_jobs:
        assert job.train is not None
        cars = sum(job.cars.values())
        if job.job is Job.LOAD:
            to_load[job.train] = to_load.get(job.train, 0) - cars
            yield Amount(Load.IMPORT, ready(job.train), replay.minute(job.start), cars, job.train)
        else:
            due = trains[job.train].due or replay.clock.end
            yield Amount(Load.EXPORT, replay.minute(job.end), replay.minute(due), cars, job.train)
    for number, cars in to_load.items():
        yield Amount(Load.IMPORT, ready(number), replay.length, max(0, cars), number)


def _stock_in_yard(replay: Replay) -> Iterator[Amount]:
    step = replay.clock.step_minutes
    for buffer, levels in replay.report.stock.items():
        if buffer.track is None:
            yield from (Amount(buffer.flow, n * step, (n + 1) * step, cars) for n, cars in enumerate(levels))


def _station_lanes(replay: Replay) -> Iterator[Lane]:
    for direction, group in ((Direction.ARRIVAL, tr("Arrivals")), (Direction.DEPARTURE, tr("Departures"))):
        for station in replay.network.places_of(PlaceKind.EXTERNAL_STATION):
            calls = [c for c in replay.plan.trains if c.place == station.name and c.direction is direction]
            lines = [line for call in calls for line in marks.lateness_lines(replay, call)]
            if flags := [marks.call_flag(replay, call) for call in calls]:
                yield Lane(group, station.name, lines=lines, flags=flags)
