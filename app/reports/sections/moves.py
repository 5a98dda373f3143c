"""The move list for the dispatcher, and a duty sheet for each locomotive."""

from collections.abc import Iterator
from datetime import datetime

from app.reports.blocks import Cell, Chapter, Column, Paragraph, Table
from app.reports.options import Section
from app.reports.sections.writer import TICK_BOX, CellWriter
from solver.plan import LightRun, Move
from solver.text import tr
from solver.timetable import Closed


def move_list(writer: CellWriter) -> Iterator[Chapter]:
    """A move belongs to the shift in which it starts, so the shifts' lists have each move once."""
    rows = [
        [*_move_cells(writer, number, move), Cell(move.locomotive or ""), Cell(writer.couplings[number - 1])]
        for number, move in writer.numbered_moves
        if writer.period.covers(move.start)
    ]
    table = Table([*_move_columns(writer), Column(tr("Locomotive")), Column(tr("Split or join"))], rows)
    yield Chapter(Section.MOVES.label, [table if rows else Paragraph(tr("No move starts in these hours."))])


def duty_sheets(writer: CellWriter) -> Iterator[Chapter]:
    """Work that is under way when the period starts is on the sheet too: someone must finish it."""
    for name in (name for area in writer.replay.network.areas for name in area.locomotives):
        work = _work_of(writer, name)
        if work:
            start = tr("The locomotive starts at {place}.").format(place=work[0][1])
            notes = [start, *_closures_of(writer, name)]
            table = Table(
                [*_move_columns(writer), Column(tr("Split or join"))], [row for *_, row in work], large=True
            )
            yield Chapter(
                tr("Duty sheet: {locomotive}").format(locomotive=name), [*map(Paragraph, notes), table]
            )


def _work_of(writer: CellWriter, locomotive: str) -> list[tuple[datetime, str, list[Cell]]]:
    """When and where each haul or light run starts, with its row."""
    work = [
        (move.start, move.origin.place, [*_move_cells(writer, n, move), Cell(writer.couplings[n - 1])])
        for n, move in writer.numbered_moves
        if move.locomotive == locomotive and writer.period.overlaps(move.start, move.end)
    ]
    work += [
        (run.start, run.origin, _light_run_cells(writer, run))
        for run in writer.plan.light_runs
        if run.locomotive == locomotive and writer.period.overlaps(run.start, run.end)
    ]
    return sorted(work, key=lambda entry: entry[0])


def _closures_of(writer: CellWriter, locomotive: str) -> Iterator[str]:
    for closure in writer.scenario.closures:
        if (closure.what, closure.which) == (Closed.LOCOMOTIVE, locomotive):
            yield from writer.out_of_service(closure)


def _move_columns(writer: CellWriter) -> list[Column]:
    return [
        Column(""),
        Column(tr("No."), numeric=True),
        Column(tr("Start")),
        Column(tr("End")),
        writer.train_column,
        Column(tr("Cars"), numeric=True),
        Column(tr("From")),
        Column(tr("To")),
    ]


def _move_cells(writer: CellWriter, number: int, move: Move) -> list[Cell]:
    return [
        TICK_BOX,
        Cell(str(number)),
        writer.time(move.start, strong=True),
        writer.time(move.end),
        writer.train(move.train, move.flow, move.part),
        writer.size(move.cars),
        writer.spot(move.origin),
        writer.spot(move.destination),
    ]


def _light_run_cells(writer: CellWriter, run: LightRun) -> list[Cell]:
    times = writer.time(run.start, strong=True), writer.time(run.end)
    return [
        TICK_BOX,
        Cell(),
        *times,
        Cell(tr("light run")),
        Cell(),
        Cell(run.origin),
        Cell(run.destination),
        Cell(),
    ]
