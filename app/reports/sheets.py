"""A plan as tables of plain values, for a spreadsheet."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from app.diagrams.amounts import Plot
from app.diagrams.buffers import place_plots, yard_plot
from app.diagrams.replay import Replay
from app.reports.plan_version import Amendments, PlanVersion
from app.reports.splits import split_texts
from app.wording.amendments import change_text, fields_of, status_text
from app.wording.delays import delays, lateness_text, why_lines
from app.wording.punctuality import cancelled_trains, deviations, own_lateness_text, postponed_trains
from app.wording.terms import direction_text, job_text, load_text, part_text, record_text, via_text
from app.wording.verdict import look_ahead_verdict, look_ahead_warning, verdict
from app.wording.wagons import no_wagons_warning, wagons_warning
from app.work.amendments import start_of
from app.work.orders import (
    LightOrder,
    MoveOrder,
    crane_orders,
    light_orders,
    move_orders,
    numbered_moves,
)
from solver.explain import Slack, slack_of
from solver.network import Cars
from solver.plan import Break, PlanEntry, Spot, TrainCall
from solver.text import tr
from solver.timetable import Direction, Load, Train

Value = str | float | datetime | None


@dataclass(frozen=True)
class Sheet:
    name: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Value]]


def sheets_of(version: PlanVersion) -> Iterator[Sheet]:
    replay = version.shift
    yield move_sheet(replay)
    if not replay.counts_cars:
        yield _orders(replay)
        yield _work_lists(replay)
    if amendments := version.context.amendments:
        yield _amendments(replay, amendments)
    yield _trains(replay, slack_of(version.replay.scenario, version.replay.plan))
    if not replay.counts_cars:
        yield _duties(replay)
    yield from (sheet(replay) for sheet in (_crane_jobs, _stays, _buffers, _cost))
    yield _about(version)


def move_sheet(replay: Replay) -> Sheet:
    """A row for each entry of the plan. Scripts read it, so a new column goes last."""
    order_of = {n: order for order in move_orders(replay.scenario, replay.plan) for n in order.numbers}
    split_text = split_texts(replay)
    headings = [
        tr("No."),
        tr("Start"),
        tr("End"),
        tr("Train"),
        tr("Part"),
        tr("Load"),
        tr("Cars"),
        tr("Metres"),
    ]
    headings += [
        tr("From"),
        tr("From track"),
        tr("To"),
        tr("To track"),
        tr("Locomotive"),
        tr("Split or join"),
    ]
    rows: list[list[Value]] = [
        [
            *(number, move.start, move.end, move.train, part_text(move.part), load_text(move.flow)),
            *replay.size(move.cars),
            *(move.origin.place, move.origin.track, move.destination.place, move.destination.track),
            *(move.locomotive, split_text([move]) or None),
            *_by_type(replay, move.cars),
            *(
                order_of[number].label,
                order_of[number].coupling_from if order_of[number].first is move else None,
            ),
            *_record(move),
        ]
        for number, move in numbered_moves(replay.plan)
    ]
    return Sheet(
        tr("Moves"),
        [*headings, *replay.network.car_type, tr("Order"), tr("Couple"), *_record_headings()],
        rows,
    )


def _orders(replay: Replay) -> Sheet:
    """All that the crews do, as on their sheets."""
    scenario, plan, split_text = replay.scenario, replay.plan, split_texts(replay)
    headings = [tr("Order"), tr("Couple"), tr("Start"), tr("End"), tr("Locomotive"), tr("Crew"), tr("Job")]
    headings += [tr("From"), tr("From track"), tr("Via"), tr("To"), tr("To track")]
    headings += [tr("Train"), tr("Part"), tr("Load"), tr("Cars"), tr("Metres"), tr("Split or join")]

    def when_and_who(work: MoveOrder | LightOrder | Break) -> list[Value]:
        duties = (duty for duty in scenario.duties if duty.locomotive == work.locomotive)
        crew = next((duty.crew for duty in duties if duty.start <= work.start < duty.end), None)
        return [work.start, work.end, work.locomotive, crew]

    rows: list[tuple[list[Value], PlanEntry]] = []
    for order in move_orders(scenario, plan):
        move, (origin, *via, to) = order.first, order.route
        way = origin.place, origin.track, via_text(via) or None, to.place, to.track
        cars = move.train, part_text(move.part), load_text(move.flow), *replay.size(move.cars)
        job = order.label, order.coupling_from, *when_and_who(order), tr("move")
        rows.append(([*job, *way, *cars, split_text(order.moves) or None], move))
    for run in light_orders(scenario, plan):
        places = run.route[0], None, ", ".join(run.route[1:-1]) or None, run.route[-1]
        rows.append(([None, None, *when_and_who(run), tr("light run"), *places], run.first))
    rows += [([None, None, *when_and_who(rest), tr("break")], rest) for rest in plan.breaks]
    filled = [[*row, *[None] * (len(headings) - len(row)), *_record(entry)] for row, entry in rows]
    filled.sort(key=lambda row: (row[2], row[4] or ""))
    return Sheet(tr("Orders"), [*headings, *_record_headings()], filled)


def _work_lists(replay: Replay) -> Sheet:
    """All that the cranes do, as on the terminals' sheets."""
    headings = [tr("Terminal"), tr("Track"), tr("Start"), tr("End"), tr("Job"), tr("Train"), tr("Part")]
    headings += [tr("Wagons from"), tr("Slot from"), tr("Slot until"), tr("Gangs"), tr("Cars")]
    rows: list[list[Value]] = []
    for order in crane_orders(replay.scenario, replay.plan):
        job, train = order.first, replay.scenario.train[order.first.train or ""]
        part = tr("some cars") if order.is_partial else part_text(order.part)
        what = job.place, job.track, order.start, order.end, job_text(job.job), job.train, part
        yard = train.wagons_from, train.slot_from, train.slot_until, order.gangs
        rows.append([*what, *yard, sum(order.cars.values()), *_by_type(replay, order.cars), *_record(job)])
    return Sheet(tr("Terminal work"), [*headings, *replay.network.car_type, *_record_headings()], rows)


