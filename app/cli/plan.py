"""`manovra plan`"""

import time
from argparse import Namespace
from collections.abc import Callable

from app.cli.inputs import guard_inputs, model_of, tell_notes
from app.cli.outputs import choices_of, write_outputs
from app.cli.plan_text import amendment_lines, plan_lines
from app.cli.progress import ProgressLine, stop_on_interrupt
from app.cli.replan import read_job
from app.cli.terminal import DONE, FAILED, tell
from app.reports.plan_version import Amendments, PlanContext
from app.system.files import write_atomically
from solver.explain import why_late
from solver.plan_file import plan_to_json
from solver.progress import Options, Progress
from solver.text import tr

_WHY_SECONDS = 20.0
_SEARCH_SHARE = 0.85


class _Search:
    """Leaves the last of the time limit for saying why, if the best plan has late trains."""

    def __init__(
        self, seconds: float, show: Callable[[Progress], None], interrupted: Callable[[], bool]
    ) -> None:
        self._show, self._interrupted = show, interrupted
        # A search of a few seconds needs them all.
        self._early_end = time.monotonic() + max(10.0, seconds * _SEARCH_SHARE, seconds - _WHY_SECONDS)
        self._has_late_trains = False

    def hear(self, progress: Progress) -> None:
        if plan := progress.plan:
            self._has_late_trains = bool(plan.moves) and any(call.late > 0 for call in plan.trains)
        self._show(progress)

    def should_stop(self) -> bool:
        return self._interrupted() or (self._has_late_trains and time.monotonic() >= self._early_end)


def run(arguments: Namespace) -> int:
    guard_inputs(arguments, arguments.json, arguments.xlsx, arguments.csv, arguments.pdf)
    options = Options(model=model_of(arguments), time_limit=arguments.time_limit, gap=arguments.gap)
    job = read_job(arguments)
    choices = choices_of(arguments, job.shift_input.scenario)
    with stop_on_interrupt() as interrupted:
        with ProgressLine() as show:
            search = _Search(options.time_limit, show, interrupted)
            result = job.solve(options, search.hear, search.should_stop)
        scenario, plan = result.scenario, result.plan
        tell(tr("The search took {seconds} s.").format(seconds=f"{plan.seconds:.1f}"))
        seconds = min(_WHY_SECONDS, options.time_limit - plan.seconds)
        explanations = why_late(scenario, plan, seconds, should_stop=interrupted)
    tell_notes(plan.notes)
    amendments = None
    if job.request and plan.found:
        amendments = Amendments.between(scenario, job.request.plan, plan, result.undone)
    # Whichever of these fails, the others still have the plan.
    try:
        if arguments.json:
            text = plan_to_json(plan)
            write_atomically(arguments.json, lambda draft: draft.write_text(text, encoding="utf-8"))
    finally:
        try:
            write_outputs(arguments, scenario, plan, choices, PlanContext(tuple(explanations), amendments))
        finally:
            print(*plan_lines(scenario, plan, explanations, job.shift_input.account), sep="\n")
            if amendments:
                print("", *amendment_lines(scenario, amendments), sep="\n")
    return DONE if plan.found else FAILED
