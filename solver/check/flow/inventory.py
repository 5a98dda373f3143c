"""The inventory of a flow plan: the cars that each buffer gains and loses, step by step."""

from collections import defaultdict
from typing import NamedTuple

from solver.check.findings import Findings
from solver.check.report import Buffer, Rule
from solver.network import Cars
from solver.text import tr
from solver.timetable import Load

NOISE = 1e-5
"""Cars. Counts in a flow plan are a solver's floating-point numbers."""

AT_START = -1
"""What is added in this step is there at step 0."""


def amount(value: float) -> str:
    return f"{round(value, 5):g}"


class _Demand(NamedTuple):
    """The rule and the train that suffer if the cars taken are not there."""

    rule: Rule
    train: str | None


class Inventory:
    def __init__(self, steps: int) -> None:
        self._steps = steps
        self._changes: dict[Buffer, dict[int, float]] = defaultdict(lambda: defaultdict(float))
        self._demands: dict[tuple[Buffer, int], _Demand] = {}

    def add(self, flow: Load, place: str, track: str | None, cars: Cars, step: int) -> None:
        for name, count in cars.items():
            self._changes[Buffer(flow, place, track, name)][step] += count

    def take(
        self,
        flow: Load,
        place: str,
        track: str | None,
        cars: Cars,
        step: int,
        rule: Rule = Rule.CONSERVATION,
        train: str | None = None,
    ) -> None:
        for name, count in cars.items():
            buffer = Buffer(flow, place, track, name)
            self._changes[buffer][step] -= count
            self._demands.setdefault((buffer, step), _Demand(rule, train))

    def stock_levels(self, findings: Findings) -> dict[Buffer, tuple[float, ...]]:
        """The stock at steps 0..T. Each shortage is reported once, and the stock is then set to zero."""
        stock = {}
        for buffer, changes in self._changes.items():
            levels, level = [], 0.0
            for step in range(AT_START, self._steps):
                level += changes.get(step, 0.0)
                if level < -NOISE:
                    self._report_shortage(buffer, step, -level, findings)
                    level = 0.0
                levels.append(level if level > 1e-9 else 0.0)
            if any(levels):
                stock[buffer] = tuple(levels)
        return stock

    def _report_shortage(self, buffer: Buffer, step: int, short: float, findings: Findings) -> None:
        rule, train = self._demands[buffer, step]
        if rule is Rule.DEPARTURES:
            message = tr(
                "Departure {train} lacks {cars} cars of type {type} on {place} track {track} "
                "at {time}, when their checks start."
            )
        elif rule is Rule.YARD:
            message = tr(
                "The yard lacks the cargo of {cars} export cars of type {type} that is due at {time}."
            )
        elif buffer.track is None:
            message = tr(
                "At {time} the cranes load {cars} more cars of type {type} than the yard has cargo for."
            )
        else:
            message = tr(
                "At {time}, {cars} more cars of type {type} leave {place} track {track} than are there."
            )
        names = {"place": buffer.place, "track": buffer.track, "type": buffer.car_type, "train": train}
        text = message.format(cars=amount(short), time=findings.label(step), **names)
        findings.add(rule, text, train, findings.clock.time(step))
