"""The archive: each shift's saved work, in a folder for each port."""

import json
import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from itertools import count
from pathlib import Path
from typing import Any

from app.system.files import WriteError, write_atomically
from app.system.home import home_folder
from app.work.decisions import read_plan, write_plan
from app.work.handover import wall
from app.work.saved_work import (
    SUFFIX,
    Planned,
    Work,
    WorkFileError,
    load_work,
    read_about,
    read_saved_plan,
    save_work,
)
from app.workbook import Book, InputError, read_book
from app.workbook.examples import is_example
from app.workbook.layout.records import read_records
from app.workbook.problems import ProblemLog
from app.workbook.schema import LOG
from solver.clock import Clock
from solver.errors import ScenarioError, SolverError
from solver.log import Fact
from solver.network import Network, PlaceKind
from solver.plan import Plan
from solver.replan import Request, replan
from solver.replan.next_shift import whole_log
from solver.text import tr

_PORT_FILE = "port.json"
_PORT_FORMAT = 1
_NAME = "%Y-%m-%d %H%M"
_HOUR = timedelta(hours=1)
_NEWS = timedelta(days=7)
"""How long before a shift one of its trains may have been cancelled."""


@dataclass(frozen=True)
class KeptShift:
    """Times are by the clock on the wall."""

    path: Path
    start: datetime
    end: datetime
    """The handover, or else the end of its hours."""
    reach: datetime
    """The end of its look-ahead: the latest start of a shift that goes on from it."""
    made: datetime
    """When its plan was. With `cost`, this tells that plan from others."""
    cost: float | None
    handed_over: bool
    moves: int
    facts: int
    title: str

    @property
    def was_worked(self) -> bool:
        return self.handed_over or self.facts > 0


def port_folder(book: Book, network: Network, home: Path | None = None) -> Path:
    """A port is known by most of its places, so that it may gain or rename one. The examples are kept apart.

    The folder need not exist yet.
    """
    root = (home or home_folder()) / ("example shifts" if any(map(is_example, book.files)) else "shifts")
    places = set(network.place)
    likeness = {file.parent: _likeness(places, file) for file in sorted(root.glob(f"*/{_PORT_FILE}"))}
    if likeness and likeness[best := max(likeness, key=likeness.__getitem__)] > 1 / 2:
        return best
    stations = [place.name for place in network.places_of(PlaceKind.EXTERNAL_STATION)]
    name = " ".join([*re.findall(r"\w+", " ".join(stations)[:40]), "port"])
    folders = (root / (name if number == 1 else f"{name} {number}") for number in count(1))
    return next(folder for folder in folders if folder not in likeness)


def _likeness(places: Collection[str], port_file: Path) -> float:
    with suppress(OSError, ValueError, KeyError, TypeError):
        content = json.loads(port_file.read_bytes())
        if content["format"] == _PORT_FORMAT:
            known = set(content["places"])
            return len(known.intersection(places)) / len(known.union(places))
    return 0


def keep(
    folder: Path, work: Work, handover: datetime | None = None, log: Sequence[Fact] | None = None
) -> None:
    """In place of what was kept of that shift. Raises `WriteError`.

    At a `handover`, the record of the shift is kept too: its plan until then, corrected by `log`, which is by
    default the workbook's.
    """
    planned = work.planned
    assert planned is not None
    scenario = planned.scenario
    end = scenario.clock.own(handover) if handover else scenario.shift_end or scenario.clock.end
    plan = _record(work, planned, end, log) if handover else planned.plan
    about: dict[str, Any] = {
        "end": wall(end).isoformat(),
        "reach": wall(scenario.clock.end).isoformat(),
        "made": planned.made.isoformat(timespec="seconds"),
        "cost": planned.plan.cost,
        "handed_over": handover is not None,
        "moves": sum(move.start < end for move in plan.moves),
        "facts": len(plan.log),
        "title": " + ".join(Path(file).name for file in work.book.files),
    }
    if plan is not planned.plan:
        about["record"] = write_plan(plan)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        text = tr("Could not make the folder {folder}: {reason}.")
        raise WriteError(text.format(folder=folder, reason=error.strerror)) from error
    port = json.dumps({"format": _PORT_FORMAT, "places": list(scenario.network.place)})
    write_atomically(folder / _PORT_FILE, lambda draft: draft.write_text(port, encoding="utf-8"))
    books = {id(book): _with_own_log(book, scenario.clock) for book in (work.book, planned.book)}
    work = replace(work, book=books[id(work.book)], planned=replace(planned, book=books[id(planned.book)]))
    save_work(work, _path(folder, scenario.clock.start), about)


