"""Shares the runs out among named locomotives."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from solver.dispatch.graph.actions import ActionKind, Arc
from solver.dispatch.graph.capacity import Resource, Run
from solver.dispatch.instance import Instance
from solver.dispatch.schedule import Schedule


class Turn(NamedTuple):
    run: Run
    move: tuple[int, Arc] | None
    """The rake and its arc; None for a light run."""


def assign_locomotives(instance: Instance, schedule: Schedule) -> dict[str, list[Turn]]:
    """Each locomotive's turns, in order of time."""
    fleets = instance.capacity.fleets
    duties: dict[str, list[Turn]] = {name: [] for fleet in fleets for name in fleet.locomotives}
    positions = {name: position for fleet in fleets for name, position in fleet.positions.items()}
    whereabouts = dict(positions)
    spare = [fleet.unplaced for fleet in fleets]
    for (fleet, _), needed in schedule.starting(instance).items():
        spare[fleet] -= needed
    turns = sorted(
        _turns(schedule), key=lambda turn: (turn.run.start, not instance.previous.crews.get(turn.run.way))
    )
    for index, turn in enumerate(turns):
        run, own = turn.run, fleets[turn.run.fleet].locomotives
        there = [
            n
            for n in own
            if n in whereabouts and whereabouts[n][0] == run.origin and whereabouts[n][1] <= run.start
        ]
        unused = [name for name in own if name not in whereabouts]
        # One that has not run yet may be needed elsewhere, unless the fleet has more than enough.
        able = there + unused if not there or spare[run.fleet] > 0 else there
        name = min(able, key=lambda name: _rank(instance, name, duties[name], turn, turns[index + 1 :]))
        spare[run.fleet] -= bool(there) and name in unused
        duties[name].append(turn)
        whereabouts[name] = run.destination, run.end
    return {name: _without_idle_running(duty, name in positions) for name, duty in duties.items()}


def _rank(
    instance: Instance, name: str, duty: Sequence[Turn], turn: Turn, later: Sequence[Turn]
) -> tuple[float, ...]:
    """First the previous plan's choice; then a through train keeps its locomotive; then the most rested."""
    if name in instance.previous.crews.get(turn.run.way, ()):
        return (0,)
    wanted = (
        next((each.run for each in later if name in instance.previous.crews.get(each.run.way, ())), None)
        if instance.previous.crews
        else None
    )
    # Where a run is new, take a locomotive that it brings to its next old run, or that is not missed.
    missed = wanted is not None and wanted.origin == turn.run.origin
    onward = wanted is not None and wanted.origin == turn.run.destination
    through = bool(duty) and _same_rake(duty[-1], turn)
    return 1, missed, not onward, not through, not duty, duty[-1].run.end if duty else 0


def _turns(schedule: Schedule) -> Iterator[Turn]:
    moves: dict[tuple[Resource, int], list[tuple[int, Arc]]] = defaultdict(list)
    for rake, arc in schedule.arcs:
        if arc.action.kind is ActionKind.MOVE:
            moves[arc.action.uses[0].resource, arc.start].append((rake, arc))
    for run in sorted(schedule.runs):
        for _ in range(schedule.runs[run]):
            waiting = moves[run.haul, run.start] if run.can_haul else []
            yield Turn(run, waiting.pop() if waiting else None)


def _same_rake(one: Turn, other: Turn) -> bool:
    return one.move is not None and other.move is not None and one.move[0] == other.move[0]


def _without_idle_running(duty: Sequence[Turn], placed: bool) -> list[Turn]:
    """Drop the light runs that lead to no haul, go round in a circle, or that a free start saves."""
    kept: list[Turn] = []
    light: list[Turn] = []
    for turn in duty:
        if turn.move:
            kept += [*light, turn] if kept or placed else [turn]
            light = []
        else:
            light.append(turn)
            origins = [each.run.origin for each in light]
            if turn.run.destination in origins:
                del light[origins.index(turn.run.destination) :]
    return kept
