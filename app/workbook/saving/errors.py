"""Why a book was not saved."""

from pathlib import Path

from app.system.files import WriteError
from solver.text import tr


class SaveError(WriteError):
    """Nothing was written. The message says why, and what to do."""


class UnsafeSaveError(Exception):
    """Saving in place might spoil the user's file. The argument says how, in a whole sentence."""

    def in_file(self, file: str) -> SaveError:
        message = tr("{file} was not saved. {reason} Use Save as to write a new workbook.")
        return SaveError(message.format(file=Path(file).name or tr("The workbook"), reason=self))
