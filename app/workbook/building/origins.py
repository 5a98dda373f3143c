"""Which row each part of a scenario came from, so that a finding can point at its cell."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

from app.workbook.layout.records import Record
from app.workbook.problems import Spot
from solver.validation.spelling import fold

_Item = TypeVar("_Item")

# The few attributes that are not filled by the column of the same key.
_COLUMNS = {"steps": "hours", "flow": "load", "empty": "load", "number": "train"}


class Origins:
    def __init__(self) -> None:
        # By identity, since a duplicate row equals its original. Holding the item keeps its id its own.
        self._records: dict[int, tuple[object, Record]] = {}

    def add(self, item: _Item, record: Record) -> _Item:
        self._records[id(item)] = item, record
        return item

    def record(self, item: object) -> Record:
        return self._records[id(item)][1]

    def spot(self, item: object, field: str) -> Spot:
        record = self.record(item)
        return record.spot(field if field in record.spots else _COLUMNS.get(field, field))

    def doubts(self) -> Iterator[tuple[object, str]]:
        """The fields that hold a stand-in, because their cell was refused."""
        return ((item, key) for item, record in self._records.values() for key in record.refused)


class Names:
    """Gives a name the spelling of its own sheet, whatever its letter case and accents elsewhere."""

    def __init__(self, names: Iterable[str]) -> None:
        self._spellings: dict[str, str] = {}
        for name in names:
            self._spellings.setdefault(fold(name), name)

    def __call__(self, name: str) -> str:
        """An unknown name comes back as it is, for validation to report."""
        return self._spellings.get(fold(name), name)

    def optional(self, name: str | None) -> str | None:
        return None if name is None else self(name)
