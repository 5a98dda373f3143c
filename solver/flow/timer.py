"""Lets work of any size stop on time."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

from solver.milp.monitor import SearchMonitor

_T = TypeVar("_T")
_ITEMS_BETWEEN_CHECKS = 256


class SearchOverError(Exception):
    """The time is up, the gap is reached or the user said stop."""


class Timer:
    def __init__(self, monitor: SearchMonitor) -> None:
        self._monitor = monitor
        self._items = 0

    @property
    def seconds_left(self) -> float:
        return self._monitor.seconds_left

    @property
    def over(self) -> bool:
        return self._monitor.done

    def check(self) -> None:
        if self.over:
            raise SearchOverError

    def checked(self, items: Iterable[_T]) -> Iterator[_T]:
        for item in items:
            self._items += 1
            if not self._items % _ITEMS_BETWEEN_CHECKS:
                self.check()
            yield item
