"""The values of a plan file, read with a message that leads to the fault."""

import json
from collections.abc import Iterator
from datetime import datetime
from enum import StrEnum
from typing import Any, TypeVar

from solver.network import Cars
from solver.plan import Spot
from solver.text import tr

_Choice = TypeVar("_Choice", bound=StrEnum)


class PlanFileError(ValueError):
    """The text is no plan file. The message says where, and what to change."""


class Keys:
    """One JSON object, and the words that lead a reader to it."""

    def __init__(self, value: object, where: str) -> None:
        if not isinstance(value, dict):
            message = tr("{where}: this must be keys and values between curly brackets.")
            raise PlanFileError(message.format(where=where))
        self._values: dict[str, Any] = value
        self._where = where

    def has(self, key: str) -> bool:
        return self._values.get(key) is not None

    def is_null(self, key: str) -> bool:
        return key in self._values and not self.has(key)

    def wrong(self, key: str, remedy: str) -> PlanFileError:
        if key in self._values:
            message = tr('{where}: "{key}" cannot be {value}. {remedy}')
        else:
            message = tr('{where}: "{key}" is missing. {remedy}')
        value = json.dumps(self._values.get(key), ensure_ascii=False)
        shown = value if len(value) <= 40 else value[:40] + "…"
        return PlanFileError(message.format(where=self._where, key=key, value=shown, remedy=remedy))

    def name(self, key: str) -> str:
        value = self._values.get(key)
        if not isinstance(value, str):
            raise self.wrong(key, tr("Write a name between double quotes, even if it is a number."))
        return value

    def name_if_any(self, key: str) -> str | None:
        return self.name(key) if self.has(key) else None

    def texts(self, key: str) -> tuple[str, ...]:
        values = self._values.get(key)
        return tuple(map(str, values)) if isinstance(values, list) else ()

    def number(self, key: str) -> float:
        value = self._values.get(key)
        # The comparison also turns away NaN, and integers too long for a float.
        if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < 1e300:
            raise self.wrong(key, tr("Write a number, without quotes."))
        return value

    def whole_number(self, key: str) -> int:
        value = self.number(key)
        if value != int(value):
            raise self.wrong(key, tr("Write a whole number."))
        return int(value)

    def choice(self, key: str, options: type[_Choice]) -> _Choice:
        for option in options:
            if option == self._values.get(key):
                return option
        listed = ", ".join(f'"{option}"' for option in options)
        raise self.wrong(key, tr("Write one of {options}.").format(options=listed))

    def time(self, key: str) -> datetime:
        try:
            return datetime.fromisoformat(self._values[key])
        except (KeyError, TypeError, ValueError):
            raise self.wrong(key, tr('Write a date and time such as "2026-03-02T22:15".')) from None

    def section(self, key: str) -> "Keys":
        return Keys(self._values.get(key), f'{self._where}, "{key}"')

    def _inner(self, key: str, example: str) -> "Keys":
        if not isinstance(self._values.get(key), dict):
            raise self.wrong(key, tr("Write it like {example}.").format(example=example))
        return self.section(key)

    def spot(self, key: str) -> Spot:
        inner = self._inner(key, '{"place": "Ravano", "track": "1"}')
        return Spot(inner.name("place"), inner.name("track"))

    def flag(self, key: str) -> bool:
        value = self._values.get(key, False)
        if not isinstance(value, bool):
            raise self.wrong(key, tr("Write true or false, without quotes."))
        return value

    def cars(self, key: str = "cars") -> Cars:
        inner = self._inner(key, '{"A20": 8, "A36": 8}')
        return {name: count for name in inner._values if (count := inner.number(name))}

    def entries(self, key: str) -> Iterator["Keys"]:
        rows = self._values[key] if self.has(key) else []
        if not isinstance(rows, list):
            raise self.wrong(key, tr("Write a list between square brackets."))
        for position, row in enumerate(rows, 1):
            yield Keys(row, tr('The plan file, entry {number} of "{key}"').format(number=position, key=key))
