"""Checks each move and crane job of a flow plan on its own, and records its cars."""

import math
from collections import defaultdict
from dataclasses import dataclass, field

from solver.check.entry import Entry
from solver.check.findings import Findings
from solver.check.flow.inventory import NOISE, Inventory, amount
from solver.check.report import Rule
from solver.network import Cars, Link, Network, PlaceKind
from solver.plan import CraneJob, Job, Move, Plan, Spot
from solver.scenario import YARD, Scenario
from solver.text import tr
from solver.timetable import Load, Part


@dataclass
class Work:
    """What the plan asks of the port's resources."""

    moves: dict[int, list[Move]] = field(default_factory=lambda: defaultdict(list))
    """By the step they start in."""
    lifts: dict[tuple[str, int], float] = field(default_factory=lambda: defaultdict(float))
    """Cars loaded or unloaded, by terminal and step."""


def record_work(scenario: Scenario, plan: Plan, inventory: Inventory, findings: Findings) -> Work:
    work = Work()
    for move in plan.moves:
        heading = tr("The move at {time} from {origin} to {destination}")
        ends = {"origin": move.origin.place, "destination": move.destination.place}
        _record_move(
            scenario,
            move,
            Entry(findings, scenario.clock, Rule.MOVES, heading, None, move.start, **ends),
            inventory,
            work,
        )
    for job in plan.crane_jobs:
        heading = tr("The crane job at {time} in {place}")
        entry = Entry(findings, scenario.clock, Rule.CRANES, heading, None, job.start, place=job.place)
        _record_job(scenario, job, entry, inventory, work)
    if plan.light_runs:
        findings.add(Rule.LOCOMOTIVES, tr("A flow plan has no light runs."))
    return work


def _record_move(scenario: Scenario, move: Move, entry: Entry, inventory: Inventory, work: Work) -> None:
    network, clock = scenario.network, scenario.clock
    origin, destination = move.origin, move.destination
    known = [entry.has_track(network, origin), entry.has_track(network, destination)]
    if not (all(known) and _has_cars(network, move.cars, entry)):
        return
    link = network.link(origin.place, destination.place)
    if link is None:
        entry.breaks(tr("No link joins these two places."))
        return
    _check_direction(network, link, move, entry)
    _check_size(scenario, move, entry)
    # The last step of a move is the one in which its cars are counted in.
    steps = clock.steps_for(link.minutes) + 1
    if network.place[origin.place].kind is PlaceKind.STORAGE:
        steps += clock.steps_for(scenario.settings.storage_delay_minutes)
    # Unlike other entries, a move may still be under way when the plan ends.
    if entry.span(move.start, move.start, None) is None:
        return
    first = clock.floor(entry.time)
    if entry.moment(move.end) != clock.time(first + steps):
        sentence = tr("It must end at {time}, when its cars count at their destination.")
        entry.breaks(sentence.format(time=clock.label(clock.time(first + steps))))
    inventory.take(move.flow, origin.place, origin.track, move.cars, first)
    inventory.add(move.flow, destination.place, destination.track, move.cars, first + steps - 1)
    work.moves[first].append(move)


def _has_cars(network: Network, cars: Cars, entry: Entry) -> bool:
    if unknown := [name for name in cars if name not in network.car_type]:
        entry.breaks(tr("The port has no car type called {type}.").format(type=unknown[0]))
    elif not cars or not all(0 < count < math.inf for count in cars.values()):
        entry.breaks(tr("It must have cars, and more than zero of each type that it names."))
    else:
        return True
    return False


def _check_direction(network: Network, link: Link, move: Move, entry: Entry) -> None:
    to_storage = any(network.place[end].kind is PlaceKind.STORAGE for end in link.ends)
    to_quay = move.destination.place == link.quay_end
    if move.flow is Load.EMPTY:
        entry.breaks(tr("Empty cars do not move in a flow plan."))
    elif not to_storage and to_quay != (move.flow is Load.EXPORT):
        entry.breaks(tr("Export cars only run towards the quay, and import cars away from it."))


def _check_size(scenario: Scenario, move: Move, entry: Entry) -> None:
    network, settings = scenario.network, scenario.settings
    size = {Part.WHOLE: settings.train_size, Part.GROUP: settings.group_size}.get(move.part)
    count = sum(move.cars.values())
    if size is None:
        entry.breaks(tr("A flow plan moves whole trains and groups, not halves."), Rule.MOVE_SIZE)
    elif abs(count - size) > NOISE:
        sentence = tr("It takes {cars} cars, but must take exactly {size}.")
        entry.breaks(sentence.format(cars=amount(count), size=size), Rule.MOVE_SIZE)
    if len({network.car_type[name].company for name in move.cars}) > 1:
        entry.breaks(tr("It mixes the cars of several companies."), Rule.MOVE_SIZE)
    track = network.place[move.origin.place].track(move.origin.track)
    longest_train = settings.train_size * max(kind.length for kind in network.car_types)
    if move.part is Part.WHOLE and not (track.fits(longest_train) if track.long is None else track.long):
        sentence = tr("A whole train can only start from a long track, and track {track} is not one.")
        entry.breaks(sentence.format(track=track.name), Rule.MOVE_SIZE)


def _record_job(scenario: Scenario, job: CraneJob, entry: Entry, inventory: Inventory, work: Work) -> None:
    network = scenario.network
    if not (entry.has_track(network, Spot(job.place, job.track)) and _has_cars(network, job.cars, entry)):
        return
    if network.place[job.place].kind is not PlaceKind.TERMINAL:
        entry.breaks(tr("Only terminals have cranes."))
        return
    steps = entry.span(job.start, job.end, None)
    if steps is None:
        return
    if not steps:
        entry.breaks(tr("It must last at least one step."))
        return
    each_step = {name: count / len(steps) for name, count in job.cars.items()}
    for step in steps:
        if job.job is Job.LOAD:
            inventory.take(Load.IMPORT, YARD, None, each_step, step)
            inventory.add(Load.IMPORT, job.place, job.track, each_step, step)
        else:
            inventory.take(Load.EXPORT, job.place, job.track, each_step, step)
            inventory.add(Load.EXPORT, YARD, None, each_step, step)
        work.lifts[job.place, step] += sum(each_step.values())
