"""A field for a time in or near the hours planned. No one should have to type a date at 02:10."""

import re
from datetime import datetime, time, timedelta

from PySide6.QtGui import QValidator
from PySide6.QtWidgets import QSpinBox

from solver.clock import Clock, weekday_text

_MINUTE = timedelta(minutes=1)
_TYPED = re.compile(r"\s*(\d\d?)(?:[:.,]?(\d\d))?(?:\s*([+-]\d{1,3})|\s+(\w.*?))?\s*")


class TimeField(QSpinBox):
    """Takes `210`, `02:10`, `02:10 Tue` or `02:10 +1`. Its value is in minutes since Start."""

    def __init__(self, clock: Clock, moment: datetime, beyond: timedelta = timedelta()) -> None:
        """It reaches `beyond` the plan's hours on both sides."""
        self._clock = clock
        super().__init__()
        self.setCorrectionMode(QSpinBox.CorrectionMode.CorrectToPreviousValue)
        self.setAccelerated(True)
        self.show_moment(clock, moment, beyond)

    @property
    def moment(self) -> datetime:
        return self._moment(self.value())

    @property
    def is_being_typed(self) -> bool:
        return self.hasFocus() and self.text() != self.textFromValue(self.value())

    def show_moment(self, clock: Clock, moment: datetime, beyond: timedelta = timedelta()) -> None:
        self._clock = clock
        self.setRange(-(beyond // _MINUTE), self._minutes(clock.end + beyond) - 1)
        self.setSingleStep(clock.step_minutes)
        self.set_moment(moment)

    def set_moment(self, moment: datetime) -> None:
        self.setValue(self._minutes(moment))

    def textFromValue(self, value: int) -> str:
        return self._clock.label(self._moment(value))

    def valueFromText(self, text: str) -> int:
        value = self._read(text)
        return self.value() if value is None else value

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        if self._read(text) is not None:
            return QValidator.State.Acceptable, text, position
        typing = re.fullmatch(r"[\d:., +-]*( [\w -]*)?", text)
        return QValidator.State.Intermediate if typing else QValidator.State.Invalid, text, position

    def _moment(self, minutes: int) -> datetime:
        return self._clock.local(self._clock.start + minutes * _MINUTE)

    def _minutes(self, moment: datetime) -> int:
        return (moment - self._clock.start) // _MINUTE

    def _names(self, value: int) -> tuple[str, ...]:
        """Of its day."""
        names = self.textFromValue(value).partition(" ")[2], weekday_text(self._moment(value))
        return tuple(name.casefold() for name in names)

    def _read(self, text: str) -> int | None:
        """With no day, the nearest such time, and if possible one within the plan's hours."""
        if text == self.textFromValue(self.value()):
            return self.value()
        match, clock = _TYPED.fullmatch(text), self._clock
        if match is None or int(match[1]) > 23 or int(match[2] or 0) > 59:
            return None
        first = datetime.combine(clock.start.date(), time(int(match[1]), int(match[2] or 0)))
        days = [int(match[3])] if match[3] else range(-1, (clock.end - clock.start).days + 3)
        values = (self._minutes(clock.local(first + timedelta(days=day))) for day in days)
        if match[4]:
            values = (value for value in values if match[4].casefold() in self._names(value))
        return min(
            (value for value in values if self.minimum() <= value <= self.maximum()),
            key=lambda value: (not clock.covers(self._moment(value)), abs(value - self.value())),
            default=None,
        )
