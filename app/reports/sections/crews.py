"""A sheet for each crew's duty, or for each locomotive that has no crews in the workbook."""

from collections.abc import Iterator

from app.reports.blocks import Block, Cell, Chapter, Column, Paragraph, Table
from app.reports.options import Period
from app.reports.periods import span_text
from app.reports.sections.moves import order_cells, order_columns, via_note
from app.reports.sections.writer import CellWriter, about_ticks, actual_columns, tick_box
from app.wording.quantities import duration_text
from app.work.orders import LightOrder, MoveOrder
from solver.plan import Break
from solver.text import tr
from solver.timetable import Closed, Duty


def duty_sheets(writer: CellWriter) -> Iterator[Chapter]:
    for name in (name for area in writer.replay.network.areas for name in area.locomotives):
        duties = sorted((d for d in writer.scenario.duties if d.locomotive == name), key=lambda d: d.start)
        for duty in duties:
            if writer.period.overlaps(duty.start, duty.end):
                yield _crew_sheet(writer, duty)
        if not duties and (table := _work_table(writer, name, writer.period)).rows:
            notes = map(Paragraph, _about_locomotive(writer, name, writer.period))
            yield Chapter(
                tr("Duty sheet: {locomotive}").format(locomotive=name),
                [*notes, *about_ticks(table.rows), table],
                most_pages=writer.shift_count,
                notes=True,
            )


def _crew_sheet(writer: CellWriter, duty: Duty) -> Chapter:
    """All of the duty that is planned, even beyond the hours being printed."""
    clock, name = writer.scenario.clock, duty.locomotive
    hours = Period(max(duty.start, clock.start), min(duty.end, max(writer.shift_end, writer.period.end)))
    table = _work_table(writer, name, hours)
    notes = [" ".join(_about_duty(writer, duty)), *_about_locomotive(writer, name, hours)]
    rest = [] if table.rows else [tr("No work is planned.")]
    if hours.end < duty.end:
        rest.append(
            tr("The work from {time} on is in the next plan.").format(time=writer.time_text(hours.end))
        )
    title = tr("Duty sheet: {locomotive}").format(locomotive=name)
    who = duty.crew or f"{writer.time(duty.start).text}–{writer.time(duty.end).text}"
    work: list[Block] = [*about_ticks(table.rows), table] if table.rows else []
    blocks = [*map(Paragraph, notes), *work, *map(Paragraph, rest)]
    return Chapter(f"{title}, {who}", blocks, most_pages=1, notes=True)


def _about_duty(writer: CellWriter, duty: Duty) -> Iterator[str]:
    yield tr("On duty {hours}.").format(hours=span_text(duty.start, duty.end))
    if duty.base:
        yield tr("Base: {place}.").format(place=duty.base)
    if duty.break_minutes:
        yield tr("Break: {when}.").format(when=break_text(writer, duty))


def break_text(writer: CellWriter, duty: Duty) -> str:
    """When it is planned or was had, or else what is owed."""
    if rest := writer.break_in(duty):
        return f"{writer.time_text(rest.start)} – {writer.time_text(rest.end)}"
    first, last = map(writer.time_text, duty.break_window)
    text = tr("{duration} between {first} and {last}, not in this plan")
    return text.format(duration=duration_text(round(duty.break_minutes)), first=first, last=last)


def _about_locomotive(writer: CellWriter, locomotive: str, hours: Period) -> Iterator[str]:
    if where := writer.whereabouts(locomotive, hours.start):
        place, is_on_its_way = where
        text = (
            tr("At first the locomotive is on its way to {place}.")
            if is_on_its_way
            else tr("The locomotive starts at {place}.")
        )
        yield text.format(place=place)
    for closure in writer.scenario.closures:
        if (closure.what, closure.which) == (Closed.LOCOMOTIVE, locomotive):
            yield from writer.out_of_service(closure, hours)


def _work_table(writer: CellWriter, locomotive: str, hours: Period) -> Table:
    """Work that is under way when the hours start is on the sheet too: someone must finish it."""
    work: list[MoveOrder | LightOrder | Break] = [
        order
        for order in writer.move_orders
        if order.locomotive == locomotive and hours.overlaps(order.coupling_from or order.start, order.end)
    ]
    others: list[LightOrder | Break] = [*writer.light_orders, *writer.breaks]
    work += [
        other
        for other in others
        if other.locomotive == locomotive and hours.overlaps(other.start, other.end)
        if isinstance(other, Break) or len(set(other.route)) > 1
    ]
    rows = []
    for each in sorted(work, key=lambda each: each.start):
        first = each if isinstance(each, Break) else each.first
        rows.append([*crew_cells(writer, each), *writer.actual_times(first, each.start, each.end)])
    return Table([*crew_columns(writer), *actual_columns()], rows, large=True)


def crew_columns(writer: CellWriter) -> list[Column]:
    return [*order_columns(writer), Column(tr("Split or join"))]


def crew_cells(writer: CellWriter, order: MoveOrder | LightOrder | Break) -> list[Cell]:
    if isinstance(order, MoveOrder):
        return [*order_cells(writer, order), Cell(writer.split_text(order.moves))]
    return _other_cells(writer, order)


def _other_cells(writer: CellWriter, other: LightOrder | Break) -> list[Cell]:
    if isinstance(other, Break):
        where = writer.whereabouts(other.locomotive, other.start)
        what, way = Cell(tr("break"), strong=True), [Cell(where[0] if where else ""), Cell()]
    else:
        origin, *via, destination = other.route
        what, way = Cell(tr("light run")), [Cell(origin, footnote=via_note(via)), Cell(destination)]
    times = writer.time(other.start, strong=True), writer.time(other.end)
    return [
        tick_box(other if isinstance(other, Break) else other.first),
        Cell(),
        Cell(),
        *times,
        what,
        Cell(),
        *way,
        Cell(),
    ]
