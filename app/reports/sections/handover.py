"""What the next shift finds: the port as the period's last minute runs out."""

from collections.abc import Iterator
from datetime import datetime

from app.diagrams.replay import Occupancy
from app.reports.blocks import Block, Cell, Chapter, Column, Paragraph
from app.reports.periods import moment_text
from app.reports.sections.writer import CellWriter, headed_table
from app.reports.standing_cars import standing_at
from app.wording.quantities import count_text, metres_text
from app.wording.terms import closure_text, job_text, load_text, part_text, short_number, spot_text
from solver.plan import Job, LightRun, Move, Spot
from solver.text import tr
from solver.timetable import Direction, Part


def handover(writer: CellWriter) -> Iterator[Chapter]:
    now = writer.period.end
    blocks = [*_on_the_tracks(writer, now), *_under_way(writer, now), *_locomotives(writer, now)]
    title = tr("Handover at {time}").format(time=moment_text(now))
    yield Chapter(title, blocks)


def _on_the_tracks(writer: CellWriter, now: datetime) -> Iterator[Block]:
    rows = [
        [
            Cell(held.spot.place),
            Cell(held.spot.track, strong=True),
            _train(held),
            Cell(load_text(held.load)),
            Cell(count_text(held.cars)),
            Cell(metres_text(held.metres)),
            Cell(_next_for(writer, held, now)),
        ]
        for held in standing_at(writer.replay, now)
    ]
    columns = [Column(name) for name in (tr("Place"), tr("Track"), tr("Train"), tr("Load"))]
    columns += [Column(tr("Cars"), numeric=True), Column(tr("Length"), numeric=True), Column(tr("Next"))]
    yield from headed_table(tr("On the tracks"), columns, rows)
    if not rows:
        yield Paragraph(tr("No cars stand in the port."))
    # Or a track that is not listed would be taken for free.
    unloaded = [job.train for job in writer.plan.crane_jobs if job.job is Job.UNLOAD and job.end < now]
    if any(train and writer.replay.rakes[train].departure is None for train in unloaded):
        yield Paragraph(
            tr("Unloaded cars that no departure uses are not followed by the plan, and not listed.")
        )


def _train(held: Occupancy) -> Cell:
    if held.train is None:
        return Cell(tr("parked") if held.parked else "")
    return Cell(
        short_number(held.train), "" if held.part is Part.WHOLE else part_text(held.part), strong=True
    )


def _next_for(writer: CellWriter, held: Occupancy, now: datetime) -> str:
    plan, numbers = writer.plan, writer.replay.highlight(held.train).trains

    def is_its(train: str | None, part: Part) -> bool:
        return train in numbers and not set(part.halves).isdisjoint(held.part.halves)

    coming = [
        (move.start, tr("move {number}").format(number=number))
        for number, move in writer.numbered_moves
        if is_its(move.train, move.part)
    ]
    coming += [(job.start, job_text(job.job)) for job in plan.crane_jobs if is_its(job.train, job.part)]
    when, what = min((entry for entry in coming if entry[0] >= now), default=(None, ""))
    if when:
        return f"{writer.time_text(when)}: {what}"
    departure = writer.replay.rakes[held.train].departure if held.train else None
    if departure is None:
        return ""
    # One that leaves after the plan's end has only the timetable's time.
    time = next((call.time for call in plan.trains if call.train == departure.number), departure.time)
    if time is None:
        return tr("has missed its departure")
    text = tr("{time}: leaves as {train}")
    return text.format(time=writer.time_text(time), train=short_number(departure.number))


def _under_way(writer: CellWriter, now: datetime) -> Iterator[Block]:
    rows = [
        [
            Cell(what),
            Cell(short_number(train or ""), strong=True),
            Cell(where),
            Cell(writer.time_text(end) if end else "–"),
        ]
        for what, train, where, start, end in _happenings(writer)
        if start < now and (end is None or now < end)
    ]
    columns = [Column(name) for name in (tr("What"), tr("Train"), tr("Where"), tr("Until"))]
    return headed_table(tr("Still going on"), columns, rows)


def _happenings(writer: CellWriter) -> Iterator[tuple[str, str | None, str, datetime, datetime | None]]:
    """All that takes time: what, which train, where, from when and until when."""
    plan, replay = writer.plan, writer.replay
    for number, move in writer.numbered_moves:
        what = ", ".join(filter(None, (tr("move {number}").format(number=number), move.locomotive)))
        yield (
            what,
            move.train,
            f"{spot_text(move.origin)} → {spot_text(move.destination)}",
            move.start,
            move.end,
        )
    for run in plan.light_runs:
        yield (
            f"{tr('light run')}, {run.locomotive}",
            None,
            f"{run.origin} → {run.destination}",
            run.start,
            run.end,
        )
    for job in plan.crane_jobs:
        yield job_text(job.job), job.train, spot_text(Spot(job.place, job.track)), job.start, job.end
    for call in plan.trains:
        if checks := replay.checks(call):
            where = spot_text(Spot(call.place, call.track or ""))
            yield tr("checks"), call.train, where, replay.moment(checks[0]), replay.moment(checks[1])
        if call.late or call.time is None:
            what = tr("held outside") if call.direction is Direction.ARRIVAL else tr("departure overdue")
            yield what, call.train, call.place, writer.timetabled(call), call.time
    for closure in writer.scenario.closures:
        yield tr("closure"), None, closure_text(closure), closure.start, closure.end


def _locomotives(writer: CellWriter, now: datetime) -> Iterator[Block]:
    runs: list[Move | LightRun] = [*writer.plan.moves, *writer.plan.light_runs]
    runs.sort(key=lambda run: run.start)
    rows = []
    for name in (name for area in writer.replay.network.areas for name in area.locomotives):
        begun = [run for run in runs if run.locomotive == name and run.start < now]
        coming = [run for run in runs if run.locomotive == name and run.start >= now]
        if begun or coming:
            place = _place(begun[-1].destination if begun else coming[0].origin)
            where = (
                tr("on its way to {place}").format(place=place) if begun and begun[-1].end > now else place
            )
            rows.append(
                [
                    Cell(name, strong=True),
                    Cell(where),
                    Cell(writer.time_text(coming[0].start) if coming else ""),
                ]
            )
    columns = [Column(name) for name in (tr("Locomotive"), tr("Where"), tr("Next job"))]
    return headed_table(tr("Locomotives"), columns, rows)


def _place(end: Spot | str) -> str:
    return end.place if isinstance(end, Spot) else end
