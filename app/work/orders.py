"""A plan's entries, grouped as a crew sees them. The plan itself keeps an entry for each link and half."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from typing import TypeVar

from solver.check import coupling_steps
from solver.network import Cars
from solver.plan import CraneJob, Job, LightRun, Move, Plan, PlanEntry, Spot
from solver.replan.entries import plan_of
from solver.scenario import Scenario
from solver.timetable import HALVES, Part

T = TypeVar("T")


@dataclass(frozen=True)
class MoveOrder:
    """One move, or a through run: moves that one locomotive makes with the same cars without a stop."""

    moves: tuple[Move, ...]
    numbers: tuple[int, ...]
    coupling_from: datetime | None
    """None if no time is spent on coupling."""

    @property
    def first(self) -> Move:
        """It has the train, part, load and cars of them all."""
        return self.moves[0]

    @property
    def locomotive(self) -> str | None:
        return self.first.locomotive

    @property
    def start(self) -> datetime:
        """When it rolls."""
        return self.first.start

    @property
    def end(self) -> datetime:
        return self.moves[-1].end

    @property
    def route(self) -> tuple[Spot, ...]:
        return self.first.origin, *(move.destination for move in self.moves)

    @property
    def label(self) -> str:
        """Its moves' numbers: `12`, `12–13` or `12, 15`."""
        first, last = self.numbers[0], self.numbers[-1]
        if first < last and self.numbers == tuple(range(first, last + 1)):
            return f"{first}–{last}"
        return ", ".join(map(str, self.numbers))


@dataclass(frozen=True)
class LightOrder:
    """Light runs that one locomotive makes without a stop."""

    runs: tuple[LightRun, ...]

    @property
    def first(self) -> LightRun:
        return self.runs[0]

    @property
    def locomotive(self) -> str:
        return self.first.locomotive

    @property
    def start(self) -> datetime:
        return self.runs[0].start

    @property
    def end(self) -> datetime:
        return self.runs[-1].end

    @property
    def route(self) -> tuple[str, ...]:
        return self.runs[0].origin, *(run.destination for run in self.runs)


@dataclass(frozen=True)
class CraneOrder:
    """One crane job, or those of two halves on one track with no pause between them."""

    jobs: tuple[CraneJob, ...]
    part: Part
    """A half only if the train is ever split."""

    @property
    def first(self) -> CraneJob:
        """It has the train, job, place and track of them all."""
        return self.jobs[0]

    @property
    def start(self) -> datetime:
        return self.first.start

    @property
    def end(self) -> datetime:
        return max(job.end for job in self.jobs)

    @property
    def cars(self) -> Cars:
        cars: dict[str, float] = defaultdict(int)
        for job in self.jobs:
            for name, count in job.cars.items():
                cars[name] += count
        return dict(cars)

    @property
    def gangs(self) -> int:
        """The most that work on it at one time."""
        at_once = (sum(other.start <= job.start < other.end for other in self.jobs) for job in self.jobs)
        return max(1, *at_once)

    @property
    def is_partial(self) -> bool:
        """The train stays in one piece, but only some of its cars are worked now."""
        return len(self.jobs) == 1 and self.part is not self.first.part


def plans_in_force(scenario: Scenario, plan: Plan) -> tuple[Plan, Plan]:
    """The work that is under way from the shift before, and `plan`."""
    return plan_of(scenario.state.under_way), plan


def numbered_moves(plan: Plan) -> list[tuple[int, Move]]:
    """Each move with the number that it has in every list, page and file, and for `--not-done`."""
    return list(zip((move.id or 0 for move in plan.numbered().moves), plan.moves, strict=True))


def move_orders(scenario: Scenario, plan: Plan) -> list[MoveOrder]:
    """In order of time."""
    entries = zip(numbered_moves(plan), coupling_steps(scenario, plan.moves), strict=True)
    singles = (
        MoveOrder(
            (move,),
            (number,),
            move.start - steps * scenario.clock.step if steps and not move.recorded else None,
        )
        for (number, move), steps in entries
    )

    def continues(one: MoveOrder, other: MoveOrder) -> bool:
        before, after = one.first, other.first
        same_cars = (before.train, before.part, before.destination) == (after.train, after.part, after.origin)
        return same_cars and _goes_on(scenario, plan, before, after)

    return [
        MoveOrder(tuple(o.first for o in run), tuple(o.numbers[0] for o in run), run[0].coupling_from)
        for run in _chains(sorted(singles, key=lambda o: o.start), lambda o: o.locomotive, continues)
    ]


