"""The track occupancy timeline: a lane per track, and the moves between them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from app.diagrams import marks
from app.diagrams.overlays import spots_of, with_overlays
from app.diagrams.replay import Occupancy, Replay
from app.diagrams.shapes import Arrow, Chart, Lane, Mark, Symbol, stacked
from app.diagrams.terminals import slot_bars
from app.wording.quantities import metres_text
from app.wording.terms import spot_text
from solver.network import Network, Place, PlaceKind
from solver.plan import Spot
from solver.text import tr
from solver.timetable import HALVES, Closed, Part

_NO_TRACK = ""
"""Stands for the track of a missed train that was given none."""


def occupancy_chart(replay: Replay, idle_tracks: bool = False) -> Chart:
    moves = replay.plan.moves
    # Cars that only run through a track leave no mark on it.
    passed = {spot for move in moves for spot in (move.origin, move.destination)}
    passed |= {spot for overlay in replay.overlays for spot in spots_of(overlay.item)}
    slots, lanes = slot_bars(replay), []
    for spot, lane in track_lanes(replay).items():
        if spot.place in slots:
            lanes.append(Lane(spot.place, tr("slots"), bars=slots.pop(spot.place)))
        if idle_tracks or spot in passed or not _is_idle(lane, replay.length):
            lanes.append(lane)
    row = {lane.spot: number for number, lane in enumerate(lanes)}
    arrows = [
        Arrow(marks.move_mark(replay, index, Symbol.MOVE), row[move.origin], row[move.destination])
        for index, move in enumerate(moves)
    ]
    headings = tr("Place"), tr("Track"), tr("Length")
    return with_overlays(Chart(headings, lanes, arrows, load_meanings(replay)), replay)


def load_meanings(replay: Replay) -> dict[Symbol, str]:
    """In a flow plan, the number on a bar is not a train's."""
    if not replay.counts_cars:
        return {}
    return {Symbol.EXPORT: tr("number of export cars"), Symbol.IMPORT: tr("number of import cars")}


def track_lanes(replay: Replay) -> dict[Spot, Lane]:
    bars, lines, flags = _bars(replay), _lines(replay), defaultdict(list)
    for call in replay.plan.trains:
        flags[Spot(call.place, call.track or _NO_TRACK)].append(marks.track_flag(replay, call))
    lanes = {}
    for place in along_the_line(replay.network):
        notes = {track.name: metres_text(track.length) for track in place.tracks}
        if Spot(place.name, _NO_TRACK) in flags:
            notes[_NO_TRACK] = ""
        for track, note in notes.items():
            spot = Spot(place.name, track)
            standing = stacked(bars[spot], halves=True)
            beneath = [_beneath(line, standing) for line in lines[spot]]
            lanes[spot] = Lane(place.name, track or "–", note, standing, beneath, flags[spot], spot)
    return lanes


def along_the_line(network: Network) -> list[Place]:
    """The places in the order of a walk from a terminal, so that most moves join neighbouring rows."""
    beside: dict[str, list[str]] = defaultdict(list)
    for link in network.links:
        beside[link.quay_end].append(link.land_end)
        beside[link.land_end].append(link.quay_end)
    walked: dict[str, Place] = {}

    def walk(name: str) -> None:
        if name not in walked:
            walked[name] = network.place[name]
            for other in sorted(beside[name], key=lambda other: len(beside[other])):  # Dead ends first.
                walk(other)

    for place in (*network.places_of(PlaceKind.TERMINAL), *network.places):
        walk(place.name)
    return list(walked.values())


def _beneath(line: Mark, bars: list[Mark]) -> Mark:
    """A line keeps to the bars of its time, which may fill only half the lane."""
    bars = [bar for bar in bars if bar.start < line.end and bar.end > line.start]
    if line.symbol is Symbol.COUPLING and bars:
        # It is drawn on the cars that are to move, and may hide all of a short stay, so it drags like that.
        bars = [bar for bar in bars if bar.subject.part is line.subject.part] or bars
        line = replace(line, item=bars[-1].item)
    bands = [bar.band for bar in bars]
    return replace(line, band=(min(bands)[0], max(bottom for _, bottom in bands))) if bands else line


