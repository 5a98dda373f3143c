"""What each locomotive and each terminal's cranes do, and how much of the time."""

from collections.abc import Iterator, Sequence

from app.diagrams import marks
from app.diagrams.amounts import Amount, Plot
from app.diagrams.overlays import with_overlays
from app.diagrams.replay import Replay
from app.diagrams.shapes import Chart, Lane, Mark, Symbol, stacked
from solver.network import PlaceKind
from solver.text import tr
from solver.timetable import Closed


def duty_chart(replay: Replay) -> Chart:
    if replay.counts_cars:
        return Chart(("", tr("Name"), ""), [*_area_plots(replay), *_crane_plots(replay)])
    meanings = {
        Symbol.EXPORT: tr("hauling or unloading export"),
        Symbol.IMPORT: tr("hauling or loading import"),
        Symbol.EMPTY: tr("hauling empty cars"),
        Symbol.CLOSED: tr("out of service"),
    }
    lanes = [*_locomotive_lanes(replay), *_crane_lanes(replay)]
    return with_overlays(Chart(("", tr("Name"), tr("In use")), lanes, meanings=meanings), replay)


def _locomotive_lanes(replay: Replay) -> Iterator[Lane]:
    plan = replay.plan
    for name in (name for area in replay.network.areas for name in area.locomotives):
        work = [marks.move_mark(replay, n) for n, move in enumerate(plan.moves) if move.locomotive == name]
        work += [marks.light_run_mark(replay, run) for run in plan.light_runs if run.locomotive == name]
        out = [(start, end) for c, start, end in replay.closures(Closed.LOCOMOTIVE) if c.which == name]
        yield _lane(replay, tr("Locomotives"), name, work, out)


def _crane_lanes(replay: Replay) -> Iterator[Lane]:
    for terminal in replay.network.places_of(PlaceKind.TERMINAL):
        jobs = [job for job in replay.plan.crane_jobs if job.place == terminal.name]
        work = [marks.job_mark(replay, job, Symbol.of(marks.job_load(job))) for job in jobs]
        out = [(start, end) for c, start, end in replay.closures(Closed.CRANE) if c.place == terminal.name]
        yield _lane(replay, tr("Cranes"), terminal.name, work, out)


def _lane(
    replay: Replay, group: str, name: str, work: list[Mark], out: Sequence[tuple[float, float]]
) -> Lane:
    share = sum(mark.end - mark.start for mark in work) / replay.length
    what = tr("Out of service: {name}").format(name=name)
    closed = marks.closure_marks(replay, out, what, tr("out of service"))
    return Lane(group, name, f"{share:.0%}", stacked(work + closed))


def _area_plots(replay: Replay) -> Iterator[Plot]:
    """The flow model names no locomotives, and takes one for a move's first step only."""
    step = replay.clock.step_minutes
    for area in replay.network.areas:
        amounts = [
            Amount(move.flow, replay.minute(move.start), replay.minute(move.start) + step, 1)
            for move in replay.plan.moves
            if move.origin.place in area.places and move.destination.place in area.places
        ]
        yield _use_plot(replay, tr("Locomotives"), area.name, amounts, area.count)


def _crane_plots(replay: Replay) -> Iterator[Plot]:
    for terminal in replay.network.places_of(PlaceKind.TERMINAL):
        amounts = []
        for job in replay.plan.crane_jobs:
            if job.place == terminal.name:
                start, end = replay.minute(job.start), replay.minute(job.end)
                rate = sum(job.cars.values()) * 60 / (end - start)
                amounts.append(Amount(marks.job_load(job), start, end, rate))
        yield _use_plot(replay, tr("Cranes, cars an hour"), terminal.name, amounts, terminal.crane_rate)


def _use_plot(replay: Replay, group: str, name: str, amounts: list[Amount], limit: float) -> Plot:
    used = sum(amount.size * (amount.end - amount.start) for amount in amounts)
    note = tr("{share} in use").format(share=f"{used / (limit * replay.length) if limit else 0:.0%}")
    return Plot(group, name, amounts, replay.length, limit, note)
