"""The dispatch model in Pyomo, over a choice of arcs. One function per rule.

`take[n]` is 1 if arc `n` is part of its rake's path; `run[n]` counts the locomotives on run `n`.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import pyomo.core as pyo

from solver.dispatch.graph.actions import FIRST_STEP, ActionKind, Arc, State
from solver.dispatch.graph.capacity import Crane, Resource
from solver.dispatch.graph.fleets import Haul, Run
from solver.dispatch.graph.track_classes import TrackSet
from solver.dispatch.instance import Instance
from solver.milp.algebra import Term, add_rule, total
from solver.timetable import HALVES, Part

Arcs = Sequence[tuple[int, Arc]]
"""Each arc with the number of its rake."""
Usage = Mapping[tuple[Resource, int], Mapping[int, list[Term]]]
"""By resource and step, what each rake takes of it."""


def build_model(instance: Instance, arcs: Arcs, runs: Sequence[Run]) -> Any:
    model = pyo.ConcreteModel("dispatch")
    model.take = pyo.Var(range(len(arcs)), domain=pyo.Binary)
    model.run = pyo.Var(range(len(runs)), domain=pyo.NonNegativeIntegers)
    taken = list(zip(arcs, model.take.values(), strict=True))

    flow_conservation(model, instance, taken)
    usage = halves(model, instance, taken)
    one_move_a_track(model, taken)
    track_capacity(model, instance, usage)
    cranes(model, instance, usage)
    hauls(model, runs, usage)
    locomotives(model, instance, runs)
    bases(model, instance)
    breaks(model, instance)
    link_capacity(model, instance, runs)
    cost(model, instance, taken, runs)
    return model


def flow_conservation(model: Any, instance: Instance, taken: Iterable[tuple[tuple[int, Arc], Any]]) -> None:
    """A rake leaves each state that it reaches. `split` is 1 where its halves part, -1 where they join."""
    balance: dict[tuple[int, State, int], list[Term]] = defaultdict(list)
    for (rake, arc), take in taken:
        balance[node(instance, rake, arc.action.tail, arc.start)].append((1, take))
        if not arc.action.head.finished:
            balance[rake, arc.action.head, arc.end].append((-1, take))
    for rake in {rake for rake, _, _ in balance}:
        state_graph = instance.state_graphs[rake]
        for source in state_graph.sources:
            if not source.finished:
                balance.setdefault((rake, source, state_graph.earliest), [])
    split_nodes = [
        (rake, state, step)
        for rake, state, step in list(balance)
        if instance.state_graphs[rake].can_split(state)
        and all((rake, state.half(half), step) in balance for half in HALVES)
    ]
    model.split_nodes = split_nodes
    model.split = pyo.Var(range(len(split_nodes)), bounds=(-1, 1))
    for (rake, state, step), split in zip(split_nodes, model.split.values(), strict=True):
        balance[rake, state, step].append((1, split))
        for half in HALVES:
            balance[rake, state.half(half), step].append((-1, split))
    rows = [
        total(terms)
        == int(step == instance.state_graphs[rake].earliest and state in instance.state_graphs[rake].sources)
        for (rake, state, step), terms in balance.items()
    ]
    add_rule(model, "flow_conservation", dict(enumerate(rows)))


def node(instance: Instance, rake: int, state: State, step: int) -> tuple[int, State, int]:
    """Cars that are not yet in the port wait for nothing, so all their steps are one node."""
    return rake, state, step if state.track_class else instance.state_graphs[rake].earliest


def halves(model: Any, instance: Instance, taken: Iterable[tuple[tuple[int, Arc], Any]]) -> Usage:
    """Two halves on one track take it once: `beside` is 1 while both hold it."""
    usage: dict[tuple[Resource, int], dict[int, list[Term]]] = defaultdict(lambda: defaultdict(list))
    sharing: dict[tuple[int, TrackSet, int], dict[Part, list[Term]]] = defaultdict(lambda: defaultdict(list))
    for (rake, (action, start)), take in taken:
        follows = action.tail.follows
        for resource, offset, track_class in action.uses:
            if 0 <= (step := start + offset) < instance.steps:
                usage[resource, step][rake].append((1, take))
                if follows is not Part.WHOLE and track_class and track_class.shared:
                    sharing[rake, track_class.tracks, step][follows].append((-1, take))
    both = {key: holders for key, holders in sharing.items() if len(holders) == len(HALVES)}
    model.sharing = list(both)
    model.beside = pyo.Var(range(len(both)), bounds=(0, 1))
    rows = {}
    for index, ((rake, tracks, step), holders) in enumerate(both.items()):
        usage[tracks, step][rake].append((-1, model.beside[index]))
        for half, terms in holders.items():
            rows[index, half.value] = total([(1, model.beside[index]), *terms]) <= 0
    add_rule(model, "halves", rows)
    return usage


def one_move_a_track(model: Any, taken: Iterable[tuple[tuple[int, Arc], Any]]) -> None:
    """Two halves do not start from one track in the same step. Other rakes cannot be on it."""
    starts: dict[tuple[int, TrackSet, int], list[Term]] = defaultdict(list)
    for (rake, (action, start)), take in taken:
        track_class = action.tail.track_class
        if (
            action.kind is ActionKind.MOVE
            and action.part is not Part.WHOLE
            and track_class
            and track_class.shared
        ):
            starts[rake, track_class.tracks, start].append((1, take))
    rows = [total(terms) <= 1 for terms in starts.values() if len(terms) > 1]
    add_rule(model, "one_move_a_track", dict(enumerate(rows)))


def track_capacity(model: Any, instance: Instance, usage: Usage) -> None:
    """The rakes that need one of a set of tracks are at most as many as it has open."""
    add_rule(model, "track_capacity", dict(_within_limits(instance, usage, TrackSet)))


def cranes(model: Any, instance: Instance, usage: Usage) -> None:
    """A terminal does as many jobs at a time as it has gangs at work."""
    add_rule(model, "cranes", dict(_within_limits(instance, usage, Crane)))


def _within_limits(instance: Instance, usage: Usage, kind: type) -> Iterator[tuple[int, Any]]:
    drawn: dict[tuple[Resource, int], list[Term]] = defaultdict(list)
    rakes: dict[tuple[Resource, int], set[int]] = defaultdict(set)
    for (resource, step), by_rake in usage.items():
        if isinstance(resource, kind) and instance.capacity.open(resource)[step]:
            terms = [term for own in by_rake.values() for term in own]
            for limit in instance.limits[resource]:
                drawn[limit, step] += terms
                rakes[limit, step].update(by_rake)
    for index, ((limit, step), terms) in enumerate(drawn.items()):
        room = int(instance.capacity.open(limit)[step])
        # A rake takes at most one for each half.
        if min(len(terms), len(HALVES) * len(rakes[limit, step])) > room:
            yield index, total(terms) <= room


def hauls(model: Any, runs: Sequence[Run], usage: Usage) -> None:
    """Each move, and each coupling, goes with a locomotive's run."""
    hauling: dict[tuple[Resource, int], list[Term]] = defaultdict(list)
    for run, count in zip(runs, model.run.values(), strict=True):
        if run.haul:
            hauling[run.haul, run.start].append((-1, count))
    rows = [
        total([*(term for own in by_rake.values() for term in own), *hauling[resource, step]]) <= 0
        for (resource, step), by_rake in usage.items()
        if isinstance(resource, Haul)
    ]
    add_rule(model, "hauls", dict(enumerate(rows)))


