"""What one move can carry: its cars stand on one track before it, and on one after it."""

import math
from functools import cache

from solver.flow.instance import Commodity, Instance, Lane
from solver.flow.track_classes import TrackClass
from solver.timetable import Load, Part


class MoveCapacity:
    def __init__(self, instance: Instance, commodity: Commodity) -> None:
        self._instance = instance
        self._commodity = commodity
        self._kinds = sorted(instance.types[commodity.company], key=instance.length.__getitem__)
        self.longest = instance.length[self._kinds[-1]]
        self.shortest = {part: self._shortest(size) for part, size in instance.size.items()}
        """The least metres that a move can have; infinite if the commodity has too few cars."""
        self.at_origin = cache(self._at_origin)
        self.at_destination = cache(self._at_destination)

    def _shortest(self, cars: float) -> float:
        metres = 0.0
        for kind in self._kinds:
            taken = min(cars, self._instance.supply[self._commodity.flow, kind])
            metres, cars = metres + taken * self._instance.length[kind], cars - taken
        return metres if cars < 1e-6 else math.inf

    def _at_origin(self, track_class: TrackClass, step: int, part: Part) -> float:
        """The most metres that can leave in one move."""
        instance = self._instance
        return max(
            (instance.room[s][step] for s in track_class if part is Part.GROUP or s in instance.long),
            default=0.0,
        )

    def _at_destination(self, track_class: TrackClass, lane: Lane, step: int) -> float:
        """The most metres that one move can bring. Cars that go on in the step they come in need no room."""
        instance, flow, arrival = self._instance, self._commodity.flow, step + lane.steps
        if arrival + 1 >= instance.steps:
            return math.inf
        unloaded = 0.0
        if flow is Load.EXPORT and lane.destination in instance.crane_rate:
            unloaded = instance.crane_rate[lane.destination][arrival] * self.longest
        return unloaded + max(
            instance.room[spot][arrival + 1]
            + sum(
                instance.length[k] * max(0, -instance.net_supply.get((flow, spot, k), {}).get(arrival, 0))
                for k in self._kinds
            )
            for spot in track_class
        )
