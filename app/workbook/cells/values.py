"""From a cell to a typed value. Every reading of a name, number or word happens here."""

import re
from datetime import date, datetime, time, timedelta
from functools import cache
from zoneinfo import available_timezones

from app.workbook.cells.days import read_days
from app.workbook.cells.moments import DAY, midnight, read_date, read_moment, read_times_of_day, time_of_day
from app.workbook.cells.numbers import read_number, read_whole_number
from app.workbook.cells.periods import read_dates
from app.workbook.columns import Column, Kind, bare
from app.workbook.grids import DAY_ZERO, OUTDATED, Cell, ErrorCell, tidy
from app.workbook.problems import ReadError
from solver.text import tr
from solver.validation.spelling import advice, closest

_DASHES = ("-", "--", "–", "—")
_SERIALS = range(30_000, 110_000)
_ERRORS = frozenset(
    (
        *("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"),
        *("#N/D", "#RIF!", "#VALORE!", "#NOME?", "#NULLO!"),
    )
)


def is_nothing(cell: Cell | None) -> bool:
    """Blank, or the dash that people put for it."""
    return cell is None or (isinstance(cell, str) and len(cell) < 9 and tidy(cell) in _DASHES)


def read_value(cell: Cell, column: Column, day_zero: datetime = DAY_ZERO) -> object:
    """Raises `ReadError` if the cell is not what the column takes."""
    if column.kind is Kind.ANY:
        return cell
    if isinstance(cell, ErrorCell):
        raise _broken(cell)
    if isinstance(cell, str):
        cell = tidy(cell)
        if cell.upper() in _ERRORS:  # As a text file has them.
            raise _broken(ErrorCell(cell))
    match column.kind:
        case Kind.NAME:
            return _name(cell)
        case Kind.NAMES:
            return tuple(name.strip() for name in re.split("[,;]", _name(cell)) if name.strip())
        case Kind.NUMBER:
            return _word(str(cell), column) or read_number(cell, column)
        case Kind.WHOLE_NUMBER:
            return read_whole_number(cell, column)
        case Kind.CHOICE:
            return _choice(cell, column)
        case Kind.YES_NO:
            return _choice(cell, column) == "yes"
        case Kind.MOMENT:
            return read_moment(cell, day_zero)
        case Kind.DATE:
            return read_date(cell, day_zero)
        case Kind.DATES:
            return read_dates(day_zero + cell * DAY if isinstance(cell, int) and cell in _SERIALS else cell)
        case Kind.TIMES_OF_DAY:
            return read_times_of_day(cell)
        case Kind.DAYS:
            return read_days(_name(cell))
        case Kind.ZONE:
            return _zone(_name(cell))


def reading(cell: Cell | None, column: Column, day_zero: datetime = DAY_ZERO) -> object:
    """As `read_value`, but None for a cell that is blank or refused."""
    try:
        return None if cell is None else read_value(cell, column, day_zero)
    except ReadError:
        return None


def plain_cell(cell: Cell, column: Column, day_zero: datetime) -> Cell:
    """A cell that reads the same in any file: a number for its text, a date for its serial."""
    if column.kind in (Kind.NUMBER, Kind.WHOLE_NUMBER, Kind.MOMENT, Kind.DATE):
        match reading(cell, column, day_zero):
            case int(number) | float(number):
                return number
            case timedelta() as span:
                return time_of_day(span) if span < DAY else span
            case datetime(tzinfo=None) as moment:
                return moment.date() if column.kind is Kind.DATE and moment == midnight(moment) else moment
    return cell


def _broken(cell: ErrorCell) -> ReadError:
    if cell == OUTDATED:
        return ReadError(
            tr("The formula here may depend on your changes, and Manovra cannot work it out."),
            tr("Type the value, or undo the change and make it in your spreadsheet program."),
        )
    if cell.code:
        message = tr("The cell shows the error {code}.").format(code=cell.code)
        return ReadError(message, tr("Mend its formula, or type the value."))
    return ReadError(
        tr("The cell holds a formula with no stored result."),
        tr("Open the workbook in your spreadsheet program and save it again, or type the value."),
    )


def _name(cell: Cell) -> str:
    if isinstance(cell, date | time | timedelta):
        raise ReadError(
            tr("The cell holds a date or time, where text is expected."),
            tr("Format the cell as text and type it again."),
        )
    # Scripts write track 1 as 1.0 when its column has blanks.
    return re.sub(r"^(\d+)[.,]00?$", r"\1", str(cell))


def _word(text: str, column: Column) -> str | None:
    meant = (value for value, words in column.choices.items() if bare(text) in map(bare, (value, *words)))
    return next(meant, None)


def _choice(cell: Cell, column: Column) -> str:
    text = _name(cell)
    if value := _word(text, column):
        return value
    if column.takes_other_words and closest(text, column.words, 0.8) is None:
        return text
    message = tr("[.{column}] cannot be “{text}”.").format(column=column.title, text=text)
    # A slip in an Italian word is like none of the English ones.
    near = closest(text, column.choices) or closest(text, column.words, 0.8)
    remedy = advice(text, [near] if near else column.choices)
    raise ReadError(message, f"{remedy} {column.note()}" if column.explains_choices else remedy)


@cache
def _zones() -> dict[str, str]:
    return {zone.lower(): zone for zone in available_timezones()}


def _zone(text: str) -> str:
    if zone := _zones().get(text.lower()):
        return zone
    message = tr("There is no time zone “{name}”.").format(name=text)
    if meant := closest(text, _zones().values()):
        raise ReadError(message, tr("Did you mean “{name}”?").format(name=meant))
    raise ReadError(message, tr("Give a region and city, such as Europe/Rome, or leave it blank."))
