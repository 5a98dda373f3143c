"""What the next shift finds: the port as the period's last minute runs out."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from functools import partial

from app.diagrams.replay import Occupancy
from app.reports.blocks import Block, Cell, Chapter, Column, Heading, Paragraph, Table
from app.reports.periods import moment_text
from app.reports.sections.crews import break_text
from app.reports.sections.writer import CellWriter, headed_table
from app.reports.standing_cars import standing_at
from app.wording.quantities import count_text, metres_text
from app.wording.terms import closure_text, job_text, load_text, short_number, spot_text
from app.wording.wagons import ends_tracking
from app.work.orders import crane_orders, numbered_moves
from solver.plan import CraneJob, Spot
from solver.text import tr
from solver.timetable import Direction, Load, Part


def handover(writer: CellWriter, brief: bool = False) -> Iterator[Chapter]:
    """If `brief`, it does not list the wagons that the plan does not follow, which add up from its start."""
    now = writer.period.end
    parts = _on_the_tracks, partial(_not_followed, brief=brief), _under_way, _locomotives
    title = tr("Handover at {time}").format(time=moment_text(now))
    yield Chapter(title, [block for part in parts for block in part(writer, now)])


def _on_the_tracks(writer: CellWriter, now: datetime) -> Iterator[Block]:
    rows = [
        [
            Cell(held.spot.place),
            Cell(held.spot.track, strong=True),
            _train(writer, held),
            Cell(load_text(held.load)),
            Cell(count_text(held.cars)),
            Cell(metres_text(held.metres)),
            _next_for(writer, held, now),
        ]
        for held in standing_at(writer.replay, now)
    ]
    columns = [Column(name) for name in (tr("Place"), tr("Track"), tr("Train"), tr("Load"))]
    columns += [Column(tr("Cars"), numeric=True), Column(tr("Length"), numeric=True), Column(tr("Next"))]
    yield from headed_table(tr("On the tracks"), columns, rows)
    if not rows:
        yield Paragraph(tr("No cars stand in the port."))


def _not_followed(writer: CellWriter, now: datetime, brief: bool) -> Iterator[Block]:
    """Or a track that is not listed would be taken for free."""
    scenario, plan = writer.scenario, writer.plan
    begun = (task for task in scenario.state.under_way if isinstance(task, CraneJob))
    jobs = tuple(job for job in (*begun, *plan.crane_jobs) if job.end <= now and ends_tracking(scenario, job))
    gone = crane_orders(scenario, replace(plan, crane_jobs=jobs))
    if writer.replay.counts_cars or not gone:
        return
    yield Heading(tr("Unloaded wagons that the plan does not follow"))
    yield Paragraph(tr("The plan takes their tracks for free. Check where these wagons are."), alarm=True)
    if brief:
        yield Paragraph(tr("To list them, print the single section Handover."))
        return
    names = tr("Place"), tr("Track"), tr("Train"), tr("Unloaded at")
    columns = [*map(Column, names), Column(tr("Cars"), numeric=True), Column(tr("Length"), numeric=True)]
    rows = []
    for order in gone:
        job, (cars, metres) = order.first, writer.replay.size(order.cars)
        where = Cell(job.place), Cell(job.track, strong=True), writer.train(job.train, part=order.part)
        rows.append(
            [*where, *map(Cell, (writer.time_text(order.end), count_text(cars), metres_text(metres)))]
        )
    yield Table(columns, rows)


def _train(writer: CellWriter, held: Occupancy) -> Cell:
    if held.train is None:
        return Cell(tr("parked") if held.parked else "")
    return writer.train(held.train, part=held.part if held.train in writer.split_trains else Part.WHOLE)


def _next_for(writer: CellWriter, held: Occupancy, now: datetime) -> Cell:
    plan, numbers = writer.plan, writer.replay.highlight(held.train).trains

    def is_its(train: str | None, part: Part) -> bool:
        return train in numbers and not set(part.halves).isdisjoint(held.part.halves)

    coming = [
        (move.start, tr("move {number}").format(number=number))
        for number, move in numbered_moves(plan)
        if is_its(move.train, move.part)
    ]
    coming += [(job.start, job_text(job.job)) for job in plan.crane_jobs if is_its(job.train, job.part)]
    when, what = min((entry for entry in coming if entry[0] >= now), default=(None, ""))
    departure = writer.replay.rakes[held.train].departure if held.train else None
    if when:
        other = departure and departure.number != held.train and short_number(departure.number)
        return Cell(
            f"{writer.time_text(when)}: {what}", tr("for {train}").format(train=other) if other else ""
        )
    if departure and departure.cancelled:
        return Cell(tr("the train is cancelled"))
    if departure is None:
        return Cell(tr("no departure yet") if held.train and held.load is Load.EMPTY else "")
    # One that leaves after the plan's end has only the timetable's time.
    time = next((call.time for call in plan.trains if call.train == departure.number), departure.time)
    if time is None:
        return Cell(tr("has missed its departure"))
    text = tr("{time}: leaves as {train}")
    return Cell(text.format(time=writer.time_text(time), train=short_number(departure.number)))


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
    for order in writer.move_orders:
        what = ", ".join(filter(None, (tr("move {number}").format(number=order.label), order.locomotive)))
        way = " → ".join(map(spot_text, order.route))
        yield what, order.first.train, way, order.coupling_from or order.start, order.end
    for run in writer.light_orders:
        yield f"{tr('light run')}, {run.locomotive}", None, " → ".join(run.route), run.start, run.end
    for each in writer.crane_orders:
        job = each.first
        yield job_text(job.job), job.train, spot_text(Spot(job.place, job.track)), each.start, each.end
    for call in plan.trains:
        if checks := replay.checks(call):
            where = spot_text(Spot(call.place, call.track or ""))
            yield tr("checks"), call.train, where, replay.moment(checks[0]), replay.moment(checks[1])
        if call.time is None or call.time > writer.timetabled(call):
            what = tr("held outside") if call.direction is Direction.ARRIVAL else tr("departure overdue")
            yield what, call.train, call.place, writer.timetabled(call), call.time
    for closure in writer.scenario.closures:
        yield tr("closure"), None, closure_text(closure), closure.start, closure.end


def _locomotives(writer: CellWriter, now: datetime) -> Iterator[Block]:
    areas = () if writer.replay.counts_cars else writer.replay.network.areas
    starts = [(order.locomotive, order.coupling_from or order.start) for order in writer.move_orders]
    starts += [(order.locomotive, order.start) for order in writer.light_orders]
    rows = []
    for name in (name for area in areas for name in area.locomotives):
        place, is_on_its_way = writer.whereabouts(name, now) or (tr("not used by this plan"), False)
        where = tr("on its way to {place}").format(place=place) if is_on_its_way else place
        coming = min((start for who, start in starts if who == name and start >= now), default=None)
        next_job = Cell(writer.time_text(coming) if coming else "")
        rows.append([Cell(name, strong=True), Cell(where), next_job, *_crew(writer, name, now)])
    names = tr("Locomotive"), tr("Where"), tr("Next job"), tr("Crew"), tr("Break")
    return headed_table(tr("Locomotives"), [Column(name) for name in names], rows)


def _crew(writer: CellWriter, locomotive: str, now: datetime) -> tuple[Cell, Cell]:
    """The one on duty, or else the next, and how its break stands."""
    duties = [duty for duty in writer.scenario.duties if duty.locomotive == locomotive]
    duty = min((duty for duty in duties if duty.end > now), key=lambda duty: duty.start, default=None)
    if duty is None:
        return Cell(tr("none") if duties else ""), Cell()
    if duty.start >= now:
        return Cell(duty.crew or "", tr("from {time}").format(time=writer.time_text(duty.start))), Cell()
    crew = Cell(duty.crew or "", tr("until {time}").format(time=writer.time_text(duty.end)))
    rest = writer.break_in(duty)
    if rest and rest.start < now:
        return crew, Cell(tr("had") if rest.end <= now else tr("under way"), break_text(writer, duty))
    # Of a window that opened before a first plan, the plan cannot know whether the break was had.
    if duty.break_minutes and (rest or duty.break_window[1] > now):
        is_known = writer.scenario.state.continued or duty.break_window[0] >= writer.scenario.clock.start
        return crew, Cell(tr("not yet had") if is_known else "", break_text(writer, duty), strong=True)
    return crew, Cell()
