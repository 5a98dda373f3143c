"""A stored number as what its format shows: a date, a time, or digits with leading zeros."""

import re
from datetime import datetime, timedelta
from enum import Enum, auto
from functools import lru_cache

from app.workbook.grids import Cell

_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?!h+\]|m+\]|s+\])[^\]]*\]', re.I)
_FIRST_DATE = 367
"""Lower serials are times, of a day or more."""


class _FormatKind(Enum):
    NUMBER = auto()
    MOMENT = auto()
    DURATION = auto()


def shown(number: float, pattern: str, day_zero: datetime) -> Cell:
    """`pattern` is the cell's number format."""
    look = _look(pattern)
    if look is not _FormatKind.NUMBER:
        return dated(number, day_zero, is_duration=look is _FormatKind.DURATION)
    if not float(number).is_integer() or abs(number) >= 1e15:
        return number
    # Train 04410 is often the number 4410 in the format 00000.
    return f"{int(number):0{len(pattern)}d}" if re.fullmatch("00+", pattern) else int(number)


def dated(serial: float, day_zero: datetime, *, is_duration: bool = False) -> Cell:
    try:
        span = timedelta(milliseconds=round(serial * 86_400_000))
        if is_duration or 1 <= span.days < _FIRST_DATE:
            return span
        return (datetime.min + span).time() if span.days == 0 else day_zero + span
    except (OverflowError, ValueError):
        return serial


@lru_cache(maxsize=512)
def _look(pattern: str) -> _FormatKind:
    codes = _LITERALS.sub("", pattern.split(";")[0]).lower().replace("general", "").replace("standard", "")
    if re.search(r"\[[hms]", codes):
        return _FormatKind.DURATION
    return _FormatKind.MOMENT if re.search("[dmyhs]", codes) else _FormatKind.NUMBER
