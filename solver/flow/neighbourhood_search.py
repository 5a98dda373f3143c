"""The neighbourhoods of the large neighbourhood search: sets of arcs small enough to solve as a MILP."""

from collections.abc import Iterable
from typing import NamedTuple

from solver.flow.arcs import Arc
from solver.flow.instance import Commodity, Instance

_STEPS_ALONE = 48
_STEPS_TOGETHER = 12


def near(arcs: Iterable[Arc], guides: Iterable[Arc], steps: int, *, any_size: bool = False) -> list[Arc]:
    """The `arcs` that take the lane of one of `guides`, at most `steps` sooner or later."""
    slots = {
        (guide.commodity, guide.lane, any_size or guide.part, guide.step + shift)
        for guide in guides
        for shift in range(-steps, steps + 1)
    }
    return [arc for arc in arcs if (arc.commodity, arc.lane, any_size or arc.part, arc.step) in slots]


class Neighbourhood(NamedTuple):
    commodities: tuple[Commodity, ...]
    steps: range

    def holds(self, arc: Arc) -> bool:
        return arc.step in self.steps and arc.commodity in self.commodities


def neighbourhoods(instance: Instance) -> list[Neighbourhood]:
    """Each commodity on the whole network, then all of them together for a shorter while."""
    alone = [
        Neighbourhood((commodity,), steps)
        for steps in _windows(instance, _STEPS_ALONE)
        for commodity in instance.commodities
    ]
    return alone + [
        Neighbourhood(instance.commodities, steps) for steps in _windows(instance, _STEPS_TOGETHER)
    ]


def _windows(instance: Instance, length: int) -> list[range]:
    """They overlap by half."""
    return [
        range(first, first + length) for first in range(0, max(1, instance.steps - length // 2), length // 2)
    ]
