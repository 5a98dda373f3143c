"""A stress test in the sentences, tables and figure that every output shares."""

from app.reports.sheets import Value
from app.studies.findings.shapes import Bar, Bars, Findings, ResultTable
from app.wording.risk import chain_lines, overall_text, share_text, to_watch, watch_text, work_text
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
    rows: list[list[Value]] = [
        [*named(each.train), round(100 * each.on_time), round(each.late_median), round(each.late_p90)]
        for each in risk.departures
    ]
    arrivals: list[list[Value]] = [
        [*named(each.train), each.minutes, each.departure or tr("no departure")] for each in risk.arrivals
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
            tr("Arrivals"), [*headings[:2], tr("May be late by (min)"), tr("Then it delays")], arrivals
        ),
        ResultTable(tr("What delays them"), [tr("Train"), tr("Work, in order")], chains),
        ResultTable(tr("Too little slack"), [tr("Work"), tr("Waits for"), tr("Days (%)")], fragile),
    ]
    bars = [Bar(each.train, 100 * each.on_time, share_text(each.on_time)) for each in risk.departures]
    return Findings(
        tr("Will the plan hold?"),
        [overall_text(risk), *(watch_text(each, label) for each in to_watch(risk))],
        [Bars(tr("Chance of leaving on time"), bars, 100)] if 0 < len(bars) <= 40 else [],
        [table for table in tables if table.rows],
    )
