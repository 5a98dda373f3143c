"""`manovra [BOOK...]`"""

import os
import sys
from argparse import Namespace
from importlib import import_module

from app.cli.terminal import CommandError
from solver.plan import Model
from solver.text import tr


def run(arguments: Namespace) -> int:
    # Qt would abort with a core dump.
    if sys.platform == "linux" and not any(map(os.getenv, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        if arguments.screenshots is None:
            raise CommandError(tr("The window needs a display. `manovra plan BOOK` works without one."))
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    # Once loaded, PySide6 reads the source of every module imported after it. So the large ones go first.
    for name in ("numpy", "openpyxl", "app.work.saved_work"):
        import_module(name)
    from app.gui.launch import run_window

    return run_window(arguments.books, arguments.screenshots, Model(arguments.model or Model.DISPATCH))
