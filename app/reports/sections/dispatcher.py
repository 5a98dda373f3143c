"""The dispatcher's pack: the parts of other sections that a shift is run from, with no page breaks."""

from collections.abc import Iterator
from dataclasses import replace

from app.reports.blocks import Block, Cell, Chapter, Column, Figure, Heading, Paragraph
from app.reports.options import Section
from app.reports.sections.figures import track_figures
from app.reports.sections.handover import handover
from app.reports.sections.moves import move_blocks
from app.reports.sections.places import call_columns, call_rows
from app.reports.sections.summary import concerns, verdicts
from app.reports.sections.writer import CellWriter, headed_table
from solver.text import tr

_PAGES_PER_SHIFT = 3


def dispatcher_pack(writer: CellWriter) -> Iterator[Chapter]:
    work = [block for part in (_replaces, verdicts, concerns, _orders, _calls) for block in part(writer)]
    full, brief = ([*work, *_handover(writer, brief)] for brief in (False, True))
    diagrams = [
        replace(figure, caption=f"{chapter.title}: {figure.caption}", compact=True)
        for chapter in track_figures(writer)
        for figure in chapter.blocks
        if isinstance(figure, Figure)
    ]
    yield Chapter(
        Section.DISPATCHER.label,
        [*full, *diagrams],
        most_pages=_PAGES_PER_SHIFT * writer.shift_count,
        abridged=[full, brief],
        dense=True,
    )


def _replaces(writer: CellWriter) -> Iterator[Block]:
    if amended := writer.context.amendments:
        yield Paragraph(tr("This plan replaces plan {code}.").format(code=amended.code))


def _orders(writer: CellWriter) -> Iterator[Block]:
    yield Heading(Section.MOVES.label)
    yield from move_blocks(writer)


def _calls(writer: CellWriter) -> Iterator[Block]:
    columns = call_columns()
    at = columns.index(Column(tr("Track")))
    columns.insert(at, Column(tr("Station")))
    rows = [[*row[:at], Cell(station), *row[at:]] for station, row in call_rows(writer)]
    return headed_table(Section.STATIONS.label, columns, rows)


def _handover(writer: CellWriter, brief: bool) -> Iterator[Block]:
    for chapter in handover(writer, brief):
        yield Heading(chapter.title)
        yield from (replace(b, minor=True) if isinstance(b, Heading) else b for b in chapter.blocks)
