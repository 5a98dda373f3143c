"""A work list for each terminal's cranes, and the trains of each external station."""

from collections.abc import Iterator

from app.reports.blocks import Cell, Chapter, Column, Paragraph, Table
from app.reports.sections.writer import TICK_BOX, CellWriter
from app.wording.delays import lateness_text, slack_text
from app.wording.quantities import count_text
from app.wording.terms import direction_text, job_text, short_number
from solver.network import PlaceKind
from solver.plan import CraneJob, Job, TrainCall
from solver.text import tr
from solver.timetable import Closed, Part


def terminal_lists(writer: CellWriter) -> Iterator[Chapter]:
    columns = [Column(""), Column(tr("Start")), Column(tr("End")), Column(tr("Job")), Column(tr("Train"))]
    columns += [
        Column(tr("Track")),
        Column(tr("Cars"), numeric=True),
        Column(tr("Car types")),
        Column(tr("Note")),
    ]
    jobs = sorted(writer.plan.crane_jobs, key=lambda job: job.start)
    for terminal in writer.replay.network.places_of(PlaceKind.TERMINAL):
        here = [
            job for job in jobs if job.place == terminal.name and writer.period.overlaps(job.start, job.end)
        ]
        notes = [
            Paragraph(note)
            for closure in writer.scenario.closures
            if (closure.what, closure.place) == (Closed.CRANE, terminal.name)
            for note in writer.out_of_service(closure)
        ]
        if here:
            table = Table(columns, [_job_cells(writer, job) for job in here], large=True)
            yield Chapter(tr("Work list: {terminal}").format(terminal=terminal.name), [*notes, table])


def _job_cells(writer: CellWriter, job: CraneJob) -> list[Cell]:
    return [
        TICK_BOX,
        writer.time(job.start, strong=True),
        writer.time(job.end),
        Cell(job_text(job.job)),
        writer.train(job.train, part=job.part) if job.train else Cell(),
        Cell(job.track, strong=True),
        Cell(count_text(sum(job.cars.values()))),
        Cell(", ".join(f"{count_text(count)}\u00a0×\u00a0{name}" for name, count in job.cars.items())),
        Cell(_cars_from(writer, job), _deadline(writer, job)),
    ]


def _cars_from(writer: CellWriter, job: CraneJob) -> str:
    """The terminal knows the empty cars by the number that they came with."""
    arrival = writer.scenario.train[job.train].wagons_from if job.train and job.job is Job.LOAD else None
    return tr("on the cars of {train}").format(train=short_number(arrival)) if arrival else ""


def _deadline(writer: CellWriter, job: CraneJob) -> str:
    """What the job must be done for."""
    if job.train is None:
        return ""
    if job.job is Job.UNLOAD:
        due = writer.scenario.train[job.train].due
        return tr("cargo due {time}").format(time=writer.time_text(due)) if due else ""
    for _, move in writer.numbered_moves:
        if (
            move.train == job.train
            and move.start >= job.end
            and (Part.WHOLE in (move.part, job.part) or move.part is job.part)
        ):
            return tr("fetched at {time}").format(time=writer.time_text(move.start))
    return ""


def station_lists(writer: CellWriter) -> Iterator[Chapter]:
    columns = [
        Column(""),
        Column(tr("Time")),
        Column(tr("Train")),
        Column(tr("Direction")),
        Column(tr("Track")),
    ]
    columns += [
        Column(tr("Cars"), numeric=True),
        Column(tr("Checks start")),
        Column(tr("Slack")),
        Column(tr("Punctuality")),
    ]
    for station in writer.replay.network.places_of(PlaceKind.EXTERNAL_STATION):
        calls = [
            call for call in writer.plan.trains if call.place == station.name and _concerns(writer, call)
        ]
        calls.sort(key=lambda call: call.time or writer.timetabled(call))
        if calls:
            table = Table(columns, [_call_cells(writer, call) for call in calls], large=True)
            yield Chapter(tr("Arrivals and departures: {station}").format(station=station.name), [table])


def _concerns(writer: CellWriter, call: TrainCall) -> bool:
    """A train of the next shift is this one's work too, if its checks start now."""
    checks = writer.replay.checks(call)
    return call in writer.calls or bool(checks and writer.period.overlaps(*map(writer.replay.moment, checks)))


def _call_cells(writer: CellWriter, call: TrainCall) -> list[Cell]:
    checks = Cell()
    if span := writer.replay.checks(call):
        checks = writer.time(writer.replay.moment(span[0])) if span[0] >= 0 else Cell(tr("before the plan"))
    trouble = call.time is None or call.late > 0
    timetabled = tr("timetable {time}").format(time=writer.time_text(writer.timetabled(call)))
    return [
        TICK_BOX,
        writer.time(call.time, strong=True) if call.time else Cell("–"),
        writer.train(call.train),
        Cell(direction_text(call.direction)),
        Cell(call.track or "–", strong=True),
        writer.size(writer.scenario.train[call.train].cars),
        checks,
        Cell(slack_text(slack)) if (slack := writer.slack.get(call.train)) else Cell(),
        Cell(lateness_text(call), timetabled if trouble else "", strong=trouble),
    ]
