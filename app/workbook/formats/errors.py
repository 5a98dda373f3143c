"""Why a file of any kind cannot be read."""

from collections.abc import Iterator
from contextlib import contextmanager

from app.workbook.problems import ReadError
from solver.text import tr


def damaged() -> ReadError:
    return ReadError(tr("The file is damaged, or is not an ordinary Excel workbook."), save_as_xlsx())


def locked() -> ReadError:
    return ReadError(tr("The workbook is protected by a password."), tr("Save a copy without one."))


def save_as_xlsx() -> str:
    return tr("Open it in your spreadsheet program and save it as an Excel workbook (.xlsx).")


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except ReadError:
        raise
    except Exception as error:  # A damaged file fails in zip, XML and library code, in any way at all.
        raise damaged() from error
