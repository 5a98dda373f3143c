"""Cells in the forms that files store them in."""

import math
import re
from datetime import date, datetime, time, timedelta

from app.workbook.grids import OUTDATED, Cell, ErrorCell

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST = 32_767


def storable(cell: Cell) -> Cell:
    """The nearest to `cell` that a workbook can hold."""
    if isinstance(cell, str):
        return _NOT_IN_XML.sub(" ", cell)[:_LONGEST]
    if isinstance(cell, datetime | time) and cell.tzinfo:
        return as_text(cell)
    if isinstance(cell, float) and not math.isfinite(cell):
        return ErrorCell("#NUM!")
    # A formula with no result must not turn into a blank, which would read as “none”.
    return ErrorCell("#N/A") if cell in (ErrorCell(), OUTDATED) else cell


def number_format(cell: Cell | None) -> str | None:
    """For a date or time, the format that shows it."""
    if isinstance(cell, date):
        return "yyyy-mm-dd hh:mm" if isinstance(cell, datetime) else "yyyy-mm-dd"
    if isinstance(cell, time | timedelta):
        return "hh:mm" if isinstance(cell, time) else "[h]:mm"
    return None


def as_text(cell: Cell | None) -> str:
    """In a form that reads back the same in any language."""
    match cell:
        case None:
            return ""
        case ErrorCell():
            return cell.code or "#N/A"
        case datetime():
            return (cell + timedelta(seconds=30)).isoformat(" ", "minutes")
        case time():
            return cell.isoformat("minutes")
        case timedelta():
            return "{:02d}:{:02d}".format(*divmod(round(cell / timedelta(minutes=1)), 60))
        case float():
            return f"{cell:.15g}"
    return str(cell)
