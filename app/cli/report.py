"""`manovra report`"""

from argparse import Namespace
from collections.abc import Iterator

from app.cli.plan_text import table_lines
from app.cli.terminal import DONE, CommandError
from app.performance import tables
from app.performance.exports import guard_targets, write_files
from app.performance.findings import findings_of, method
from app.performance.report import WorkReport, history_of
from app.performance.sources import plan_files
from app.reports.options import Paper
from app.work.plan_files import read_plan_file
from solver.plan_file import PlanFileError
from solver.text import tr


def run(arguments: Namespace) -> int:
    start, end, targets = arguments.start, arguments.end, (arguments.json, arguments.xlsx, arguments.pdf)
    if start and end and end.replace(tzinfo=None) <= start.replace(tzinfo=None):
        raise CommandError(tr("--until must be after --from."))
    try:
        files = plan_files(arguments.plans)
        guard_targets(files, *targets)
        report = WorkReport(history_of({str(file): read_plan_file(file) for file in files}), start, end)
    except PlanFileError as error:
        raise CommandError(str(error)) from None
    try:
        write_files(report, *targets, arguments.title or "", Paper(arguments.paper or Paper.A4))
    finally:
        print(*_lines(report), sep="\n")
    return DONE


def _lines(report: WorkReport) -> Iterator[str]:
    yield from findings_of(report).answers
    yield from report.cautions
    for table in tables.sums(report):
        yield from ("", table.name)
        yield from table_lines(table.headings, table.texts, table.numeric)
    yield ""
    yield from method()
