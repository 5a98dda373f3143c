"""`manovra plan` with --from-plan, --now or --look-ahead: what to solve, and from where."""

import re
from argparse import Namespace
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta

from app.cli.inputs import book_of, model_of, read_plan, reading, tell_notes, tell_of
from app.cli.terminal import CommandError
from app.work.orders import numbered_moves
from app.work.shift_input import (
    ShiftInput,
    latest_fact,
    moment_in,
    next_start,
    read_for_plan,
    read_next_shift,
    read_shift,
)
from app.workbook import Book, parse_moment, read_book
from app.workbook.building.calendar import moment_near
from solver.clock import Clock
from solver.plan import Break, LightRun, Model, Plan, PlanEntry
from solver.progress import Options, Progress
from solver.replan import (
    Replan,
    ReplanError,
    Request,
    contradictions,
    departures_ahead,
    first_moment,
    replan,
    time_of,
    with_basis,
)
from solver.replan.entries import entries_of
from solver.scenario import Scenario
from solver.solve import solve
from solver.stress.robust import solve_robustly
from solver.text import tr
from solver.train_numbers import bare


@dataclass(frozen=True)
class PlanJob:
    shift_input: ShiftInput
    request: Request | None = None
    """Set for a replan."""
    robust: bool = False

    def solve(
        self, options: Options, on_progress: Callable[[Progress], None], should_stop: Callable[[], bool]
    ) -> Replan:
        scenario = self.shift_input.scenario
        if self.request:
            result = replan(scenario, self.request, options, on_progress, should_stop)
        else:
            result = Replan(
                scenario,
                (solve_robustly if self.robust else solve)(scenario, options, on_progress, should_stop),
            )
        return replace(result, plan=with_basis(result.scenario, result.plan, self.shift_input.shift_end))


def read_job(arguments: Namespace) -> PlanJob:
    if not arguments.from_plan and (
        arguments.now is not None or arguments.not_done or arguments.trust_workbook
    ):
        raise CommandError(
            tr("--now, --not-done and --trust-workbook are about an earlier plan: give --from-plan too.")
        )
    if arguments.from_plan and model_of(arguments) is not Model.DISPATCH:
        raise CommandError(tr("The flow model cannot continue an earlier plan. Leave out --model."))
    if arguments.robust and model_of(arguments) is not Model.DISPATCH:
        raise CommandError(tr("Delays can be simulated only for a shift plan, not for the flow model."))
    plan = read_plan(arguments.from_plan) if arguments.from_plan else None
    book = book_of(arguments)
    with reading():
        try:
            job = _job(arguments, book, plan)
        except ReplanError as error:
            raise CommandError("\n".join([str(error), *_ways_out(error)])) from None
    tell_of(job.shift_input)
    if job.shift_input.shift_end is None and model_of(arguments) is Model.DISPATCH:
        tell_notes(_offer_look_ahead(job.shift_input.scenario))
    if arguments.robust and job.request:
        tell_notes(
            [tr("A replan keeps to the crews' orders, with the slack that they have, so --robust adds none.")]
        )
    return replace(job, robust=arguments.robust)


def _job(arguments: Namespace, book: Book, plan: Plan | None) -> PlanJob:
    horizon = arguments.start, arguments.hours, arguments.look_ahead
    if plan is None:
        return PlanJob(read_shift(book, *horizon, model_of(arguments)))
    if arguments.now is None:
        clock = read_book(book, start=next_start(plan, arguments.start), continued=True).scenario.clock
        began = clock.own(plan.basis.start if plan.basis else first_moment(plan) or clock.start)
        if clock.start > began:
            return PlanJob(read_next_shift(book, plan, *horizon, _not_done(arguments, plan, clock)))
        if plan.basis and clock.start < began:
            text = tr(
                "{file} starts at {start}. Give --now to replan it, or a later --start for the next shift."
            )
            raise CommandError(text.format(file=arguments.from_plan, start=f"{began:%Y-%m-%d %H:%M}"))
    shift_input, plan = read_for_plan(book, plan, *horizon)
    clock = shift_input.scenario.clock
    now, notes = _now(arguments.now, shift_input.scenario, plan)
    shift_input = replace(shift_input, notes=(*shift_input.notes, *notes))
    request = Request(plan, now, _not_done(arguments, plan, clock, now), arguments.trust_workbook)
    if found := contradictions(shift_input.scenario, request):
        message = tr("The workbook contradicts what the plan has done before {time}.")
        raise ReplanError(message.format(time=clock.label(now)), found)
    return PlanJob(shift_input, request)


