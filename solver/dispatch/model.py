"""The dispatch model in Pyomo, over a choice of legs. One function per rule.

`take[n]` is 1 if leg `n` is part of its rake's course; `run[n]` counts the locomotives on run `n`.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import pyomo.core as pyo

from solver.dispatch.choices.actions import FIRST_STEP, Kind, Leg, State
from solver.dispatch.choices.berths import TrackSet
from solver.dispatch.choices.capacity import Crane, Haul, Resource, Run
from solver.dispatch.port import Port
from solver.milp.algebra import Term, add_rule, total
from solver.timetable import HALVES, Part

Legs = Sequence[tuple[int, Leg]]
"""Each leg with the number of its rake."""
Takers = Mapping[tuple[Resource, int], Mapping[int, list[Term]]]
"""By resource and step, what each rake takes of it."""


def build_model(port: Port, legs: Legs, runs: Sequence[Run]) -> Any:
    model = pyo.ConcreteModel("dispatch")
    model.take = pyo.Var(range(len(legs)), domain=pyo.Binary)
    model.run = pyo.Var(range(len(runs)), domain=pyo.NonNegativeIntegers)
    taken = list(zip(legs, model.take.values(), strict=True))

    course(model, port, taken)
    takers = halves(model, port, taken)
    one_move_a_track(model, taken)
    track_capacity(model, port, takers)
    cranes(model, port, takers)
    hauls(model, runs, takers)
    locomotives(model, port, runs)
    link_capacity(model, port, runs)
    cost(model, port, taken, runs)
    return model


def course(model: Any, port: Port, taken: Iterable[tuple[tuple[int, Leg], Any]]) -> None:
    """A rake leaves each state that it reaches. `split` is 1 where its halves part, -1 where they join."""
    balance: dict[tuple[int, State, int], list[Term]] = defaultdict(list)
    for (rake, leg), take in taken:
        balance[node(port, rake, leg.action.tail, leg.start)].append((1, take))
        if not leg.action.head.finished:
            balance[rake, leg.action.head, leg.end].append((-1, take))
    for rake in {rake for rake, _, _ in balance}:
        repertoire = port.repertoires[rake]
        for source in repertoire.sources:
            if not source.finished:
                balance.setdefault((rake, source, repertoire.earliest), [])
    forks = [
        (rake, state, step)
        for rake, state, step in list(balance)
        if port.repertoires[rake].can_split(state)
        and all((rake, state.half(half), step) in balance for half in HALVES)
    ]
    model.forks = forks
    model.split = pyo.Var(range(len(forks)), bounds=(-1, 1))
    for (rake, state, step), split in zip(forks, model.split.values(), strict=True):
        balance[rake, state, step].append((1, split))
        for half in HALVES:
            balance[rake, state.half(half), step].append((-1, split))
    rows = [
        total(terms)
        == int(step == port.repertoires[rake].earliest and state in port.repertoires[rake].sources)
        for (rake, state, step), terms in balance.items()
    ]
    add_rule(model, "course", dict(enumerate(rows)))


def node(port: Port, rake: int, state: State, step: int) -> tuple[int, State, int]:
    """Cars that are not yet in the port wait for nothing, so all their steps are one node."""
    return rake, state, step if state.berth else port.repertoires[rake].earliest


def halves(model: Any, port: Port, taken: Iterable[tuple[tuple[int, Leg], Any]]) -> Takers:
    """Two halves on one track take it once: `beside` is 1 while both hold it."""
    takers: dict[tuple[Resource, int], dict[int, list[Term]]] = defaultdict(lambda: defaultdict(list))
    sharing: dict[tuple[int, TrackSet, int], dict[Part, list[Term]]] = defaultdict(lambda: defaultdict(list))
    for (rake, (action, start)), take in taken:
        follows = action.tail.follows
        for resource, offset, berth in action.uses:
            if 0 <= (step := start + offset) < port.steps:
                takers[resource, step][rake].append((1, take))
                if follows is not Part.WHOLE and berth and berth.shared:
                    sharing[rake, berth.tracks, step][follows].append((-1, take))
    both = {key: holders for key, holders in sharing.items() if len(holders) == len(HALVES)}
    model.sharing = list(both)
    model.beside = pyo.Var(range(len(both)), bounds=(0, 1))
    rows = {}
    for index, ((rake, tracks, step), holders) in enumerate(both.items()):
        takers[tracks, step][rake].append((-1, model.beside[index]))
        for half, terms in holders.items():
            rows[index, half.value] = total([(1, model.beside[index]), *terms]) <= 0
    add_rule(model, "halves", rows)
    return takers


def one_move_a_track(model: Any, taken: Iterable[tuple[tuple[int, Leg], Any]]) -> None:
    """Two halves do not start from one track in the same step. Other rakes cannot be on it."""
    starts: dict[tuple[int, TrackSet, int], list[Term]] = defaultdict(list)
    for (rake, (action, start)), take in taken:
        berth = action.tail.berth
        if action.kind is Kind.MOVE and action.part is not Part.WHOLE and berth and berth.shared:
            starts[rake, berth.tracks, start].append((1, take))
    rows = [total(terms) <= 1 for terms in starts.values() if len(terms) > 1]
    add_rule(model, "one_move_a_track", dict(enumerate(rows)))


def track_capacity(model: Any, port: Port, takers: Takers) -> None:
    """The rakes that need one of a set of tracks are at most as many as it has open."""
    add_rule(model, "track_capacity", dict(_within_limits(port, takers, TrackSet)))


def cranes(model: Any, port: Port, takers: Takers) -> None:
    """A terminal does one job at a time."""
    add_rule(model, "cranes", dict(_within_limits(port, takers, Crane)))


def _within_limits(port: Port, takers: Takers, kind: type) -> Iterator[tuple[int, Any]]:
    drawn: dict[tuple[Resource, int], list[Term]] = defaultdict(list)
    rakes: dict[tuple[Resource, int], set[int]] = defaultdict(set)
    for (resource, step), by_rake in takers.items():
        if isinstance(resource, kind) and port.capacity.open(resource)[step]:
            terms = [term for own in by_rake.values() for term in own]
            for limit in port.limits[resource]:
                drawn[limit, step] += terms
                rakes[limit, step].update(by_rake)
    for index, ((limit, step), terms) in enumerate(drawn.items()):
        room = int(port.capacity.open(limit)[step])
        # A rake takes at most one for each half.
        if min(len(terms), len(HALVES) * len(rakes[limit, step])) > room:
            yield index, total(terms) <= room


def hauls(model: Any, runs: Sequence[Run], takers: Takers) -> None:
    """Each move goes with a locomotive's run."""
    hauling: dict[tuple[Resource, int], list[Term]] = defaultdict(list)
    for run, count in zip(runs, model.run.values(), strict=True):
        if run.can_haul:
            hauling[run.haul, run.start].append((-1, count))
    rows = [
        total([*(term for own in by_rake.values() for term in own), *hauling[resource, step]]) <= 0
        for (resource, step), by_rake in takers.items()
        if isinstance(resource, Haul)
    ]
    add_rule(model, "hauls", dict(enumerate(rows)))


