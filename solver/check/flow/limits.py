"""The rules that a flow plan's moves, jobs and cars must keep together."""

from collections import Counter, defaultdict
from collections.abc import Callable

from solver.check.findings import Findings
from solver.check.flow.inventory import NOISE, amount
from solver.check.flow.work import Work
from solver.check.report import Buffer, Rule
from solver.plan import Move
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Closed, Closure, Load


def check_limits(scenario: Scenario, work: Work, findings: Findings) -> None:
    limits = _Limits(scenario, findings)
    limits.track_length()
    limits.crane_rate(work)
    for step, moves in sorted(work.moves.items()):
        limits.link_capacity(step, moves)
        limits.one_move_a_track(step, moves)
        limits.cars_present(step, moves)
        limits.locomotives(step, moves)


class _Limits:
    def __init__(self, scenario: Scenario, findings: Findings) -> None:
        self._scenario = scenario
        self._network = scenario.network
        self._findings = findings

    def _closures(self, what: Closed, step: int, matches: Callable[[Closure], bool]) -> list[Closure]:
        scenario = self._scenario
        return [
            c for c in scenario.closures if c.what is what and step in scenario.closed_steps(c) and matches(c)
        ]

    def _broken(self, rule: Rule, step: int, message: str, **names: object) -> None:
        findings = self._findings
        findings.add(rule, message.format(time=findings.label(step), **names), time=findings.clock.time(step))

    def track_length(self) -> None:
        steps = self._scenario.clock.steps
        metres: dict[tuple[str, str], list[float]] = defaultdict(lambda: [0.0] * steps)
        for buffer, levels in self._findings.stock.items():
            if buffer.track is not None and buffer.flow is not Load.EMPTY:
                for step in range(steps):
                    length = self._network.car_type[buffer.car_type].length
                    metres[buffer.place, buffer.track][step] += levels[step] * length
        for (place, track), taken in metres.items():
            self._check_track(place, track, taken)

    def _check_track(self, place: str, track: str, taken: list[float]) -> None:
        """Only the first step that breaks a rule is reported: the next ones would say the same."""
        noise = NOISE * max(kind.length for kind in self._network.car_types)
        empties = sum(
            levels[0] * self._network.car_type[buffer.car_type].length
            for buffer, levels in self._findings.stock.items()
            if buffer[:3] == (Load.EMPTY, place, track)
        )
        room = max(0.0, self._network.place[place].track(track).length - empties)
        for step, metres in enumerate(taken):
            if metres <= noise:
                continue
            if self._closures(Closed.TRACK, step, lambda c: (c.place, c.which) == (place, track)):
                message = tr("At {time} cars stand on {place} track {track}, which is closed.")
                self._broken(Rule.CLOSURES, step, message, place=place, track=track)
                return
            if metres > room + noise:
                message = tr(
                    "At {time} the cars on {place} track {track} need {metres} m, but it has {room} m."
                )
                sizes = {"metres": amount(metres), "room": amount(room)}
                self._broken(Rule.TRACK_CAPACITY, step, message, place=place, track=track, **sizes)
                return

    def crane_rate(self, work: Work) -> None:
        for (place, step), cars in work.lifts.items():
            self._check_cranes(place, step, cars)

    def _check_cranes(self, place: str, step: int, cars: float) -> None:
        terminal, stopped = (
            self._network.place[place],
            self._closures(Closed.CRANE, step, lambda c: c.place == place),
        )
        gangs = terminal.crane_gangs - sum(each.gangs_stopped(terminal.crane_gangs) for each in stopped)
        rate = gangs * terminal.crane_rate * self._scenario.clock.step_minutes / 60
        if cars > NOISE and gangs <= 0:
            message = tr("At {time} the cranes of {place} work, though they are out of service.")
            self._broken(Rule.CLOSURES, step, message, place=place)
        elif cars > max(0, rate) + NOISE:
            message = tr(
                "At {time} the cranes of {place} handle {cars} cars, but can handle {rate} in a step."
            )
            self._broken(Rule.CRANES, step, message, place=place, cars=amount(cars), rate=amount(rate))

    def link_capacity(self, step: int, moves: list[Move]) -> None:
        # Export moves count against the import direction that they oppose.
        ways = Counter(
            (m.origin.place, m.destination.place)
            if m.flow is Load.IMPORT
            else (m.destination.place, m.origin.place)
            for m in moves
        )
        for (one, other), count in ways.items():
            self._check_link(one, other, step, count)

    def _check_link(self, one: str, other: str, step: int, count: int) -> None:
        link = self._network.link(one, other)
        assert link is not None
        shut = len(self._closures(Closed.LINK, step, lambda c: {c.place, c.which} == {one, other}))
        if count > link.tracks - shut:
            message = tr(
                "At {time} the link {one} – {other} has too few open tracks: {open} for {moves} moves."
            )
            rule = Rule.LINK_CAPACITY if count > link.tracks else Rule.CLOSURES
            self._broken(
                rule, step, message, one=one, other=other, moves=count, open=max(0, link.tracks - shut)
            )

    def one_move_a_track(self, step: int, moves: list[Move]) -> None:
        for spot, count in Counter(move.origin for move in moves).items():
            if count > 1:
                message = tr("At {time}, {moves} moves start from {place} track {track}, but only one may.")
                self._broken(
                    Rule.ONE_MOVE_A_TRACK, step, message, moves=count, place=spot.place, track=spot.track
                )

    def cars_present(self, step: int, moves: list[Move]) -> None:
        leaving: dict[Buffer, float] = defaultdict(float)
        for move in moves:
            for name, count in move.cars.items():
                leaving[Buffer(move.flow, move.origin.place, move.origin.track, name)] += count
        for buffer, count in leaving.items():
            present = self._findings.stock[buffer][step] if buffer in self._findings.stock else 0.0
            if count > present + NOISE:
                message = tr(
                    "At {time}, {cars} cars of type {type} start from {place} track {track}, "
                    "where {present} stand."
                )
                names = {"type": buffer.car_type, "place": buffer.place, "track": buffer.track}
                self._broken(
                    Rule.CARS_PRESENT, step, message, cars=amount(count), present=amount(present), **names
                )

    def locomotives(self, step: int, moves: list[Move]) -> None:
        away = {(c.place, c.which) for c in self._closures(Closed.LOCOMOTIVE, step, lambda c: True)}
        for area in self._network.areas:
            count = sum(m.origin.place in area.places and m.destination.place in area.places for m in moves)
            at_work = sum((area.name, name) not in away for name in area.locomotives)
            if count > at_work:
                message = tr("At {time} area {area} has too few locomotives: {count} for {moves} moves.")
                rule = Rule.LOCOMOTIVES if count > area.count else Rule.CLOSURES
                self._broken(rule, step, message, area=area.name, moves=count, count=at_work)
