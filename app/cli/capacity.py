"""`manovra capacity`, and its sisters `whatif` and `bottleneck`."""

import sys
import time
from argparse import Namespace
from dataclasses import replace
from functools import partial
from pathlib import Path

from app.cli.inputs import deviations_of, guard_inputs, model_of, read_scenario
from app.cli.plan_text import findings_lines
from app.cli.progress import stop_on_interrupt
from app.cli.study_flags import SEARCH
from app.cli.terminal import DONE, FAILED, INTERRUPTED, CommandError, tell
from app.cli.variant_text import parse_variant
from app.reports.options import Paper
from app.studies.cluster import workers_for
from app.studies.exports import write_excel, write_pdf
from app.studies.findings import findings_of
from app.studies.findings.wording import method
from app.studies.journal import Journal
from app.studies.progress_text import progress_text
from app.studies.running import Cases, StudyProgress, run_study
from app.studies.sample_books import save_samples
from app.studies.study_file import write_json
from app.system.files import write_each
from app.system.home import home_folder
from solver.studies import StudyError
from solver.studies.sampling import Sampling
from solver.studies.study import Question, Results, Study, usual_options
from solver.text import tr

_QUIET_SECONDS = 5.0
_SAMPLING_FLAGS = {
    "trains": "trains",
    "mix": "mixes",
    "samples": "samples",
    "seed": "seed",
    "due": "due_hours",
    "standing": "parked",
    "cases": "cases_in_ten",
}


def run(arguments: Namespace) -> int:
    guard_outputs(arguments, getattr(arguments, "arrivals", None))
    _make_folder(arguments.keep)
    # Apart from the window's samples, which a finished command must not clear away.
    journal = Journal(arguments.keep or home_folder() / "studies" / "commands")
    try:
        results = Results(_study(arguments))
    except StudyError as error:
        raise CommandError(str(error)) from None
    status = INTERRUPTED if run_cases(arguments, results, journal) else FAILED
    try:
        _write(arguments, results)
    finally:
        print(*findings_lines(findings_of(results)), *method(results.study), sep="\n")
    if not results.complete:
        return status
    crashes = [outcome.crashed for outcome in results.outcomes.values()]
    if not arguments.keep and not any(crashes):
        journal.forget()
        journal.forget_old()
    return FAILED if all(crashes) else DONE


def run_cases(arguments: Namespace, cases: Cases, journal: Journal) -> bool:
    """Until all are done or the user interrupts. Returns False if the workers failed instead."""
    try:
        workers = workers_for(arguments.scheduler, arguments.jobs)
    except StudyError as error:
        raise CommandError(str(error)) from None
    failure = None
    try:
        with _StudyProgressLine() as line, stop_on_interrupt() as should_stop:
            run_study(cases, workers, journal, line.show, should_stop)
    except StudyError as error:
        tell(failure := error)
    if journal.trouble:
        tell(journal.trouble)
    elif cases.waiting():
        tell(tr("The study is not finished. Give the same command again to go on with it."))
    return failure is None


def guard_outputs(arguments: Namespace, *inputs: object) -> None:
    """`inputs` are the flags that may name further files to be read."""
    files = [path for path in (arguments.json, arguments.xlsx, arguments.pdf) if path]
    guard_inputs(arguments, *files)
    read = {path.resolve() for path in inputs if isinstance(path, Path)}
    named = [path.resolve() for path in files if not path.is_char_device()]
    if twice := [path for path in named if named.count(path) > 1 or path in read]:
        raise CommandError(
            tr("{file} is named twice. Give each file a name of its own.").format(file=twice[0])
        )


def _make_folder(folder: Path | None) -> None:
    try:
        if folder:
            folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        text = tr("Could not make the folder {folder}: {reason}.")
        raise CommandError(text.format(folder=folder, reason=error.strerror)) from None


def _study(arguments: Namespace) -> Study:
    question, model = Question(arguments.command), model_of(arguments)
    sampling = _sampling(arguments, question)
    options = usual_options(model, sampling)
    if arguments.time_limit is not None:
        options = replace(options, time_limit=arguments.time_limit)
    if arguments.gap is not None:
        options = replace(options, gap=arguments.gap)
    scenario = read_scenario(arguments, model)
    variants = (parse_variant(text, scenario) for text in getattr(arguments, "variant", ()))
    study = Study(question, scenario, options, sampling, tuple(variants))
    study.check()
    return study


def _sampling(arguments: Namespace, question: Question) -> Sampling | None:
    given = {flag: value for flag in _SAMPLING_FLAGS if (value := getattr(arguments, flag, None)) is not None}
    sampling = Sampling()
    if any(getattr(arguments, flag, None) is not None for flag in ("delays", "arrivals", "overrun")):
        if question is not Question.CAPACITY and not arguments.capacity:
            raise CommandError(
                tr("{flag} is about random timetables: give --capacity too.").format(flag="--delays")
            )
        sampling = replace(sampling, delays=deviations_of(arguments))
    if question is not Question.CAPACITY:
        if not arguments.capacity and given:
            raise CommandError(
                tr("{flag} is about random timetables: give --capacity too.").format(flag=f"--{min(given)}")
            )
        if not arguments.capacity:
            return None
        sampling = replace(sampling, mixes=sampling.mixes[:1], trains=None)
    fields = {_SAMPLING_FLAGS[flag]: None if value == SEARCH else value for flag, value in given.items()}
    return replace(sampling, **fields | {"parked": tuple(given.get("standing", ()))})  # type: ignore[arg-type]


def _write(arguments: Namespace, results: Results) -> None:
    port = arguments.title or " + ".join(book.stem for book in arguments.books)
    paper = Paper(arguments.paper or Paper.A4)
    write_each(
        (arguments.json, partial(write_json, results)),
        (arguments.xlsx, partial(write_excel, results, port=port, paper=paper)),
        (arguments.pdf, partial(write_pdf, results, port=port, paper=paper)),
        (arguments.keep, partial(save_samples, results)),
    )


class _StudyProgressLine:
    """On a terminal, one line that keeps changing; elsewhere, a line now and then."""

    def __init__(self) -> None:
        self._live = sys.stderr is not None and sys.stderr.isatty()
        self._began = time.monotonic()
        self._shown: float | None = None

    def __enter__(self) -> "_StudyProgressLine":
        return self

    def __exit__(self, *_: object) -> None:
        if self._live:
            tell("")
        tell(tr("The study took {seconds} s.").format(seconds=f"{time.monotonic() - self._began:.1f}"))

    def show(self, progress: StudyProgress) -> None:
        if self._shown is None and progress.recalled:
            tell(tr("Plans taken from an earlier run: {count}.").format(count=progress.recalled))
        if self._live:
            print(f"\r{progress_text(progress):70}", end="", file=sys.stderr, flush=True)
        elif self._shown is None or time.monotonic() - self._shown >= _QUIET_SECONDS:
            tell(progress_text(progress))
        else:
            return
        self._shown = time.monotonic()
