"""How much later each departure could reach its track and still leave on time."""

from dataclasses import dataclass
from datetime import datetime

from solver.check import journeys
from solver.plan import Model, Plan
from solver.scenario import Scenario


@dataclass(frozen=True)
class Slack:
    train: str
    on_track: datetime
    """When it stands whole and loaded where it leaves from; Start, if it has had its checks by then."""
    minutes: int
    """Until its checks must start. Negative if it comes too late for that."""
    is_tight: bool
    """It has none, or less than the Margin setting asks for."""


def slack_of(scenario: Scenario, plan: Plan) -> dict[str, Slack]:
    """By train, in the timetable's order. None if it is missed or logged as gone, or in a flow plan."""
    gone = {call.train for call in plan.trains if call.actual}
    return {number: slack for number, slack in _all_slack(scenario, plan).items() if number not in gone}


def ready_in_time(scenario: Scenario, plan: Plan) -> set[str]:
    """The departures that were ready when their time came, so that no delay of theirs is the port's."""
    if not plan.replans:
        return set()
    clock = scenario.clock
    now, slack = clock.ceil(plan.replanned_at(clock)), _all_slack(scenario, plan)
    return {
        call.train
        for call in plan.trains
        if call.time
        and clock.floor(call.time) <= now
        and call.train in slack
        and slack[call.train].minutes >= 0
    }


def _all_slack(scenario: Scenario, plan: Plan) -> dict[str, Slack]:
    if not plan.found or plan.model is not Model.DISPATCH:
        return {}
    clock, found = scenario.clock, []
    for journey in journeys(scenario, plan):
        if (train := journey.rake.departure) and journey.departure:
            since = journey.ready_since
            checked = 0 if since is None else since + journey.checks
            minutes = (scenario.timetable_step(train) - checked) * clock.step_minutes
            tight = minutes <= 0 or minutes < scenario.settings.margin_minutes
            found.append((train.time, Slack(train.number, clock.time(since or 0), minutes, tight)))
    return {slack.train: slack for _, slack in sorted(found, key=lambda pair: pair[0])}
