"""The first page: what goes wrong, then how much there is to do."""

from collections.abc import Iterator

from app.reports.blocks import Block, Cell, Chapter, Column, Heading, Paragraph
from app.reports.options import Section
from app.reports.sections.writer import CellWriter, headed_table
from app.wording.delays import delays, why_lines
from app.wording.quantities import count_text, duration_text
from app.wording.terms import closure_text
from app.wording.verdict import verdict
from solver.plan import Job, LightRun, Move
from solver.replan import subject_of
from solver.text import tr
from solver.timetable import Direction


def summary(writer: CellWriter) -> Iterator[Chapter]:
    parts = (_trouble, _closures, _under_way, _work, _locomotives, _whole_plan)
    yield Chapter(Section.SUMMARY.label, [block for part in parts for block in part(writer)])


def _trouble(writer: CellWriter) -> Iterator[Block]:
    """Of the whole plan: a train that leaves late in the next shift is this one's concern."""
    found = delays(writer.scenario, writer.plan, writer.time_text)
    yield Heading(tr("Late and missed trains"))
    for delay in found:
        yield Paragraph(delay.text, alarm=True)
        if why := " ".join(why_lines(delay, writer.context.explanations)):
            yield Paragraph(why)
    if not found:
        yield Paragraph(tr("None: every train of the plan is on time."))


def _closures(writer: CellWriter) -> Iterator[Block]:
    closures = sorted(writer.scenario.closures, key=lambda closure: closure.start)
    rows = [
        [
            Cell(closure_text(closure)),
            Cell(writer.time_text(closure.start)),
            Cell(writer.time_text(closure.end)),
        ]
        for closure in closures
        if writer.period.overlaps(closure.start, closure.end)
    ]
    return headed_table(tr("Closures"), [Column(tr("What")), Column(tr("Start")), Column(tr("End"))], rows)


def _under_way(writer: CellWriter) -> Iterator[Block]:
    tasks = [task for task in writer.scenario.state.under_way if writer.period.overlaps(task.start, task.end)]
    rows = [[Cell(subject_of(task)), Cell(writer.time_text(task.end))] for task in tasks]
    return headed_table(tr("Under way from the shift before"), [Column(tr("What")), Column(tr("End"))], rows)


def _work(writer: CellWriter) -> Iterator[Block]:
    plan, covers = writer.plan, writer.period.covers
    directions = [call.direction for call in plan.trains if call.time and covers(call.time)]
    jobs = [job for job in plan.crane_jobs if covers(job.start)]
    counts = {
        tr("Arrivals"): directions.count(Direction.ARRIVAL),
        tr("Departures"): directions.count(Direction.DEPARTURE),
        tr("Moves"): sum(covers(move.start) for move in plan.moves),
        tr("Light runs"): sum(covers(run.start) for run in plan.light_runs),
        tr("Cars to unload"): sum(sum(job.cars.values()) for job in jobs if job.job is Job.UNLOAD),
        tr("Cars to load"): sum(sum(job.cars.values()) for job in jobs if job.job is Job.LOAD),
    }
    if writer.replay.counts_cars:
        del counts[tr("Light runs")]
    row = [Cell(count_text(count), strong=True) for count in counts.values()]
    return headed_table(tr("Work that starts in these hours"), [Column(name) for name in counts], [row])


def _locomotives(writer: CellWriter) -> Iterator[Block]:
    areas = () if writer.replay.counts_cars else writer.replay.network.areas
    runs: list[Move | LightRun] = [*writer.plan.moves, *writer.plan.light_runs]
    rows = []
    for name in (name for area in areas for name in area.locomotives):
        work = [run for run in runs if run.locomotive == name and writer.period.covers(run.start)]
        moves = sum(isinstance(run, Move) for run in work)
        minutes = round(sum((run.end - run.start).total_seconds() for run in work) / 60)
        first = writer.time_text(min(run.start for run in work)) if work else tr("no work")
        figures = (str(moves), str(len(work) - moves), duration_text(minutes))
        rows.append([Cell(name, strong=True), Cell(first), *map(Cell, figures)])
    columns = [Column(tr("Locomotive")), Column(tr("First job"))]
    columns += [Column(name, numeric=True) for name in (tr("Moves"), tr("Light runs"), tr("In use"))]
    return headed_table(tr("Locomotives"), columns, rows)


def _whole_plan(writer: CellWriter) -> Iterator[Block]:
    yield Heading(tr("The whole plan"))
    yield Paragraph(verdict(writer.scenario, writer.plan))
    if writer.replay.counts_cars:
        yield Paragraph(
            tr("This plan is from the flow model: it counts cars, and follows no train or locomotive.")
        )
    yield from map(Paragraph, writer.plan.notes)
    yield Paragraph(tr("Manovra is a planning aid. This plan gives no authority to move."))
