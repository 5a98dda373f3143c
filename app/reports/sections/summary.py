"""The first page: what goes wrong, then how much there is to do."""

from collections.abc import Iterator

from app.reports.blocks import Block, Cell, Chapter, Column, Heading, Paragraph
from app.reports.options import Section
from app.reports.periods import span_text
from app.reports.sections.crews import break_text
from app.reports.sections.writer import CellWriter, headed_table
from app.wording.delays import delays, why_lines
from app.wording.punctuality import deviations
from app.wording.quantities import count_text, duration_text
from app.wording.risk import assumptions, to_watch, watch_text
from app.wording.terms import closure_text
from app.wording.verdict import look_ahead_verdict, look_ahead_warning, verdict
from app.wording.wagons import no_wagons_warning, set_text, wagons_warning
from solver.pairing import unpaired
from solver.plan import Job
from solver.replan import shift_of
from solver.stress.risk import usual_risk
from solver.text import tr
from solver.timetable import Direction, Load


def summary(writer: CellWriter) -> Iterator[Chapter]:
    parts = concerns, _work, _locomotives, _whole_plan, _crews, _pairs
    yield Chapter(Section.SUMMARY.label, [block for part in parts for block in part(writer)])


def concerns(writer: CellWriter) -> Iterator[Block]:
    """What is late, at risk, closed or left over from the shift before."""
    for part in (_trouble, _warnings, _risks, _closures, _under_way):
        yield from part(writer)


def _trouble(writer: CellWriter) -> Iterator[Block]:
    """Of the whole plan: a train that leaves late in the next shift is this one's concern."""
    found = delays(writer.scenario, writer.plan, writer.time_text)
    yield Heading(tr("Late and missed trains"))
    for delay in found:
        yield Paragraph(delay.text, alarm=True)
        if why := " ".join(why_lines(delay, writer.context.explanations)):
            yield Paragraph(why)
    others = deviations(writer.scenario, writer.plan, writer.time_text)
    if not found:
        text = (
            tr("The port makes no train late.") if others else tr("None: every train of the plan is on time.")
        )
        yield Paragraph(text)
    if others:
        yield Heading(tr("Other trains that do not run as booked"))
        yield from (Paragraph(each.text) for each in others)


def _warnings(writer: CellWriter) -> Iterator[Block]:
    scenario, plan = writer.scenario, writer.plan
    texts = [no_wagons_warning(scenario, plan), wagons_warning(*shift_of(scenario, plan))]
    texts.append(look_ahead_warning(scenario, plan))
    texts += plan.notes if plan.replans else ()
    if any(texts):
        yield Heading(tr("Warnings"))
        yield from (Paragraph(text, alarm=True) for text in texts if text)


def _risks(writer: CellWriter) -> Iterator[Block]:
    """A departure early in the next shift is loaded in this one."""
    plan, covers = writer.plan, writer.period.covers
    own = {call.train for call in plan.trains if call.time and covers(call.time)}
    own |= {job.train for job in plan.crane_jobs if job.train and covers(job.start)}
    risk = usual_risk(writer.replay.scenario, writer.replay.plan, writer.context.deviations)
    if risk and (watched := to_watch(risk, own)):
        yield Heading(tr("Trains to watch"))
        yield from (Paragraph(watch_text(each, writer.time_text)) for each in watched)
        yield Paragraph(assumptions(risk))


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
    rows = [[Cell(writer.subject(task)), Cell(writer.time_text(task.end))] for task in tasks]
    return headed_table(tr("Under way from the shift before"), [Column(tr("What")), Column(tr("End"))], rows)


def _work(writer: CellWriter) -> Iterator[Block]:
    plan, covers = writer.plan, writer.period.covers
    directions = [call.direction for call in plan.trains if call.time and covers(call.time)]
    jobs = [job for job in plan.crane_jobs if covers(job.start)]
    rolling = [order for order in writer.move_orders if covers(order.start)]
    counts = {
        tr("Arrivals"): directions.count(Direction.ARRIVAL),
        tr("Departures"): directions.count(Direction.DEPARTURE),
        tr("Orders"): len(rolling),
        tr("Moves"): sum(len(order.moves) for order in rolling),
        tr("Light runs"): sum(covers(order.start) for order in writer.light_orders),
        tr("Cars to unload"): sum(sum(job.cars.values()) for job in jobs if job.job is Job.UNLOAD),
        tr("Cars to load"): sum(sum(job.cars.values()) for job in jobs if job.job is Job.LOAD),
    }
    if writer.replay.counts_cars:
        del counts[tr("Orders")], counts[tr("Light runs")]
    row = [Cell(count_text(count), strong=True) for count in counts.values()]
    return headed_table(tr("Work that starts in these hours"), [Column(name) for name in counts], [row])


