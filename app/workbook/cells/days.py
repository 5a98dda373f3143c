"""The days of the week on which a train runs."""

import re
from collections.abc import Collection

from app.workbook.problems import ReadError
from solver.text import tr
from solver.validation.spelling import fold

EVERY_DAY = frozenset(range(7))
_NAMES = (
    ("mondays", "tuesdays", "wednesdays", "thursdays", "fridays", "saturdays", "sundays"),
    ("lunedi", "martedi", "mercoledi", "giovedi", "venerdi", "sabato", "domenica"),
)
# Not “weekdays” or “feriali”: railways differ on whether Saturday is one.
_WORDS = {
    **dict.fromkeys(("daily", "every day", "all", "giornaliero", "tutti", "tutti i giorni"), EVERY_DAY),
    **dict.fromkeys(("weekend", "weekends", "fine settimana"), frozenset((5, 6))),
}
_MARKS = ("1111111", "1234567", "xxxxxxx", "mtwtfss", "lmmgvsd")
"""What stands in each of seven places for a day on which the train runs."""
_OFF = "0-–._"


def read_days(text: str) -> frozenset[int]:
    """Weekdays with Monday as 0, from `1111100`, `12345--`, `135`, `Mo-Fr`, `sab, dom` or `Fr-Mo`."""
    words = fold(text)
    if words in _WORDS:
        return _WORDS[words]
    if (marked := _marked(words.replace(" ", ""))) is not None:
        return marked
    if re.fullmatch("[01]{2,6}", words):
        message = tr("“{text}” has fewer than seven digits, so it may have lost zeros at its start.")
        remedy = tr("Format the cell as text and type all seven, like {digits}.")
        raise ReadError(message.format(text=text), remedy.format(digits=words.zfill(7)))
    if re.fullmatch("[1-7]+", words) and len(set(words)) == len(words):
        return frozenset(int(digit) - 1 for digit in words)
    words = re.sub(r" ?[-–—÷] ?| (?:to|a|al|alla) ", "-", re.sub("^(?:from|da|dal|dalla) ", "", words))
    days: set[int] = set()
    for piece in re.split(r"(?: and | e |[,;/+& ]|(?<=\d)\.(?=\d))+", words.rstrip(",; ")):
        ends = [weekday(word) for word in piece.split("-")]
        first, last = ends[0], ends[-1]
        if first is None or last is None or len(ends) > 2:
            raise ReadError(
                tr("“{text}” does not name days of the week.").format(text=text),
                tr("Write them like Mo-Fr, or 135 for Monday, Wednesday and Friday, or 1111100."),
            )
        days.update((first + later) % 7 for later in range((last - first) % 7 + 1))
    return frozenset(days)


def days_text(days: Collection[int]) -> str:
    return ", ".join(_NAMES[0][day][:2].title() for day in sorted(days))


def weekday(word: str) -> int | None:
    """The day that a digit, a name or its start stands for."""
    if re.fullmatch("[1-7]", word):
        return int(word) - 1
    word = fold(word).rstrip(".'")
    days = (day for names in _NAMES for day, name in enumerate(names) if name.startswith(word))
    return next(days, None) if len(word) > 1 else None


def _marked(places: str) -> frozenset[int] | None:
    for marks in _MARKS if len(places) == len(EVERY_DAY) else ():
        if all(sign == mark or sign in _OFF for sign, mark in zip(places, marks, strict=True)):
            return frozenset(day for day, sign in enumerate(places) if sign not in _OFF)
    return None
