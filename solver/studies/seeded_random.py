"""Random choices that are the same on every machine."""

import random
from collections.abc import Sequence
from typing import TypeVar

_T = TypeVar("_T")


class SeededRandom:
    """Python promises the same stream in every version for `random()` alone, so all else is made of that."""

    def __init__(self, *seed: object) -> None:
        self._next = random.Random("/".join(map(str, seed))).random

    def choice(self, choices: Sequence[_T]) -> _T:
        return choices[int(self._next() * len(choices))]

    def shuffled(self, items: Sequence[_T]) -> list[_T]:
        return sorted(items, key=lambda _: self._next())
