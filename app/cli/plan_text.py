"""A plan as plain text for standard output. Nothing here depends on how long the search took."""

from collections.abc import Collection, Iterator, Sequence
from datetime import datetime
from itertools import groupby

from app.reports.plan_version import Amendments
from app.studies.findings.shapes import Findings
from app.wording.amendments import change_text, fields_of, recipient_text, status_text
from app.wording.delays import delays, slack_text, why_lines
from app.wording.punctuality import cancelled_trains, deviations
from app.wording.risk import assumptions, overall_text, to_watch, watch_text
from app.wording.terms import load_text, part_text, record_text
from app.wording.verdict import look_ahead_verdict, look_ahead_warning, verdict
from app.wording.wagons import no_wagons_warning, set_text, wagons_warning
from app.work.amendments import Amendment
from app.work.orders import move_orders, split_trains, unsplit
from solver.check import Report, check
from solver.explain import Explanation, slack_of
from solver.logged import as_planned
from solver.plan import Plan, Spot
from solver.replan import shift_of, subject_of, time_of
from solver.scenario import Scenario
from solver.stress.risk import Risk, usual_risk
from solver.text import tr
from solver.timetable import Direction

_MOST_NAMED = 20


def plan_lines(
    scenario: Scenario, plan: Plan, explanations: Sequence[Explanation] = (), account: Sequence[str] = ()
) -> Iterator[str]:
    scenario = as_planned(scenario, plan)
    ahead, split = look_ahead_verdict(scenario, plan), split_trains(scenario, plan)
    warnings = no_wagons_warning(scenario, plan), look_ahead_warning(scenario, plan, flag=True)
    whole, slack = check(scenario, plan), slack_of(scenario, plan)
    risk = usual_risk(scenario, plan)
    late, end = delays(scenario, plan), scenario.clock.end
    scenario, plan = shift_of(scenario, plan)
    yield verdict(scenario, plan)
    yield from (f"  {reason}" for reason in plan.reasons)
    for delay in late:
        yield f"  {delay.text}"
        yield from (f"    {line}" for line in why_lines(delay, explanations))
    yield from (f"  {each.text}" for each in deviations(scenario, plan))
    if end > scenario.clock.end:
        yield ahead
    yield from filter(None, (*warnings, wagons_warning(scenario, plan)))
    yield from horizon_lines(scenario)
    yield from account
    if plan.found:
        if end > scenario.clock.end:
            yield tr("The plan and its cost look ahead to {end}.").format(end=f"{end:%Y-%m-%d %H:%M}")
        yield from cost_lines(whole)
    for task in scenario.state.under_way:
        text = tr("Under way at Start: {task}, until {time}.")
        yield text.format(task=subject_of(unsplit(task, split)), time=scenario.clock.label(task.end))
    if spare := [f"{c.train} {slack_text(slack[c.train])}" for c in plan.trains if c.train in slack]:
        yield tr("Slack before the checks: {departures}.").format(departures="; ".join(spare))
    yield from _risk_lines(scenario, risk)
    if pairs := [
        f"{c.train} {set_text(scenario, scenario.train[c.train])}" for c in plan.trains if c.wagons_from
    ]:
        yield tr("Wagons given to departures: {pairs}.").format(pairs="; ".join(pairs))
    if breaks := [f"{rest.locomotive} {scenario.clock.label(rest.start)}" for rest in plan.breaks]:
        yield tr("Breaks: {breaks}.").format(breaks="; ".join(breaks))
    if plan.moves:
        yield ""
        yield from _move_lines(scenario, plan)


def findings_lines(findings: Findings, *, titled: bool = False) -> Iterator[str]:
    yield from findings.answers
    for table in findings.tables:
        if table.rows:
            yield from ("", table.name)[: 1 + titled]
            yield from table_lines(table.headings, table.texts, table.numeric)
    yield ""
    yield from findings.cautions


def _risk_lines(scenario: Scenario, risk: Risk | None) -> Iterator[str]:
    if risk and risk.departures:
        yield f"{overall_text(risk)} {assumptions(risk)}"
        yield from (f"  {watch_text(each, scenario.clock.label)}" for each in to_watch(risk))


