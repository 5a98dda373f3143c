"""A stress test as JSON, in Excel and as a PDF. Each raises `WriteError`, and keeps an older file whole."""

import json
from datetime import datetime
from pathlib import Path
from typing import Any

from app.reports.excel import workbook_of
from app.reports.options import Paper
from app.reports.plan_version import PageHeader
from app.reports.sheets import Sheet
from app.stress.findings import findings_of
from app.studies.excel_plots import add_plots
from app.system.files import write_atomically
from app.wording.risk import assumptions
from solver.scenario import Scenario
from solver.stress.risk import Risk
from solver.text import tr

FORMAT = 1


def stress_content(risk: Risk) -> dict[str, Any]:
    arrivals = risk.deviations.arrivals
    return {
        "format": FORMAT,
        "runs": risk.runs,
        "on_time": risk.on_time,
        "trains": [
            {key: getattr(each, key) for key in ("train", "on_time", "late_median", "late_p90")}
            for each in risk.departures
        ],
        "tolerances": [dict(vars(each)) for each in risk.arrivals],
        "seed": risk.seed,
        "overrun": risk.deviations.overrun,
        "arrivals": "logged" if isinstance(arrivals, tuple) else arrivals.value,
        "replan": risk.replanned,
    }


def write_json(risk: Risk, path: Path) -> None:
    text = json.dumps(stress_content(risk), indent=1, ensure_ascii=False) + "\n"
    write_atomically(path, lambda draft: draft.write_text(text, encoding="utf-8"))


def _page_header(port: str) -> PageHeader:
    return PageHeader(port, tr("Study made {time}").format(time=f"{datetime.now():%Y-%m-%d %H:%M}"), "")


def write_excel(scenario: Scenario, risk: Risk, path: Path, port: str, paper: Paper = Paper.A4) -> None:
    findings, header = findings_of(scenario, risk), _page_header(port)
    lines = [*findings.answers, assumptions(risk), header.stamp]
    summary = Sheet(tr("Summary"), [f"{port}: {findings.title}"], [[line] for line in lines])
    book = workbook_of([summary, *findings.tables], header, paper)
    add_plots(book, findings.figures)
    write_atomically(path, book.save)


def write_pdf(scenario: Scenario, risk: Risk, path: Path, port: str, paper: Paper = Paper.A4) -> None:
    # Loaded late, as it takes Qt.
    from app.reports.paper.output import write_paginated
    from app.studies.pages import FindingsPages

    findings, header = findings_of(scenario, risk), _page_header(port)
    write_paginated(
        lambda: FindingsPages(findings, tr("How it was studied"), [assumptions(risk)], header, paper), path
    )
