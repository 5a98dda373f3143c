"""A study in Excel and as a PDF. Each raises `WriteError`, and then leaves an older file as it was."""

from datetime import datetime
from pathlib import Path

from app.reports.excel import workbook_of
from app.reports.options import Paper
from app.reports.plan_version import PageHeader
from app.reports.sheets import Sheet
from app.studies.findings import findings_of
from app.studies.findings.capacity import samples_table
from app.studies.findings.wording import method
from app.system.files import write_atomically
from solver.studies.study import Results
from solver.text import tr


def _page_header(results: Results, port: str) -> PageHeader:
    stamp = tr("Study made {time}").format(time=f"{datetime.now():%Y-%m-%d %H:%M}")
    return PageHeader(port, stamp, "" if results.complete else tr("The study was stopped before its end."))


def write_excel(results: Results, path: Path, port: str, paper: Paper = Paper.A4) -> None:
    findings, page_header = findings_of(results), _page_header(results, port)
    lines = [
        page_header.warning,
        *findings.answers,
        *findings.cautions,
        *method(results.study),
        page_header.stamp,
    ]
    sheets = [Sheet(tr("Summary"), [f"{findings.title}: {port}"], [[line] for line in lines if line])]
    sheets += findings.tables
    if results.study.sampling:
        sheets.append(samples_table(results, results.needed()))
    write_atomically(path, workbook_of(sheets, page_header, paper).save)


def write_pdf(results: Results, path: Path, port: str, paper: Paper = Paper.A4) -> None:
    # Loaded late, as it takes Qt.
    from app.reports.paper.output import write_paginated
    from app.studies.pages import FindingsPages

    findings, how, header = findings_of(results), method(results.study), _page_header(results, port)
    write_paginated(lambda: FindingsPages(findings, tr("How it was studied"), list(how), header, paper), path)
