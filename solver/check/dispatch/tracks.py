"""The rules of the tracks: one rake at a time, within the length, and not while closed."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from solver.check.dispatch.half import Half, Visit
from solver.check.dispatch.journey import Journey
from solver.check.dispatch.replay import Replay
from solver.check.dispatch.work import Run
from solver.check.findings import Findings
from solver.check.report import Rule
from solver.network import Track
from solver.plan import Spot
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Closed, Closure


@dataclass(frozen=True, eq=False)
class _Hold:
    steps: range
    journey: Journey
    half: Half
    visit: Visit

    def train(self, step: int) -> str:
        return self.journey.rake.number(self.visit.load_at(step))


def overlap(one: range, other: range) -> range:
    return range(max(one.start, other.start), min(one.stop, other.stop))


def check_one_move_a_track(moves: list[Run]) -> None:
    started: set[tuple[Spot, int]] = set()
    for run in moves:
        if run.move:
            start = (run.move.origin, run.steps.start)
            if start in started:
                run.entry.breaks(tr("Another move starts from this track at the same time."))
            started.add(start)


def check_tracks(replay: Replay) -> None:
    scenario, journeys, findings = replay.scenario, replay.journeys, replay.findings
    horizon = range(scenario.clock.steps)
    holds: dict[Spot, list[_Hold]] = defaultdict(list)
    for journey in journeys:
        for half in journey.halves.values():
            for visit in half.visits:
                if visit.held_from < 0 and not (visit.brought_by and visit.brought_by.recorded):
                    _track_just_held(scenario, _Hold(horizon, journey, half, visit), findings)
                if steps := overlap(range(visit.held_from, visit.held_until), horizon):
                    holds[visit.spot].append(_Hold(steps, journey, half, visit))
    parked = {Spot(row.place, row.track) for row in scenario.state.sets if row.train is None}
    for place in scenario.network.places:
        for track in place.tracks:
            spot = Spot(place.name, track.name)
            here = sorted(holds[spot], key=lambda hold: hold.steps.start)
            # What a log has put there is no fault of the plan.
            given = [hold for hold in here if scenario.state.logged and hold.visit.since_start]
            _track_capacity(here, given, findings)
            _track_length(track, here, given, findings)
            _track_closures(replay, spot, here)
            _track_being_left(scenario, spot, here, findings)
            if spot in parked:
                for hold in (hold for hold in here if hold not in given):
                    message = tr(
                        "Train {train} is on track {track} of {place} at {time}, where cars are parked."
                    )
                    _report(findings, Rule.TRACK_CAPACITY, message, hold, hold.steps.start)


def _report(findings: Findings, rule: Rule, message: str, hold: _Hold, step: int, **names: object) -> None:
    train, spot, time = hold.train(step), hold.visit.spot, hold.journey.scenario.clock.time(step)
    text = message.format(
        train=train, place=spot.place, track=spot.track, time=findings.clock.label(time), **names
    )
    by = hold.visit.brought_by
    findings.add(rule, text, train, time, by.source if by else None)


def _with_earlier(holds: list[_Hold]) -> Iterator[tuple[_Hold, list[_Hold]]]:
    """Each hold, with those that still last when it begins."""
    lasting: list[_Hold] = []
    for hold in holds:
        lasting = [earlier for earlier in lasting if earlier.steps.stop > hold.steps.start]
        yield hold, lasting
        lasting = [*lasting, hold]


def _track_capacity(holds: list[_Hold], given: list[_Hold], findings: Findings) -> None:
    for hold, lasting in _with_earlier(holds):
        for other in lasting:
            if other.journey is hold.journey or (hold in given and other in given):
                continue
            one, two = hold.visit, other.visit
            if together := overlap(range(one.start, one.end), range(two.start, two.end)):
                rule, step = Rule.TRACK_CAPACITY, together.start
                message = tr("Trains {other} and {train} both stand on track {track} of {place} at {time}.")
            else:
                rule, step = Rule.TRACK_HELD, hold.steps.start
                message = tr(
                    "Trains {other} and {train} both need track {track} of {place} at {time}: "
                    "a train also holds its track while it runs in and while it pulls out."
                )
            _report(findings, rule, message, hold, step, other=other.train(step))


def _track_length(track: Track, holds: list[_Hold], given: list[_Hold], findings: Findings) -> None:
    too_long: dict[tuple[Journey, int], tuple[_Hold, float]] = {}
    for hold, lasting in _with_earlier(holds):
        halves = {h.half.part: h.half.metres for h in (*lasting, hold) if h.journey is hold.journey}
        if not track.fits(metres := sum(halves.values())) and hold not in given:
            too_long[hold.journey, hold.steps.start] = hold, metres
    for hold, metres in too_long.values():
        message = tr(
            "Train {train} needs {metres:g} m on track {track} of {place} at {time}, which has {length:g} m."
        )
        _report(
            findings, Rule.TRACK_CAPACITY, message, hold, hold.steps.start, metres=metres, length=track.length
        )


def _track_closures(replay: Replay, spot: Spot, holds: list[_Hold]) -> None:
    closures = _of_track(replay.scenario.closures, spot)
    for hold in holds:
        if (by := hold.visit.brought_by) is None:
            continue
        clashes = [
            clash.start for closure in closures if (clash := replay.clash(closure, by.time, hold.steps))
        ]
        if clashes:
            message = tr("Train {train} holds track {track} of {place} at {time}, while it is closed.")
            _report(replay.findings, Rule.CLOSURES, message, hold, min(clashes))


def _track_being_left(scenario: Scenario, spot: Spot, holds: list[_Hold], findings: Findings) -> None:
    for closure in _of_track(scenario.still_held, spot):
        for hold in holds:
            if (clash := overlap(scenario.closed_steps(closure), hold.steps)) and not hold.visit.since_start:
                message = tr("Train {train} needs track {track} of {place} at {time}, before it is clear.")
                _report(findings, Rule.TRACK_HELD, message, hold, clash.start)


def _track_just_held(scenario: Scenario, hold: _Hold, findings: Findings) -> None:
    if hold.visit.spot in scenario.state.just_held:
        message = tr("Train {train} needs track {track} of {place} at {time}, before it is clear.")
        _report(findings, Rule.TRACK_HELD, message, hold, hold.visit.held_from)


def _of_track(closures: tuple[Closure, ...], spot: Spot) -> list[Closure]:
    return [c for c in closures if (c.what, c.place, c.which) == (Closed.TRACK, spot.place, spot.track)]
