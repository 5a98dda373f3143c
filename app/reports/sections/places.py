"""A work list for each terminal's cranes, and the trains of each external station."""

from collections.abc import Iterator

from app.reports.blocks import Block, Cell, Chapter, Column, Paragraph, Table
from app.reports.sections.writer import CellWriter, about_ticks, actual_columns, tick_box
from app.wording.delays import lateness_text, slack_text
from app.wording.punctuality import cancelled_trains, own_lateness_text, postponed_trains, times_text
from app.wording.quantities import count_text
from app.wording.terms import direction_text, job_text
from app.wording.wagons import set_text
from app.work.orders import CraneOrder
from solver.network import PlaceKind
from solver.plan import Job, TrainCall
from solver.text import tr
from solver.timetable import Closed, Load, Train


def job_columns() -> list[Column]:
    columns = [*map(Column, ("", tr("Start"), tr("End"), tr("Job"), tr("Train"), tr("Track")))]
    return [*columns, Column(tr("Cars"), numeric=True), *map(Column, (tr("Car types"), tr("Note")))]


def terminal_lists(writer: CellWriter) -> Iterator[Chapter]:
    for terminal in writer.replay.network.places_of(PlaceKind.TERMINAL):
        rows = [
            [*job_cells(writer, order), *writer.actual_times(order.first, order.start, order.end)]
            for order in writer.crane_orders
            if order.first.place == terminal.name and writer.period.overlaps(order.start, order.end)
        ]
        notes = [
            note
            for closure in writer.scenario.closures
            if (closure.what, closure.place) == (Closed.CRANE, terminal.name)
            for note in writer.out_of_service(closure, writer.period)
        ]
        if terminal.crane_gangs > 1:
            notes.insert(0, tr("Planned for {count} crane gangs.").format(count=terminal.crane_gangs))
        if rows:
            title = tr("Work list: {terminal}").format(terminal=terminal.name)
            table = Table([*job_columns(), *actual_columns()], rows, large=True)
            blocks: list[Block] = [*map(Paragraph, notes), *about_ticks(rows), table]
            yield Chapter(title, blocks, most_pages=writer.shift_count, notes=True)


def job_cells(writer: CellWriter, order: CraneOrder) -> list[Cell]:
    terminal = writer.scenario.network.place.get(order.first.place)
    job, train = order.first, writer.scenario.train.get(order.first.train or "")
    gangs = tr("1 gang") if order.gangs == 1 else tr("{count} gangs").format(count=order.gangs)
    out_of = tr("of {count}").format(count=count_text(sum(train.cars.values()))) if train else ""
    wagons = set_text(writer.scenario, train) if train and job.job is Job.LOAD else ""
    slot = _slot(writer, train) if train else ""
    return [
        tick_box(job),
        writer.time(order.start, strong=True),
        writer.end(job, order.end),
        Cell(
            job_text(job.job), gangs if train and terminal and terminal.crane_gangs > 1 else "", footnote=slot
        ),
        writer.train(job.train, part=order.part) if job.train else Cell(),
        Cell(job.track, strong=True),
        Cell(count_text(sum(order.cars.values())), out_of if order.is_partial else ""),
        Cell(", ".join(f"{count_text(count)}\u00a0×\u00a0{name}" for name, count in order.cars.items())),
        Cell(wagons, _deadline(writer, order, train) if train else ""),
    ]


def _slot(writer: CellWriter, train: Train) -> str:
    ends = (tr("from {time}"), train.slot_from), (tr("until {time}"), train.slot_until)
    hours = " ".join(text.format(time=writer.time_text(time)) for text, time in ends if time)
    return hours and f"{tr('Slot')}: {hours}"


def _deadline(writer: CellWriter, order: CraneOrder, train: Train) -> str:
    """What the job must be done for."""
    if order.first.job is Job.UNLOAD:
        return tr("cargo due {time}").format(time=writer.time_text(train.due)) if train.due else ""
    for move in (each.first for each in writer.move_orders if each.start >= order.end):
        if move.train == train.number and not set(move.part.halves).isdisjoint(order.part.halves):
            return tr("fetched at {time}").format(time=writer.time_text(move.start))
    return ""


def call_columns() -> list[Column]:
    columns = [*map(Column, ("", tr("Time"), tr("Train"), tr("Direction"), tr("Track")))]
    return [
        *columns,
        Column(tr("Cars"), numeric=True),
        *map(Column, (tr("Checks start"), tr("Slack"), tr("Punctuality"))),
    ]


def station_lists(writer: CellWriter) -> Iterator[Chapter]:
    calls = call_rows(writer)
    for station in writer.replay.network.places_of(PlaceKind.EXTERNAL_STATION):
        if rows := [row for place, row in calls if place == station.name]:
            title = tr("Arrivals and departures: {station}").format(station=station.name)
            yield Chapter(title, [*about_ticks(rows), Table(call_columns(), rows, large=True)])


def call_rows(writer: CellWriter) -> list[tuple[str, list[Cell]]]:
    """Each with its station, in order of time."""
    timed = [
        (call.time or writer.timetabled(call), call.place, call_cells(writer, call))
        for call in writer.plan.trains
        if _concerns(writer, call)
    ]
    timed += [
        (train.booked, train.station, _absent_cells(writer, train))
        for train in (*cancelled_trains(writer.scenario), *postponed_trains(writer.scenario))
        if writer.period.covers(train.booked)
    ]
    return [(station, row) for _, station, row in sorted(timed, key=lambda each: each[0])]


def _absent_cells(writer: CellWriter, train: Train) -> list[Cell]:
    status = Cell(own_lateness_text(train), times_text(train, None, writer.time_text), strong=True)
    what = writer.train(train.number), Cell(direction_text(train.direction))
    return [Cell(), Cell("–"), *what, Cell("–"), Cell(), Cell(), Cell(), status]


def _concerns(writer: CellWriter, call: TrainCall) -> bool:
    """A train of the next shift is this one's work too, if its checks start now."""
    checks = writer.replay.checks(call)
    return call in writer.calls or bool(checks and writer.period.overlaps(*map(writer.replay.moment, checks)))


def call_cells(writer: CellWriter, call: TrainCall) -> list[Cell]:
    train, checks = writer.scenario.train[call.train], Cell()
    if not call.actual and (span := writer.replay.checks(call)):
        checks = writer.time(writer.replay.moment(span[0])) if span[0] >= 0 else Cell(tr("before the plan"))
    trouble = call.time is None or call.late > 0
    times = times_text(train, call if call.actual else None, writer.time_text)
    return [
        tick_box(call),
        writer.time(call.time, strong=True) if call.time else Cell("–"),
        writer.train(call.train, Load.EMPTY if train.empty else None),
        Cell(direction_text(call.direction), set_text(writer.scenario, train)),
        Cell(call.track or "–", strong=True),
        writer.size(train.cars),
        checks,
        Cell(slack_text(slack)) if (slack := writer.slack.get(call.train)) else Cell(),
        Cell(lateness_text(call), times if trouble or call.late or train.booked_time else "", strong=trouble),
    ]