def _is_idle(lane: Lane, length: float) -> bool:
    """Empty, or with cars of no train that stand there throughout."""
    return (
        all(
            (mark.start, mark.end, mark.subject.train) == (0, length, None)
            and mark.symbol is not Symbol.CLOSED
            for mark in (*lane.bars, *lane.flags)
        )
        and not lane.lines
    )


def _bars(replay: Replay) -> dict[Spot, list[Mark]]:
    bars = defaultdict(list)
    for run in _runs(_in_one_piece(replay)):
        bars[run[0].spot].append(marks.occupancy_mark(replay, run))
    closed = defaultdict(list)
    for closure, start, end in replay.closures(Closed.TRACK):
        closed[Spot(closure.place, closure.which or "")].append((start, end))
    for spot, spans in closed.items():
        what = tr("Closed: {track}").format(track=spot_text(spot))
        bars[spot] += marks.closure_marks(replay, spans, what, tr("closed"))
    return bars


def _in_one_piece(replay: Replay) -> list[Occupancy]:
    """A train that is never split stands whole, with its cargo, while its halves are craned in one go."""
    by_spot = defaultdict(list)
    for held in replay.occupancies:
        by_spot[held.spot].append(held)
    for order in replay.crane_orders:
        job = order.first
        if len(order.jobs) == 1 or job.train is None or job.train in replay.split_trains:
            continue
        start, end, load = replay.minute(order.start), replay.minute(order.end), marks.job_load(job)
        rake, here = replay.rakes[job.train], by_spot[Spot(job.place, job.track)]
        own = [held for held in here if held.train in rake.numbers and held.start < end and start < held.end]
        halves = [held for held in own if held.part in HALVES]
        if not halves or any(held.start < start or end < held.end for held in halves):
            continue
        joined = halves + [held for held in own if held.part is Part.WHOLE and held.load is load]
        cars, metres = replay.size(order.cars)
        first, last = min(held.start for held in joined), max(held.end for held in joined)
        whole = Occupancy(joined[0].spot, load, first, last, cars, metres, job.train, stay=joined[-1].stay)
        here[:] = [*(held for held in here if held not in joined), whole]
    return [held for here in by_spot.values() for held in here]


def _runs(occupancies: Iterable[Occupancy]) -> Iterator[list[Occupancy]]:
    """A flow plan's count changes at each step of crane work, yet the cars stand as one bar."""
    counted = defaultdict(list)
    for occupancy in occupancies:
        if occupancy.train or occupancy.parked:
            yield [occupancy]
        else:
            counted[occupancy.spot, occupancy.load].append(occupancy)
    for steps in counted.values():
        run: list[Occupancy] = []
        for occupancy in sorted(steps, key=lambda occupancy: occupancy.start):
            if run and run[-1].end < occupancy.start:
                yield run
                run = []
            run.append(occupancy)
        yield run


def _lines(replay: Replay) -> dict[Spot, list[Mark]]:
    lines = defaultdict(list)
    for order in replay.crane_orders:
        lines[Spot(order.first.place, order.first.track)].append(marks.job_mark(replay, order, Symbol.CRANE))
    for index in replay.couplings:
        lines[replay.plan.moves[index].origin].append(marks.coupling_mark(replay, index))
    for job, line in marks.late_cargo_lines(replay):
        lines[Spot(job.place, job.track)].append(line)
    for call in replay.plan.trains:
        spot = Spot(call.place, call.track or _NO_TRACK)
        lines[spot] += [*marks.checks_lines(replay, call), *marks.lateness_lines(replay, call)]
    return lines