def _amendments(replay: Replay, amendments: Amendments) -> Sheet:
    headings = [
        tr("For"),
        tr("Crew"),
        tr("Status"),
        tr("Order"),
        tr("Couple"),
        tr("Start"),
        tr("End"),
        tr("Job"),
    ]
    headings += [tr("From"), tr("From track"), tr("Via"), tr("To"), tr("To track")]
    headings += [tr("Train"), tr("Cars"), tr("Note"), tr("Was at"), tr("Change")]

    def where(spot: Spot | None) -> tuple[Value, Value]:
        return (spot.place, spot.track) if spot else (None, None)

    rows: list[list[Value]] = []
    for each in amendments.orders:
        order, duty = fields_of(replay.scenario, each.order), each.recipient.duty
        who = each.recipient.name, duty.crew if duty else None, status_text(each)
        job = order.number, order.couple, order.start, order.end, order.job
        way = *where(order.origin), order.via, *where(order.destination)
        was = start_of(each.old) if each.old else None
        rest = (
            order.train,
            order.cars,
            order.about_cars,
            was,
            change_text(replay.scenario, each, replay.clock.label),
        )
        rows.append([value or None for value in (*who, *job, *way, *rest)])
    return Sheet(tr("Amendments"), headings, rows)


def _trains(replay: Replay, slack: Mapping[str, Slack]) -> Sheet:
    headings = [
        tr("Train"),
        tr("Direction"),
        tr("Timetable"),
        tr("Planned"),
        tr("Late (min)"),
        tr("Punctuality"),
    ]
    headings += [tr("Station"), tr("Track"), tr("Checks start"), tr("Cars"), tr("Metres"), tr("Slack (min)")]
    headings += [tr("Load"), tr("Wagons from"), tr("Slot from"), tr("Slot until")]
    headings += [tr("Expected"), *_record_headings()]
    scenario = replay.scenario
    listed: list[tuple[Train, TrainCall | None]] = [(scenario.train[c.train], c) for c in replay.plan.trains]
    listed += [(train, None) for train in (*postponed_trains(scenario), *cancelled_trains(scenario))]
    rows: list[list[Value]] = []
    for train, call in listed:
        times: tuple[Value, ...] = train.booked, None, None, own_lateness_text(train)
        where: tuple[Value, ...] = train.station, None, None
        if call:
            checks = replay.checks(call)
            times = train.booked, call.time, call.late if call.time else None, lateness_text(call)
            where = call.place, call.track, replay.moment(checks[0]) if checks else None
        rest = *replay.size(train.cars), slack[train.number].minutes if train.number in slack else None
        load = Load.EXPORT if train.direction is Direction.ARRIVAL else Load.IMPORT
        yard = (
            load_text(Load.EMPTY if train.empty else load),
            train.wagons_from,
            train.slot_from,
            train.slot_until,
        )
        expected = train.time if train.booked_time and not (call and call.actual) else None
        logged = expected, *(_record(call) if call else (None, None))
        rows.append([train.number, direction_text(train.direction), *times, *where, *rest, *yard, *logged])
    return Sheet(tr("Trains"), headings, rows)


def _duties(replay: Replay) -> Sheet:
    headings = [
        tr("Locomotive"),
        tr("Start"),
        tr("End"),
        tr("Job"),
        tr("From"),
        tr("To"),
        tr("No."),
        tr("Train"),
    ]
    rows: list[list[Value]] = [
        [
            m.locomotive,
            m.start,
            m.end,
            tr("move"),
            m.origin.place,
            m.destination.place,
            number,
            m.train,
            *_record(m),
        ]
        for number, m in numbered_moves(replay.plan)
    ]
    rows += [
        [
            run.locomotive,
            run.start,
            run.end,
            tr("light run"),
            run.origin,
            run.destination,
            None,
            None,
            *_record(run),
        ]
        for run in replay.plan.light_runs
    ]
    # A recorded move may have no locomotive.
    rank: dict[Value, int] = {name: number for number, name in enumerate(replay.network.area_of)}
    rows.sort(key=lambda row: (rank.get(row[0], len(rank)), row[1]))
    return Sheet(tr("Locomotive duties"), [*headings, *_record_headings()], rows)