def light_orders(scenario: Scenario, plan: Plan) -> list[LightOrder]:
    """In order of time."""
    runs = sorted(plan.light_runs, key=lambda run: run.start)
    chains = _chains(runs, lambda run: run.locomotive, lambda a, b: _goes_on(scenario, plan, a, b))
    return [LightOrder(tuple(chain)) for chain in chains]


def crane_orders(scenario: Scenario, plan: Plan) -> list[CraneOrder]:
    """In order of time."""
    split = split_trains(scenario, plan)

    def continues(before: CraneJob, after: CraneJob) -> bool:
        joins = {before.part, after.part} == set(HALVES) and after.start <= before.end
        return joins and before.actual == after.actual

    def order(jobs: list[CraneJob]) -> CraneOrder:
        in_one_piece = len(jobs) > 1 or (jobs[0].part in HALVES and jobs[0].train not in split)
        return CraneOrder(tuple(jobs), Part.WHOLE if in_one_piece else jobs[0].part)

    jobs = sorted(plan.crane_jobs, key=lambda job: job.start)
    return list(
        map(order, _chains(jobs, lambda j: j.train and (j.train, j.job, j.place, j.track), continues))
    )


def split_trains(scenario: Scenario, plan: Plan) -> set[str]:
    """Both numbers of each rake whose halves are ever apart. No other has a front and a rear to speak of."""

    def rake(number: str) -> str:
        train = scenario.train.get(number)
        return (train and train.wagons_from) or number

    spots = {(rake(row.train), row.place, row.track) for row in scenario.standing if row.train}
    spots |= {(rake(job.train), job.place, job.track) for job in first_loadings(scenario, plan) if job.train}
    apart = {name for name, count in Counter(name for name, *_ in spots).items() if count > 1}
    moves = (task for task in (*plan.moves, *scenario.state.under_way) if isinstance(task, Move))
    apart |= {rake(move.train) for move in moves if move.train and move.part in HALVES}
    return {train.number for train in scenario.trains if rake(train.number) in apart}


def unsplit(entry: PlanEntry, split: Collection[str]) -> PlanEntry:
    """For naming one entry: a job on half of a train that is not `split` is a job on that train."""
    if isinstance(entry, CraneJob) and entry.part in HALVES and entry.train not in split:
        return replace(entry, part=Part.WHOLE)
    return entry


def first_loadings(scenario: Scenario, plan: Plan) -> Iterator[CraneJob]:
    """The jobs with which wagons enter the plan: they are in none of its arrivals, nor in Standing."""
    standing = {(row.train, half) for row in scenario.standing for half in row.part.halves}
    for job in plan.crane_jobs:
        train = scenario.train.get(job.train or "")
        stood = any((job.train, half) in standing for half in job.part.halves)
        if train and job.job is Job.LOAD and not (train.wagons_from or stood):
            yield job


def _goes_on(scenario: Scenario, plan: Plan, before: Move | LightRun, after: Move | LightRun) -> bool:
    """An order ends where another crew takes over, the look-ahead begins, or the log stops."""
    changes = [duty.end for duty in scenario.duties if duty.locomotive == before.locomotive]
    changes += [plan.basis.shift_end] if plan.basis and plan.basis.shift_end else []
    goes_on = (before.end, before.actual, before.inferred) == (after.start, after.actual, after.inferred)
    return goes_on and not any(before.start < time <= after.start for time in changes)


def _chains(
    entries: Iterable[T], key: Callable[[T], object], continues: Callable[[T, T], bool]
) -> list[list[T]]:
    """Each entry joins the last one with its key, if it continues that. One with no key stays alone."""
    chains: list[list[T]] = []
    latest: dict[object, list[T]] = {}
    for entry in entries:
        chain = latest.get(key(entry))
        if chain and key(entry) and continues(chain[-1], entry):
            chain.append(entry)
        else:
            chains.append([entry])
            latest[key(entry)] = chains[-1]
    return chains
