"""When and where a rake comes in, is unloaded, is loaded and leaves. The search branches on these."""

from collections.abc import Mapping
from typing import NamedTuple

from solver.dispatch.graph.actions import FIRST_STEP, Action, ActionKind, Arc, Path
from solver.dispatch.graph.costs import Stage
from solver.timetable import Part

ENDS_STAGE = {
    ActionKind.ARRIVE: Stage.OUTSIDE,
    ActionKind.UNLOAD: Stage.EXPORT,
    ActionKind.LOAD: Stage.EMPTY,
    ActionKind.DEPART: Stage.IMPORT,
}

Milestones = Mapping[tuple[ActionKind, Part], Arc]
"""For each half."""


def milestones_of(path: Path) -> Milestones:
    return {
        (arc.action.kind, half): arc
        for arc in path
        if arc.action.kind in ENDS_STAGE
        for half in arc.action.part.halves
    }


def step_of(arc: Arc) -> int:
    """A departure counts from when it leaves, whatever slack it had."""
    return arc.start + _lead(arc.action)


def _lead(action: Action) -> int:
    return action.steps - 1 if action.kind is ActionKind.DEPART else 0


class Deadline(NamedTuple):
    """`half` reaches its milestone of `kind` by `step` if `met`; otherwise later, or never."""

    kind: ActionKind
    half: Part
    step: int
    met: bool

    def allows(self, milestones: Milestones) -> bool:
        arc = milestones.get((self.kind, self.half))
        return (arc is not None and step_of(arc) <= self.step) == self.met

    def starts(self, action: Action) -> range:
        """When `action` may start, as far as this goes."""
        if action.kind is self.kind and self.half in action.part.halves:
            turn = self.step - _lead(action) + 1
            return range(FIRST_STEP, turn) if self.met else range(turn, _EVER.stop)
        stage = action.tail.front if self.half is Part.FRONT else action.tail.rear
        short_of_it = stage is not None and stage <= ENDS_STAGE[self.kind]
        return range(FIRST_STEP, self.step) if self.met and short_of_it else _EVER


class AtTerminal(NamedTuple):
    """`half` has its crane job of `kind`, if any, at `terminal` if `met`; otherwise elsewhere."""

    kind: ActionKind
    half: Part
    terminal: str
    met: bool

    def allows(self, milestones: Milestones) -> bool:
        arc = milestones.get((self.kind, self.half))
        return arc is None or bool(self.starts(arc.action))

    def starts(self, action: Action) -> range:
        concerned = action.kind is self.kind and self.half in action.part.halves
        return range(0) if concerned and (action.place == self.terminal) != self.met else _EVER


Condition = Deadline | AtTerminal
Conditions = Mapping[int, tuple[Condition, ...]]
"""By rake."""
_EVER = range(FIRST_STEP, 1 << 30)