def locomotives(model: Any, instance: Instance, runs: Sequence[Run]) -> None:
    """A locomotive starts a run where its last one ended. `idle` counts those left at a place."""
    changes: dict[tuple[int, str, int], list[Term]] = defaultdict(list)
    for run, count in zip(runs, model.run.values(), strict=True):
        changes[run.fleet, run.origin, run.start].append((1, count))
        changes[run.next_fleet, run.destination, run.end].append((-1, count))
    placed, fleets = instance.capacity.placed, instance.capacity.fleets
    calls = [
        (index, place, step)
        for index, fleet in enumerate(fleets)
        for step, _ in fleet.bases
        for place in fleet.area.places
        if fleet.span.start <= step <= fleet.span.stop
    ]
    model.stops = sorted({stop for at in [*changes, *placed, *calls] for stop in (at, (*at[:2], FIRST_STEP))})
    model.idle = pyo.Var(range(len(model.stops)), domain=pyo.NonNegativeReals)
    at_start: dict[int, list[Term]] = defaultdict(list)
    rows = {}
    for index, (fleet, place, step) in enumerate(model.stops):
        if step == FIRST_STEP:
            at_start[fleet].append((1, model.idle[index]))
        else:
            idle = [(1, model.idle[index]), (-1, model.idle[index - 1])]
            rows[index] = total([*idle, *changes[fleet, place, step]]) == placed[fleet, place, step]
    add_rule(model, "locomotives", rows)
    sizes = {}
    for fleet, terms in at_start.items():
        size = len(fleets[fleet].unplaced)
        sizes[fleet] = total(terms) == size if fleets[fleet].has_orders else total(terms) <= size
    add_rule(model, "fleet_size", sizes)


def bases(model: Any, instance: Instance) -> None:
    """When a duty starts or ends, no locomotive is left anywhere but at its base. No run leads elsewhere."""
    base = [dict(fleet.bases) for fleet in instance.capacity.fleets]
    for index, (fleet, place, step) in enumerate(model.stops):
        if base[fleet].get(step, place) != place:
            model.idle[index].setub(0)


def breaks(model: Any, instance: Instance) -> None:
    """No locomotive is left in a fleet that owes a break. The only way out of it is a break in its window."""
    last = {stop[:2]: index for index, stop in enumerate(model.stops)}
    for (fleet, _), index in last.items():
        if instance.capacity.fleets[fleet].owes:
            model.idle[index].setub(0)


def link_capacity(model: Any, instance: Instance, runs: Sequence[Run]) -> None:
    """The runs on a link, with cars or light, are at most as many as it has tracks open."""
    on_link: dict[tuple[frozenset[str], int], list[Term]] = defaultdict(list)
    for run, count in zip(runs, model.run.values(), strict=True):
        for step in range(run.on_link, run.end):
            on_link[run.link, step].append((1, count))
    tracks = instance.capacity.link_tracks
    rows = [total(terms) <= tracks[link][step] for (link, step), terms in on_link.items()]
    add_rule(model, "link_capacity", dict(enumerate(rows)))


def cost(
    model: Any, instance: Instance, taken: Iterable[tuple[tuple[int, Arc], Any]], runs: Sequence[Run]
) -> None:
    """What the arcs cost, and the runs that haul nothing."""
    arcs = [(instance.net_cost(arc), take) for (_, arc), take in taken]
    light = zip(map(instance.run_cost, runs), model.run.values(), strict=True)
    model.cost = pyo.Objective(expr=total([*arcs, *light]) + instance.fixed_cost)
