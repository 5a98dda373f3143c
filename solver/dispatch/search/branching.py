"""Chooses what to branch on where a relaxation mixes a rake's paths."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from solver.dispatch.graph.actions import ActionKind, Path
from solver.dispatch.instance import Instance
from solver.dispatch.pricing.branch_conditions import (
    AtTerminal,
    Condition,
    Conditions,
    Deadline,
    Milestones,
    milestones_of,
    step_of,
)
from solver.dispatch.pricing.time_graph import Floats
from solver.timetable import HALVES

_CALLS = (ActionKind.ARRIVE, ActionKind.DEPART)
_JOBS = (ActionKind.UNLOAD, ActionKind.LOAD)
_CALLS_FIRST = 10
"""Lateness is what the master LP hides best, so the times of trains are settled before those of jobs."""


class Branching(NamedTuple):
    """Two sets of conditions for a rake, the likelier first. Each path, or its mirror image, meets one."""

    rake: int
    sides: tuple[tuple[Condition, ...], tuple[Condition, ...]]
    weight: float
    """How much the choice promises to matter."""

    def added_to(self, conditions: Conditions, side: tuple[Condition, ...]) -> Conditions:
        return {**conditions, self.rake: (*conditions.get(self.rake, ()), *side)}


class _Option(NamedTuple):
    milestones: Milestones
    cost: float
    share: float


def best_branching(
    instance: Instance, priced: Floats, in_use: Iterable[tuple[int, Path, float]]
) -> Branching | None:
    """None if the paths differ only in moves and tracks. `priced` is each rake's cost at the duals."""
    mixed = defaultdict(list)
    for rake, path, share in in_use:
        mixed[rake].append(_Option(milestones_of(path), sum(arc.cost for arc in path), share))
    found: list[Branching] = []
    for rake, options in mixed.items():
        if len(options) > 1:
            # A rake that pays high duals is where the port is tight.
            stake = abs(float(priced[rake]) - _mean_cost(options)) + 1
            found += [*_by_time(instance, rake, options, stake), *_by_terminal(rake, options, stake)]
    return max(found, key=lambda branching: branching.weight, default=None)


def _by_time(instance: Instance, rake: int, options: Sequence[_Option], stake: float) -> Iterator[Branching]:
    never = instance.steps + 1
    for kind in (*_CALLS, *_JOBS):
        # Of twin halves, the front can be taken to go first.
        in_order = kind is instance.state_graphs[rake].symmetric_job
        for index, half in enumerate(HALVES):
            at: dict[int, list[_Option]] = defaultdict(list)
            for option in options:
                arcs = [option.milestones.get((kind, one)) for one in HALVES]
                steps = [step_of(arc) if arc else never for arc in arcs]
                at[(sorted(steps) if in_order else steps)[index]].append(option)
            sooner = HALVES if kind in _CALLS else HALVES[: index + 1] if in_order else (half,)
            later = HALVES if kind in _CALLS else HALVES[index:] if in_order else (half,)
            for last, following in pairwise(sorted(at)):
                before = [option for step in at if step <= last for option in at[step]]
                after = [option for step in at if step > last for option in at[step]]
                weight = _weight(before, after, 0.1 * stake * (following - last) ** 0.5)
                turn = (last + following - 1) // 2
                sides = (
                    tuple(Deadline(kind, one, turn, True) for one in sooner),
                    tuple(Deadline(kind, one, turn, False) for one in later),
                )
                yield Branching(
                    rake,
                    sides if _share(before) >= 0.5 else sides[::-1],
                    weight * (_CALLS_FIRST if kind in _CALLS else 1),
                )


def _by_terminal(rake: int, options: Sequence[_Option], stake: float) -> Iterator[Branching]:
    for kind, half in ((kind, half) for kind in _JOBS for half in HALVES):
        at: dict[str, list[_Option]] = defaultdict(list)
        for option in options:
            if arc := option.milestones.get((kind, half)):
                at[arc.action.place].append(option)
        for terminal, there in at.items() if len(at) > 1 else ():
            elsewhere = [option for other in at if other != terminal for option in at[other]]
            sides = (AtTerminal(kind, half, terminal, True),), (AtTerminal(kind, half, terminal, False),)
            yield Branching(
                rake, sides if _share(there) >= 0.5 else sides[::-1], _weight(there, elsewhere, stake)
            )


def _weight(some: Sequence[_Option], others: Sequence[_Option], stake: float) -> float:
    balance = _share(some) * _share(others)
    return balance * (abs(_mean_cost(some) - _mean_cost(others)) + stake)


def _share(options: Sequence[_Option]) -> float:
    return sum(option.share for option in options)


def _mean_cost(options: Sequence[_Option]) -> float:
    return sum(option.share * option.cost for option in options) / _share(options)
