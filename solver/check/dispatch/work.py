"""Moves, light runs, crane jobs and breaks, each looked at by itself and put into steps."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from solver.check.entry import Entry
from solver.check.findings import Findings
from solver.check.report import Rule
from solver.network import Link, PlaceKind
from solver.plan import CraneJob, Job, Move, Plan, Spot
from solver.scenario import Scenario
from solver.state import Coupled
from solver.text import tr
from solver.timetable import Part


@dataclass(frozen=True)
class Run:
    """A locomotive's trip: a move, or with no `move` a light run."""

    entry: Entry
    steps: range
    origin: str
    destination: str
    link: Link | None
    locomotive: str | None
    move: Move | None = None
    delay: int = 0
    """Steps spent getting out of a storage park, before the link is entered."""
    coupling: int = 0
    """Steps spent coupling, before `steps`."""

    @property
    def with_coupling(self) -> range:
        return range(self.steps.start - self.coupling, self.steps.stop)


@dataclass(frozen=True)
class Rest:
    """A crew's break."""

    entry: Entry
    steps: range
    locomotive: str


@dataclass(frozen=True)
class Work:
    entry: Entry
    steps: range
    job: CraneJob


def name_of(train: str | None, part: Part) -> str:
    """`51201`, or `51201 (front half)`."""
    names = {Part.FRONT: tr("{train} (front half)"), Part.REAR: tr("{train} (rear half)")}
    return names.get(part, "{train}").format(train=train or "?")


def coupling_steps(scenario: Scenario, moves: Sequence[Move]) -> list[int]:
    """Before each move. One that continues another needs none."""
    clock, own = scenario.clock, scenario.clock.own
    ends = (clock.time(clock.ceil(own(m.end))) if m.recorded else own(m.end) for m in moves)
    coupled = {
        Coupled(m.locomotive or "", m.train or "", m.part, end) for m, end in zip(moves, ends, strict=True)
    }
    coupled.update(scenario.state.coupled)
    return [
        scenario.coupling_steps
        * (Coupled(m.locomotive or "", m.train or "", m.part, own(m.start)) not in coupled)
        for m in moves
    ]


def read_moves(scenario: Scenario, plan: Plan, findings: Findings, now: datetime | None) -> list[Run]:
    network, clock = scenario.network, scenario.clock
    heading = tr("Move of train {rake} from {origin} track {track} to {destination}, {time}")
    runs, coupling = [], coupling_steps(scenario, plan.moves)
    for move, coupled_for in zip(plan.moves, coupling, strict=True):
        origin, destination = move.origin.place, move.destination.place
        names = {"origin": origin, "track": move.origin.track, "destination": destination}
        rake = name_of(move.train, move.part)
        entry = Entry(
            findings, scenario.clock, Rule.MOVES, heading, move.train, move.start, rake=rake, **names
        )
        entry.stands_for(move, now)
        entry.has_track(network, move.origin)
        entry.has_track(network, move.destination)
        link = _link(scenario, origin, destination, entry)
        stored = link is not None and network.place[origin].kind is PlaceKind.STORAGE
        delay = clock.steps_for(scenario.settings.storage_delay_minutes) if stored else 0
        steps = entry.span(move.start, move.end, delay + clock.steps_for(link.minutes) if link else None)
        if steps is not None:
            delay, coupled_for = (0, 0) if entry.recorded else (delay, coupled_for)
            runs.append(
                Run(entry, steps, origin, destination, link, move.locomotive, move, delay, coupled_for)
            )
    return runs


def read_light_runs(scenario: Scenario, plan: Plan, findings: Findings, now: datetime | None) -> list[Run]:
    heading = tr("Light run of {locomotive} from {origin} to {destination}, {time}")
    runs = []
    for run in plan.light_runs:
        names = {"locomotive": run.locomotive, "origin": run.origin, "destination": run.destination}
        entry = Entry(findings, scenario.clock, Rule.LOCOMOTIVES, heading, None, run.start, **names)
        entry.stands_for(run, now)
        entry.has_place(scenario.network, run.origin)
        entry.has_place(scenario.network, run.destination)
        link = _link(scenario, run.origin, run.destination, entry)
        steps = entry.span(run.start, run.end, scenario.clock.steps_for(link.minutes) if link else None)
        if steps is not None:
            runs.append(Run(entry, steps, run.origin, run.destination, link, run.locomotive))
    return runs


def read_breaks(scenario: Scenario, plan: Plan, findings: Findings, now: datetime | None) -> list[Rest]:
    heading, rests = tr("Break of {locomotive}, {time}"), []
    for rest in plan.breaks:
        entry = Entry(
            findings, scenario.clock, Rule.BREAKS, heading, None, rest.start, locomotive=rest.locomotive
        )
        entry.stands_for(rest, now)
        if (steps := entry.span(rest.start, rest.end, None)) is not None:
            rests.append(Rest(entry, steps, rest.locomotive))
    return rests


def _link(scenario: Scenario, origin: str, destination: str, entry: Entry) -> Link | None:
    network = scenario.network
    link = network.link(origin, destination)
    if link is None and not entry.recorded and origin in network.place and destination in network.place:
        entry.breaks(tr("No link joins {one} and {other}.").format(one=origin, other=destination))
    return link


def read_jobs(scenario: Scenario, plan: Plan, findings: Findings, now: datetime | None) -> list[Work]:
    headings = {
        Job.UNLOAD: tr("Unloading of train {rake} at {place} track {track}, {time}"),
        Job.LOAD: tr("Loading of train {rake} at {place} track {track}, {time}"),
    }
    jobs = []
    for job in plan.crane_jobs:
        names = {"rake": name_of(job.train, job.part), "place": job.place, "track": job.track}
        entry = Entry(findings, scenario.clock, Rule.CRANES, headings[job.job], job.train, job.start, **names)
        entry.stands_for(job, now)
        entry.has_track(scenario.network, Spot(job.place, job.track))
        steps = entry.span(job.start, job.end, _crane_steps(scenario, job, entry))
        if steps is not None:
            jobs.append(Work(entry, steps, job))
    return jobs


def _crane_steps(scenario: Scenario, job: CraneJob, entry: Entry) -> int | None:
    place = scenario.network.place.get(job.place)
    if place is None:
        return None
    if place.kind is not PlaceKind.TERMINAL or place.crane_rate <= 0:
        entry.breaks(tr("{place} has no cranes.").format(place=place.name))
        return None
    try:
        return scenario.clock.steps_for(60 * sum(job.cars.values()) / place.crane_rate)
    except (OverflowError, ValueError):
        # No rake has such a count, and the rake's own replay says so.
        return None
