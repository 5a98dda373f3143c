"""Track classes: the tracks of a place that a commodity counts as one.

Any plan can be added up over track classes, so a model over them is a relaxation. Where each track is a class
of its own, it is the published model.
"""

from collections.abc import Mapping
from enum import IntEnum

from solver.flow.fixed_flows import AT_START
from solver.flow.instance import Commodity, Instance
from solver.plan import Spot
from solver.timetable import Part

TrackClass = tuple[Spot, ...]
Partition = Mapping[tuple[Commodity, str], tuple[TrackClass, ...]]
"""By commodity and place."""


class Detail(IntEnum):
    """Which tracks of a place are classes of their own; the rest are one class."""

    DISTINCT = 0
    """Those with own weights, or with the commodity's standing cars, departures or unusual arrivals."""
    ARRIVALS = 1
    """Also the long tracks on which its trains arrive."""
    EVERY = 2


def fixed_tracks(instance: Instance, commodity: Commodity) -> dict[Spot, Detail]:
    """The tracks with cars of `commodity` whatever the plan, and from which detail on they stand apart."""
    cars: dict[tuple[Spot, int], float] = {}
    for fixed_flow in instance.fixed_flows:
        if fixed_flow.spot and instance.commodity_of(fixed_flow) == commodity:
            cars[fixed_flow.spot, fixed_flow.step] = (
                cars.get((fixed_flow.spot, fixed_flow.step), 0.0) + fixed_flow.cars
            )
    tracks = dict.fromkeys((spot for spot, _ in cars), Detail.ARRIVALS)
    for (spot, step), count in cars.items():
        if step == AT_START or count != instance.size[Part.WHOLE] or spot not in instance.long:
            tracks[spot] = Detail.DISTINCT
    return tracks


def partition_of(instance: Instance, detail: Mapping[str, Detail]) -> Partition:
    """`detail` goes by place."""
    partition = {}
    for commodity in instance.commodities:
        fixed = fixed_tracks(instance, commodity)
        for place, spots in instance.spots.items():
            apart = [
                s
                for s in spots
                if fixed.get(s, Detail.EVERY) <= detail[place] or instance.weights.singles_out(s)
            ]
            rest = tuple(spot for spot in spots if spot not in apart)
            partition[commodity, place] = (*((spot,) for spot in apart), *([rest] if rest else []))
    return partition


def every_track(instance: Instance) -> Partition:
    return partition_of(instance, dict.fromkeys(instance.spots, Detail.EVERY))
