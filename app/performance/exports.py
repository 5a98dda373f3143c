"""A report as JSON, in Excel and as a PDF. Each raises `WriteError`, and leaves an older file as it was."""

import json
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from app.performance import tables
from app.performance.findings import findings_of, method
from app.performance.report import WorkReport
from app.performance.report_file import report_content
from app.reports.excel import workbook_of
from app.reports.options import Paper
from app.reports.periods import span_text
from app.reports.plan_version import PageHeader
from app.reports.sheets import Sheet
from app.studies.excel_plots import add_plots
from app.system.files import WriteError, is_among, write_atomically, write_each
from solver.text import tr

if TYPE_CHECKING:
    from app.studies.pages import FindingsPages


def _page_header(report: WorkReport, port: str) -> PageHeader:
    hours = span_text(report.period.start, report.period.end)
    stamp = tr("Report made {time}").format(time=f"{datetime.now():%Y-%m-%d %H:%M}")
    return PageHeader(f"{port} · {hours}" if port else hours, stamp, "")


def write_json(report: WorkReport, path: Path) -> None:
    text = json.dumps(report_content(report), indent=1, ensure_ascii=False) + "\n"
    write_atomically(path, lambda draft: draft.write_text(text, encoding="utf-8"))


def write_excel(report: WorkReport, path: Path, port: str = "", paper: Paper = Paper.A4) -> None:
    findings, header = findings_of(report), _page_header(report, port)
    lines = [*findings.answers, *findings.cautions, *method(), header.stamp]
    summary = Sheet(
        tr("Summary"), [f"{findings.title}: {port}" if port else findings.title], [[x] for x in lines]
    )
    book = workbook_of([summary, *findings.tables, *tables.lists(report.period)], header, paper)
    add_plots(book, findings.figures)
    write_atomically(path, book.save)


def pages_of(report: WorkReport, port: str = "", paper: Paper = Paper.A4) -> "FindingsPages":
    # Loaded late, as it takes Qt.
    from app.studies.pages import FindingsPages

    return FindingsPages(
        findings_of(report), tr("How it is counted"), method(), _page_header(report, port), paper
    )


def write_pdf(report: WorkReport, path: Path, port: str = "", paper: Paper = Paper.A4) -> None:
    from app.reports.paper.output import write_paginated

    write_paginated(lambda: pages_of(report, port, paper), path)


def write_files(
    report: WorkReport, json: Path | None, xlsx: Path | None, pdf: Path | None, port: str, paper: Paper
) -> None:
    write_each(
        (json, partial(write_json, report)),
        (xlsx, partial(write_excel, report, port=port, paper=paper)),
        (pdf, partial(write_pdf, report, port=port, paper=paper)),
    )


def guard_targets(plans: list[Path], *targets: Path | None) -> None:
    """Refuse to write over a plan, or to write one file twice."""
    named = [path.resolve() for path in targets if path and not path.is_char_device()]
    for path in named:
        if is_among(path, plans):
            raise WriteError(tr("{file} is one of the plans. Choose another name.").format(file=path))
        if named.count(path) > 1:
            raise WriteError(tr("{file} is named twice. Give each file a name of its own.").format(file=path))
