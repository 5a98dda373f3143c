"""Checks a dispatch plan. Its past must make sense, and its future must keep the rules."""

from datetime import datetime

from solver.check.dispatch.calls import check_every_train_listed
from solver.check.dispatch.cost import charge_rake, charge_runs
from solver.check.dispatch.locomotives import check_locomotives
from solver.check.dispatch.replay import Replay
from solver.check.dispatch.resources import check_cranes, check_link_capacity
from solver.check.dispatch.state import split_at, state_after
from solver.check.dispatch.stays import stays_of
from solver.check.dispatch.tracks import check_one_move_a_track, check_tracks
from solver.check.findings import Findings
from solver.plan import Plan
from solver.scenario import Scenario


def check_dispatch(scenario: Scenario, plan: Plan, findings: Findings, now: datetime | None = None) -> None:
    """Give `now` if `plan` is only what had begun by then."""
    if (replanned := plan.replanned_at(scenario.clock)) > scenario.clock.start:
        past, rest = split_at(scenario.clock, plan, replanned)
        state = state_after(Replay(scenario, past, findings, replanned), replanned, rest.moves)
        future = Replay(scenario.starting_from(state), rest, findings, now)
        whole = Replay(scenario, plan, Findings(scenario.clock), now)
    else:
        whole = future = Replay(scenario, plan, findings, now)

    check_every_train_listed(future.scenario, future.plan, findings)
    check_one_move_a_track(future.moves)
    check_tracks(future)
    check_link_capacity(future)
    check_locomotives(future)
    check_cranes(future)

    charge_runs(scenario, whole.runs, findings.costs)
    for journey in whole.journeys:
        charge_rake(scenario, journey, findings.costs)
        findings.stays += stays_of(journey)