def locomotives(model: Any, port: Port, runs: Sequence[Run]) -> None:
    """A locomotive starts a run where its last one ended. `idle` counts those left at a place."""
    changes: dict[tuple[int, str, int], list[Term]] = defaultdict(list)
    for run, count in zip(runs, model.run.values(), strict=True):
        changes[run.fleet, run.origin, run.start].append((1, count))
        changes[run.fleet, run.destination, run.end].append((-1, count))
    posted = port.capacity.posted
    model.stops = sorted({stop for at in [*changes, *posted] for stop in (at, (*at[:2], FIRST_STEP))})
    model.idle = pyo.Var(range(len(model.stops)), domain=pyo.NonNegativeReals)
    at_start: dict[int, list[Term]] = defaultdict(list)
    rows = {}
    for index, (fleet, place, step) in enumerate(model.stops):
        if step == FIRST_STEP:
            at_start[fleet].append((1, model.idle[index]))
        else:
            idle = [(1, model.idle[index]), (-1, model.idle[index - 1])]
            rows[index] = total([*idle, *changes[fleet, place, step]]) == posted[fleet, place, step]
    add_rule(model, "locomotives", rows)
    fleets = port.capacity.fleets
    sizes = {fleet: total(terms) <= fleets[fleet].unplaced for fleet, terms in at_start.items()}
    add_rule(model, "fleet_size", sizes)


def link_capacity(model: Any, port: Port, runs: Sequence[Run]) -> None:
    """The runs on a link, with cars or light, are at most as many as it has tracks open."""
    on_link: dict[tuple[frozenset[str], int], list[Term]] = defaultdict(list)
    for run, count in zip(runs, model.run.values(), strict=True):
        for step in range(run.on_link, run.end):
            on_link[frozenset(run.haul), step].append((1, count))
    tracks = port.capacity.link_tracks
    rows = [total(terms) <= int(tracks[link][step]) for (link, step), terms in on_link.items()]
    add_rule(model, "link_capacity", dict(enumerate(rows)))


def cost(model: Any, port: Port, taken: Iterable[tuple[tuple[int, Leg], Any]], runs: Sequence[Run]) -> None:
    """What the legs cost, and the runs that haul nothing."""
    legs = [(port.net_cost(leg), take) for (_, leg), take in taken]
    light = zip(map(port.run_cost, runs), model.run.values(), strict=True)
    model.cost = pyo.Objective(expr=total([*legs, *light]) + port.sunk_cost)