def _now(given: datetime | time | None, scenario: Scenario, plan: Plan) -> tuple[datetime, list[str]]:
    clock, latest = scenario.clock, latest_fact(scenario)
    replanned = max(map(clock.own, plan.replans), default=clock.start)
    if given is None:
        if latest is None:
            return clock.start, []
        note = tr("There is no --now, so the replan starts at {time}, which is as far as the log goes.")
        return max(latest, replanned), [note.format(time=clock.label(max(latest, replanned)))]
    now = moment_in(clock, given, replanned)
    if latest is not None:
        # In a plan of 24 hours, the time of Start is that of the end too.
        if isinstance(given, time) and (now is None or now == clock.start < latest):
            now = moment_near(clock, timedelta(hours=given.hour, minutes=given.minute), clock.time(1))
        now = min(now, clock.end) if now and now >= clock.start else None
    if now is None:
        text = tr("The time given with --now is outside the plan, which runs from {start} to {end}.")
        raise CommandError(text.format(start=clock.label(clock.start), end=clock.label(clock.end)))
    return now, []


def _not_done(
    arguments: Namespace, plan: Plan, clock: Clock, now: datetime | None = None
) -> tuple[PlanEntry, ...]:
    marked: list[PlanEntry] = []
    for text in arguments.not_done:
        entries = [
            e for e in _named(text, plan, clock) if clock.own(time_of(e) or clock.end) < (now or clock.start)
        ]
        if not entries:
            message = tr(
                "--not-done {text} names nothing that has begun. "
                "Give a move's number in the earlier plan's list, or a train and a time like 51201@02:15."
            )
            raise CommandError(message.format(text=text))
        marked += entries
    return tuple(marked)


def _named(text: str, plan: Plan, clock: Clock) -> list[PlanEntry]:
    """`12` is a move, and `12-13` or `9,11` a through run.

    `51201@02:15` is whatever that train or locomotive began then.
    """
    name, at, when = text.rpartition("@")
    if not at:
        spans = (
            re.findall(r"(\d{1,9})(?:\s*[-–]\s*(\d{1,9}))?", text)
            if re.fullmatch(r"[\d\s,–-]+", text)
            else ()
        )
        return [move for n, move in numbered_moves(plan) if any(int(a) <= n <= int(b or a) for a, b in spans)]
    try:
        moment = parse_moment(when)
    except ValueError as error:
        raise CommandError(f"--not-done {text}: {error}") from None
    return [
        entry
        for entry in entries_of(plan)
        if (began := time_of(entry))
        and name in (_owner(entry), bare(_owner(entry)))
        and (
            clock.own(began).time() == moment
            if isinstance(moment, time)
            else clock.own(began) == clock.own(moment)
        )
    ]


def _owner(entry: PlanEntry) -> str:
    return entry.locomotive if isinstance(entry, LightRun | Break) else entry.train or ""


def _ways_out(error: ReplanError) -> Iterator[str]:
    firsts: dict[str, str] = {}
    for entry in (each.entry for each in error.contradictions):
        if entry and (began := time_of(entry)):
            mark = f"{_owner(entry)}@{began:%H:%M}"
            firsts.setdefault(_owner(entry), f'"{mark}"' if " " in mark else mark)
    if firsts:
        flags = " ".join(f"--not-done {mark}" for mark in firsts.values())
        yield tr("Correct the workbook, or if this did not happen after all, add: {flags}").format(
            flags=flags
        )


def _offer_look_ahead(scenario: Scenario) -> Iterator[str]:
    if trains := departures_ahead(scenario):
        text = tr(
            "Leaving soon after the plan ends, and not loaded by it: {trains}. To load in time, add {flag}."
        )
        names = ", ".join(train.number for train in trains)
        yield text.format(trains=names, flag="--look-ahead auto")
