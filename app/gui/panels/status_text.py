"""How things stand and what to do next, in a line each."""

from collections.abc import Iterator

from app.gui.solving.search import EndReason, Search
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon
from app.wording.delays import delays
from app.wording.terms import phase_text
from app.wording.verdict import locomotive_hours, look_ahead_trouble, shift_verdict, verdict
from app.work.saved_work import Planned
from app.workbook.problems import WARNING
from solver.plan import Model, Plan, Status
from solver.replan import shift_of
from solver.scenario import Scenario
from solver.text import tr

_ROUGH = 0.1
"""A plan with a wider gap, or with none, is a first draft."""


def headline(app_state: AppState) -> tuple[StatusIcon, str]:
    document, search = app_state.document, app_state.solve_controller.search
    scenario = document.scenario
    if count := len(document.problems):
        text = tr("1 problem in the input.") if count == 1 else tr("{count} problems in the input.")
        return StatusIcon.ERROR, text.format(count=count)
    if scenario is None:
        return StatusIcon.NOTE, tr("Open a workbook to begin.")
    if search is not None and app_state.solve_controller.running:
        return StatusIcon.PLAN, _under_way(scenario, search)
    if search is not None and search.best is None and (search.request or document.current is None):
        return _without_plan(scenario, search)
    if document.out_of_date:
        return StatusIcon.STALE, tr("The plan is out of date.")
    if app_state.steering.is_pending:
        return StatusIcon.STALE, tr("The plan does not follow your changes yet.")
    if (current := document.current) is not None:
        amiss = delays(current.scenario, current.plan) or app_state.steering.status.broken
        return StatusIcon.WARNING if amiss else StatusIcon.GOOD, " ".join(
            _verdict(current, len(app_state.steering.status.broken))
        )
    count = sum(train.time < (document.shift_end or scenario.clock.end) for train in scenario.to_run)
    text = tr("1 train to plan.") if count == 1 else tr("{count} trains to plan.")
    if any(note.level == WARNING for note in document.notes):
        return StatusIcon.WARNING, f"{text.format(count=count)} {tr('Read the warnings first.')}"
    return StatusIcon.NOTE, text.format(count=count)


def is_rough(plan: Plan) -> bool:
    return plan.gap is None or plan.gap > _ROUGH


def _under_way(scenario: Scenario, search: Search) -> str:
    if search.request is not None:
        return tr("Replanning from {time}…").format(time=scenario.clock.label(search.request.now))
    if search.best is None:
        return tr("Planning…")
    if is_rough(search.best):
        # Its late trains are most likely not late at all, so they are not counted out.
        return tr("Planning… What you see is only a rough draft.")
    return tr("Best so far: {verdict}").format(verdict=shift_verdict(scenario, search.best, quality=False))


def _verdict(planned: Planned, broken_pins: int) -> Iterator[str]:
    """The gap stands apart, after these."""
    yield shift_verdict(planned.scenario, planned.plan, quality=False)
    yield from locomotive_hours(*shift_of(planned.scenario, planned.plan))
    if planned.previous is not None:
        count = len(planned.amendments)
        texts = {0: tr("Nothing changes for the crews."), 1: tr("1 change for the crews.")}
        yield texts.get(count, tr("{count} changes for the crews.")).format(count=count)
    if broken_pins:
        text = tr("1 pin does not hold.") if broken_pins == 1 else tr("{count} pins do not hold.")
        yield text.format(count=broken_pins)


def _without_plan(scenario: Scenario, search: Search) -> tuple[StatusIcon, str]:
    if search.answer is not None:
        return StatusIcon.ERROR, verdict(scenario, search.answer)
    if search.end_reason is EndReason.FAILED:
        return StatusIcon.ERROR, tr("The search failed before it found a plan.")
    return StatusIcon.NOTE, tr("Stopped before a plan was found.")


def advice(app_state: AppState) -> str:
    document = app_state.document
    sentences = [_next_step(app_state)]
    if (current := document.current) and not app_state.solve_controller.running:
        sentences.append(look_ahead_trouble(current.scenario, current.plan))
        if document.decisions.earlier and current.previous is None:
            sentences.append(
                tr("This plan replaces the last shift's orders for these hours, so print new sheets.")
            )
    if document.out_of_date:
        sentences.append(tr("The moves and diagrams still show the earlier plan."))
    if document.model is Model.FLOW:
        sentences.append(tr("This kind of plan only counts cars. It has no orders for the crews."))
    return " ".join(filter(None, sentences))


def _next_step(app_state: AppState) -> str:
    document, steering, search = app_state.document, app_state.steering, app_state.solve_controller.search
    current = document.current
    if document.problems:
        return tr("Click a problem to go to its cell. If a file is missing, drop it here.")
    if search is not None and search.answer is not None and search.answer.status is Status.INFEASIBLE:
        return tr("The reasons are under Problems and notes.")
    if search is not None and search.request is None:
        return _about_search(search)
    if search is not None and app_state.solve_controller.running:
        if search.best is None:
            return f"{phase_text(search.phase)}…"
        text = tr("Best so far, which Stop would take: {verdict}")
        return text.format(verdict=shift_verdict(search.scenario, search.best, quality=False))
    if document.scenario and steering.planned and (current is None or steering.is_pending):
        clock = document.scenario.clock
        if current is None and steering.now == clock.start and not document.decisions.pins:
            return tr("Press Plan for a new one. If the work has begun, replan under Run the shift.")
        text = tr("Press Replan from now. What began before {time} stays as it is.")
        return text.format(time=clock.label(steering.now))
    if current is None:
        return tr("Press Plan.") if document.scenario else ""
    if current.previous is None and not current.plan.replans:
        return tr("Planned on {made:%Y-%m-%d} at {made:%H:%M}.").format(made=current.made)
    return " ".join(_about_replan(current, search))


def _about_search(search: Search) -> str:
    if search.end_reason is EndReason.STOPPED and search.best and is_rough(search.best):
        return tr("Search stopped early, so this is only a rough draft. Press Plan to search again.")
    return {
        None: f"{phase_text(search.phase)}…",
        EndReason.FINISHED: "",
        EndReason.OUT_OF_TIME: tr(
            "The time was up. A longer search, set in the Planning menu, may do better."
        ),
        EndReason.STOPPED: tr("Search stopped. Press Plan to search again."),
        EndReason.FAILED: tr("The search was cut short by a fault. Press Plan to try again."),
    }[search.end_reason]


def _about_replan(planned: Planned, search: Search | None) -> Iterator[str]:
    clock = planned.scenario.clock
    text = tr("Replanned from {time}.")
    yield text.format(time=clock.label(max(planned.plan.replans, default=clock.start)))
    if search is not None and search.end_reason is not EndReason.FINISHED:
        yield tr("The search was cut short, so replanning again may do better.")
    if planned.amendments:
        told = planned.handed_out
        yield tr("The crews have been told.") if told else tr("Print the amendments from the Changes tab.")
