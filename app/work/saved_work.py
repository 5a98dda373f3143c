"""Saved work: the input as edited and its plan, in one file that reopens with no new solve."""

import json
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any

from app.system.files import write_atomically
from app.work.amendments import Amendment, amendments_between
from app.work.decisions import (
    Decisions,
    read_decisions,
    read_entries,
    read_input,
    read_plan,
    write_decisions,
    write_entries,
    write_plan,
)
from app.work.log_agreement import only_confirms
from app.work.look_ahead import hours_ahead
from app.work.whole_jobs import with_whole_jobs
from app.workbook import Book, InputError, book_from_json, book_to_json
from solver.check import Report, check
from solver.errors import ScenarioError
from solver.plan import Model, Plan, PlanEntry
from solver.replan import Change, changes_between, restore
from solver.scenario import Scenario
from solver.text import tr

FORMAT = 1
SUFFIX = ".manovra"
_KIND = "manovra work"


class WorkFileError(Exception):
    """The file cannot be opened as saved work. The message says why and what to do."""


@dataclass(frozen=True)
class Planned:
    """A plan, with the input that it was made for: that may have been edited since."""

    book: Book
    scenario: Scenario
    plan: Plan
    made: datetime
    decisions: Decisions = field(default_factory=Decisions)
    previous: Plan | None = None
    """Of a replan: the plan that the crews held when it was made."""
    source: Scenario | None = None
    """What the input read as, where a replan has put that into a `scenario` of its own."""
    undone: tuple[PlanEntry, ...] = ()
    """What `previous` had done by then, but was not."""
    handed_out: bool = False

    @property
    def in_hand(self) -> Plan:
        """The crews' plan. Replans that never reached them are amendments to the same one."""
        return self.plan if self.previous is None or self.handed_out else self.previous

    @cached_property
    def changes(self) -> tuple[Change, ...]:
        if self.previous is None:
            return ()
        old, new = (with_whole_jobs(self.scenario, plan) for plan in (self.previous, self.plan))
        return tuple(c for c in changes_between(old, new, self.scenario.clock) if not c.entry.recorded)

    @cached_property
    def amendments(self) -> tuple[Amendment, ...]:
        """The `changes` as orders for each crew, terminal and station."""
        return amendments_between(self.scenario, self.previous, self.plan) if self.previous else ()

    def is_for(self, scenario: Scenario | None, model: Model) -> bool:
        """Facts that only confirm the plan do not outdate it."""
        own = self.source or self.scenario
        if scenario is None or model is not self.plan.model or replace(own, log=scenario.log) != scenario:
            return False
        return own.log == scenario.log or only_confirms(scenario, self.plan, own.log or ())

    def least_look_ahead(self, decisions: Decisions) -> float:
        """An edit must not cut short this plan's hours, unless the choice itself has changed."""
        return hours_ahead(self.plan) if decisions.look_ahead == self.decisions.look_ahead else 0

    def restated(self, plan: Plan) -> "Planned":
        """With the same work under another bound, which needs no second check."""
        other = replace(self, plan=plan)
        vars(other)["report"] = self.report
        return other

    @cached_property
    def report(self) -> Report:
        return check(self.scenario, self.plan)


@dataclass(frozen=True)
class Work:
    book: Book
    model: Model = Model.DISPATCH
    planned: Planned | None = None
    decisions: Decisions = field(default_factory=Decisions)
    remarks: tuple[str, ...] = ()
    """What the user should know about how it was opened. Not saved."""


def save_work(work: Work, path: Path, about: dict[str, Any] | None = None) -> None:
    """`about` is kept beside the work for `read_about`. Raises `WriteError`."""
    content = {"kind": _KIND, "format": FORMAT, "model": work.model, "book": _write_book(work.book)}
    content["decisions"] = write_decisions(work.decisions)
    if work.planned is not None:
        content["planned"] = _write_planned(work.planned, work.book)
    if about:
        content["about"] = about
    text = json.dumps(content)
    write_atomically(path, lambda draft: draft.write_text(text, encoding="utf-8"))


