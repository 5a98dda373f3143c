"""Headings and names of sheets that say on which days the trains below them run."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta

from app.workbook.cells.cell_text import as_text
from app.workbook.cells.days import read_days, weekday
from app.workbook.cells.periods import Day, Period, WrittenDay, find_periods
from app.workbook.grids import Cell, Grid, tidy
from app.workbook.problems import ReadError
from solver.validation.spelling import fold

_LIST = {
    *("trains", "timetable", "schedule", "programme", "program", "arrivals", "departures", "list", "plan"),
    *(
        "treni",
        "orario",
        "programma",
        "arrivi",
        "partenze",
        "elenco",
        "circolazione",
        "circolazioni",
        "piano",
    ),
}
_OF_A_DAY = {
    "for",
    "day",
    "date",
    "on",
    "night",
    "shift",
    "del",
    "dell",
    "per",
    "giorno",
    "data",
    "notte",
    "turno",
}
_WEEK = {"week", "wc", "settimana"}
_VALID = {"valid", "validity", "effective", "valido", "valida", "validita", "vigore", "decorrenza"}
_FILLERS = {
    *("the", "of", "and", "from", "to", "until", "train", "freight", "running", "commencing", "starting"),
    *("il", "di", "dei", "e", "in", "dal", "dall", "al", "all", "fino", "merci"),
}
_OF_THE_FILE = re.compile(
    r"\b(print|updat|revis|rev\b|version|issu|edition|creat|generat|export|sent\b|wrote|as of|as at"
    r"|last\b|closed|stamp|aggiorn|emess|emission|edizion|estratt|inviat|scritto|ultim|chius|not[ae]?\b|non\b)"
)


@dataclass(frozen=True)
class Heading:
    text: str
    day: WrittenDay | None = None
    weekdays: frozenset[int] = frozenset()
    """Those that it names, with a day or without."""
    period: Period | None = None
    day_of_month: int = 0
    """With a weekday alone, as in `Mon 2`."""
    is_sure: bool = True
    """Otherwise its date may as well be the one on which the list was made."""


def heading_in(text: str, above: bool = False) -> Heading | None:
    """Above the titles it may have words of any kind, such as a company's name."""
    folded = fold(text).replace("w/c", "wc")
    periods, rest = find_periods(folded)
    words = re.findall(r"[^\W\d_]+|\d+", re.sub(r"\d\d?:\d\d(:\d\d)?", " ", rest))
    known = _LIST | _OF_A_DAY | _WEEK | _VALID | _FILLERS
    others = [word for word in words if word not in known and weekday(word) is None and not word.isdigit()]
    if _OF_THE_FILE.search(folded) or len(periods) > 1 or (others and not (above and _LIST & set(words))):
        return None
    named = frozenset(d for w in words if w.isalpha() and w not in known and (d := weekday(w)) is not None)
    if not periods:
        return (
            None if others and above and not _has_full_name(words) else _of_weekdays(text, rest, words, named)
        )
    first, last = period = periods[0]
    if first and first == last and _WEEK & set(words):
        return Heading(text, period=Period(first, WrittenDay(*(day and _week_later(day) for day in first))))
    if first != last:
        return Heading(text, period=period)
    if _VALID & set(words) and not _OF_A_DAY & set(words):
        return Heading(text, period=Period(first, None))
    return Heading(text, first, named, is_sure=not above or bool(named or _OF_A_DAY & set(words)))


def text_of(cells: list[Cell]) -> str:
    return " ".join(dict.fromkeys(tidy(as_text(cell)).removesuffix(" 00:00") for cell in cells))


def heading_of(grid: Grid, header_row: int, among_days: bool = False) -> tuple[str, int, int] | None:
    """As `Table.heading`. `among_days` says that the other sheets are named after days too."""
    above = [
        (text_of(list(cells.values())), row, min(cells))
        for row, cells in grid.rows.items()
        if row < header_row
    ]
    found = [(each, heading) for each in reversed(above) if (heading := heading_in(each[0], above=True))]
    # A sheet's name has no slash, so 02-03 is a date. Alone it may be weeks, and Mar may be a month.
    title = re.sub(r"(?<![\d-])(\d\d?)[-_](\d\d?)$", r"\1/\2", grid.title) if among_days else grid.title
    if (among_days or not re.fullmatch(r"mar|[\d.]{,5}|\w\w", fold(title))) and (named := heading_in(title)):
        found.append(((title, 0, 0), named))
    # A day says more than a week does, and a date more than a weekday.
    best = max(found, key=lambda pair: (pair[1].is_sure, not pair[1].period, bool(pair[1].day)), default=None)
    return best[0] if best else None


def _has_full_name(words: list[str]) -> bool:
    return any(len(word) > 5 and weekday(word) is not None for word in words)


def _of_weekdays(text: str, rest: str, words: list[str], named: frozenset[int]) -> Heading | None:
    numbers = [int(word) for word in words if word.isdigit()]
    if len(named) == 1 and len(numbers) == 1 and 0 < numbers[0] <= 31 and not _WEEK & set(words):
        return Heading(text, weekdays=named, day_of_month=numbers[0])
    kept = (word for word in re.findall(r"\w+|[-–÷]", rest) if word not in _LIST | _OF_A_DAY)
    with suppress(ReadError):
        if not numbers:
            return Heading(text, weekdays=read_days(" ".join(kept).strip("-– ")))
    return Heading(text, weekdays=named) if len(named) == 1 and _has_full_name(words) else None


def _week_later(day: Day) -> Day:
    last = date(day.year or 2000, day.month, day.day) + timedelta(days=6)
    return Day(last.year if day.year else 0, last.month, last.day)
