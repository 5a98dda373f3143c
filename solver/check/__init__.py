"""The independent check: replays a plan by plain arithmetic, and imports neither model."""

from dataclasses import replace
from datetime import datetime

from solver.check.dispatch import check_dispatch
from solver.check.dispatch.journey import Journey
from solver.check.dispatch.replay import Replay
from solver.check.dispatch.state import has_begun, has_run, split_at, state_after
from solver.check.dispatch.work import coupling_steps
from solver.check.findings import Findings
from solver.check.flow import replay_flow
from solver.check.report import Buffer, Report, Rule, Stay, Term, Violation
from solver.logged import as_planned
from solver.plan import Model, Plan
from solver.scenario import Scenario
from solver.state import PortState
from solver.text import tr

__all__ = [
    "Buffer",
    "Journey",
    "Report",
    "Rule",
    "Stay",
    "Term",
    "Violation",
    "check",
    "check_past",
    "check_record",
    "coupling_steps",
    "has_begun",
    "has_run",
    "journeys",
    "split_at",
    "state_at",
]


def check(scenario: Scenario, plan: Plan) -> Report:
    """Every rule that `plan` breaks, and what it costs. The scenario must be valid; the plan need not be."""
    findings = Findings(scenario.clock)
    if not plan.found:
        findings.add(Rule.PLAN, tr("There is no plan to check: the search ended without one."))
    elif plan.model is Model.DISPATCH:
        check_dispatch(as_planned(scenario, plan), plan, findings)
    else:
        replay_flow(scenario, plan, findings)
    # A plan that cannot be worked has no true cost to compare with.
    if not findings.violations:
        _check_stated_cost(plan, findings)
    return findings.report()


def journeys(scenario: Scenario, plan: Plan) -> list[Journey]:
    """Each rake's way through a dispatch plan, whose entries are taken at their word."""
    return Replay(as_planned(scenario, plan), plan, Findings(scenario.clock)).journeys


def state_at(scenario: Scenario, plan: Plan, now: datetime) -> PortState:
    """The port at the first step from `now` on, if all of `plan` that begins before `now` is done."""
    past, rest = split_at(scenario.clock, plan, now)
    return state_after(
        Replay(as_planned(scenario, plan), past, Findings(scenario.clock), now), now, rest.moves
    )


def check_past(scenario: Scenario, past: Plan, now: datetime) -> tuple[Violation, ...]:
    """The rules broken by what has begun by `now`, before a replan makes it a record."""
    findings = Findings(scenario.clock)
    past = replace(past, replans=tuple(t for t in past.replans if t < now))
    check_dispatch(as_planned(scenario, past), past, findings, now)
    return findings.report().violations


def check_record(scenario: Scenario, past: Plan, now: datetime) -> tuple[Violation, ...]:
    """What makes no sense in `past`, whatever rules it breaks."""
    findings = Findings(scenario.clock)
    Replay(as_planned(scenario, past), past, findings, now)
    return findings.report().violations


def _check_stated_cost(plan: Plan, findings: Findings) -> None:
    cost = sum(findings.costs.values())
    noise = 1e-6 * max(1.0, abs(cost))
    if plan.cost is not None and not abs(plan.cost - cost) <= noise:
        message = tr("The plan gives its cost as {stated}, but it comes to {cost}.")
        findings.add(Rule.COST, message.format(stated=_amount(plan.cost), cost=_amount(cost)))
    if plan.bound is not None and not plan.bound <= cost + noise:
        message = tr("The plan says that none can cost less than {bound}, yet it costs {cost} itself.")
        findings.add(Rule.COST, message.format(bound=_amount(plan.bound), cost=_amount(cost)))


def _amount(value: float) -> str:
    return f"{value:,.12g}"
