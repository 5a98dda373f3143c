"""A stress test in the sentences, tables and figure that every output shares."""

from app.reports.sheets import Value
from app.studies.findings.shapes import Bar, Bars, Findings, ResultTable
from app.wording.risk import (
    chain_lines,
    overall_text,
    plan_fault_text,
    share_text,
    to_watch,
    watch_text,
    work_text,
)
from solver.scenario import Scenario
from solver.stress.risk import Risk
from solver.text import tr


def findings_of(scenario: Scenario, risk: Risk) -> Findings:
    label = scenario.clock.label

    def named(train: str) -> list[Value]:
        return [train, label(scenario.train[train].booked) if train in scenario.train else None]

    headings = [
        tr("Train"),
        tr("Time"),
        tr("On time (%)"),
        tr("Usually late by (min)"),
        tr("1 day in 10 (min)"),
    ]
    rows: list[list[Value]] = []
    for each in risk.departures:
        never = each.call.time is None and not risk.replanned
        late: list[Value] = [tr("missed")] * 2 if never else [round(each.late_median), round(each.late_p90)]
        rows.append([*named(each.train), round(100 * each.on_time), *late])
    arrivals: list[list[Value]] = [
        [*named(each.train), each.minutes, each.departure] for each in risk.arrivals if each.departure
    ]
    chains: list[list[Value]] = [
        [each.train, line] for each in to_watch(risk) for line in chain_lines(each, label)
    ]
    fragile: list[list[Value]] = [
        [work_text(link.entry, label), work_text(link.after, label), round(100 * link.share)]
        for link in risk.fragile
    ]
    tables = [
        ResultTable(tr("Departures"), headings, rows),
        ResultTable(
            tr("How late an arrival can be"),
            [*headings[:2], tr("Safe up to (min)"), tr("Then delays train")],
            arrivals,
        ),
        ResultTable(tr("What delays them"), [tr("Train"), tr("Work, in order")], chains),
        ResultTable(
            tr("Too little slack"), [tr("Work"), tr("Waits for"), tr("Harmful (% of days)")], fragile
        ),
    ]
    watched = [watch_text(each, label) for each in to_watch(risk)]
    bars = [Bar(each.train, 100 * each.on_time, share_text(each.on_time)) for each in risk.departures]
    return Findings(
        tr("Will the plan hold?"),
        [overall_text(risk), *filter(None, map(plan_fault_text, risk.departures)), *watched],
        [Bars(tr("Chance of leaving on time"), bars, 100)] if 0 < len(bars) <= 40 else [],
        [table for table in tables if table.rows],
    )
