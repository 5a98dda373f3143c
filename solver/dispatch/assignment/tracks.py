"""Gives each stay a track, once the times are fixed."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product

import pyomo.core as pyo

from solver.dispatch.graph.actions import Arc, Path
from solver.dispatch.graph.track_classes import TrackClass
from solver.dispatch.instance import Instance
from solver.milp.algebra import Term, add_rule, total
from solver.milp.highs import Program
from solver.timetable import HALVES, Part

Visit = tuple[int, Arc, str]
"""A rake's arc at a place. A move has two."""


class TrackAssignmentError(Exception):
    """The rakes fit in every step, but some would have to change track where they stand."""

    def __init__(self, places: Sequence[str]) -> None:
        super().__init__(*places)
        self.places = places


@dataclass(eq=False)
class _Stay:
    """What must be on one track."""

    place: str
    tracks: set[str]
    visits: set[Visit] = field(default_factory=set)
    steps: set[int] = field(default_factory=set)
    shared: set[tuple[object, int]] = field(default_factory=set)

    def take_in(self, other: "_Stay") -> None:
        self.tracks &= other.tracks
        self.visits |= other.visits
        self.steps |= other.steps
        self.shared |= other.shared


def assign_tracks(instance: Instance, paths: Sequence[Path], seconds: float) -> dict[Visit, str]:
    by_place = defaultdict(list)
    for rake, path in enumerate(paths):
        for stay in _stays(instance, rake, path):
            by_place[stay.place].append(stay)
    names, crowded = {}, []
    for place, stays in by_place.items():
        # The shortest track that will do leaves the long ones free for the unforeseen.
        order = [
            t.name for t in sorted(instance.scenario.network.place[place].tracks, key=lambda t: t.length)
        ]
        choices = {stay: [name for name in order if name in stay.tracks] for stay in stays}
        usual = {stay: _usual_track(instance, stay) for stay in stays}
        tracks = _first_fit(
            {stay: [n for n in fit if n == usual[stay]] or fit for stay, fit in choices.items()}
        )
        tracks = tracks or _exact_fit(choices, usual, seconds)
        if tracks is None:
            crowded.append(place)
        else:
            names.update({visit: track for stay, track in tracks.items() for visit in stay.visits})
    if crowded:
        raise TrackAssignmentError(crowded)
    return names


def _usual_track(instance: Instance, stay: _Stay) -> str | None:
    rake = next(iter(stay.visits))[0]
    halves = {half for _, arc, _ in stay.visits for half in arc.action.tail.follows.halves}
    return instance.previous.track(rake, halves, stay.place, min(stay.steps, default=0) + 1)


def _stays(instance: Instance, rake: int, path: Path) -> list[_Stay]:
    stays: list[_Stay] = []
    for half in HALVES:
        for stay in _stays_of_half(instance, rake, path, half):
            for other in [o for o in stays if o.visits & stay.visits or o.shared & stay.shared]:
                stays.remove(other)
                stay.take_in(other)
            stays.append(stay)
    return stays


def _stays_of_half(instance: Instance, rake: int, path: Path, half: Part) -> Iterator[_Stay]:
    stay = None
    for arc in path:
        action = arc.action
        if action.tail.follows not in (half, Part.WHOLE):
            continue
        held: dict[TrackClass, list[int]] = defaultdict(list)
        for _, offset, track_class in action.uses:
            if track_class:
                held[track_class].append(arc.start + offset)
        for track_class, steps in held.items():
            if stay and stay.place != track_class.place:
                yield stay
                stay = None
            stay = stay or _Stay(track_class.place, set(track_class.tracks.names))
            inside = {step for step in steps if 0 <= step < instance.steps}
            closed = instance.pools.closed
            usable = {
                n
                for n in track_class.tracks.names
                if track_class.since_start or not closed[track_class.place, n] & inside
            }
            shared = set(product([track_class.tracks], inside)) if track_class.shared else set()
            stay.take_in(
                _Stay(track_class.place, usable, {(rake, arc, track_class.place)}, inside, set(shared))
            )
    if stay:
        yield stay


def _first_fit(choices: Mapping[_Stay, Sequence[str]]) -> dict[_Stay, str] | None:
    taken: dict[str, set[int]] = defaultdict(set)
    tracks = {}
    for stay in sorted(choices, key=lambda stay: (len(choices[stay]) > 1, min(stay.steps, default=0))):
        track = next((name for name in choices[stay] if taken[name].isdisjoint(stay.steps)), None)
        if track is None:
            return None
        tracks[stay] = track
        taken[track] |= stay.steps
    return tracks


def _exact_fit(
    choices: Mapping[_Stay, Sequence[str]], usual: Mapping[_Stay, str | None], seconds: float
) -> dict[_Stay, str] | None:
    if not all(choices.values()):
        return None
    pairs = [(stay, track) for stay, tracks in choices.items() for track in tracks]
    model = pyo.ConcreteModel("track_names")
    model.on = pyo.Var(range(len(pairs)), domain=pyo.Binary)
    starts = {min(stay.steps) for stay in choices if stay.steps}
    options: dict[_Stay, list[Term]] = defaultdict(list)
    holders: dict[tuple[str, int], list[Term]] = defaultdict(list)
    for (stay, track), on in zip(pairs, model.on.values(), strict=True):
        options[stay].append((1, on))
        for step in sorted(stay.steps & starts):
            holders[track, step].append((1, on))
    add_rule(model, "one_track", {n: total(terms) == 1 for n, terms in enumerate(options.values())})
    add_rule(model, "track_capacity", {at: total(terms) <= 1 for at, terms in holders.items() if terms[1:]})
    moved = [
        (1, on)
        for (stay, track), on in zip(pairs, model.on.values(), strict=True)
        if usual[stay] not in (None, track)
    ]
    model.cost = pyo.Objective(expr=total(moved))
    program = Program(model)
    values = program.solve(seconds).values
    if values is None:
        return None
    return dict(
        pair for pair, on in zip(pairs, model.on.values(), strict=True) if values[program.column(on)] > 0.5
    )
