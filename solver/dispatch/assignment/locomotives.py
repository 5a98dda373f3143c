"""Shares the runs out among named locomotives."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from solver.dispatch.graph.actions import ActionKind, Arc
from solver.dispatch.graph.capacity import Resource
from solver.dispatch.graph.fleets import Fleet, Run, RunKind
from solver.dispatch.instance import Instance
from solver.dispatch.schedule import Schedule
from solver.timetable import Part


class Turn(NamedTuple):
    run: Run
    move: tuple[int, Arc] | None
    """The rake and its arc, for a move or a coupling."""


def assign_locomotives(instance: Instance, schedule: Schedule) -> dict[str, list[Turn]]:
    """Each locomotive's turns."""
    fleets, crews = instance.capacity.fleets, instance.previous.crews
    rosters: dict[str, list[Turn]] = {name: [] for fleet in fleets for name in fleet.locomotives}
    whereabouts, spare = _at_start(instance, schedule)
    attached = _attached_at_start(instance)
    turns = list(_turns(schedule))
    moves = {_cars(turn.move): turn.run for turn in turns if turn.move}

    def way(turn: Turn) -> tuple[str, str, int]:
        """A coupling goes with its move."""
        couples = turn.move and turn.run.kind is RunKind.COUPLING
        return moves[_cars(turn.move, turn.run.end)].way if turn.move and couples else turn.run.way

    def follows(turn: Turn) -> bool:
        return bool(turn.move and turn.run.kind is RunKind.CROSSING and instance.scenario.coupling_steps)

    turns.sort(key=lambda turn: (turn.run.start, not follows(turn), not crews.get(way(turn))))
    for index, turn in enumerate(turns):
        run, own = turn.run, fleets[turn.run.fleet].locomotives
        if turn.move and follows(turn):
            name = attached[_cars(turn.move)]
        else:
            known = [(name, *whereabouts[name]) for name in own if name in whereabouts]
            there = [
                name for name, *at, since in known if at == [run.fleet, run.origin] and since <= run.start
            ]
            unused = [name for name in own if name not in whereabouts]
            # One that has not run yet may be needed elsewhere, unless the fleet has more than enough.
            able = there + unused if not there or spare[run.fleet] > 0 else there
            as_before = [name for name in able if name in crews.get(way(turn), ())]
            later = turns[index + 1 :]
            name = min(
                as_before[:1] or able, key=lambda name: _rank(instance, name, rosters[name], turn, later)
            )
            spare[run.fleet] -= bool(there) and name in unused
        rosters[name].append(turn)
        whereabouts[name] = run.next_fleet, run.destination, run.end
        if turn.move:
            attached[_cars(turn.move, run.end)] = name
    fleet_of = {name: fleet for fleet in fleets for name in (*fleet.positions, *fleet.unplaced)}
    return {name: _without_idle_running(name, roster, fleet_of[name]) for name, roster in rosters.items()}


def _at_start(instance: Instance, schedule: Schedule) -> tuple[dict[str, tuple[int, str, int]], list[int]]:
    """The fleet, place and step of each locomotive that has one, and by fleet how many are not needed."""
    fleets = instance.capacity.fleets
    whereabouts = {name: (n, *at) for n, fleet in enumerate(fleets) for name, at in fleet.positions.items()}
    spare = [len(fleet.unplaced) for fleet in fleets]
    for (index, place), needed in schedule.starting(instance).items():
        spare[index] -= needed
        if fleets[index].has_orders:
            waiting = [name for name in fleets[index].unplaced if name not in whereabouts]
            whereabouts.update(dict.fromkeys(waiting[:needed], (index, place, 0)))
    return whereabouts, spare


def _attached_at_start(instance: Instance) -> dict[tuple[int, Part, int], str]:
    return {
        (index, each.part, instance.scenario.clock.ceil(each.time)): each.locomotive
        for each in instance.scenario.state.coupled
        for index, rake in enumerate(instance.rakes)
        if each.train in rake.numbers
    }


def _cars(move: tuple[int, Arc], step: int | None = None) -> tuple[int, Part, int]:
    """The rake and its part, at `step` or else when the arc starts."""
    rake, arc = move
    return rake, arc.action.part, arc.start if step is None else step


def _rank(
    instance: Instance, name: str, roster: Sequence[Turn], turn: Turn, later: Sequence[Turn]
) -> tuple[float, ...]:
    """First what suits the previous plan; then a through train keeps its locomotive; then the most rested."""
    crews = instance.previous.crews
    wanted = (
        next((each.run for each in later if name in crews.get(each.run.way, ())), None) if crews else None
    )
    # Where a run is new, take a locomotive that it brings to its next old run, or that is not missed.
    missed = wanted is not None and wanted.origin == turn.run.origin
    onward = wanted is not None and wanted.origin == turn.run.destination
    through = bool(roster) and _same_rake(roster[-1], turn)
    return missed, not onward, not through, not roster, roster[-1].run.end if roster else 0


def _turns(schedule: Schedule) -> Iterator[Turn]:
    moves: dict[tuple[Resource, int], list[tuple[int, Arc]]] = defaultdict(list)
    for rake, arc in schedule.arcs:
        if arc.action.kind in (ActionKind.COUPLE, ActionKind.MOVE):
            moves[arc.action.uses[0].resource, arc.start].append((rake, arc))
    for run in sorted(schedule.runs, key=lambda run: run[:-1]):
        for _ in range(schedule.runs[run]):
            waiting = moves[run.haul, run.start] if run.haul else []
            if waiting or run.kind is not RunKind.COUPLING:
                yield Turn(run, waiting.pop() if waiting else None)


def _same_rake(one: Turn, other: Turn) -> bool:
    return one.move is not None and other.move is not None and one.move[0] == other.move[0]


def _without_idle_running(name: str, roster: Sequence[Turn], fleet: Fleet) -> list[Turn]:
    """Drop the light runs that lead to no haul or base, go round in a circle, or that a free start saves."""
    kept = [turn for turn in roster if turn.run.kind is RunKind.BREAK]
    events: list[tuple[int, Turn | None]] = [(call.step, None) for call in fleet.bases]
    events += [(turn.run.start, turn) for turn in roster if turn.run.kind is not RunKind.BREAK]
    light: list[Turn] = []
    placed = name in fleet.positions
    for _, turn in sorted(events, key=lambda event: event[0]):
        if turn is None or turn.move:
            kept += [*(light if placed else ()), *filter(None, [turn])]
            light, placed = [], True
        else:
            light.append(turn)
            origins = [each.run.origin for each in light]
            if turn.run.destination in origins:
                del light[origins.index(turn.run.destination) :]
    return kept
