"""What there is to say: problems with the input, obstacles to a replan, late trains, faults and notes."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from app.gui.panels.status_text import is_rough
from app.gui.replanning.book_edits.remedies import with_remedy
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon
from app.wording.delays import delays, why_lines
from app.wording.punctuality import deviations
from app.work.orders import split_trains, unsplit
from app.work.saved_work import Planned
from app.work.whole_jobs import with_whole_jobs
from app.workbook import Problem
from app.workbook.problems import WARNING
from solver.explain import Remedy
from solver.replan import subject_of, time_of
from solver.replan.entries import entries_of, plan_of
from solver.steering import Pin
from solver.text import tr


@dataclass(frozen=True)
class Finding:
    icon_kind: StatusIcon
    text: str
    train: str | None = None
    problem: Problem | None = None
    details: str = ""
    button: Remedy | Pin | None = None
    """If set, this is a button that applies the remedy or removes the pin."""
    minor: bool = False
    """It asks for nothing, so the panel does not open for it."""


def findings_of(app_state: AppState) -> Iterator[Finding]:
    """The gravest first."""
    document, search = app_state.document, app_state.solve_controller.search
    if search is not None and (fault := search.fault) is not None:
        text = tr("The search was cut short: {reason}").format(reason=fault.message)
        yield Finding(StatusIcon.ERROR, text, details=fault.details)
    if search is not None and search.answer is not None:
        yield from (Finding(StatusIcon.ERROR, reason) for reason in search.answer.reasons)
    several = len(document.book.files) > 1
    for problem in document.problems:
        yield Finding(StatusIcon.ERROR, _problem_text(problem, several), problem=problem)
    for note in (note for note in document.notes if note.level == WARNING):
        yield Finding(StatusIcon.WARNING, _problem_text(note, several), problem=note)
    yield from _about_decisions(app_state)
    if (current := document.current) is not None:
        if not (app_state.solve_controller.running and is_rough(current.plan)):
            yield from _about_delays(app_state, current)
        yield from _about_plan(current)
    remarks = (*document.remarks, *(document.input.remarks if document.input else ()))
    yield from (Finding(StatusIcon.NOTE, remark) for remark in remarks)
    for note in (note for note in document.notes if note.level != WARNING):
        yield Finding(StatusIcon.NOTE, _problem_text(note, several), problem=note)


def _about_decisions(app_state: AppState) -> Iterator[Finding]:
    status = app_state.steering.status
    if status.obstacle:
        yield Finding(StatusIcon.ERROR, status.obstacle)
    for each in status.contradictions:
        text = tr("Contradicts what has been done: {fault}").format(fault=each.message)
        yield Finding(StatusIcon.ERROR, text, each.train)
    for broken in status.broken:
        yield Finding(StatusIcon.ERROR, broken.text, broken.pin.train)
        yield Finding(
            StatusIcon.NOTE, tr("Remove that pin"), broken.pin.train, details=broken.text, button=broken.pin
        )
    for message, train in dict.fromkeys((each.message, each.train) for each in status.violations):
        yield Finding(
            StatusIcon.WARNING,
            tr("With your pins, until you accept new orders: {fault}").format(fault=message),
            train,
        )


def _about_delays(app_state: AppState, current: Planned) -> Iterator[Finding]:
    found, book = app_state.explanation_controller.found, app_state.document.book
    for delay in delays(current.scenario, current.plan):
        why = (
            [tr("Working out why…")]
            if app_state.explanation_controller.running
            else list(why_lines(delay, found))
        )
        if app_state.explanation_controller.is_pinned(delay.train):
            why = [tr("It has a pin, which may be the cause. To find out, remove the pin and replan.")]
        yield Finding(
            StatusIcon.ERROR if delay.missed else StatusIcon.WARNING,
            "\n".join([delay.text, *why]),
            delay.train,
        )
        for advice in (
            advice for each in found for advice in each.advice if each.trouble.train == delay.train
        ):
            edited = with_remedy(book, current.scenario, advice.remedy) if advice.text in why else None
            if edited and app_state.steering.allows(edited):
                text = tr("Do that, and replan")
                yield Finding(StatusIcon.NOTE, text, delay.train, details=advice.text, button=advice.remedy)


def _about_plan(current: Planned) -> Iterator[Finding]:
    text, label = tr("Not done as planned: {what}, {time}."), current.scenario.clock.label
    split = split_trains(current.scenario, current.plan)
    for entry in entries_of(with_whole_jobs(current.scenario, plan_of(current.undone))):
        if time := time_of(entry):
            yield Finding(
                StatusIcon.NOTE, text.format(what=subject_of(unsplit(entry, split)), time=label(time))
            )
    yield from (Finding(StatusIcon.NOTE, note, minor=not current.plan.replans) for note in current.plan.notes)
    off_time = deviations(current.scenario, current.plan)
    yield from (
        Finding(StatusIcon.NOTE, each.text, each.train, minor=True) for each in off_time if not each.early
    )


def _problem_text(problem: Problem, several_files: bool) -> str:
    file = Path(problem.file).name if several_files or not problem.sheet else ""
    where = " · ".join(part for part in (file, problem.sheet, problem.cell) if part)
    return "\n".join(line for line in (where, problem.message, problem.remedy) if line)