def amendment_lines(scenario: Scenario, amendments: Amendments) -> Iterator[str]:
    if amendments.undone:
        yield tr("Taken as not done:")
    for entry in amendments.undone:
        yield f"  {subject_of(entry)}, {scenario.clock.label(time_of(entry) or scenario.clock.end)}"
    count = len(amendments.orders)
    yield (
        tr("Changes to the earlier plan ({count}):").format(count=count) if count else tr("Nothing changes.")
    )
    for (recipient, cancelled), orders in groupby(amendments.orders, lambda a: (a.recipient, a.cancelled)):
        text = tr("Cancelled for {recipient}:") if cancelled else tr("Orders for {recipient}:")
        yield f"  {text.format(recipient=recipient_text(recipient))}"
        yield from (f"    {_amendment_line(scenario, each)}" for each in orders)


def _amendment_line(scenario: Scenario, amendment: Amendment) -> str:
    order, label = fields_of(scenario, amendment.order), scenario.clock.label
    times = " – ".join(label(time) for time in (order.start, order.end) if time)
    couple = tr("couple at {time}").format(time=label(order.couple)) if order.couple else ""
    parts = f"{order.job} {order.number}".strip(), order.what, order.route, couple
    change = change_text(scenario, amendment, label) or (
        "" if amendment.cancelled else status_text(amendment)
    )
    return f"{times}  {'; '.join(filter(None, parts))}" + (f" ({change})" if change else "")


def horizon_lines(scenario: Scenario) -> Iterator[str]:
    clock, trains = scenario.clock, scenario.to_run
    arrivals = sum(train.direction is Direction.ARRIVAL for train in trains)
    yield tr("From {start} to {end}. Arrivals: {arrivals}. Departures: {departures}.").format(
        start=f"{clock.start:%Y-%m-%d %H:%M}",
        end=f"{clock.end:%Y-%m-%d %H:%M}",
        arrivals=arrivals,
        departures=len(trains) - arrivals,
    )
    cancelled = cancelled_trains(scenario)
    if left_out := [
        train.number for train in scenario.left_out if not (train.free_set or train in cancelled)
    ]:
        names = ", ".join(left_out[:_MOST_NAMED]) + ", ..." * (len(left_out) > _MOST_NAMED)
        yield tr("Left out, at other times ({count}): {trains}.").format(count=len(left_out), trains=names)


def cost_lines(report: Report) -> Iterator[str]:
    terms = [f"{term.label.lower()} {_amount(cost)}" for term, cost in report.cost_by_term.items() if cost]
    cost = tr("Cost {cost}").format(cost=_amount(report.cost))
    yield f"{cost} ({'; '.join(terms)})." if terms else f"{cost}."


def _move_lines(scenario: Scenario, plan: Plan) -> Iterator[str]:
    def label(moment: datetime) -> str:
        """`01:30 +1` on the day after Start, which scripts can read in any language."""
        local = scenario.clock.local(moment)
        days = (local.date() - scenario.clock.start.date()).days
        return f"{local:%H:%M}" + f" {days:+d}" * bool(days)

    header = [
        tr("No."),
        tr("Couple"),
        tr("Start"),
        tr("End"),
        tr("Train"),
        tr("Part"),
        tr("Load"),
        tr("Cars"),
    ]
    header += [tr("From"), tr("Via"), tr("To"), tr("Locomotive"), tr("Record")]
    rows = []
    for order in move_orders(scenario, plan):
        move, (origin, *via, destination) = order.first, map(_spot, order.route)
        times = (label(time) if time else "" for time in (order.coupling_from, order.start, order.end))
        cars = move.train or "", part_text(move.part), load_text(move.flow), _amount(sum(move.cars.values()))
        route = origin, ", ".join(via), destination
        rows.append([order.label, *times, *cars, *route, move.locomotive or "", record_text(move)])
    yield from table_lines(header, rows, numeric={0, 7})


def table_lines(
    header: Sequence[str], rows: Sequence[Sequence[str]], numeric: Collection[int]
) -> Iterator[str]:
    """Columns that are empty throughout are left out."""
    widths = {
        column: max(len(row[column]) for row in (header, *rows))
        for column in range(len(header))
        if any(row[column] for row in rows)
    }
    for row in (header, *rows):
        cells = (row[n].rjust(width) if n in numeric else row[n].ljust(width) for n, width in widths.items())
        yield "  ".join(cells).rstrip()


def _spot(spot: Spot) -> str:
    return f"{spot.place} / {spot.track}"


def _amount(value: float) -> str:
    return f"{round(value, 2):,.12g}"
