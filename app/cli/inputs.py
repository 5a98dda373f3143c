"""Reading the files that a command is given."""

from argparse import Namespace
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from app.cli.terminal import CommandError, tell
from app.importing import load_mapped
from app.stress.logged_arrivals import LogError, logged_arrivals
from app.system.files import is_among, is_folder
from app.work.plan_files import read_plan_file
from app.work.shift_input import ShiftInput, shift_input_of
from app.workbook import Book, InputError, read_book
from solver.plan import Model, Plan
from solver.plan_file import PlanFileError
from solver.scenario import Scenario
from solver.stress.deviations import Deviations
from solver.text import tr


def model_of(arguments: Namespace) -> Model:
    return Model(arguments.model or Model.DISPATCH)


def book_of(arguments: Namespace) -> Book:
    return load_mapped(arguments.books, arguments.mapping, getattr(arguments, "start", None))


def read_scenario(arguments: Namespace, model: Model) -> Scenario:
    # Its notices are applied, and its facts fit no other port.
    return replace(read_input(arguments, model).scenario, log=None)


def read_input(arguments: Namespace, model: Model) -> ShiftInput:
    with reading():
        read = read_book(book_of(arguments), start=arguments.start, hours=arguments.hours, model=model)
    tell_of(shift_input := shift_input_of(read))
    return shift_input


def tell_of(shift_input: ShiftInput) -> None:
    tell_notes(note for note in shift_input.notes if note not in shift_input.warnings)
    tell(*(tr("Warning: {note}").format(note=note) for note in shift_input.warnings))


@contextmanager
def reading() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        tell_notes(error.notes)
        raise CommandError(
            "\n".join(tr("Error: {problem}").format(problem=p) for p in error.problems)
        ) from None


def tell_notes(notes: Iterable[object]) -> None:
    tell(*(tr("Note: {note}").format(note=note) for note in notes))


def read_plan(path: Path) -> Plan:
    try:
        return read_plan_file(path)
    except PlanFileError as error:
        raise CommandError(str(error)) from None


def deviations_of(arguments: Namespace) -> Deviations:
    arrivals, usual = arguments.arrivals, Deviations()
    try:
        arrivals = logged_arrivals(arrivals, arguments.books) if isinstance(arrivals, Path) else arrivals
    except LogError as error:
        raise CommandError(str(error)) from None
    return Deviations(
        usual.overrun if arguments.overrun is None else arguments.overrun, arrivals or usual.arrivals
    )


def guard_inputs(arguments: Namespace, *targets: Path | None) -> None:
    """Refuse, before any work is done, to write over a workbook or into a folder that is not there."""
    for target in filter(None, targets):
        if is_among(target, arguments.books):
            raise CommandError(tr("{file} is one of the workbooks. Choose another name.").format(file=target))
        if arguments.mapping and target.resolve() == arguments.mapping.resolve():
            raise CommandError(tr("{file} is the mapping. Choose another name.").format(file=target))
        if not is_folder(target.absolute().parent):
            text = tr("The folder of {file} does not exist: create it, or choose another.")
            raise CommandError(text.format(file=target))
