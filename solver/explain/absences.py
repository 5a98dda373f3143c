"""Why a locomotive has no crew for a move."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from solver.plan import Move, Plan
from solver.scenario import Scenario
from solver.timetable import Duty


class Away(StrEnum):
    OFF_DUTY = "off duty"
    BREAK = "break"
    BASE = "base"
    """After the move it could not be back at its base when the duty ends."""


@dataclass(frozen=True)
class Absence:
    why: Away
    locomotive: str
    before: Duty | None
    """The duty that has ended or is about to, or that has the break."""
    after: Duty | None = None
    span: tuple[datetime, datetime] | None = None
    """Of a break."""


def absence(scenario: Scenario, plan: Plan, locomotive: str, move: Move, steps: range) -> Absence | None:
    """None if it has a crew to make `move` in `steps`, which include the coupling."""
    clock, network = scenario.clock, scenario.network
    start, end = clock.time(steps.start), clock.time(steps.stop)
    duties = sorted((d for d in scenario.duties if d.locomotive == locomotive), key=lambda d: d.start)
    if not duties:
        return None
    duty = next((each for each in reversed(duties) if each.start <= start), None)
    following = next((each for each in duties if each.start > start), None)
    if duty is None or duty.end < end:
        return Absence(Away.OFF_DUTY, locomotive, duty, following)
    for rest in (*scenario.state.breaks, *plan.breaks):
        if rest.locomotive == locomotive and rest.start < end and start < rest.end:
            return Absence(Away.BREAK, locomotive, duty, span=(rest.start, rest.end))
    if duty.base and duty.end <= clock.end:
        ways = network.minutes_from(move.destination.place, network.area_of[locomotive].serves)
        if steps.stop + clock.steps_for(ways.get(duty.base, 0)) > clock.floor(duty.end):
            return Absence(Away.BASE, locomotive, duty, following)
    return None
