"""The flow model as published, one Pyomo component a rule. Numbers in brackets are the paper's equations.

It is the reference for the tests, the baseline of the benchmarks and the model that is exported.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import pyomo.core as pyo

from solver.flow.fixed_flows import AT_START
from solver.flow.instance import FLOWS, Instance, Lane
from solver.milp.algebra import Term, add_rule, total
from solver.plan import Spot
from solver.scenario import Scenario
from solver.timetable import Load, Part

Key = tuple[Any, ...]
"""A variable's or a row's index, in plain names and steps."""


def build_model(scenario: Scenario) -> Any:
    builder = _Builder(Instance(scenario))
    builder.conservation()
    builder.yard()
    builder.track_length()
    builder.crane_rate()
    builder.link_capacity()
    builder.one_move_a_track()
    builder.move_size()
    builder.cars_present()
    builder.locomotives()
    builder.cost()
    return builder.model


class _Builder:
    """The variables, and a method for each rule."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.model = pyo.ConcreteModel("flow")
        self.steps = range(instance.steps)
        self.tracks = [spot for spots in instance.spots.values() for spot in spots]
        self.pairs = [
            (lane, origin, end, (lane.flow.value, origin.place, origin.track, end.place, end.track))
            for lane in instance.lanes
            for origin in instance.spots[lane.origin]
            for end in instance.spots[lane.destination]
        ]
        states = range(instance.steps + 1)
        self.buffers = [
            (flow, spot, kind) for flow in FLOWS for spot in self.tracks for kind in instance.length
        ]
        self.q = self._variables("q", ((*_name(*buffer), t) for buffer in self.buffers for t in states))
        self.q_yard = self._variables(
            "q_yard", ((flow.value, kind, t) for flow in FLOWS for kind in instance.length for t in states)
        )
        self.lifted = self._variables(
            "lifted",
            ((*_name(*b), t) for b in self.buffers if b[1].place in instance.crane_rate for t in self.steps),
        )
        self.cars = self._variables(
            "cars",
            ((*pair, kind, t) for *_, pair in self.pairs for kind in instance.length for t in self.steps),
        )
        self.move = {
            part: self._variables(
                name,
                (
                    (*pair, company, t)
                    for _, origin, _, pair in self.pairs
                    if part is Part.GROUP or origin in instance.long
                    for company in instance.types
                    for t in self.steps
                ),
                pyo.Binary,
            )
            for part, name in ((Part.WHOLE, "train_move"), (Part.GROUP, "group_move"))
        }

    def _variables(
        self, name: str, keys: Iterable[Key], domain: Any = pyo.NonNegativeReals
    ) -> Mapping[Key, Any]:
        variable = pyo.Var(pyo.Any, dense=False, domain=domain)
        self.model.add_component(name, variable)
        return {key: variable[key] for key in keys}

    def _moves(self) -> Iterator[tuple[Lane, Spot, int, Any]]:
        for lane, origin, _, pair in self.pairs:
            for moves in self.move.values():
                for company in self.instance.types:
                    if (*pair, company, 0) in moves:
                        yield from ((lane, origin, t, moves[*pair, company, t]) for t in self.steps)

    def _leaving(self) -> dict[Key, list[Term]]:
        leaving = defaultdict(list)
        for (flow, place, track, _, _, kind, t), cars in self.cars.items():
            leaving[flow, place, track, kind, t].append((1.0, cars))
        return leaving

    def conservation(self) -> None:
        """(3)-(10): q(t+1) = q(t) + in - out on each track. The timetable is the right-hand side."""
        lost = self._leaving()
        for lane, _, end, pair in self.pairs:
            for kind in self.instance.length:
                for t in range(self.instance.steps - lane.steps):
                    lost[*_name(lane.flow, end, kind), t + lane.steps].append((-1, self.cars[*pair, kind, t]))
        for key, lifted in self.lifted.items():
            lost[key].append((-1 if key[0] == Load.IMPORT else 1, lifted))
        names = {_name(*buffer): buffer for buffer in self.buffers}
        add_rule(self.model, "conservation", self._balances(self.q, names, lost))

    def yard(self) -> None:
        """(1), (2): the same in the yard, where import cargo enters and export cargo falls due."""
        lost = defaultdict(list)
        for (flow, _, _, kind, t), lifted in self.lifted.items():
            lost[flow, kind, t].append((1.0 if flow == Load.IMPORT else -1.0, lifted))
        names = {(flow.value, kind): (flow, None, kind) for flow in FLOWS for kind in self.instance.length}
        add_rule(self.model, "yard", self._balances(self.q_yard, names, lost))

    def _balances(
        self, q: Mapping[Key, Any], buffers: Mapping[Any, Any], lost: Mapping[Key, list[Term]]
    ) -> dict[Key, Any]:
        """Row `t` gives q(t)."""
        rows = {}
        for name, buffer in buffers.items():
            net_supply = self.instance.net_supply.get(buffer, {})
            rows[*name, 0] = q[*name, 0] == net_supply.get(AT_START, 0)
            for t in self.steps:
                terms = [(1.0, q[*name, t + 1]), (-1.0, q[*name, t]), *lost.get((*name, t), ())]
                rows[*name, t + 1] = total(terms) == net_supply.get(t, 0)
        return rows

    def track_length(self) -> None:
        """(12): the cars of both flows fit the track, in metres."""
        length, rows = self.instance.length, {}
        for spot in self.tracks if length else ():
            for t in self.steps:
                metres = ((length[k], self.q[*_name(flow, spot, k), t]) for flow in FLOWS for k in length)
                rows[spot.place, spot.track, t] = total(metres) <= self.instance.room[spot][t]
        add_rule(self.model, "track_length", rows)

    def crane_rate(self) -> None:
        """(13): loading plus unloading at a terminal, in cars a step."""
        work = (((place, t), lifted) for (_, place, _, _, t), lifted in self.lifted.items())
        rate = self.instance.crane_rate
        add_rule(self.model, "crane_rate", {k: used <= rate[k[0]][k[1]] for k, used in _sums(work)})

    def link_capacity(self) -> None:
        """(14): import moves one way and export moves the other share the link's tracks."""
        starts = (((*lane.way, t), move) for lane, _, t, move in self._moves())
        tracks = self.instance.link_tracks
        add_rule(self.model, "link_capacity", {k: used <= tracks[k[:2]][k[2]] for k, used in _sums(starts)})

    def one_move_a_track(self) -> None:
        """(15), (18): at most one move starts from a track in a step."""
        starts = (((origin.place, origin.track, t), move) for _, origin, t, move in self._moves())
        add_rule(self.model, "one_move_a_track", {key: used <= 1 for key, used in _sums(starts)})

    def move_size(self) -> None:
        """(16), (17), (19), (20): a company's cars between two tracks are a train, a group or none."""
        rows = {}
        for key in self.move[Part.GROUP]:
            *pair, company, t = key
            cars = [(1, self.cars[*pair, kind, t]) for kind in self.instance.types[company]]
            sizes = [
                (-self.instance.size[part], moves[key]) for part, moves in self.move.items() if key in moves
            ]
            rows[key] = total([*cars, *sizes]) == 0
        add_rule(self.model, "move_size", rows)

    def cars_present(self) -> None:
        """(21), (22): only cars that stand on a track may start from it."""
        rows = {key: total([*cars, (-1, self.q[key])]) <= 0 for key, cars in self._leaving().items()}
        add_rule(self.model, "cars_present", rows)

    def locomotives(self) -> None:
        """(23): each move that starts inside an area takes one of its locomotives for that step."""
        starts = (((area, t), move) for lane, _, t, move in self._moves() for area in lane.areas)
        count = self.instance.locomotives
        add_rule(self.model, "locomotives", {k: used <= count[k[0]][k[1]] for k, used in _sums(starts)})

    def cost(self) -> None:
        """(11): the cars where they stand at t = 1..T, and the moves."""
        weights, terms = self.instance.weights, []
        for flow, spot, kind in self.buffers:
            weight = weights.standing(flow, spot, kind)
            terms += [(weight, self.q[*_name(flow, spot, kind), t + 1]) for t in self.steps]
        for (flow, kind, t), cargo in self.q_yard.items():
            terms.append((weights.standing(Load(flow), None, kind) if t else 0.0, cargo))
        for lane, origin, end, pair in self.pairs:
            for part, moves in self.move.items():
                for company in self.instance.types:
                    if (*pair, company, 0) in moves:
                        weight = weights.move(part, lane.flow, company, origin, end)
                        terms += [(weight, moves[*pair, company, t]) for t in self.steps]
        self.model.cost = pyo.Objective(expr=total(terms))


def _name(flow: Load, spot: Spot, car_type: str) -> Key:
    return flow.value, spot.place, spot.track, car_type


def _sums(variables: Iterable[tuple[Key, Any]]) -> Iterator[tuple[Key, Any]]:
    """The sum of the variables that share a key."""
    terms = defaultdict(list)
    for key, variable in variables:
        terms[key].append((1, variable))
    return ((key, total(each)) for key, each in terms.items())
