"""`manovra stress`"""

from argparse import Namespace
from functools import partial

from app.cli.capacity import guard_outputs, run_cases
from app.cli.inputs import book_of, deviations_of, model_of, read_plan, reading, tell_notes, tell_of
from app.cli.plan_text import findings_lines
from app.cli.progress import ProgressLine, stop_on_interrupt
from app.cli.terminal import DONE, FAILED, INTERRUPTED, CommandError, tell
from app.reports.options import Paper
from app.stress.exports import write_excel, write_json, write_pdf
from app.stress.findings import findings_of
from app.studies.journal import Journal
from app.system.files import write_each
from app.system.home import home_folder
from app.wording.risk import assumptions
from app.work.shift_input import read_for_plan, read_shift
from solver.check import check
from solver.plan import Model, Plan
from solver.progress import Options
from solver.replan import with_basis
from solver.scenario import Scenario
from solver.solve import solve
from solver.stress.deviations import Deviations
from solver.stress.risk import RUNS, Risk, assess
from solver.stress.robust import solve_robustly
from solver.studies.replanned_days import DAYS, ReplannedDays
from solver.text import tr


def run(arguments: Namespace) -> int:
    _guard(arguments)
    deviations = deviations_of(arguments)
    scenario, plan = _planned(arguments)
    if not (report := check(scenario, plan)).passed:
        tell(tr("The plan breaks the rules:"), *(f"  {each}" for each in report.violations))
        return FAILED
    if arguments.replan:
        risk, status = _with_replanning(arguments, scenario, plan, deviations)
    else:
        risk, status = assess(scenario, plan, deviations, arguments.runs or RUNS, arguments.seed), DONE
    if risk:
        port = arguments.title or " + ".join(book.stem for book in arguments.books)
        paper = Paper(arguments.paper or Paper.A4)
        try:
            write_each(
                (arguments.json, partial(write_json, risk)),
                (arguments.xlsx, partial(write_excel, scenario, risk, port=port, paper=paper)),
                (arguments.pdf, partial(write_pdf, scenario, risk, port=port, paper=paper)),
            )
        finally:
            print(*findings_lines(findings_of(scenario, risk), titled=True), assumptions(risk), sep="\n")
    return status


def _guard(arguments: Namespace) -> None:
    guard_outputs(arguments, arguments.plan, arguments.arrivals)
    if arguments.plan and arguments.robust:
        raise CommandError(tr("--robust makes a new plan. Leave out either it or --plan."))
    if not arguments.replan and (arguments.jobs or arguments.scheduler):
        raise CommandError(tr("--jobs and --scheduler are for --replan: give that too."))


def _planned(arguments: Namespace) -> tuple[Scenario, Plan]:
    plan = read_plan(arguments.plan) if arguments.plan else None
    if Model.FLOW in (model_of(arguments), plan and plan.model):
        raise CommandError(tr("Delays can be simulated only for a shift plan, not for the flow model."))
    with reading():
        if plan:
            shift_input, plan = read_for_plan(book_of(arguments), plan, arguments.start, arguments.hours)
        else:
            shift_input = read_shift(book_of(arguments), arguments.start, arguments.hours)
    tell_of(shift_input)
    scenario = shift_input.scenario
    if plan is None:
        options = Options(time_limit=arguments.time_limit, gap=arguments.gap)
        with stop_on_interrupt() as interrupted, ProgressLine() as show:
            plan = (solve_robustly if arguments.robust else solve)(scenario, options, show, interrupted)
        tell_notes(plan.notes)
        plan = with_basis(scenario, plan, shift_input.shift_end)
    return scenario, plan


def _with_replanning(
    arguments: Namespace, scenario: Scenario, plan: Plan, deviations: Deviations
) -> tuple[Risk | None, int]:
    days = ReplannedDays(scenario, plan, deviations, arguments.runs or DAYS, arguments.seed)
    journal = Journal(home_folder() / "studies" / "commands")
    unbroken = run_cases(arguments, days, journal)
    if days.faults:
        text = tr("Runs that ended in a fault are left out: {count}. The first: {reason}")
        tell(text.format(count=len(days.faults), reason=days.faults[0]))
    elif not days.waiting():
        journal.forget()
    if days.waiting():
        return days.risk, INTERRUPTED if unbroken else FAILED
    return days.risk, DONE if days.risk else FAILED