def _with_own_log(book: Book, clock: Clock) -> Book:
    """A workbook that serves for months has the facts of all of them."""
    first, old = wall(clock.start) - _NEWS, []
    for table in book.tables_of(LOG):
        for row in read_records(table, book.car_types, ProblemLog()):
            if isinstance(time := row.get("time"), datetime) and wall(time) < first:
                old.append(row.home.row)
        book = book.with_rows_removed(table, old) if old else book
    return book


def _record(work: Work, planned: Planned, end: datetime, log: Sequence[Fact] | None) -> Plan:
    """A replan at the very end of its hours takes no solve: it only records. With no facts there is none."""
    start, continued = planned.scenario.clock.start, planned.scenario.state.continued
    # An edit since the plan was made may not fit it, and the facts count all the same.
    for book in (work.book, planned.book):
        with suppress(InputError, ScenarioError, SolverError):
            scenario = read_book(book, start=start, hours=(end - start) / _HOUR, continued=continued).scenario
            log = scenario.log if log is None else log
            scenario = replace(scenario, log=None if log is None else tuple(log))
            request = Request(planned.plan, end, work.decisions.not_done, trust_workbook=True)
            if (record := replan(scenario, request).plan).found:
                return record
    return planned.plan


def record_late_facts(folder: Path, work: Work) -> None:
    """Facts about the shift before may be entered after its handover. Raises `WriteError`."""
    earlier, handover = work.decisions.earlier, work.decisions.handover
    if not (earlier and earlier.basis and handover):
        return
    with suppress(InputError, WorkFileError):
        scenario = read_book(work.book, continued=True).scenario
        start, end = scenario.clock.own(earlier.basis.start), scenario.clock.own(handover)
        log = whole_log(earlier.log, scenario.log or ())
        kept = kept_shift(folder, start)
        if kept is None or not kept.handed_over or kept.end != wall(end):
            return
        logs = log, kept_plan(folder, start).log
        new, old = ([f for f in each if start < f.time <= end and not f.event.is_notice] for each in logs)
        if (
            new != old
            and (before := load_work(kept.path)).planned
            and before.planned.plan.tasks == earlier.tasks
        ):
            keep(folder, before, end, log)


def kept_starts(folder: Path) -> list[datetime]:
    """The earliest first. It opens no file."""
    starts = []
    for path in folder.glob(f"*{SUFFIX}"):
        with suppress(ValueError):
            starts.append(datetime.strptime(path.stem, _NAME))
    return sorted(starts)


def kept_shift(folder: Path, start: datetime) -> KeptShift | None:
    """None if there is none. Raises `WorkFileError` if its file cannot be read."""
    if not (path := _path(folder, start)).exists():
        return None
    about = read_about(path)
    try:
        end, reach, made = (datetime.fromisoformat(about[key]) for key in ("end", "reach", "made"))
        counts = int(about["moves"]), int(about["facts"])
        return KeptShift(
            path,
            wall(start),
            end,
            reach,
            made,
            about.get("cost"),
            bool(about["handed_over"]),
            *counts,
            str(about["title"]),
        )
    except (KeyError, TypeError, ValueError) as error:
        raise _not_kept(path) from error


def kept_plan(folder: Path, start: datetime) -> Plan:
    """Its record if it was handed over, and else its latest plan. Raises `WorkFileError`."""
    path = _path(folder, start)
    plan, about = read_saved_plan(path)
    try:
        return read_plan(about.get("record", plan))
    except ValueError as error:
        raise _not_kept(path) from error


def kept_plans(folder: Path, since: datetime | None = None, until: datetime | None = None) -> list[Plan]:
    """Of the shifts that have some of their hours between those times, the earliest first.

    One that was never handed over may overlap the next, and counts until that starts. Raises `WorkFileError`,
    since a report must not pass over a damaged file in silence.
    """
    starts = [start for start in kept_starts(folder) if until is None or start < wall(until)]
    if since is not None:
        earlier = [start for start in starts if start <= wall(since)]
        last = kept_shift(folder, earlier[-1]) if earlier else None
        starts = starts[len(earlier) - bool(last and last.end > wall(since)) :]
    return [kept_plan(folder, start) for start in starts]


def _path(folder: Path, start: datetime) -> Path:
    return folder / f"{start:{_NAME}}{SUFFIX}"


def _not_kept(path: Path) -> WorkFileError:
    text = tr(
        "{file} is not a shift as Manovra keeps it. Restore it from a backup, or move it out of that folder."
    )
    return WorkFileError(text.format(file=path))
