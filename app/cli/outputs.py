"""The files that `manovra plan` writes for people: PDF, Excel and CSV."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from datetime import datetime, time
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from app.cli.terminal import CommandError, tell
from app.reports.options import FULL_PLAN, PACKS, Paper, PrintOptions, Section
from app.system.files import write_each
from solver.plan import Plan
from solver.scenario import Scenario
from solver.text import tr

if TYPE_CHECKING:
    from app.reports.plan_version import PlanContext

_SECTIONS = {section.value: section for section in Section if section in FULL_PLAN} | PACKS


def add_output_flags(parser: ArgumentParser, moment: Callable[[str], datetime | time]) -> None:
    add = parser.add_argument
    add("--xlsx", type=Path, metavar="FILE", help=tr("write the plan as an Excel workbook"))
    add("--csv", type=Path, metavar="FILE", help=tr("write the move list as comma-separated values"))
    add("--pdf", type=Path, metavar="FILE", help=tr("write the pages for printing"))
    add("--shift", type=moment, metavar="TIME", help=tr("in the PDF, only the shift that this time is in"))
    sections = tr("in the PDF, only these, with commas between: the packs {packs}, or the sections {names}")
    single = (name for name in _SECTIONS if name not in PACKS)
    sections = sections.format(packs=", ".join(PACKS), names=", ".join(single))
    add("--sections", type=_sections, metavar="LIST", help=sections)
    add("--paper", type=str.lower, choices=[paper.value for paper in Paper], help=tr("a4 unless given"))
    add("--title", metavar="TEXT", help=tr("the port's name on each page; the workbook's unless given"))


def _sections(text: str) -> frozenset[Section]:
    try:
        return frozenset(_SECTIONS[name.strip().lower()] for name in text.split(","))
    except KeyError:
        message = tr("choose among {names}, with commas between, not {text}")
        raise ArgumentTypeError(message.format(names=", ".join(_SECTIONS), text=text)) from None


def choices_of(arguments: Namespace, scenario: Scenario) -> PrintOptions:
    """Refuses what cannot be written, so call it before the search."""
    from app.reports.periods import shift_at, span_text

    named = [
        path.resolve() for path in (arguments.json, arguments.xlsx, arguments.csv, arguments.pdf) if path
    ]
    if twice := [path for path in named if named.count(path) > 1 and not path.is_char_device()]:
        raise CommandError(
            tr("{file} is named twice. Give each file a name of its own.").format(file=twice[0])
        )
    if not arguments.pdf and (arguments.shift is not None or arguments.sections):
        raise CommandError(tr("--shift and --sections choose the pages of a PDF: give --pdf too."))
    shift = None
    if arguments.shift is not None and (shift := shift_at(scenario, arguments.shift)) is None:
        text = tr("The time given with --shift is outside the plan, which covers {hours}.")
        raise CommandError(text.format(hours=span_text(scenario.clock.start, scenario.clock.end)))
    return PrintOptions(shift, arguments.sections or FULL_PLAN, Paper(arguments.paper or Paper.A4))


def write_outputs(
    arguments: Namespace, scenario: Scenario, plan: Plan, choices: PrintOptions, context: "PlanContext"
) -> None:
    paths = [path for path in (arguments.xlsx, arguments.csv, arguments.pdf) if path]
    if not plan.found:
        tell(*(tr("There is no plan, so {file} was not written.").format(file=path) for path in paths))
        return
    if not paths:
        return
    # Loaded late: --help, and a plan with no files, need none of these.
    from app.diagrams.replay import Replay
    from app.reports.excel import write_excel
    from app.reports.move_csv import write_csv
    from app.reports.plan_version import PlanVersion
    from solver.check import check

    port = arguments.title or " + ".join(book.stem for book in arguments.books)
    version = PlanVersion(
        Replay(scenario, plan, check(scenario, plan)), port, datetime.now(), context=context
    )

    def write_pdf(path: Path) -> None:
        from app.reports.paper import output

        output.write_pdf(version, path, choices)

    write_each(
        (arguments.xlsx, partial(write_excel, version, paper=choices.paper)),
        (arguments.csv, partial(write_csv, version)),
        (arguments.pdf, write_pdf),
    )
