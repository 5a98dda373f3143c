"""The states of a rake and the actions that lead from one to the next."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from solver.dispatch.graph.capacity import Resource
from solver.dispatch.graph.costs import Floats, Stage
from solver.dispatch.graph.track_classes import TrackClass, TrackSet
from solver.timetable import HALVES, Part

FIRST_STEP = -1
"""A train that is in at step 0 runs in during the step before Start."""


class Attached(NamedTuple):
    """A locomotive is on the cars. They must move on at once, or be coupled again."""

    traction: int | None
    part: Part


class State(NamedTuple):
    """Both halves on one track, or one half on its own with None for the other."""

    front: Stage | None
    rear: Stage | None
    track_class: TrackClass | None = None
    attached: Attached | None = None

    @staticmethod
    def of(part: Part, stage: Stage, track_class: TrackClass | None = None) -> "State":
        return State(None if part is Part.REAR else stage, None if part is Part.FRONT else stage, track_class)

    @property
    def stages(self) -> dict[Part, Stage]:
        pairs = ((Part.FRONT, self.front), (Part.REAR, self.rear))
        return {half: stage for half, stage in pairs if stage is not None}

    @property
    def follows(self) -> Part:
        return Part.REAR if self.front is None else Part.FRONT if self.rear is None else Part.WHOLE

    @property
    def finished(self) -> bool:
        return self.front in (None, Stage.GONE) and self.rear in (None, Stage.GONE)

    def half(self, half: Part) -> "State":
        front, rear = (self.front, None) if half is Part.FRONT else (None, self.rear)
        return State(front, rear, self.track_class, self.attached)

    def after(self, part: Part, stage: Stage) -> "State":
        """With `part` at `stage`."""
        state = State(
            self.front if part is Part.REAR else stage,
            self.rear if part is Part.FRONT else stage,
            self.track_class,
        )
        return state._replace(track_class=None) if state.finished else state


class ActionKind(Enum):
    FINISH = auto()
    """What was under way at Start."""
    WAIT = auto()
    ARRIVE = auto()
    COUPLE = auto()
    MOVE = auto()
    UNLOAD = auto()
    LOAD = auto()
    DEPART = auto()
    """The checks, the departure and the step after it."""
    END = auto()
    """The horizon ends with the cars where they are."""


class Use(NamedTuple):
    resource: Resource
    offset: int
    """Steps after the action's start."""
    track_class: TrackClass | None = None


@dataclass(eq=False, slots=True)
class Action:
    kind: ActionKind
    part: Part
    """What moves or is worked."""
    tail: State
    head: State
    steps: int
    uses: tuple[Use, ...]
    starts: range
    cost: float
    timed: Floats | None
    """A further cost by the step in which it starts, from `FIRST_STEP` to T. Infinite where it cannot."""
    penalty: Floats | None = None
    """Likewise, what a steered search adds. It is no part of the plan's cost."""
    side_by_side: bool = False
    """A crane job on the whole rake that two gangs do, one on each half."""

    @property
    def parts(self) -> tuple[Part, ...]:
        """One for each entry that it makes in the plan."""
        return HALVES if self.side_by_side else (self.part,)

    @property
    def idle(self) -> bool:
        """Time passes with the cars not in the port. Paths leave that out."""
        return self.kind is ActionKind.WAIT and self.tail.track_class is None

    @property
    def place(self) -> str:
        """Where it starts. The cars must be in the port."""
        return next(use.track_class.place for use in self.uses if use.track_class)

    @property
    def in_step(self) -> bool:
        """Both halves are at the same stage, before and after."""
        return self.tail.front is self.tail.rear and self.head.front is self.head.rear

    @property
    def is_joint(self) -> bool:
        """The halves take it together, and could not do the same each on its own."""
        held = self.tail.track_class
        stands = self.kind in (ActionKind.WAIT, ActionKind.END) and held is not None and held.shared
        return self.in_step and not stands and not self.idle


class Arc(NamedTuple):
    action: Action
    start: int

    @property
    def end(self) -> int:
        return self.start + self.action.steps

    @property
    def cost(self) -> float:
        timed = self.action.timed
        return self.action.cost + (0.0 if timed is None else float(timed[self.start - FIRST_STEP]))

    @property
    def penalty(self) -> float:
        penalty = self.action.penalty
        return 0.0 if penalty is None else float(penalty[self.start - FIRST_STEP])


Path = tuple[Arc, ...]
"""All that one rake does, in order of time."""


def demand(path: Sequence[Arc], steps: int) -> Counter[tuple[Resource, int]]:
    """How much of each resource `path` takes in each step of the horizon."""
    taken: Counter[tuple[Resource, int]] = Counter()
    shared: set[tuple[TrackSet, int]] = set()
    for action, start in path:
        for resource, offset, track_class in action.uses:
            step = start + offset
            if not 0 <= step < steps:
                continue
            if track_class and track_class.shared:
                if (track_class.tracks, step) in shared:
                    continue
                shared.add((track_class.tracks, step))
            taken[resource, step] += 1
    return taken
