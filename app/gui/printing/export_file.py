"""Asks where to put an export, and writes it there."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtWidgets import QWidget

from app.gui import dialogs
from app.gui.printing.settings import PrintSettings
from app.system.files import WriteError, is_among
from solver.text import tr


def file_name(port: str, rest: str) -> str:
    return " ".join([re.sub(r'[<>:"/\\|?*\x00-\x1f]', "", port)[:60], rest]).strip()


def export_file(
    parent: QWidget, title: str, kind: str, name: str, write: Callable[[Path], None], books: Sequence[Path]
) -> Path | None:
    """None if the user gave up. None of `books` is ever replaced."""
    settings = PrintSettings()
    path: Path | None = settings.folder / name
    # After a failure the user is asked again, with all else still chosen.
    while path and (path := dialogs.choose_target(parent, title, kind, path)):
        try:
            if is_among(path, books):
                raise WriteError(tr("{file} is one of the workbooks. Choose another name.").format(file=path))
            with dialogs.busy_cursor():
                write(path)
        except WriteError as error:
            dialogs.warn(parent, str(error))
        else:
            settings.folder = path.parent
            return path
    return None