def _locomotives(writer: CellWriter) -> Iterator[Block]:
    areas = () if writer.replay.counts_cars else writer.replay.network.areas
    covers, rows = writer.period.covers, []
    for name in (name for area in areas for name in area.locomotives):
        hauls = [order for order in writer.move_orders if order.locomotive == name and covers(order.start)]
        light = [order for order in writer.light_orders if order.locomotive == name and covers(order.start)]
        spans = [(o.coupling_from or o.start, o.end) for o in hauls] + [(o.start, o.end) for o in light]
        minutes = round(sum((end - start).total_seconds() for start, end in spans) / 60)
        first = writer.time_text(min(spans)[0]) if spans else tr("no work")
        figures = str(len(hauls)), str(len(light)), duration_text(minutes)
        rows.append([Cell(name, strong=True), *map(Cell, (first, *figures))])
    columns = [Column(name) for name in (tr("Locomotive"), tr("First job"))]
    columns += [Column(name, numeric=True) for name in (tr("Orders"), tr("Light runs"), tr("In use"))]
    return headed_table(tr("Locomotives"), columns, rows)


def _crews(writer: CellWriter) -> Iterator[Block]:
    duties = () if writer.replay.counts_cars else writer.scenario.duties
    rows = []
    for duty in sorted(duties, key=lambda duty: duty.start):
        if writer.period.overlaps(duty.start, duty.end):
            hours = f"{writer.time_text(duty.start)} – {writer.time_text(duty.end)}"
            rest = break_text(writer, duty) if duty.break_minutes else ""
            texts = duty.crew or "", hours, duty.base or "", rest
            rows.append([Cell(duty.locomotive, strong=True), *map(Cell, texts)])
    names = tr("Locomotive"), tr("Crew"), tr("On duty"), tr("Base"), tr("Break")
    return headed_table(tr("Crews"), [Column(name) for name in names], rows)


def _pairs(writer: CellWriter) -> Iterator[Block]:
    """Those whose set is in the port at some time of these hours."""
    scenario, period, rows = writer.scenario, writer.period, []
    for call in sorted(writer.plan.trains, key=writer.timetabled):
        train = scenario.train[call.train]
        source = scenario.train.get(train.wagons_from or "")
        if source and source.time < period.end and (call.time or period.end) >= period.start:
            count, booked = (count_text(sum(cars.values())) for cars in (train.cars, unpaired(train).cars))
            comes = tr("in the port") if source.time < scenario.clock.start else writer.time_text(source.time)
            texts = [writer.time_text(train.booked), set_text(scenario, train), comes, count]
            texts += [booked if booked != count else "", tr("the planner") if train.given_set else ""]
            rows.append([writer.train(train.number, Load.EMPTY if train.empty else None), *map(Cell, texts)])
    columns = [
        Column(name) for name in (tr("Departure"), tr("Timetable"), tr("Set of wagons"), tr("They arrive"))
    ]
    columns += [Column(name, numeric=True) for name in (tr("Cars"), tr("Cars booked"))]
    return headed_table(tr("Departures and their wagons"), [*columns, Column(tr("Chosen by"))], rows)


def _whole_plan(writer: CellWriter) -> Iterator[Block]:
    yield Heading(tr("The whole plan"))
    yield from verdicts(writer)


def verdicts(writer: CellWriter) -> Iterator[Paragraph]:
    clock = writer.scenario.clock
    shift = verdict(*shift_of(writer.scenario, writer.plan))
    yield Paragraph(f"{span_text(clock.start, writer.shift_end)}: {shift}")
    if writer.shift_end < clock.end:
        yield Paragraph(look_ahead_verdict(writer.scenario, writer.plan))
    if writer.replay.counts_cars:
        yield Paragraph(
            tr("This plan is from the flow model: it counts cars, and follows no train or locomotive.")
        )
    yield from map(Paragraph, () if writer.plan.replans else writer.plan.notes)
    yield Paragraph(tr("Manovra is a planning aid. This plan gives no authority to move."))
