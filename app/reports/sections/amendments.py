"""What a replan changes, for those who hold the sheets of the plan before."""

from collections.abc import Iterator

from app.reports.blocks import Cell, Chapter, Column, Paragraph, Table
from app.reports.options import Section
from app.reports.sections.writer import TICK_BOX, CellWriter, headed_table
from app.work.orders import numbered_moves
from solver.plan import Break, CraneJob, LightRun, Move, PlanEntry, TrainCall
from solver.replan import Change, time_of
from solver.text import tr


def amendments(writer: CellWriter) -> Iterator[Chapter]:
    if (amended := writer.context.amendments) is None:
        return
    changes = [change for change in amended.changes if _concerns(writer, change)]
    if changes:
        text = tr("This plan replaces plan {code}. Whatever is not listed here stays as it was.")
    else:
        text = tr("This plan replaces plan {code}. Nothing changes in these hours.")
    columns = [Column(""), Column(tr("Time")), Column(tr("For")), Column(tr("What")), Column(tr("Change"))]
    table = [Table(columns, [_cells(writer, change) for change in changes], large=True)] if changes else []
    undone = [
        [writer.time(time), Cell(writer.subject(each))] for each in amended.undone if (time := time_of(each))
    ]
    not_done = headed_table(tr("Taken as not done"), [Column(tr("Time")), Column(tr("What"))], undone)
    yield Chapter(Section.AMENDMENTS.label, [Paragraph(text.format(code=amended.code)), *table, *not_done])


def _concerns(writer: CellWriter, change: Change) -> bool:
    times = [time for entry in (change.old, change.new) if entry and (time := time_of(entry))]
    return not times or any(map(writer.period.covers, times))


def _cells(writer: CellWriter, change: Change) -> list[Cell]:
    crews = dict.fromkeys(crew_of(entry) for entry in (change.new, change.old) if entry)
    time = change.time
    numbers = [number for number, move in numbered_moves(writer.plan) if move == change.new]
    return [
        TICK_BOX,
        writer.time(time, strong=True) if time else Cell("–"),
        Cell(", ".join(crews), strong=True),
        Cell(
            writer.subject(change.entry), "".join(tr("now move {number}").format(number=n) for n in numbers)
        ),
        Cell(change.detail(writer.time_text), strong=True),
    ]


def crew_of(entry: PlanEntry) -> str:
    """Whose sheet it is on."""
    match entry:
        case Move() | LightRun() | Break():
            return entry.locomotive or ""
        case CraneJob() | TrainCall():
            return entry.place
