"""What each locomotive and each terminal's cranes do, and how much of the time."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from app.diagrams import crews, marks
from app.diagrams.amounts import Amount, Plot
from app.diagrams.overlays import with_overlays
from app.diagrams.replay import Replay
from app.diagrams.shapes import Chart, Lane, Mark, Symbol, stacked
from app.diagrams.terminals import slot_bars, stopped_gangs
from app.work.orders import CraneOrder
from solver.network import PlaceKind
from solver.text import tr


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
    for name in replay.network.area_of:
        work = [marks.move_mark(replay, n) for n, move in enumerate(plan.moves) if move.locomotive == name]
        work += [marks.light_run_mark(replay, run) for run in plan.light_runs if run.locomotive == name]
        work += [*crews.coupling_marks(replay, name), *marks.under_way_marks(replay, name)]
        on_duty = replay.length - sum(end - start for start, end in crews.off_duty(replay, name))
        bars = stacked(work + crews.pause_marks(replay, name))
        yield Lane(tr("Locomotives"), name, _share(work, on_duty), bars, list(crews.duty_lines(replay, name)))
    if work := [marks.move_mark(replay, n) for n, move in enumerate(plan.moves) if move.locomotive is None]:
        yield Lane(tr("Locomotives"), tr("not logged"), bars=stacked(work))


def _crane_lanes(replay: Replay) -> Iterator[Lane]:
    slots = slot_bars(replay)
    for terminal in replay.network.places_of(PlaceKind.TERMINAL):
        name, gangs = terminal.name, terminal.crane_gangs
        work = [
            marks.job_mark(replay, each, Symbol.of(marks.job_load(each.first)))
            for order in replay.crane_orders
            if order.first.place == name
            for each in _by_gang(order)
        ]
        bars = stacked([*work, *stopped_gangs(replay, terminal)], levels=gangs)
        yield Lane(tr("Cranes"), name, _share(work, gangs * replay.length), bars)
        if name in slots:
            yield Lane(tr("Cranes"), tr("{terminal}, slots").format(terminal=name), bars=slots[name])


def _by_gang(order: CraneOrder) -> list[CraneOrder]:
    return [order] if order.gangs == 1 else [replace(order, jobs=(job,)) for job in order.jobs]


def _share(work: Sequence[Mark], minutes: float) -> str:
    return f"{sum(mark.end - max(0, mark.start) for mark in work) / minutes:.0%}" if minutes else "–"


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
        limit = terminal.crane_rate * terminal.crane_gangs
        yield _use_plot(replay, tr("Cranes, cars an hour"), terminal.name, amounts, limit)


def _use_plot(replay: Replay, group: str, name: str, amounts: list[Amount], limit: float) -> Plot:
    used = sum(amount.size * (amount.end - amount.start) for amount in amounts)
    note = tr("{share} in use").format(share=f"{used / (limit * replay.length) if limit else 0:.0%}")
    return Plot(group, name, amounts, replay.length, limit, note)