def _crane_jobs(replay: Replay) -> Sheet:
    headings = [
        tr("Terminal"),
        tr("Track"),
        tr("Start"),
        tr("End"),
        tr("Job"),
        tr("Train"),
        tr("Part"),
        tr("Cars"),
    ]
    rows: list[list[Value]] = [
        [
            *(job.place, job.track, job.start, job.end, job_text(job.job), job.train),
            *(
                part_text(job.part) if job.train else None,
                sum(job.cars.values()),
                *_by_type(replay, job.cars),
                *_record(job),
            ),
        ]
        for job in replay.plan.crane_jobs
    ]
    return Sheet(tr("Crane jobs"), [*headings, *replay.network.car_type, *_record_headings()], rows)


def _stays(replay: Replay) -> Sheet:
    headings = [tr("Place"), tr("Track"), tr("Start"), tr("End"), tr("Train"), tr("Part"), tr("Load")]
    rows: list[list[Value]] = [
        [
            *(
                held.spot.place,
                held.spot.track,
                replay.moment(held.start),
                replay.moment(held.end),
                held.train,
            ),
            *(part_text(held.part) if held.train else None, load_text(held.load), held.cars, held.metres),
        ]
        for held in sorted(replay.occupancies, key=lambda held: held.start)
    ]
    return Sheet(tr("Track stays"), [*headings, tr("Cars"), tr("Metres")], rows)


def _buffers(replay: Replay) -> Sheet:
    """A row for each step, and a column for each place and load, as Excel's charts like it."""
    plots: list[tuple[str, Plot]] = [(tr("Yard"), yard_plot(replay))]
    plots += [(plot.name, plot) for plot in place_plots(replay)]
    columns = [
        (name, plot, load)
        for name, plot in plots
        for load in Load
        if load is not Load.EMPTY or load in plot.layers
    ]
    minutes = range(0, round(replay.length), replay.clock.step_minutes)
    rows: list[list[Value]] = [
        [replay.moment(minute), *(plot.values_at(minute).get(load, 0) for _, plot, load in columns)]
        for minute in minutes
    ]
    return Sheet(
        tr("Buffers"), [tr("Time"), *(f"{name}, {load_text(load)}" for name, _, load in columns)], rows
    )


def _cost(replay: Replay) -> Sheet:
    rows: list[list[Value]] = [[term.label, cost] for term, cost in replay.report.cost_by_term.items()]
    return Sheet(tr("Cost"), [tr("Term"), tr("Cost")], [*rows, [tr("Total"), replay.report.cost]])


def _about(version: PlanVersion) -> Sheet:
    scenario, plan = version.shift.scenario, version.shift.plan
    rows: list[list[Value]] = [[tr("Warning"), version.warning]] if version.out_of_date else []
    rows += [
        [tr("Port"), version.port],
        [tr("Plan code"), version.code],
        [tr("Made"), version.made.replace(microsecond=0)],
        [tr("Start"), scenario.clock.start],
        [tr("End"), scenario.clock.end],
        [tr("Model"), plan.model.value],
        [tr("Summary"), verdict(scenario, plan)],
    ]
    if version.shift is not version.replay:
        rows.append([tr("Look-ahead"), look_ahead_verdict(version.replay.scenario, version.replay.plan)])
    elif ahead := look_ahead_warning(scenario, plan):
        rows.append([tr("Look-ahead"), ahead])
    warnings = no_wagons_warning(version.replay.scenario, plan), wagons_warning(scenario, plan)
    rows += [[tr("Wagons"), warning] for warning in warnings if warning]
    if amendments := version.context.amendments:
        rows.append([tr("Replaces plan"), amendments.code])
    for delay in delays(version.replay.scenario, version.replay.plan):
        rows.append([tr("Missed") if delay.missed else tr("Late"), delay.text])
        rows += [[tr("Why"), line] for line in why_lines(delay, version.context.explanations)]
    rows += [[tr("Not as booked"), each.text] for each in deviations(scenario, plan)]
    return Sheet(tr("Plan"), [tr("What"), tr("Value")], [*rows, *([tr("Note"), note] for note in plan.notes)])


def _by_type(replay: Replay, cars: Cars) -> list[Value]:
    return [cars.get(name) for name in replay.network.car_type]


def _record_headings() -> tuple[str, str]:
    return tr("Record"), tr("Cause")


def _record(entry: PlanEntry) -> tuple[Value, Value]:
    return record_text(entry) or None, entry.cause
