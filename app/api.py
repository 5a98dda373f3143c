"""Manovra for scripts: `read` workbooks, `solve` the scenario, `check` a plan, `save` and `load` it."""

# ruff: noqa: E402

from collections.abc import Callable, Iterable
from datetime import datetime, time
from importlib.util import find_spec
from os import PathLike
from pathlib import Path
from typing import Any


def _refuse_hidden_packages() -> None:
    """Python looks beside the script first, so a user's `solver.py` would be run in place of our package."""
    for name in ("app", "solver", "resources"):
        if (spec := find_spec(name)) is None or spec.origin is None:
            continue
        found = Path(spec.origin).parent if spec.submodule_search_locations else Path(spec.origin)
        # Our packages lie side by side, but in an editable install not beside this file.
        if not (found.parent / "resources" / "translations" / "manovra_it.qm").is_file():
            # Not translated, since that needs the packages.
            message = f"{found} hides Manovra's own package '{name}'. Rename it, and run the script again."
            raise ImportError(message, name=name, path=str(found))


_refuse_hidden_packages()

from app import __version__
from app.importing import load_mapped
from app.system.files import WriteError, write_atomically
from app.work.look_ahead import LookAhead
from app.work.shift_input import read_for_plan, read_next_shift, read_shift
from app.workbook import InputError, load_book
from solver.check import Buffer, Report, Rule, Stay, Term, Violation, check
from solver.errors import ScenarioError, SolverError
from solver.explain import Explanation, Slack, slack_of, why_late
from solver.log import Event, Fact
from solver.network import Area, CarType, Link, Network, Place, PlaceKind, Track
from solver.plan import (
    Basis,
    Break,
    CraneJob,
    Job,
    LightRun,
    Model,
    Move,
    Plan,
    PlanEntry,
    Spot,
    Status,
    TrainCall,
)
from solver.plan_file import PlanFileError, plan_from_json, plan_to_json
from solver.progress import Options, Phase, Progress
from solver.replan import Replan, ReplanError, Request, join, with_basis
from solver.replan import replan as _replan
from solver.scenario import Charge, EmptyWagons, Scenario, Settings, Weight
from solver.solve import solve as _solve
from solver.state import PortState
from solver.steering import JobPin, MovePin, Pin, TrackPin
from solver.stress.robust import solve_robustly as _solve_robustly
from solver.timetable import Closed, Closure, Direction, Duty, Load, Part, Recount, Standing, Train, YardCargo

__all__ = [
    "Area",
    "Basis",
    "Break",
    "Buffer",
    "CarType",
    "Charge",
    "Closed",
    "Closure",
    "CraneJob",
    "Direction",
    "Duty",
    "EmptyWagons",
    "Event",
    "Explanation",
    "Fact",
    "InputError",
    "Job",
    "JobPin",
    "LightRun",
    "Link",
    "Load",
    "Model",
    "Move",
    "MovePin",
    "Network",
    "Part",
    "Phase",
    "Pin",
    "Place",
    "PlaceKind",
    "Plan",
    "PlanEntry",
    "PlanFileError",
    "PortState",
    "Progress",
    "Recount",
    "Replan",
    "ReplanError",
    "Report",
    "Rule",
    "Scenario",
    "ScenarioError",
    "Settings",
    "Slack",
    "SolverError",
    "Spot",
    "Standing",
    "Status",
    "Stay",
    "Term",
    "Track",
    "TrackPin",
    "Train",
    "TrainCall",
    "Violation",
    "Weight",
    "WriteError",
    "YardCargo",
    "__version__",
    "check",
    "join",
    "load",
    "read",
    "read_after",
    "read_for",
    "replan",
    "report",
    "save",
    "slack_of",
    "solve",
    "stress",
    "why_late",
]


def read(
    *books: str | PathLike[str],
    start: datetime | time | None = None,
    hours: float | None = None,
    model: str = "dispatch",
    mapping: str | PathLike[str] | None = None,
    look_ahead: LookAhead | None = None,
) -> Scenario:
    """The scenario in `books`, checked for `model`. Raises `InputError`, with every problem found.

    With a `mapping` file, the last of the `books` is a timetable in a company's own layout.
    `look_ahead` is hours or "auto", and by default the workbook's.
    """
    return read_shift(
        load_mapped(books, mapping, start), start, hours, _checked(look_ahead), Model(model)
    ).scenario


