"""The arcs of the time-space network: the moves that a model may choose from."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from solver.flow.fixed_flows import AT_START
from solver.flow.instance import Commodity, Instance, Lane
from solver.flow.move_capacity import MoveCapacity
from solver.flow.track_classes import Partition, TrackClass
from solver.timetable import Load, Part

_NOISE = 1e-6


class Arc(NamedTuple):
    """A move from track class to track class."""

    commodity: Commodity
    lane: Lane
    step: int
    part: Part
    origin: TrackClass
    destination: TrackClass


def possible_arcs(instance: Instance, partition: Partition, parts: Collection[Part]) -> Iterator[Arc]:
    """Without those for which too few cars can have reached the origin, or that cannot fit."""
    for commodity in instance.commodities:
        yield from _arcs_of(instance, partition, commodity, parts)


def _arcs_of(
    instance: Instance, partition: Partition, commodity: Commodity, parts: Collection[Part]
) -> Iterator[Arc]:
    supply, capacity = _Supply(instance, commodity), MoveCapacity(instance, commodity)
    lanes = [lane for lane in instance.lanes if lane.flow is commodity.flow]
    track_classes = [track_class for place in instance.spots for track_class in partition[commodity, place]]
    reached: dict[TrackClass, frozenset[int]] = dict.fromkeys(track_classes, frozenset())
    coming: dict[tuple[str, int], frozenset[int]] = defaultdict(frozenset)
    for step in range(instance.steps):
        for track_class in track_classes:
            reached[track_class] |= (
                supply.sources(track_class, step - 1) | coming[track_class[0].place, step - 1]
            )
        for lane in lanes:
            for origin in partition[commodity, lane.origin] if instance.most_moves(lane, step) else ():
                cars = supply.cars(reached[origin], step)
                for part in parts:
                    metres = capacity.shortest[part] - _NOISE
                    if instance.size[part] > cars + _NOISE or metres > capacity.at_origin(origin, step, part):
                        continue
                    coming[lane.destination, step + lane.steps] |= reached[origin]
                    yield from dict.fromkeys(
                        cheapest_end(instance, partition, Arc(commodity, lane, step, part, origin, end))
                        for end in partition[commodity, lane.destination]
                        if metres <= capacity.at_destination(end, lane, step)
                    )


def cheapest_end(instance: Instance, partition: Partition, arc: Arc) -> Arc:
    """If the cars are still under way when the plan ends, only the price tells their destinations apart."""
    if arc.step + arc.lane.steps < instance.steps:
        return arc
    ends = partition[arc.commodity, arc.lane.destination]
    end = min(ends, key=lambda end: instance.move_cost(arc.part, arc.commodity, arc.origin, end))
    return arc._replace(destination=end)


def towards_demand(instance: Instance, arcs: Iterable[Arc]) -> set[Arc]:
    """The `arcs` from whose end cars can still reach a departure or a Due in time."""
    latest: dict[tuple[Commodity, str], int] = defaultdict(lambda: -1)
    for demand in (fixed_flow for fixed_flow in instance.fixed_flows if fixed_flow.cars < 0):
        for place in [demand.spot.place] if demand.spot else instance.crane_rate:
            key = instance.commodity_of(demand), place
            latest[key] = max(latest[key], demand.step)
    found = set()
    for arc in sorted(arcs, key=lambda arc: -arc.step):
        if arc.step + arc.lane.steps <= latest[arc.commodity, arc.lane.destination]:
            found.add(arc)
            key = arc.commodity, arc.lane.origin
            latest[key] = max(latest[key], arc.step - 1)
    return found


class _Supply:
    """Where a commodity's cars come from: each fixed flow on a track, and each terminal's cranes."""

    def __init__(self, instance: Instance, commodity: Commodity) -> None:
        kinds = instance.types[commodity.company]
        gains = [
            b for b in instance.fixed_flows if b.flow is commodity.flow and b.car_type in kinds and b.cars > 0
        ]
        self._instance = instance
        self._on_tracks = [fixed_flow for fixed_flow in gains if fixed_flow.spot]
        self._cargo = [fixed_flow for fixed_flow in gains if not fixed_flow.spot]
        terminals = instance.crane_rate if commodity.flow is Load.IMPORT else ()
        self._cranes = {place: -1 - index for index, place in enumerate(terminals)}
        self._loaded = {source: self._most_loaded(place) for place, source in self._cranes.items()}

    def _most_loaded(self, place: str) -> list[float]:
        """By the start of each step."""
        loaded = [0.0]
        for step, rate in enumerate(self._instance.crane_rate[place]):
            loaded.append(min(loaded[-1] + rate, self._cargo_by(step)))
        return loaded

    def _cargo_by(self, step: int) -> float:
        return sum(fixed_flow.cars for fixed_flow in self._cargo if fixed_flow.step <= step)

    def sources(self, track_class: TrackClass, step: int) -> set[int]:
        """Those that feed `track_class` during `step`."""
        found = {
            i
            for i, fixed_flow in enumerate(self._on_tracks)
            if fixed_flow.step == step and fixed_flow.spot in track_class
        }
        if step > AT_START and track_class[0].place in self._cranes:
            found.add(self._cranes[track_class[0].place])
        return found

    def cars(self, sources: frozenset[int], step: int) -> float:
        """The most that `sources` can have given by the start of `step`."""
        loaded = sum(self._loaded[source][step] for source in sources if source < 0)
        net_supply = sum(self._on_tracks[source].cars for source in sources if source >= 0)
        return net_supply + min(loaded, self._cargo_by(step - 1))
