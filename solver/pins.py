"""Whether a plan keeps a pin."""

from collections.abc import Iterable, Sequence

from solver.check import Journey, journeys
from solver.plan import CraneJob, Move, Plan
from solver.scenario import Scenario
from solver.steering import MovePin, Pin, TrackPin


def unkept_pins(scenario: Scenario, plan: Plan, pins: Sequence[Pin]) -> list[Pin]:
    followed = journeys(scenario, plan) if pins else []
    return [pin for pin in pins if not holds(pin, journey_of(followed, pin.train), plan)]


def journey_of(followed: Iterable[Journey], train: str | None) -> Journey | None:
    return next((each for each in followed if train in each.rake.numbers), None)


def holds(pin: Pin, journey: Journey | None, plan: Plan) -> bool:
    if journey is None:
        return False
    halves = [half for half in journey.halves.values() if half.part in pin.part.halves]
    if isinstance(pin, TrackPin):
        step = journey.scenario.clock.floor(pin.time)
        held = (
            any(v.spot == pin.spot and v.held_from <= step < v.held_until for v in h.visits) for h in halves
        )
        return all(held)
    tasks: Sequence[Move | CraneJob]
    if isinstance(pin, MovePin):
        tasks = [
            m
            for m in plan.moves
            if (m.origin.place, m.destination.place) == (pin.origin, pin.destination)
            if pin.locomotive in (None, m.locomotive)
        ]
    else:
        tasks = [job for job in plan.crane_jobs if job.job is pin.job]
    own = [task for task in tasks if task.start == pin.time and task.train in journey.rake.numbers]
    return all(any(half.part in task.part.halves for task in own) for half in halves)