def solve(
    scenario: Scenario,
    *,
    model: str = "dispatch",
    time_limit: float = Options.time_limit,
    gap: float = Options.gap,
    on_progress: Callable[[Progress], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
    robust: bool = False,
) -> Plan:
    """The best plan found before `gap` is reached, `time_limit` seconds pass or `should_stop` says so.

    A `robust` plan leaves slack for delays, for at most 5% more cost.
    """
    if robust and model != Model.DISPATCH:
        raise ValueError("only a dispatch plan can be robust")
    options = _options(model, time_limit, gap)
    return with_basis(
        scenario, (_solve_robustly if robust else _solve)(scenario, options, on_progress, should_stop)
    )


def stress(
    scenario: Scenario,
    plan: Plan,
    *,
    runs: int | None = None,
    seed: int = 1,
    arrivals: str | PathLike[str] | Iterable[float] = "typical",
    overrun: float = 4.0,
    replan: bool = False,
) -> dict[str, Any]:
    """How `plan` fares under delays, as the stress file has it. Raises `ValueError` for bad input.

    `arrivals` is "none", "typical", a log, or the minutes late to draw from.
    """
    from app.stress.exports import stress_content
    from app.stress.logged_arrivals import logged_arrivals
    from solver.stress.deviations import FEWEST_LOGGED, MOST_OVERRUN, Arrivals, Deviations
    from solver.stress.risk import RUNS, assess
    from solver.studies.replanned_days import DAYS, ReplannedDays
    from solver.studies.verdicts import run_trial

    if (runs is not None and runs < 1) or not 0 <= overrun <= MOST_OVERRUN:
        raise ValueError(f"runs must be at least 1, and overrun from 0 to {MOST_OVERRUN}")
    if plan.model is not Model.DISPATCH or not check(scenario, plan).passed:
        raise ValueError("plan must be a dispatch plan that passes its check")
    if not isinstance(arrivals, str | PathLike):
        if len(minutes := tuple(map(float, arrivals))) < FEWEST_LOGGED:
            raise ValueError(f"arrivals must have at least {FEWEST_LOGGED} numbers")
        deviations = Deviations(overrun, minutes)
    elif arrivals in list(Arrivals):
        deviations = Deviations(overrun, Arrivals(str(arrivals)))
    else:
        deviations = Deviations(overrun, logged_arrivals(Path(arrivals)))
    if not replan:
        return stress_content(assess(scenario, plan, deviations, runs or RUNS, seed))
    days = ReplannedDays(scenario, plan, deviations, runs or DAYS, seed)
    days.outcomes = {case: run_trial(days.trial(case)) for case in days.waiting()}
    assert days.risk is not None
    return stress_content(days.risk)


def read_after(
    plan: Plan,
    *books: str | PathLike[str],
    start: datetime | time | None = None,
    hours: float | None = None,
    look_ahead: LookAhead | None = None,
) -> Scenario:
    """The next shift's scenario: as `read`, but with the port as `plan` has it at Start."""
    return read_next_shift(load_book(books), plan, start, hours, _checked(look_ahead)).scenario


def read_for(plan: Plan, *books: str | PathLike[str]) -> Scenario:
    """The scenario in which to `check` or `replan` a plan: for its hours, and from its state at Start."""
    return read_for_plan(load_book(books), plan)[0].scenario


def replan(
    scenario: Scenario,
    plan: Plan,
    now: datetime,
    *,
    not_done: Iterable[PlanEntry] = (),
    pins: Iterable[Pin] = (),
    time_limit: float = Options.time_limit,
    gap: float = Options.gap,
) -> Replan:
    """`plan` until `now` as the scenario's log corrects it, and the rest solved again.

    Raises `ReplanError` if the rest of the scenario contradicts that past.
    """
    request = Request(plan, now, tuple(not_done), pins=tuple(pins))
    return _replan(scenario, request, _options(Model.DISPATCH, time_limit, gap))


def _checked(look_ahead: LookAhead | None) -> LookAhead | None:
    if not (look_ahead in (None, "auto") or (isinstance(look_ahead, int | float) and look_ahead >= 0)):
        raise ValueError('look_ahead must be "auto", or a number of hours')
    return look_ahead


def _options(model: str, time_limit: float, gap: float) -> Options:
    if not time_limit > 0 or not 0 <= gap <= 1:
        raise ValueError("time_limit must be above 0, and gap from 0 to 1")
    return Options(model=Model(model), time_limit=time_limit, gap=gap)


def save(plan: Plan, path: str | PathLike[str]) -> None:
    """Write the plan file. Raises `WriteError`, and then leaves an older file as it was."""
    text = plan_to_json(plan)
    write_atomically(Path(path), lambda draft: draft.write_text(text, encoding="utf-8"))


def load(path: str | PathLike[str]) -> Plan:
    """Read a plan file. Raises `PlanFileError` if it is none."""
    return plan_from_json(Path(path).read_text(encoding="utf-8-sig", errors="replace"))


def report(
    *plans: Plan | str | PathLike[str],
    start: datetime | None = None,
    end: datetime | None = None,
    json: str | PathLike[str] | None = None,
    xlsx: str | PathLike[str] | None = None,
    pdf: str | PathLike[str] | None = None,
    title: str = "",
) -> dict[str, Any]:
    """The work done and the punctuality, as the report's JSON file has them. It writes the files named.

    `plans` are plans, plan files, folders or wildcards. Raises `PlanFileError` and `WriteError`.
    """
    from app.performance.exports import guard_targets, write_files
    from app.performance.report import WorkReport, history_of
    from app.performance.report_file import report_content
    from app.performance.sources import plan_files
    from app.reports.options import Paper
    from app.work.plan_files import read_plan_file

    if start and end and end <= start:
        raise ValueError("end must be after start")
    given = {f"plan {number}": plan for number, plan in enumerate(plans, 1) if isinstance(plan, Plan)}
    names = [Path(plan) for plan in plans if not isinstance(plan, Plan)]
    files = plan_files(names) if names or not given else []
    to_json, to_xlsx, to_pdf = (Path(path) if path else None for path in (json, xlsx, pdf))
    guard_targets(files, to_json, to_xlsx, to_pdf)
    made = WorkReport(history_of(given | {str(file): read_plan_file(file) for file in files}), start, end)
    write_files(made, to_json, to_xlsx, to_pdf, title, Paper.A4)
    return report_content(made)
