"""Durations, counts, lengths, percentages and days as text."""

import math
from datetime import date

from solver.clock import weekday_text
from solver.text import tr

# A gap this small is floating-point noise in the sums, not room for a better plan.
GAP_NOISE = 1e-9


def gap_text(gap: float) -> str:
    """A percentage, rounded up so that it never promises more than is proven."""
    if gap < GAP_NOISE:
        return "0%"
    tenths = max(1, math.ceil((gap - GAP_NOISE) * 1000))
    return f"{tenths / 10:g}%" if tenths < 100 else f"{math.ceil(tenths / 10)}%"


def duration_text(minutes: int) -> str:
    hours, rest = divmod(minutes, 60)
    if not hours:
        return tr("{minutes} min").format(minutes=rest)
    if not rest:
        return tr("{hours} h").format(hours=hours)
    return tr("{hours} h {minutes} min").format(hours=hours, minutes=rest)


def count_text(count: float) -> str:
    """A flow plan may count fractions of a car."""
    return f"{round(count, 1) + 0.0:.10g}"


def cars_text(count: float) -> str:
    text = count_text(count)
    return tr("1 car") if text == "1" else tr("{count} cars").format(count=text)


def metres_text(metres: float) -> str:
    return tr("{metres} m").format(metres=round(metres))


def day_text(day: date) -> str:
    """`Mon 2026-03-02`, which no one reads with day and month swapped."""
    return f"{weekday_text(day)} {day:%Y-%m-%d}"


def short_day_text(day: date) -> str:
    return f"{weekday_text(day)} {day.day}"
