"""How the shift stands at a moment: each order's stage, and the departures at risk. No Qt here."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum, auto
from functools import cached_property

from app.wording.quantities import duration_text
from app.work.shift_orders import Order, orders_of
from app.work.whole_jobs import includes
from solver.check import Rule, check
from solver.explain import slack_of
from solver.log import Fact
from solver.logged import run_of
from solver.plan import Break, LightRun, Plan, PlanEntry, TrainCall
from solver.replan import Situation, time_of
from solver.replan.entries import entries_of, plan_of
from solver.replan.matching import end_of, event_of
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Direction

MINUTE = timedelta(minutes=1)
_SOON = timedelta(hours=4)
"""The cheapest plan leaves most departures no slack, so that is only worth a word as their time nears."""


class Stage(Enum):
    OVERDUE = auto()
    """It should be over, and nobody has confirmed that."""
    RUNNING = auto()
    HELD_UP = auto()
    """The log or a closure rules it out as planned, so it waits for new orders."""
    NEXT = auto()
    LATER = auto()
    DONE = auto()


@dataclass(frozen=True)
class Risk:
    train: str
    text: str
    is_late: bool


@dataclass(frozen=True)
class Outlook:
    scenario: Scenario
    plan: Plan
    now: datetime
    held_up: tuple[PlanEntry, ...] = ()

    @classmethod
    def of(cls, situation: Situation, now: datetime) -> "Outlook":
        """The crews' orders with the facts that no replan has taken up yet."""
        scenario, parts = situation.scenario, situation.parts
        settled = [*parts.done, *parts.undone]
        gone = [*settled, *(entry.planned for entry in parts.done)]
        run = {entry.train for entry in settled if isinstance(entry, TrainCall)}
        to_run = {train.number for train in scenario.to_run} - run
        # Not `parts.future`, which is fitted to the facts: an order stands until a new one is accepted.
        standing = [
            entry
            for entry in entries_of(situation.plan)
            if (time_of(entry) or now) >= now and not entry.actual and entry not in gone
            if not isinstance(entry, TrainCall) or entry.train in to_run
        ]
        plan = plan_of([*settled, *standing], situation.plan)
        faults = check(scenario, plan).violations if scenario.closures else ()
        closed = [each.entry for each in faults if each.rule is Rule.CLOSURES]
        return cls(scenario, plan, now, (*parts.undone, *(entry for entry in standing if entry in closed)))

    @cached_property
    def orders(self) -> list[tuple[Order, Stage]]:
        found: list[tuple[Order, Stage]] = []
        latest: dict[object, list[Order]] = defaultdict(list)
        for order in orders_of(self.scenario, self.plan):
            stage, before = self._stage(order), latest[order.who, getattr(order.first, "direction", None)]
            if stage is Stage.LATER:
                # A break or a light run must not hide the crew's next move.
                is_next = not any(each.needs_confirming or not order.needs_confirming for each in before)
                stage = Stage.NEXT if is_next else stage
                before.append(order)
            found.append((order, stage))
        return found

    def at(self, *stages: Stage) -> list[Order]:
        return [order for order, stage in self.orders if stage in stages]

    def order_with(self, item: PlanEntry) -> Order | None:
        """`item` may be halves that are craned in one go."""
        return next((o for o, _ in self.orders if any(includes(item, each) for each in o.entries)), None)

    def fact_about(self, order: Order) -> Fact | None:
        """The one that gave the order its end."""
        entry = order.last
        if isinstance(entry, LightRun | Break) or not entry.recorded:
            return None
        rake = self._rake(entry.train)
        for fact in reversed(self.plan.log):
            same = (fact.event, fact.time) == (event_of(entry), order.end)
            same &= fact.place in (None, end_of(entry).place) and fact.part in (None, order.part)
            if same and (run := run_of(self.scenario, fact)) and self._rake(run.number) == rake:
                return fact
        return None

    def risks(self, scenario: Scenario, plan: Plan) -> list[Risk]:
        """By the latest `plan`, which may be on offer. The late ones come first."""
        return sorted(self._risks(scenario, plan), key=lambda risk: not risk.is_late)

    def _rake(self, number: str | None) -> str | None:
        train = self.scenario.train.get(number or "")
        return (train and train.wagons_from) or number

    def _stage(self, order: Order) -> Stage:
        last = order.last
        if any(entry is other for entry in order.entries for other in self.held_up):
            return Stage.HELD_UP if order.needs_confirming else Stage.DONE
        if last.actual:
            return Stage.DONE
        if order.end > self.now:
            return Stage.RUNNING if order.start <= self.now else Stage.LATER
        follows = last.inferred and self.fact_about(order) is None
        return Stage.OVERDUE if order.needs_confirming and not follows else Stage.DONE

    def _risks(self, scenario: Scenario, plan: Plan) -> Iterator[Risk]:
        slacks, label = slack_of(scenario, plan), scenario.clock.label
        overdue = {self._rake(order.train): order for order in self.at(Stage.OVERDUE)}
        for call in plan.trains:
            train = scenario.train.get(call.train)
            if train is None or call.direction is Direction.ARRIVAL or call.recorded:
                continue
            if call.time is None:
                yield Risk(call.train, tr("does not leave before the plan ends"), True)
            elif call.time <= self.now:
                continue
            elif call.time > train.time:
                text = tr("leaves at {time}, {duration} late")
                late = duration_text(max(call.late, (call.time - train.time) // MINUTE))
                yield Risk(call.train, text.format(time=label(call.time), duration=late), True)
            elif (slack := slacks.get(call.train)) and call.time <= self.now + _SOON:
                words = {"time": label(call.time), "by": label(slack.on_track + slack.minutes * MINUTE)}
                waits = overdue.get(self._rake(call.train))
                if waits and slack.on_track >= waits.end:
                    text = tr("leaves at {time}; its work at {due} is not confirmed")
                    yield Risk(call.train, text.format(due=label(waits.end), **words), False)
                elif slack.is_tight and slack.on_track > self.now:
                    text = tr("leaves at {time}; no time to spare, on its track by {by}")
                    yield Risk(call.train, text.format(**words), False)
