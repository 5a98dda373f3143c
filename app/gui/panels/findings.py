"""What there is to say: problems with the input, obstacles to a replan, late trains, faults and notes."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from app.gui.panels.status_text import is_rough
from app.gui.replanning.book_edits.remedies import with_remedy
from app.gui.state.app_state import Desk
from app.gui.style import Sign
from app.wording.delays import delays, why_lines
from app.work.saved_work import Planned
from app.workbook import Problem
from solver.explain import Remedy
from solver.replan import subject_of, time_of
from solver.steering import Pin
from solver.text import tr


@dataclass(frozen=True)
class Finding:
    sign: Sign
    text: str
    train: str | None = None
    problem: Problem | None = None
    details: str = ""
    button: Remedy | Pin | None = None
    """If set, this is a button that applies the remedy or removes the pin."""


def findings_of(desk: Desk) -> Iterator[Finding]:
    """The gravest first."""
    document, search = desk.document, desk.planning.search
    if search is not None and (fault := search.fault) is not None:
        text = tr("The search was cut short: {reason}").format(reason=fault.message)
        yield Finding(Sign.ERROR, text, details=fault.details)
    if search is not None and search.answer is not None:
        yield from (Finding(Sign.ERROR, reason) for reason in search.answer.reasons)
    several = len(document.book.files) > 1
    for problem in document.problems:
        yield Finding(Sign.ERROR, _problem_text(problem, several), problem=problem)
    yield from _about_decisions(desk)
    if (current := document.current) is not None:
        if not (desk.planning.running and is_rough(current.plan)):
            yield from _about_delays(desk, current)
        yield from _about_plan(current)
    remarks = (*document.remarks, *(document.input.remarks if document.input else ()))
    yield from (Finding(Sign.NOTE, remark) for remark in remarks)
    for note in document.notes:
        yield Finding(Sign.NOTE, _problem_text(note, several), problem=note)


def _about_decisions(desk: Desk) -> Iterator[Finding]:
    outlook = desk.steering.outlook
    if outlook.obstacle:
        yield Finding(Sign.ERROR, outlook.obstacle)
    for each in outlook.contradictions:
        text = tr("Contradicts what has been done: {fault}").format(fault=each.message)
        yield Finding(Sign.ERROR, text, each.train)
    for broken in outlook.broken:
        yield Finding(Sign.ERROR, broken.text, broken.pin.train)
        yield Finding(
            Sign.NOTE, tr("Remove that pin"), broken.pin.train, details=broken.text, button=broken.pin
        )
    for message, train in dict.fromkeys((each.message, each.train) for each in outlook.violations):
        yield Finding(
            Sign.WARNING, tr("With your pins, until a replan: {fault}").format(fault=message), train
        )


def _about_delays(desk: Desk, current: Planned) -> Iterator[Finding]:
    found, book = desk.explaining.found, desk.document.book
    for delay in delays(current.scenario, current.plan):
        why = [tr("Working out why…")] if desk.explaining.running else list(why_lines(delay, found))
        if desk.explaining.is_pinned(delay.train):
            why = [tr("It has a pin, which may be the cause. To find out, remove the pin and replan.")]
        yield Finding(
            Sign.ERROR if delay.missed else Sign.WARNING, "\n".join([delay.text, *why]), delay.train
        )
        for advice in (
            advice for each in found for advice in each.advice if each.trouble.train == delay.train
        ):
            edited = with_remedy(book, current.scenario, advice.remedy) if advice.text in why else None
            if edited and desk.steering.allows(edited):
                text = tr("Do that, and replan")
                yield Finding(Sign.NOTE, text, delay.train, details=advice.text, button=advice.remedy)


def _about_plan(current: Planned) -> Iterator[Finding]:
    text, label = tr("Counted as not done: {what}, {time}."), current.scenario.clock.label
    for entry in current.undone:
        if time := time_of(entry):
            yield Finding(Sign.NOTE, text.format(what=subject_of(entry), time=label(time)))
    yield from (Finding(Sign.NOTE, note) for note in current.plan.notes)


def _problem_text(problem: Problem, several_files: bool) -> str:
    file = Path(problem.file).name if several_files or not problem.sheet else ""
    where = " · ".join(part for part in (file, problem.sheet, problem.cell) if part)
    return "\n".join(line for line in (where, problem.message, problem.remedy) if line)
