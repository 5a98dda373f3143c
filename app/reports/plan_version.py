"""One version of a plan, with what tells it from another on paper."""

import hashlib
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property

from app.diagrams.replay import Replay
from app.work.amendments import Amendment, amendments_between
from solver.explain import Explanation
from solver.plan import Move, Plan, PlanEntry
from solver.plan_file import plan_to_json
from solver.replan import shift_of
from solver.replan.entries import as_first_planned, entries_of, plan_of
from solver.scenario import Scenario
from solver.stress.deviations import Deviations
from solver.text import tr

# None that is misread or misheard for another, such as 0 and O.
_SIGNS = "23456789ACDEFHJKLMNPRTUVWXY"


def code_of(plan: Plan) -> str:
    """Such as `K7F-2PX`. It depends on the orders alone: not on the search, nor on what the log records."""
    given = (entry for entry in map(as_first_planned, entries_of(plan)) if entry)
    bare = (replace(entry, id=None) if isinstance(entry, Move) else entry for entry in given)
    work = replace(plan_of(sorted(bare, key=_rank)), model=plan.model)
    number = int.from_bytes(hashlib.sha256(plan_to_json(work).encode()).digest())
    signs = "".join(_SIGNS[number // len(_SIGNS) ** place % len(_SIGNS)] for place in range(6))
    return f"{signs[:3]}-{signs[3:]}"


def _rank(entry: PlanEntry) -> str:
    """A replan may list the same entries in another order."""
    return plan_to_json(plan_of([entry]))


@dataclass(frozen=True)
class PageHeader:
    """What every page and sheet says of where it comes from."""

    port: str
    stamp: str
    warning: str


@dataclass(frozen=True)
class Amendments:
    """How a replan differs from the plan that the crews hold, whose `code_of` this has."""

    code: str
    orders: tuple[Amendment, ...]
    undone: tuple[PlanEntry, ...] = ()

    @classmethod
    def between(
        cls, scenario: Scenario, held: Plan, plan: Plan, undone: tuple[PlanEntry, ...] = ()
    ) -> "Amendments":
        return cls(code_of(held), amendments_between(scenario, held, plan), undone)


@dataclass(frozen=True)
class PlanContext:
    """What is known about a plan, but cannot be read from it."""

    explanations: tuple[Explanation, ...] = ()
    amendments: Amendments | None = None
    deviations: Deviations | None = None
    """What its risks are estimated for, if not the usual ones."""


@dataclass(frozen=True)
class PlanVersion:
    replay: Replay
    port: str
    made: datetime
    out_of_date: bool = False
    context: PlanContext = PlanContext()

    def __post_init__(self) -> None:
        if not self.replay.plan.found or not self.replay.report.passed:
            raise ValueError("only a plan that has passed its check may be handed out")

    @cached_property
    def code(self) -> str:
        return code_of(self.replay.plan)

    @cached_property
    def shift(self) -> Replay:
        """Without the look-ahead, for lists. Its rakes are still those of the whole plan."""
        whole = self.replay
        scenario, plan = shift_of(whole.scenario, whole.plan)
        if plan is whole.plan:
            return whole
        stays = tuple(stay for stay in whole.report.stays if stay.start < scenario.clock.end)
        shift = Replay(scenario, plan, replace(whole.report, stays=stays))
        shift.rakes = whole.rakes
        return shift

    @property
    def page_header(self) -> PageHeader:
        return PageHeader(self.port, self.stamp, self.warning)

    @property
    def stamp(self) -> str:
        return tr("Plan {code}, made {time}").format(code=self.code, time=f"{self.made:%Y-%m-%d %H:%M}")

    @property
    def warning(self) -> str:
        return tr("OUT OF DATE: the input has changed since this plan was made.") if self.out_of_date else ""
