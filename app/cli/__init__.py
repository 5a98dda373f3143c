"""The command line: arguments in, exit status out."""

import multiprocessing
import os
import sys
import traceback
from collections.abc import Sequence
from importlib import import_module

from app.cli.arguments import parse
from app.cli.streams import drop_output, prepare_streams, reader_has_left, tell_last
from app.cli.terminal import BAD_INPUT, DONE, FAILED, FAULT, INTERRUPTED, CommandError, tell
from app.system.language import use_language
from app.system.log import keeping_log, record_fault
from solver.text import tr


def main(argv: Sequence[str] | None = None) -> int:
    # Nothing here multiplies matrices, and idle threads for that slow the start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    prepare_streams()
    multiprocessing.freeze_support()
    with keeping_log():
        try:
            return _run(sys.argv[1:] if argv is None else argv)
        except KeyboardInterrupt:
            return INTERRUPTED
        except Exception as error:
            if reader_has_left(error):
                drop_output()
                return DONE
            whereabouts = record_fault(traceback.format_exc())
            tell_last(tr("Something went wrong inside Manovra, and it had to stop.") + " " + whereabouts)
            return FAULT


def _run(argv: Sequence[str]) -> int:
    use_language(None)
    arguments = parse(argv)
    # Loaded late, so that each command waits only for the libraries that it needs.
    command = import_module(f"app.cli.{arguments.command}")
    from app.system.files import WriteError
    from solver.errors import ScenarioError, SolverError

    try:
        status: int = command.run(arguments)
    except (CommandError, WriteError, ScenarioError) as error:
        tell(error)
        return BAD_INPUT
    except SolverError as error:
        tell(error)
        return FAILED
    sys.stdout.flush()
    return status
