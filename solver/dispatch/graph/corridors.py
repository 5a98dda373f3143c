"""A rake's corridor: the part of the port where its cheap paths nearly always lie.

It only says where to look first. Bounds are always worked out over the whole port.
"""

from collections.abc import Iterable, Mapping
from functools import cache

from solver.network import Network, PlaceKind
from solver.rakes import Rake


class Corridors:
    def __init__(self, network: Network, ways: Mapping[str, Iterable[str]]) -> None:
        self._network, self._ways = network, ways
        self._hops = cache(self._count_hops)

    def of(self, rake: Rake) -> set[str]:
        """Its shortest ways to its terminals, the places next to them, and storage a little further."""
        trains = rake.trains
        ends = {train.station for train in trains} | {row.place for row in rake.standing}
        core = set(ends)
        for end in ends:
            for train in trains:
                for terminal in [train.terminal] if train.terminal else self._near_terminals(end):
                    core |= self._between(end, terminal)
        place = self._network.place
        return {
            name
            for centre in core
            for name, hops in self._hops(centre).items()
            if hops <= 1 + (place[name].kind is PlaceKind.STORAGE)
        }

    def _near_terminals(self, origin: str) -> list[str]:
        place = self._network.place
        hops = {name: n for name, n in self._hops(origin).items() if place[name].kind is PlaceKind.TERMINAL}
        others = [n for n in hops.values() if n]
        return [name for name, n in hops.items() if n <= min(others, default=0) + 2]

    def _between(self, one: str, other: str) -> set[str]:
        there, back = self._hops(one), self._hops(other)
        return {name for name in there.keys() & back.keys() if there[name] + back[name] == there.get(other)}

    def _count_hops(self, origin: str) -> dict[str, int]:
        hops, queue = {origin: 0}, [origin]
        for place in queue:
            for onward in self._ways.get(place, ()):
                if onward not in hops:
                    hops[onward] = hops[place] + 1
                    queue.append(onward)
        return hops
