"""Dates and periods within a text: `15/6 - 1/9`, `dal 2 all'8 marzo 2026`, `25 Dec, 1 Jan`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from app.workbook.cells.days import weekday
from app.workbook.problems import ReadError
from solver.text import tr
from solver.validation.spelling import fold

MONTHS = (
    "january february march april may june july august september october november december",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
)
_MONTH = {
    word: number
    for names in MONTHS
    for number, name in enumerate(names.split(), 1)
    for word in (name, name[:3], name[:4])
}
_NAME, _ORDINAL = "|".join(sorted(_MONTH, key=len, reverse=True)), r"(?:st|nd|rd|th|°|o)?"
_TO = r"(?:[-–—÷>→]+|\.\.+|to|until|till|through|(?:fino )?(?:all'|al|a))"
_FORMS = (
    r"(?P<year>\d{4})(?P<mark>[-/._ ]?)(?P<month>\d\d)(?P=mark)(?P<day>\d\d)",
    r"(?P<year>\d{4})(?P<mark>[-/.])(?P<month>\d\d?)(?P=mark)(?P<day>\d\d?)",
    r"(?P<one>\d\d?)(?P<mark>[-/._])(?P<other>\d\d?)(?P=mark)(?P<year>\d{4}|\d\d(?![/.]\d))",
    rf"(?P<day>\d\d?){_ORDINAL}(?:\.? ?|[-/]| of )(?P<name>{_NAME})\.?"
    r"(?:,?[-/ ]?(?P<year>\d{4})|-(?P<short>\d\d))?",
    rf"(?P<name>{_NAME})\.? (?P<day>\d\d?){_ORDINAL}(?![/.:-]\d)(?:,? (?P<year>\d{{4}}))?",
    r"(?P<one>\d\d?)[/.](?P<other>\d\d?)",
)
_PATTERNS = [re.compile(rf"(?<![\w:/.]){form}(?![\w:]|/\d)") for form in _FORMS]
_FILLERS = re.compile(
    r"\b(and|on|not|except|also|only|runs|valid|from|since|the|e|il|non|circola|eccetto|escluso|esclusi|anche|solo"
    rf"|valido|dall|dal|da|i|giorni|giorno|00:00(:00)?|{_TO})\b|[^\w]"
)
_OPEN_END = re.compile(r"(until )?further notice|open|ufn|(fino a )?(nuovo avviso|revoca)")
_LEAP_YEAR = 2000


class Day(NamedTuple):
    year: int
    """0 for a day that comes round each year."""
    month: int
    day: int


class WrittenDay(NamedTuple):
    """The two differ only for a date like 02/03. A reading that gives no day of the calendar is None."""

    day_first: Day | None
    month_first: Day | None

    def read(self, day_first: bool) -> Day:
        one, other = self if day_first else self[::-1]
        day = one or other
        assert day is not None
        return day


class Period(NamedTuple):
    """An open end is None."""

    first: WrittenDay | None
    last: WrittenDay | None

    def holds(self, day: date, day_first: bool) -> bool:
        first, last = (end and end.read(day_first) for end in self)
        if first and last and not (first.year or last.year):
            now = (day.month, day.day)
            inside = first[1:] <= now, now <= last[1:]
            return all(inside) if first <= last else any(inside)
        if first and last and not (first.year and last.year):
            turns = first[1:] > last[1:]
            first, last = (
                first._replace(year=first.year or last.year - turns),
                last._replace(year=last.year or first.year + turns),
            )
        now_ = Day(day.year, day.month, day.day)
        since = first is None or first._replace(year=first.year or day.year) <= now_
        return since and (last is None or now_ <= last._replace(year=last.year or day.year))


@dataclass(frozen=True)
class Dates:
    text: str
    periods: tuple[Period, ...]
    weekdays: frozenset[int] = frozenset()

    def hold(self, day: date, day_first: bool) -> bool:
        return day.weekday() in self.weekdays or any(period.holds(day, day_first) for period in self.periods)


def read_dates(cell: object) -> Dates:
    """Raises `ReadError` unless all of it is dates, periods and weekdays."""
    text = f"{cell:%Y-%m-%d}" if isinstance(cell, date) else str(cell)
    words, opened = _OPEN_END.subn("", fold(text))
    periods, rest = find_periods(words)
    others = [weekday(word) if word.isalpha() else None for word in _FILLERS.sub(" ", rest).split()]
    if None in others or not (periods or others or opened):
        raise ReadError(
            tr("“{text}” cannot be read as dates.").format(text=text),
            tr("Write them like 2026-03-02, 2026-06-15 to 2026-09-01."),
        )
    # A weekday beside a date only names that date's day.
    return Dates(text, periods, frozenset() if periods else frozenset(d for d in others if d is not None))


def day_text(written: WrittenDay) -> str:
    """In a form that reads back the same, and in two ways only if it did so before."""
    day = written.read(True)
    if written.read(False) != day:
        return f"{day.day}/{day.month}" + f"/{day.year}" * bool(day.year)
    return f"{day.day} {MONTHS[0].split()[day.month - 1].title()}" + f" {day.year}" * bool(day.year)


def period_text(period: Period) -> str:
    return " ".join(
        f"{word} {day_text(day)}" for word, day in zip(("from", "until"), period, strict=True) if day
    )


def find_periods(words: str) -> tuple[tuple[Period, ...], str]:
    """Those in a folded text, and the text without them. A single date is a period of one day."""
    periods: list[Period] = []
    rest, at = [], 0
    for start, end, day in _days_in(words):
        before, at = words[at:start], end
        first = re.search(rf"(?<![\w/.:])(\d\d?){_ORDINAL} ?({_TO}|,|e|and) ?$", before)
        if periods and re.fullmatch(rf" ?{_TO} ?(\w+\.?,? )?", before):
            periods[-1] = Period(periods[-1].first, day)
        elif first:
            earlier = WrittenDay(*(each and each._replace(day=int(first[1])) for each in day))
            joined = first[2] not in (",", "e", "and")
            periods += [Period(earlier, day)] if joined else [Period(earlier, earlier), Period(day, day)]
            before = before[: first.start()]
        elif re.search(r"\b(from|since|effective|dall'|dal|da|decorrenza)[: ]*(\w+\.?,? )?$", before):
            periods.append(Period(day, None))
        else:
            periods.append(
                Period(None if re.search(r"\b(until|till|to|fino all?'?)[: ]*$", before) else day, day)
            )
        rest.append(before)
    return tuple(periods), " ".join([*rest, words[at:]])


def _days_in(words: str) -> Iterator[tuple[int, int, WrittenDay]]:
    found = (
        (match.start(), rank, match.end(), day)
        for rank, pattern in enumerate(_PATTERNS)
        for match in pattern.finditer(words)
        if any(day := _written(match.groupdict("")))
    )
    taken: list[tuple[int, int, WrittenDay]] = []
    # The fuller forms have the first claim, so that `mar 3 marzo` is a Tuesday in March.
    for start, _, end, day in sorted(found, key=lambda each: each[1]):
        if all(end <= other[0] or other[1] <= start for other in taken):
            taken.append((start, end, day))
    return iter(sorted(taken, key=lambda each: each[0]))


def _written(parts: dict[str, str]) -> WrittenDay:
    digits = parts.get("year") or parts.get("short") or ""
    year = int(digits or 0) + 2000 * (len(digits) == 2)
    if "one" in parts:
        one, other = int(parts["one"]), int(parts["other"])
        return WrittenDay(_day(year, other, one), _day(year, one, other))
    day = _day(year, _MONTH[parts["name"]] if "name" in parts else int(parts["month"]), int(parts["day"]))
    return WrittenDay(day, day)


def _day(year: int, month: int, day: int) -> Day | None:
    try:
        date(year or _LEAP_YEAR, month, day)
    except ValueError:
        return None
    return Day(year, month, day) if not 0 < year < 1990 else None
