"""A scenario in the flow model's terms: its sets and parameters, in steps and cars."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from solver.flow.fixed_flows import FixedFlow, fixed_flows_of
from solver.flow.train_tracks import choose_tracks, is_long
from solver.flow.weights import Weights
from solver.network import PlaceKind
from solver.plan import Spot
from solver.scenario import Scenario
from solver.timetable import Closed, Load, Part

FLOWS = (Load.IMPORT, Load.EXPORT)


class Lane(NamedTuple):
    """One way over a link, for one flow."""

    flow: Load
    origin: str
    destination: str
    steps: int
    """`tau`, plus `delta` out of storage: cars that leave in step `t` come in during `t + steps`."""
    areas: tuple[str, ...]
    """Each of them gives a locomotive to a move."""

    @property
    def way(self) -> tuple[str, str]:
        """The import direction whose capacity it uses."""
        ends = self.origin, self.destination
        return ends if self.flow is Load.IMPORT else ends[::-1]


class Commodity(NamedTuple):
    """Cars that may share a move. Commodities compete only for tracks, cranes, links and locomotives."""

    flow: Load
    company: str


class Instance:
    def __init__(self, scenario: Scenario) -> None:
        network, settings = scenario.network, scenario.settings
        self.scenario = scenario
        self.steps = scenario.clock.steps
        self.weights = Weights(scenario)
        self.move_cost = cache(self._cheapest_move)
        self.size = {Part.WHOLE: settings.train_size, Part.GROUP: settings.group_size}
        self.length = {kind.name: kind.length for kind in network.car_types}
        self.types: dict[str, list[str]] = {}
        """By company."""
        for kind in network.car_types:
            self.types.setdefault(kind.company, []).append(kind.name)
        self.spots = {p.name: tuple(Spot(p.name, track.name) for track in p.tracks) for p in network.places}
        self.long = {
            Spot(p.name, track.name) for p in network.places for track in p.tracks if is_long(scenario, track)
        }
        self.lanes = tuple(self._lanes())
        self.train_spots = choose_tracks(scenario)
        self.fixed_flows = fixed_flows_of(scenario, self.train_spots)
        self.net_supply: dict[tuple[Load, Spot | None, str], dict[int, float]] = {}
        """The net gain of a track, or of the yard, by step."""
        for flow, spot, car_type, step, cars, _ in self.fixed_flows:
            gains = self.net_supply.setdefault((flow, spot, car_type), {})
            gains[step] = gains.get(step, 0.0) + cars
        self.supply: dict[tuple[Load, str], float] = defaultdict(float)
        """All the cars of a flow and type that ever enter the model."""
        for fixed_flow in self.fixed_flows:
            self.supply[fixed_flow.flow, fixed_flow.car_type] += max(0.0, fixed_flow.cars)
        with_cars = {self.commodity_of(fixed_flow) for fixed_flow in self.fixed_flows}
        every = (Commodity(flow, company) for flow in FLOWS for company in self.types)
        self.commodities = tuple(commodity for commodity in every if commodity in with_cars)
        self.room = self._room()
        """Metres of each track, by step. The next three go by step too."""
        self.crane_rate = self._crane_rate()
        self.link_tracks = self._link_tracks()
        self.locomotives = self._locomotives()

    def commodity_of(self, fixed_flow: FixedFlow) -> Commodity:
        return Commodity(fixed_flow.flow, self.scenario.network.car_type[fixed_flow.car_type].company)

    def most_moves(self, lane: Lane, step: int) -> int:
        """That can start on `lane` in `step`."""
        return min([self.link_tracks[lane.way][step], *(self.locomotives[area][step] for area in lane.areas)])

    def _cheapest_move(
        self, part: Part, commodity: Commodity, origins: tuple[Spot, ...], ends: tuple[Spot, ...]
    ) -> float:
        return min(self.weights.move(part, *commodity, origin, end) for origin in origins for end in ends)

    def _lanes(self) -> Iterator[Lane]:
        network, clock = self.scenario.network, self.scenario.clock
        parks = {place.name for place in network.places_of(PlaceKind.STORAGE)}
        delay = clock.steps_for(self.scenario.settings.storage_delay_minutes)
        for link in network.links:
            areas = tuple(area.name for area in network.areas if area.serves(link))
            inland = link.quay_end, link.land_end
            for origin, destination in (inland, inland[::-1]):
                steps = clock.steps_for(link.minutes) + (delay if origin in parks else 0)
                usual = Load.IMPORT if origin == link.quay_end else Load.EXPORT
                for flow in FLOWS if parks & link.ends else (usual,):
                    yield Lane(flow, origin, destination, steps, areas)

    def _closed(self, what: Closed) -> Iterator[tuple[str, str, int]]:
        for closure in self.scenario.closures:
            if closure.what is what:
                for step in self.scenario.closed_steps(closure):
                    yield closure.place, closure.which or "", step

    def _room(self) -> dict[Spot, list[float]]:
        empties: dict[Spot | None, float] = defaultdict(float)
        for fixed_flow in self.fixed_flows:
            if fixed_flow.flow is Load.EMPTY:
                empties[fixed_flow.spot] += fixed_flow.cars * self.length[fixed_flow.car_type]
        room = {}
        for place in self.scenario.network.places:
            for track, spot in zip(place.tracks, self.spots[place.name], strict=True):
                room[spot] = [max(0.0, track.length - empties[spot])] * self.steps
        for name, which, step in self._closed(Closed.TRACK):
            room[Spot(name, which)][step] = 0.0
        return room

    def _crane_rate(self) -> dict[str, list[float]]:
        hours = self.scenario.clock.step_minutes / 60
        terminals = self.scenario.network.places_of(PlaceKind.TERMINAL)
        return {
            place.name: [place.crane_rate * hours * gangs for gangs in self.scenario.gangs_at_work(place)]
            for place in terminals
        }

    def _link_tracks(self) -> dict[tuple[str, str], list[int]]:
        tracks = {}
        for link in self.scenario.network.links:
            both_ways = [link.tracks] * self.steps
            tracks[link.quay_end, link.land_end] = tracks[link.land_end, link.quay_end] = both_ways
        for one, other, step in self._closed(Closed.LINK):
            tracks[one, other][step] = max(0, tracks[one, other][step] - 1)
        return tracks

    def _locomotives(self) -> dict[str, list[int]]:
        count = {area.name: [area.count] * self.steps for area in self.scenario.network.areas}
        for area, _, step in set(self._closed(Closed.LOCOMOTIVE)):
            count[area][step] -= 1
        return count
