"""Where a rake is at Start, and what it must finish before it is free."""

from solver.dispatch.graph.actions import State
from solver.dispatch.graph.costs import Stage
from solver.dispatch.graph.track_classes import TrackClass, TrackPools
from solver.rakes import Rake
from solver.scenario import Scenario
from solver.timetable import HALVES, Part, Standing


def sources(scenario: Scenario, rake: Rake, pools: TrackPools) -> tuple[State, ...]:
    """The state of the whole rake, or of each half if they differ."""
    if not rake.standing:
        return (State.of(Part.WHOLE, Stage.OUTSIDE if rake.arrives else Stage.AWAITED),)
    halves = {half: State.of(half, Stage.GONE if rake.arrival else Stage.AWAITED) for half in HALVES}
    single = not rake.count(Part.REAR)
    for row in rake.standing:
        steps = scenario.busy_steps(row)
        busy = range(steps.start, min(steps.stop, scenario.clock.steps)) if steps.stop else None
        for half in HALVES if single else row.part.halves:
            halves[half] = State.of(
                half, Stage[row.load.name], _track_class(rake, row, pools)._replace(busy=busy)
            )
    front, rear = halves.values()
    if (front.front, front.track_class) == (rear.rear, rear.track_class):
        return (State(front.front, rear.rear, front.track_class),)
    return front, rear


def _track_class(rake: Rake, row: Standing, pools: TrackPools) -> TrackClass:
    track_class = pools.named(rake, row.place, row.track)
    assert track_class is not None
    checked = row.load is rake.leaves_with and rake.departure and rake.departure.station == row.place
    return track_class._replace(since_start=bool(checked or pools.closed[row.place, row.track]))
