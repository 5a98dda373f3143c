"""A workbook's cell as text, and typed text as a cell."""

from datetime import datetime, time, timedelta

from app.system.language import current_language
from app.workbook.cells.cell_text import as_text
from app.workbook.cells.moments import DAY, AmbiguousDate, time_of_day
from app.workbook.cells.values import read_value
from app.workbook.columns import Column, Kind, bare
from app.workbook.grids import DAY_ZERO, Cell, tidy
from app.workbook.problems import ReadError
from solver.clock import Clock
from solver.text import tr

NUMERIC = (Kind.NUMBER, Kind.WHOLE_NUMBER)
_NEAR = timedelta(hours=3)


def schema_word(word: str) -> str:
    """A sheet's name, a column's title or a choice in the user's language. The catalogue has them all."""
    return tr(word)


def cell_text(cell: Cell | None, column: Column | None, day_zero: datetime = DAY_ZERO) -> str:
    """What Manovra takes the cell for, where that is plainer than what is stored: 22:30 for 0.9375."""
    if cell is not None and column is not None and (column.choices or column.kind is Kind.MOMENT):
        match _reading(cell, column, day_zero):
            case bool(yes):
                return schema_word("yes" if yes else "no")
            case str(choice):
                return schema_word(choice)
            case datetime() | timedelta() as moment:
                return as_text(moment)
    return as_text(cell)


def typed_cell(text: str, column: Column | None) -> Cell | None:
    """Text that the column cannot take is kept as it is, for the list of problems to explain."""
    text = tidy(text)
    if not text or column is None:
        return text or None
    for choice in column.choices:
        if bare(text) == bare(schema_word(choice)):
            return str(choice)
    if column.kind not in (*NUMERIC, Kind.MOMENT):
        return text
    match _reading(text, column, DAY_ZERO):
        case int(number) | float(number):
            return int(number) if number == int(number) else number
        case datetime() as moment if moment.tzinfo is None:
            return moment
        case timedelta() as since_midnight if since_midnight < DAY:
            return time_of_day(since_midnight)
        # In Italy the day always comes first, and the cell shows at once what was understood.
        case AmbiguousDate() as written if not written.ambiguous or current_language() == "it":
            return written.read(day_first=True)
    return text


def keeping_date(typed: Cell | None, old_text: str, clock: Clock | None) -> Cell | None:
    """A time of day typed over a date and time gets a date: 01:30 over 22:30 is the next morning.

    The nearest is meant, unless that is far off and would take it out of the hours planned.
    """
    try:
        old = datetime.strptime(old_text, "%Y-%m-%d %H:%M")
    except ValueError:
        return typed
    if not isinstance(typed, time):
        return typed
    same_day = datetime.combine(old.date(), typed)
    moments = sorted((same_day, same_day + DAY, same_day - DAY), key=lambda moment: abs(moment - old))
    if clock is None or abs(moments[0] - old) <= _NEAR or not clock.covers(clock.local(old)):
        return moments[0]
    return next((moment for moment in moments if clock.covers(clock.local(moment))), moments[0])


def nudged(text: str, column: Column, minutes: int) -> str:
    """The time in `text`, so many minutes later."""
    match typed_cell(text, column):
        case datetime() as moment:
            return as_text(moment + timedelta(minutes=minutes))
        case time() as clock:
            return as_text((datetime.combine(DAY_ZERO, clock) + timedelta(minutes=minutes)).time())
    return text


def _reading(cell: Cell, column: Column, day_zero: datetime) -> object:
    try:
        return read_value(cell, column, day_zero)
    except ReadError:
        return None