def load_work(path: Path) -> Work:
    """Raises `WorkFileError`. A plan that does not pass the check is left out, with a remark."""
    content = _content(path)
    try:
        book, model = book_from_json(json.dumps(content["book"])), Model(content["model"])
        work = Work(book, model, decisions=read_decisions(content.get("decisions", {})))
    except (KeyError, TypeError, ValueError) as error:
        raise _damaged(path) from error
    if "planned" not in content:
        return work
    if planned := _read_planned(content["planned"], work.book):
        return replace(work, planned=planned)
    remark = tr("The saved plan does not pass the check, and was left out. Press Plan to make a new one.")
    return replace(work, remarks=(remark,))


def read_about(path: Path) -> dict[str, Any]:
    """Raises `WorkFileError`."""
    about = _content(path).get("about")
    return about if isinstance(about, dict) else {}


def read_saved_plan(path: Path) -> tuple[Any, dict[str, Any]]:
    """The plan as it is written, unchecked, and what `read_about` gives. Raises `WorkFileError`."""
    content = _content(path)
    try:
        return content["planned"]["plan"], dict(content.get("about", {}))
    except (KeyError, TypeError, ValueError) as error:
        raise _damaged(path) from error


def _write_book(book: Book) -> Any:
    return json.loads(book_to_json(book))


def _write_planned(planned: Planned, book: Book) -> dict[str, Any]:
    entry = {
        "plan": write_plan(planned.plan),
        "decisions": write_decisions(planned.decisions),
        "notes": planned.plan.notes,
        "made": planned.made.isoformat(timespec="seconds"),
        # A Start with no date can mean today, and would be another day when the file is reopened.
        "start": planned.scenario.clock.start.isoformat(),
    }
    if planned.previous is not None:
        entry |= {"previous": write_plan(planned.previous), "handed_out": planned.handed_out}
        entry["undone"] = write_entries(planned.undone)
    if planned.book != book:
        entry["book"] = _write_book(planned.book)
    return entry


def _read_planned(entry: Any, book: Book) -> Planned | None:
    try:
        if "book" in entry:
            book = book_from_json(json.dumps(entry["book"]))
        plan = replace(read_plan(entry["plan"]), notes=tuple(map(str, entry["notes"])))
        decisions = read_decisions(entry.get("decisions", {}))
        own = replace(decisions, look_ahead=hours_ahead(plan))
        read = read_input(book, plan.model, own, datetime.fromisoformat(entry["start"]))
        planned = Planned(book, read.scenario, plan, datetime.fromisoformat(entry["made"]), decisions)
        if "previous" in entry:
            scenario, plan = restore(read.as_written, plan)
            planned = replace(
                planned,
                scenario=scenario,
                plan=plan,
                previous=read_plan(entry["previous"]),
                source=read.scenario,
                undone=read_entries(entry["undone"]),
                handed_out=bool(entry["handed_out"]),
            )
    except (InputError, ScenarioError, KeyError, TypeError, ValueError):
        return None
    return planned if planned.report.passed else None


def _content(path: Path) -> dict[str, Any]:
    try:
        content = json.loads(path.read_bytes())
    except OSError as error:
        text = tr("Could not read {file}: {reason}. Check the name and the folder.")
        raise WorkFileError(text.format(file=path, reason=error.strerror)) from error
    except (ValueError, RecursionError) as error:
        raise _damaged(path) from error
    if not isinstance(content, dict) or content.get("kind") != _KIND:
        raise _damaged(path)
    if (found := content.get("format")) != FORMAT:
        text = tr("{file} has format {found}, but this Manovra reads format {known}. Update Manovra.")
        raise WorkFileError(text.format(file=path.name, found=found, known=FORMAT))
    return content


def _damaged(path: Path) -> WorkFileError:
    text = tr("{file} is damaged, or was not saved by Manovra. Open a backup of it, or the workbook.")
    return WorkFileError(text.format(file=path.name))
