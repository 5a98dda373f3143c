"""The move list for the dispatcher, and the rows that the crews' sheets share with it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from app.reports.blocks import Block, Cell, Chapter, Column, Paragraph, Table
from app.reports.options import Section
from app.reports.sections.writer import CellWriter, about_ticks, tick_box
from app.wording.terms import spot_text
from app.work.orders import MoveOrder
from solver.text import tr


def move_list(writer: CellWriter) -> Iterator[Chapter]:
    yield Chapter(Section.MOVES.label, move_blocks(writer))


def move_blocks(writer: CellWriter) -> list[Block]:
    """An order belongs to the shift in which it rolls, so the shifts' lists have each move once."""
    rows = [
        [*order_cells(writer, order), Cell(order.locomotive or "", writer.split_text(order.moves))]
        for order in writer.move_orders
        if writer.period.covers(order.start)
    ]
    table = Table([*order_columns(writer), Column(tr("Locomotive"))], rows)
    nothing = Paragraph(tr("No move starts in these hours."))
    return [*about_ticks(rows), table if rows else nothing]


def order_columns(writer: CellWriter) -> list[Column]:
    return [
        Column(""),
        Column(tr("No."), numeric=True),
        *map(Column, (tr("Couple"), tr("Start"), tr("End"))),
        writer.train_column,
        Column(tr("Cars"), numeric=True),
        *map(Column, (tr("From"), tr("To"))),
    ]


def order_cells(writer: CellWriter, order: MoveOrder) -> list[Cell]:
    move, (origin, *via, destination) = order.first, order.route
    return [
        tick_box(move),
        Cell(order.label),
        writer.time(order.coupling_from) if order.coupling_from else Cell(),
        writer.time(order.start, strong=True),
        writer.end(move, order.end),
        writer.train(move.train, move.flow, move.part),
        writer.size(move.cars),
        replace(writer.spot(origin), footnote=via_note([spot_text(spot) for spot in via])),
        writer.spot(destination),
    ]


def via_note(places: Sequence[str]) -> str:
    return tr("via {places}").format(places=" → ".join(places)) if places else ""
