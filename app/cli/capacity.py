"""`manovra capacity`, and its sisters `whatif` and `bottleneck`."""

import sys
import time
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from app.cli.inputs import guard_inputs, model_of, read_scenario
from app.cli.plan_text import table_lines
from app.cli.progress import stop_on_interrupt
from app.cli.study_flags import SEARCH
from app.cli.terminal import DONE, FAILED, INTERRUPTED, CommandError, tell
from app.cli.variant_text import parse_variant
from app.reports.options import Paper
from app.studies.cluster import ClusterWorkers
from app.studies.exports import write_excel, write_pdf
from app.studies.findings import findings_of
from app.studies.findings.wording import method
from app.studies.journal import Journal
from app.studies.progress_text import progress_text
from app.studies.running import StudyProgress, run_study
from app.studies.sample_books import save_samples
from app.studies.study_file import write_json
from app.studies.workers import LocalWorkers
from app.system.files import WriteError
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
    _guard_outputs(arguments)
    # Apart from the window's samples, which a finished command must not clear away.
    journal = Journal(arguments.keep or home_folder() / "studies" / "commands")
    try:
        results = Results(_study(arguments))
        workers = ClusterWorkers(arguments.scheduler) if arguments.scheduler else LocalWorkers(arguments.jobs)
    except StudyError as error:
        raise CommandError(str(error)) from None
    status = INTERRUPTED
    try:
        with _StudyProgressLine() as line, stop_on_interrupt() as should_stop:
            run_study(results, workers, journal, line.show, should_stop)
    except StudyError as error:
        tell(error)
        status = FAILED
    if journal.trouble:
        tell(journal.trouble)
    elif not results.complete:
        tell(tr("The study is not finished. Give the same command again to go on with it."))
    try:
        _write(arguments, results)
    finally:
        print(*_lines(results), sep="\n")
    if not results.complete:
        return status
    crashes = [outcome.crashed for outcome in results.outcomes.values()]
    if not arguments.keep and not any(crashes):
        journal.forget()
        journal.forget_old()
    return FAILED if all(crashes) else DONE


def _guard_outputs(arguments: Namespace) -> None:
    files = [path for path in (arguments.json, arguments.xlsx, arguments.pdf) if path]
    guard_inputs(arguments, *files)
    named = [path.resolve() for path in files if not path.is_char_device()]
    if twice := [path for path in named if named.count(path) > 1]:
        raise CommandError(
            tr("{file} is named twice. Give each file a name of its own.").format(file=twice[0])
        )
    if arguments.keep:
        try:
            arguments.keep.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            text = tr("Could not make the folder {folder}: {reason}.")
            raise CommandError(text.format(folder=arguments.keep, reason=error.strerror)) from None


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
    """One file that cannot be written does not cost the others."""
    port = arguments.title or " + ".join(book.stem for book in arguments.books)
    paper, failures = Paper(arguments.paper or Paper.A4), []
    for path, write in (
        (arguments.json, write_json),
        (arguments.xlsx, partial(write_excel, port=port, paper=paper)),
        (arguments.pdf, partial(write_pdf, port=port, paper=paper)),
        (arguments.keep, save_samples),
    ):
        try:
            if path:
                write(results, path)
        except WriteError as error:
            failures.append(str(error))
    if failures:
        raise WriteError("\n".join(failures))


def _lines(results: Results) -> Iterator[str]:
    findings = findings_of(results)
    yield from findings.answers
    for table in findings.tables:
        if table.rows:
            yield ""
            yield from table_lines(table.headings, table.texts, table.numeric)
    yield ""
    yield from findings.cautions
    yield from method(results.study)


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
