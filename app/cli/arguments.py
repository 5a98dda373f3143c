"""The commands and their flags."""

import math
from argparse import ArgumentParser, ArgumentTypeError, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import datetime, time
from pathlib import Path

from app import __version__
from app.cli.outputs import add_output_flags
from app.cli.study_flags import add_stress_flags, add_study_flags
from app.reports.options import Paper
from solver.plan import Model
from solver.progress import Options
from solver.text import tr


def parse(argv: Sequence[str]) -> Namespace:
    commands = _commands()
    if argv and argv[0] in commands:
        describe, add_flags = commands[argv[0]]
        parser = ArgumentParser(f"manovra {argv[0]}", description=describe, allow_abbrev=False)
        add_flags(parser)
        return parser.parse_intermixed_args(argv[1:], Namespace(command=argv[0]))
    listing = [f"  {name:12}{describe}" for name, (describe, _) in commands.items()]
    parser = ArgumentParser(
        "manovra",
        description=tr("Plans the shunting of a container port. Without a command, opens the window."),
        epilog="\n".join([tr("Commands, each with its own --help:"), *listing]),
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    _window_flags(parser)
    arguments = parser.parse_intermixed_args(argv, Namespace(command="window"))
    if arguments.books and not (first := arguments.books[0]).suffix and not first.exists():
        text = tr("{word} is neither a file nor a command. The commands are: {commands}.")
        parser.error(text.format(word=first, commands=", ".join(commands)))
    return arguments


def _commands() -> dict[str, tuple[str, Callable[[ArgumentParser], None]]]:
    return {
        "plan": (tr("Make a plan and list its moves."), _plan_flags),
        "check": (tr("Check the input and, if given, a plan against it."), _check_flags),
        "export": (tr("Write the model as an MPS or LP file for another solver."), _export_flags),
        "capacity": (tr("Find how many trains the port can take."), _study_flags),
        "whatif": (tr("Compare variants of the port."), _study_flags),
        "bottleneck": (tr("Rank the resources by what one more of each would bring."), _study_flags),
        "stress": (tr("Simulate delays, and say whether a plan will hold."), _stress_flags),
        "report": (tr("Report the work done and the punctuality, from plan files."), _report_flags),
        "examples": (tr("Write the example workbooks and an empty template."), _examples_flags),
    }


def _window_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("books", nargs="*", type=Path, metavar="BOOK", help=tr("workbooks; by default, an example"))
    add("--screenshots", type=Path, metavar="FOLDER", help=tr("plan, save a picture of each view, and exit"))
    add("--model", choices=[model.value for model in Model], help=tr("dispatch unless given"))
    add("--version", action="version", version=f"Manovra {__version__}")


def _input_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("books", nargs="+", type=Path, metavar="BOOK", help=tr("workbooks; a later one's sheets win"))
    add("--mapping", type=Path, metavar="FILE", help=tr("read the last BOOK through this import mapping"))
    add("--model", choices=[model.value for model in Model], help=tr("dispatch unless given"))
    add("--start", type=_moment, metavar="TIME", help=tr("in place of the Start setting"))
    add("--hours", type=positive, metavar="H", help=tr("in place of the Hours setting"))


def _search_flags(parser: ArgumentParser) -> None:
    add, defaults = parser.add_argument, Options()
    limit = tr("for the whole solve; {seconds} unless given").format(seconds=f"{defaults.time_limit:g}")
    add("--time-limit", type=positive, default=defaults.time_limit, metavar="SECONDS", help=limit)
    gap = tr("stop this close to the best possible; {gap} unless given").format(gap=defaults.gap)
    add("--gap", type=_fraction, default=defaults.gap, metavar="FRACTION", help=gap)
    add("--robust", action="store_true", help=tr("leave slack for delays, for at most 5%% more cost"))


def _stress_flags(parser: ArgumentParser) -> None:
    _input_flags(parser)
    _search_flags(parser)
    add_stress_flags(parser)


def _plan_flags(parser: ArgumentParser) -> None:
    _input_flags(parser)
    _search_flags(parser)
    add = parser.add_argument
    add("--json", type=Path, metavar="FILE", help=tr("write the plan file"))
    earlier = tr("continue this plan: from --now, or from a later Start as the next shift")
    add("--from-plan", type=Path, metavar="PLAN.json", help=earlier)
    add(
        "--now",
        type=_moment,
        metavar="TIME",
        help=tr("keep what began before this time, and replan the rest"),
    )
    undone = tr("a move's number, or TRAIN@TIME, that did not happen after all; may be repeated")
    add("--not-done", action="append", default=[], metavar="WHAT", help=undone)
    add("--trust-workbook", action="store_true", help=tr("whatever the workbook contradicts did not happen"))
    further = tr("plan this much further than is printed; by default, as the Look ahead setting says")
    add("--look-ahead", type=_look_ahead, metavar="HOURS|auto", help=further)
    add_output_flags(parser, _moment)


def _check_flags(parser: ArgumentParser) -> None:
    _input_flags(parser)
    parser.add_argument("--plan", type=Path, metavar="PLAN.json", help=tr("the plan file to check"))


def _export_flags(parser: ArgumentParser) -> None:
    _input_flags(parser)
    add = parser.add_argument
    add("--to", type=Path, required=True, metavar="FILE", help=tr("a name that ends in .mps or .lp"))
    add("--pooled", action="store_true", help=tr("dispatch: count tracks, as a smaller relaxation"))


def _study_flags(parser: ArgumentParser) -> None:
    _input_flags(parser)
    add_study_flags(parser, parser.prog.split()[-1], positive, _fraction)


def _report_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("plans", nargs="+", type=Path, metavar="PLAN.json", help=tr("plan files, or folders of them"))
    add("--from", dest="start", type=_date, metavar="TIME", help=tr("count only from this date or time"))
    add("--until", dest="end", type=_date, metavar="TIME", help=tr("count only before this date or time"))
    add("--json", type=Path, metavar="FILE", help=tr("write the report for other programs"))
    add("--xlsx", type=Path, metavar="FILE", help=tr("write the report as an Excel workbook"))
    add("--pdf", type=Path, metavar="FILE", help=tr("write the pages for printing"))
    add("--paper", type=str.lower, choices=[paper.value for paper in Paper], help=tr("a4 unless given"))
    add("--title", metavar="TEXT", help=tr("the port's name on each page"))


def _examples_flags(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="FOLDER")


def _number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return math.nan


def positive(text: str) -> float:
    if not 0 < (number := _number(text)) < math.inf:
        raise ArgumentTypeError(tr("give a number above 0, not {text}").format(text=text))
    return number


def _look_ahead(text: str) -> float | str:
    if text.strip().lower() == "auto":
        return "auto"
    if not 0 <= (number := _number(text)) < math.inf:
        raise ArgumentTypeError(tr("give auto, or a number of hours, not {text}").format(text=text))
    return number


def _fraction(text: str) -> float:
    if not 0 <= (number := _number(text)) <= 1:
        raise ArgumentTypeError(tr("give a number from 0 to 1, such as 0.01, not {text}").format(text=text))
    return number


def _moment(text: str) -> datetime | time:
    from app.workbook import parse_moment

    try:
        return parse_moment(text)
    except ValueError as error:
        raise ArgumentTypeError(str(error)) from None


def _date(text: str) -> datetime:
    with suppress(ValueError):
        if 1000 < (moment := datetime.fromisoformat(text.strip())).year < 9000:
            return moment
    raise ArgumentTypeError(
        tr("give a date such as 2026-03-01 or 2026-03-01T06:00, not {text}").format(text=text)
    )
