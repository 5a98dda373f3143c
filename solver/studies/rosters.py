"""Changes to the crews of an area: one more, longer hours, and those of a new locomotive."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta

from solver.crews import WorkingHours
from solver.network import Area
from solver.scenario import Scenario
from solver.timetable import Closed, Duty

_DAY = timedelta(days=1)
_SHORTEST_DUTY = timedelta(hours=1)


def duties_of(scenario: Scenario, area: Area) -> list[Duty]:
    locomotives = set(area.locomotives)
    return [duty for duty in scenario.duties if duty.locomotive in locomotives]


def crewed_steps(scenario: Scenario, locomotive: str) -> int:
    return sum(map(len, WorkingHours(scenario, locomotive).duties))


def with_locomotives(scenario: Scenario, area: Area, count: int) -> Scenario:
    """A new one copies the start place and duties of the one that is crewed longest. The last go first."""
    pattern = max(reversed(area.locomotives), key=lambda name: crewed_steps(scenario, name), default="")
    changed = replace(area, count=count)
    if len(area.starts_at) > 1:
        more = (area.start_places[pattern],) * (count - area.count)
        changed = replace(changed, starts_at=(*area.starts_at, *more)[:count])
    gone = area.locomotives[max(0, count) :]
    duties = [duty for duty in scenario.duties if duty.locomotive not in gone]
    duties += [
        replace(duty, locomotive=name, crew=None)
        for name in changed.locomotives[area.count :]
        for duty in scenario.duties
        if duty.locomotive == pattern
    ]
    network = scenario.network
    return replace(
        scenario,
        network=replace(network, areas=tuple(changed if each == area else each for each in network.areas)),
        closures=tuple(
            c for c in scenario.closures if c.what is not Closed.LOCOMOTIVE or c.which not in gone
        ),
        duties=tuple(duties),
    )


def with_longer_duties(scenario: Scenario, area: Area, hours: float) -> Scenario:
    """Each ends later, but not after its locomotive's next one starts. The breaks stay where they are."""
    own = duties_of(scenario, area)

    def longer(duty: Duty) -> Duty:
        later = (d.start for d in own if d.locomotive == duty.locomotive and d.start >= duty.end)
        end = scenario.clock.local(min([duty.end + timedelta(hours=hours), *later]))
        opens, closes = duty.break_window if duty.break_minutes else (None, None)
        return replace(duty, end=end, break_from=opens, break_until=closes)

    return replace(scenario, duties=tuple(longer(duty) if duty in own else duty for duty in scenario.duties))


def with_another_crew(scenario: Scenario, area: Area) -> Scenario:
    """Each day it takes the locomotive that is longest without a crew, or else stands in during breaks."""
    clock = scenario.clock
    for day in range(-((clock.start - clock.end) // _DAY)):
        start = clock.local(clock.start + day * _DAY)
        scenario = _with_crew_between(scenario, area, start, min(clock.local(start + _DAY), clock.end))
    return scenario


def _with_crew_between(scenario: Scenario, area: Area, start: datetime, end: datetime) -> Scenario:
    own = duties_of(scenario, area)
    if not own:
        return scenario
    usual = max(own, key=lambda duty: duty.end - duty.start)
    gaps = (gap for name in area.locomotives for gap in _gaps(own, name, start, end))
    gap = max(gaps, key=lambda gap: gap.end - gap.start, default=None)
    if gap and gap.end - gap.start >= _SHORTEST_DUTY:
        if (until := scenario.clock.local(gap.start + (usual.end - usual.start))) <= gap.end:
            rests = 2 * timedelta(minutes=usual.break_minutes + 2 * scenario.clock.step_minutes)
            gap = replace(gap, end=until, break_minutes=usual.break_minutes * (rests <= until - gap.start))
        return replace(scenario, duties=(*scenario.duties, gap))
    resting = [d for d in own if d.break_minutes and start <= d.break_window[0] and d.break_window[1] <= end]
    shifts = ([d for d in resting if one.start <= d.break_window[0] < one.end] for one in resting)
    relieved = max(shifts, key=len, default=[])
    duties = (
        replace(duty, break_minutes=0, break_from=None, break_until=None) if duty in relieved else duty
        for duty in scenario.duties
    )
    return replace(scenario, duties=tuple(duties))


def _gaps(duties: list[Duty], locomotive: str, start: datetime, end: datetime) -> Iterator[Duty]:
    """The times in which it has no crew, as duties."""
    own = sorted((duty.start, duty.end) for duty in duties if duty.locomotive == locomotive)
    for first, last in [*own, (end, end)] if own else ():
        if start < min(first, end):
            yield Duty(locomotive, start, min(first, end))
        start = max(start, last)
