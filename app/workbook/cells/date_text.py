"""The date at the start of a text."""

import re
from datetime import datetime
from typing import NamedTuple

from app.workbook.cells.days import weekday
from app.workbook.cells.periods import MONTHS

_REST = r"\.?(?:(?:,? |T| - | alle )(?P<rest>.+))?"
_YEAR, _DAY = r"(?P<year>\d{4}|\d\d)", r"(?P<day>\d\d?)(?:st|nd|rd|th|°|\.)?"
_NAME = r"(?P<name>[a-z]{3,9})\.?"
_FORMS = tuple(
    re.compile(form + _REST, re.I | re.A)
    for form in (
        r"(?P<year>\d{4})([-/.])(?P<month>\d\d?)\2(?P<day>\d\d?)",
        r"(?P<year>20\d\d)(?P<month>\d\d)(?P<day>\d\d)",
        rf"(?P<one>\d\d?)([-/.]|\. )(?P<other>\d\d?)\2{_YEAR}",
        rf"{_DAY}[- /]?{_NAME},?[- /]?{_YEAR}",
        rf"{_NAME}[- /]{_DAY},?[- /]{_YEAR}",
    )
)


class DatePrefix(NamedTuple):
    """A reading that gives no day of the calendar is None. They differ only for a date like 02/03/2026."""

    day_first: datetime | None
    month_first: datetime | None
    rest: str
    has_order: bool = False
    """It is written in one of the two orders, rather than with the year first or the month's name."""


def split_date(text: str) -> DatePrefix | None:
    """The name of the weekday may come first. It must be right, and so may settle the order."""
    if dated := _split(text):
        return dated
    name, _, rest = text.partition(" ")
    if name[:1].isalpha() and (day := weekday(name.rstrip(","))) is not None and (dated := _split(rest)):
        one, other = (date if date and date.weekday() == day else None for date in dated[:2])
        return dated._replace(day_first=one, month_first=other) if one or other else None
    return None


def _split(text: str) -> DatePrefix | None:
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    if match is None:
        return None
    parts = match.groupdict("")
    year = int(parts["year"]) + (2000 if len(parts["year"]) == 2 else 0)
    if "one" in parts:
        one, other = int(parts["one"]), int(parts["other"])
        dated = DatePrefix(_date(year, other, one), _date(year, one, other), parts["rest"], has_order=True)
    else:
        date = _date(
            year, _month(parts["name"]) if "name" in parts else int(parts["month"]), int(parts["day"])
        )
        dated = DatePrefix(date, date, parts["rest"])
    return dated if dated.day_first or dated.month_first else None


def _month(word: str) -> int:
    months = (
        n for names in MONTHS for n, name in enumerate(names.split(), 1) if name.startswith(word.lower())
    )
    return next(months, 0)


def _date(year: int, month: int, day: int) -> datetime | None:
    try:
        return datetime(year, month, day)
    except ValueError:
        return None
