"""One train in two timetables. Whether its name carries its date depends on the horizon."""

import re
from collections import defaultdict
from collections.abc import Iterable
from datetime import timedelta

from solver.timetable import Train

OUTWARD = "/dep"
"""Ends the name of a departure that has the number of an arrival of the same day."""
_SAME_RUN = timedelta(hours=6)
"""A train retimed by no more than this is still the same run, though it has crossed midnight."""


def bare(number: str) -> str:
    return undated(number).removesuffix(OUTWARD)


def undated(number: str) -> str:
    return re.sub(r"(?<=.)/\d{4}-\d\d-\d\d$", "", number)


def dated(train: Train) -> str:
    return f"{undated(train.number)}/{train.booked:%Y-%m-%d}"


def same_runs(old: Iterable[Train], new: Iterable[Train]) -> dict[str, str]:
    """The new name of each old train that the new timetable has."""
    runs: dict[tuple[str, str], list[Train]] = defaultdict(list)
    for train in new:
        runs[bare(train.number), train.direction].append(train)
    pairs = [
        (abs(one.booked - other.booked), one.number, other.number)
        for one in old
        for other in runs[bare(one.number), one.direction]
        if one.booked.date() == other.booked.date() or abs(one.booked - other.booked) <= _SAME_RUN
    ]
    names: dict[str, str] = {}
    for _, before, after in sorted(pairs):
        if before not in names and after not in names.values():
            names[before] = after
    return names
