"""The flags of `manovra capacity`, `whatif`, `bottleneck` and `stress`."""

import re
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from app.reports.options import Paper
from solver.stress.deviations import MOST_OVERRUN, Arrivals
from solver.studies.sampling import (
    MOST_PARKED,
    MOST_SAMPLES,
    MOST_TRAINS,
    SAMPLE_SECONDS,
    Mix,
    Parked,
    Sampling,
)
from solver.text import tr

SEARCH = "search"
_MOST_RUNS = 100_000
_Number = Callable[[str], float]


def add_study_flags(parser: ArgumentParser, command: str, positive: _Number, fraction: _Number) -> None:
    add = parser.add_argument
    if command == "whatif":
        example = "'Faster: cranes Ravano = 18; locomotives Port = +1'"
        text = tr("a name and its changes, such as {example}; give it once for each variant")
        add("--variant", action="append", required=True, metavar="TEXT", help=text.format(example=example))
    if command != "capacity":
        add("--capacity", action="store_true", help=tr("study the capacity, and not the workbook's own plan"))
    _sampling_flags(parser, command, positive)
    limit = tr("for each plan; {seconds} for a random timetable unless given").format(seconds=SAMPLE_SECONDS)
    add("--time-limit", type=positive, metavar="SECONDS", help=limit)
    add("--gap", type=fraction, metavar="FRACTION", help=tr("end each plan this close to the best possible"))
    if command != "bottleneck":
        delays = tr("also find the capacity with 90%% of departures on time under delays")
        add("--delays", action="store_const", const=True, help=delays)
        _delay_flags(parser)
    _worker_flags(parser)
    add(
        "--keep",
        type=Path,
        metavar="FOLDER",
        help=tr("keep each sample here, as a file that the window opens"),
    )
    _file_flags(parser)


def add_stress_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--plan", type=Path, metavar="PLAN.json", help=tr("the plan to test; by default, a new one"))
    runs = tr("simulated days; 500 unless given, or 20 with --replan")
    add("--runs", type=_whole(1, _MOST_RUNS), metavar="N", help=runs)
    add("--seed", type=int, default=1, metavar="N", help=tr("the same seed gives the same delays"))
    _delay_flags(parser)
    add("--replan", action="store_true", help=tr("simulate a dispatcher, who replans when work is held up"))
    _worker_flags(parser)
    _file_flags(parser)


def _delay_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument
    arrivals = tr(
        "how arrivals keep time: typical unless given; FILE is a workbook with a Log, or plan files"
    )
    add("--arrivals", type=_arrivals, metavar="none|typical|FILE", help=arrivals)
    overrun = tr("the mean for a move; a crane job has twice that; 4 unless given")
    add("--overrun", type=_overrun, metavar="MINUTES", help=overrun)


def _arrivals(text: str) -> Arrivals | Path:
    try:
        return Arrivals(text.strip().lower())
    except ValueError:
        if Path(text).exists():
            return Path(text)
    raise ArgumentTypeError(tr("give none, typical or a file that exists, not {text}").format(text=text))


def _overrun(text: str) -> float:
    with suppress(ValueError):
        if 0 <= (minutes := float(text.replace(",", "."))) <= MOST_OVERRUN:
            return minutes
    message = tr("give a number of minutes from 0 to {most}, not {text}")
    raise ArgumentTypeError(message.format(most=MOST_OVERRUN, text=text))


def _worker_flags(parser: ArgumentParser) -> None:
    where = parser.add_mutually_exclusive_group().add_argument
    where("--jobs", type=_whole(1, 1024), metavar="N", help=tr("processes; one for each core unless given"))
    where("--scheduler", metavar="ADDRESS", help=tr("run on the Dask cluster of this scheduler"))


def _file_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--json", type=Path, metavar="FILE", help=tr("write the results for scripts"))
    add("--xlsx", type=Path, metavar="FILE", help=tr("write the results as an Excel workbook"))
    add("--pdf", type=Path, metavar="FILE", help=tr("write the pages for printing"))
    add("--paper", type=str.lower, choices=[paper.value for paper in Paper], help=tr("a4 unless given"))
    add("--title", metavar="TEXT", help=tr("the port's name on each page; the workbook's unless given"))


def _sampling_flags(parser: ArgumentParser, command: str, positive: _Number) -> None:
    add, usual = parser.add_argument_group(tr("random timetables")).add_argument, Sampling()

    def told(text: str, default: object) -> str:
        return tr("{what}; {default} unless given").format(what=text, default=default)

    if command != "bottleneck":
        text = tr("numbers of trains, such as 10-14 or 8,12, or “search” to find the capacity")
        add(
            "--trains",
            type=_trains,
            metavar="RANGE",
            help=told(text, "10-14" if command == "capacity" else SEARCH),
        )
    mixes = ",".join(usual.mixes if command == "capacity" else usual.mixes[:1])
    add("--mix", type=_mixes, metavar="LIST", help=told(", ".join(Mix), mixes))
    samples = told(tr("timetables for each mix and number of trains"), usual.samples)
    add("--samples", type=_whole(1, MOST_SAMPLES), metavar="N", help=samples)
    add("--seed", type=int, metavar="N", help=told(tr("the same seed gives the same timetables"), usual.seed))
    due = told(tr("hours in which each arrival must be unloaded"), f"{usual.due_hours:g}")
    add("--due", type=positive, metavar="H", help=due)
    standing = tr("the fewest and the most cars at a place at the start; give it once for each place")
    add("--standing", type=_parked, action="append", metavar="PLACE=0-16", help=standing)
    cases = told(tr("in how many cases of 10 the capacity must hold"), usual.cases_in_ten)
    add("--cases", type=_whole(1, 10), metavar="N", help=cases)


def _whole(least: int, most: int) -> Callable[[str], int]:
    def whole(text: str) -> int:
        if not re.fullmatch(r"\s*[0-9]{1,9}\s*", text) or not least <= int(text) <= most:
            message = tr("give a whole number from {least} to {most}, not {text}")
            raise ArgumentTypeError(message.format(least=least, most=most, text=text))
        return int(text)

    return whole


def _span(text: str, least: int, most: int) -> range:
    first, dash, last = text.partition("-")
    span = range(_whole(least, most)(first or text), _whole(least, most)(last if dash else first) + 1)
    if not span:
        raise ArgumentTypeError(tr("give the smaller number first, not {text}").format(text=text))
    return span


def _trains(text: str) -> tuple[int, ...] | str:
    if text.strip().lower() == SEARCH:
        return SEARCH
    return tuple(sorted({trains for part in text.split(",") for trains in _span(part, 1, MOST_TRAINS)}))


def _mixes(text: str) -> tuple[Mix, ...]:
    try:
        return tuple(dict.fromkeys(Mix(name.strip().lower()) for name in text.split(",")))
    except ValueError:
        message = tr("choose among {names}, with commas between, not {text}")
        raise ArgumentTypeError(message.format(names=", ".join(Mix), text=text)) from None


def _parked(text: str) -> Parked:
    place, _, bounds = text.rpartition("=")
    if not place.strip():
        raise ArgumentTypeError(
            tr("give a place and its cars, such as Park=0-16, not {text}").format(text=text)
        )
    cars = _span(bounds, 0, MOST_PARKED)
    return Parked(place.strip(), cars[0], cars[-1])
