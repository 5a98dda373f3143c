"""What a replan changes: a page for the dispatcher, and one for each crew, terminal and station."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from app.reports.blocks import Block, Cell, Chapter, Column, Heading, Paragraph, Table
from app.reports.options import Section
from app.reports.sections.crews import crew_cells, crew_columns
from app.reports.sections.places import call_cells, call_columns, job_cells, job_columns
from app.reports.sections.writer import CellWriter, headed_table
from app.wording.amendments import change_text, fields_of, recipient_text, status_text
from app.work.amendments import Amendment, Recipient, start_of
from app.work.orders import CraneOrder
from solver.plan import TrainCall
from solver.replan import time_of
from solver.text import tr


def amendments(writer: CellWriter) -> Iterator[Chapter]:
    if (amended := writer.context.amendments) is None:
        return
    orders = (each for each in amended.orders if each.falls_in(writer.period.start, writer.period.end))
    sheets = {to: list(own) for to, own in groupby(orders, key=lambda each: each.recipient)}
    if sheets:
        text = tr("This plan replaces plan {code}. Whatever is not listed here stays as it was.")
    else:
        text = tr("This plan replaces plan {code}. Nothing changes in these hours.")
    replaces = Paragraph(text.format(code=amended.code))
    undone = [
        [writer.time(time), Cell(writer.subject(each))] for each in amended.undone if (time := time_of(each))
    ]
    blocks: list[Block] = [replaces, *(Paragraph(note, alarm=True) for note in writer.plan.notes)]
    if later := len(amended.orders) - sum(map(len, sheets.values())):
        text = tr(
            "Changes in other hours, which are not printed here: {count}. Print the whole plan for them."
        )
        blocks.append(Paragraph(text.format(count=later), alarm=True))
    blocks += _whom_to_tell(writer, sheets)
    blocks += headed_table(tr("Taken as not done"), [Column(tr("Time")), Column(tr("What"))], undone)
    yield Chapter(Section.AMENDMENTS.label, blocks)
    for to, own in sheets.items():
        title = tr("Amendments: {recipient}").format(recipient=recipient_text(to))
        yield Chapter(title, [replaces, *_to_follow(writer, own), *_cancelled(writer, own)])


def _whom_to_tell(writer: CellWriter, sheets: dict[Recipient, list[Amendment]]) -> Iterator[Block]:
    """The most urgent first."""
    timed = []
    for to, own in sheets.items():
        orders = [
            order
            for each in own
            for order in (each.new, None if each.new and each.other else each.old)
            if order
        ]
        first = min(fields_of(writer.scenario, order).couple or start_of(order) for order in orders)
        cancelled = sum(each.cancelled for each in own)
        counts = Cell(str(len(own) - cancelled)), Cell(str(cancelled))
        timed.append(
            (first, [Cell(tick_box=True), Cell(recipient_text(to), strong=True), writer.time(first), *counts])
        )
    columns = [*map(Column, ("", tr("Tell"), tr("First change")))]
    columns += [Column(name, numeric=True) for name in (tr("New and changed orders"), tr("Cancelled orders"))]
    return headed_table(
        tr("Who must be told"), columns, [row for _, row in sorted(timed, key=lambda p: p[0])]
    )


def _to_follow(writer: CellWriter, own: Sequence[Amendment]) -> Iterator[Block]:
    """Each as on the recipient's usual sheet, with a line below on what is new."""
    columns, rows = [], []
    for each in own:
        match each.new:
            case None:
                continue
            case CraneOrder():
                columns, cells = job_columns(), job_cells(writer, each.new)
            case TrainCall():
                columns, cells = call_columns(), call_cells(writer, each.new)
            case _:
                columns, cells = crew_columns(writer), crew_cells(writer, each.new)
        change = status_text(each).capitalize(), change_text(writer.scenario, each, writer.time_text)
        note = ": ".join(filter(None, change))
        rows.append([replace(cells[0], remark=note), *cells[1:]])
    if rows:
        yield Heading(tr("New and changed orders"))
        yield Table(columns, rows, large=True)


def _cancelled(writer: CellWriter, own: Sequence[Amendment]) -> Iterator[Block]:
    rows = []
    for each in (each for each in own if each.cancelled):
        order, why = (
            fields_of(writer.scenario, each.order),
            change_text(writer.scenario, each, writer.time_text),
        )
        what = Cell(f"{order.job} {order.number}".strip(), strong=True), Cell(order.what)
        rows.append([writer.time(order.start), *what, Cell(order.route), Cell(why)])
    names = tr("Was at"), tr("Order"), tr("Train"), tr("Where"), tr("Note")
    return headed_table(tr("Cancelled orders: do not carry these out"), [*map(Column, names)], rows)
