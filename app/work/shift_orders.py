"""All that a plan tells anyone to do, as one list: trains, moves, light runs, crane jobs and breaks."""

from dataclasses import dataclass
from datetime import datetime

from app.work.orders import crane_orders, light_orders, move_orders, plans_in_force
from solver.plan import CraneJob, Move, Plan, PlanEntry, TrainCall
from solver.replan import train_of
from solver.scenario import Scenario
from solver.timetable import Part


@dataclass(frozen=True)
class Order:
    entries: tuple[PlanEntry, ...]
    """The plan's own, in order of time."""
    who: str
    """A locomotive, a terminal or a station."""
    start: datetime
    end: datetime
    part: Part = Part.WHOLE
    number: str = ""

    @property
    def first(self) -> PlanEntry:
        return self.entries[0]

    @property
    def last(self) -> PlanEntry:
        return self.entries[-1]

    @property
    def train(self) -> str | None:
        return train_of(self.first)

    @property
    def needs_confirming(self) -> bool:
        """Nobody reports a light run or a break."""
        return isinstance(self.first, TrainCall | Move | CraneJob)


def orders_of(scenario: Scenario, plan: Plan) -> list[Order]:
    """In order of time, with those still under way from the shift before. A missed train has none."""
    orders = (order for each in plans_in_force(scenario, plan) for order in _own_orders(scenario, each))
    return sorted(orders, key=lambda order: order.start)


def _own_orders(scenario: Scenario, plan: Plan) -> list[Order]:
    orders = [Order((call,), call.place, call.time, call.time) for call in plan.trains if call.time]
    orders += [
        Order(each.moves, each.locomotive or "", each.start, each.end, each.first.part, each.label)
        for each in move_orders(scenario, plan)
    ]
    orders += [
        Order(each.jobs, each.first.place, each.start, each.end, each.part)
        for each in crane_orders(scenario, plan)
    ]
    orders += [
        Order(each.runs, each.locomotive, each.start, each.end) for each in light_orders(scenario, plan)
    ]
    return orders + [Order((rest,), rest.locomotive, rest.start, rest.end) for rest in plan.breaks]
