"""The shift, day or month that a moment falls in, by the port's clocks."""

from collections.abc import Sequence
from datetime import datetime, time, timedelta

Span = tuple[datetime, datetime]
_DAY = timedelta(days=1)


def shift_around(moment: datetime, changes: Sequence[time]) -> Span:
    edges = [datetime.combine(moment.date() + n * _DAY, at) for n in (-1, 0, 1) for at in changes or [time()]]
    return max(edge for edge in edges if edge <= moment), min(edge for edge in edges if edge > moment)


def day_around(moment: datetime) -> Span:
    return shift_around(moment, ())


def month_around(moment: datetime) -> Span:
    first = datetime(moment.year, moment.month, 1)
    return first, (first + 31 * _DAY).replace(day=1)
