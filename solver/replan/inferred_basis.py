"""The basis of a plan whose file has none, worked out from its entries and the workbook."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta

from solver.network import PlaceKind
from solver.pairing import as_paired
from solver.plan import Basis, CraneJob, Job, Move, Plan, Spot, TrainCall
from solver.scenario import Scenario
from solver.state import PortState
from solver.timetable import HALVES, Closed, Direction, Load, Part, Standing, Train
from solver.train_numbers import bare


def first_moment(plan: Plan) -> datetime | None:
    """When the first thing happens in `plan`. It starts then or earlier."""
    return min([*(c.time for c in plan.trains if c.time), *(task.start for task in plan.tasks)], default=None)


def inferred_basis(plan: Plan, earlier: Scenario, until: datetime) -> Basis:
    """`earlier` is the workbook read for the plan's hours, as far as it has them. The steps meet `until`."""
    clock, earlier = replace(earlier.clock, start=until), as_paired(earlier, plan)
    start = clock.time(min(-1, clock.floor(first_moment(plan) or until) - 1))
    end = clock.time(max([0, *(clock.ceil(task.end) for task in plan.tasks)]))
    calls = {call.train: call for call in plan.trains}
    work = plan.work
    trains: dict[str, Train] = {}
    names: dict[str, str] = {}
    for number in dict.fromkeys([*calls, *(task.train for task in work if task.train)]):
        own = [task for task in work if task.train == number]
        if train := _listed(earlier, number, calls.get(number), own, start):
            names[train.number] = number
        if train := train or _made_up(earlier, number, calls.get(number), own, start):
            trains[number] = replace(train, number=number)
    _add_partners(earlier, plan, trains, names, start)
    sets = tuple(_standing(earlier, plan, trains, names))
    overdue = frozenset(number for number in calls if number in trains and trains[number].time < start)
    closed = tuple(closure for closure in earlier.closures if closure.what is Closed.TRACK)
    state = PortState(start, sets, overdue=overdue, continued=True)
    return Basis(
        state,
        end,
        clock.step_minutes,
        tuple(trains.values()),
        closed,
        keeps_wagons=earlier.settings.keeps_wagons,
    )


def _due(call: TrainCall | None) -> datetime | None:
    # A week is more than any plan holds a train, and keeps the sum within the calendar.
    return call.time - timedelta(minutes=min(max(call.late, 0), 10080)) if call and call.time else None


def _listed(
    earlier: Scenario, number: str, call: TrainCall | None, own: list[Move | CraneJob], start: datetime
) -> Train | None:
    near = _due(call) or (own[0].start if own else start)
    direction = _direction(call, own)
    runs = [t for t in earlier.trains if bare(t.number) == bare(number) and t.direction is direction]
    if due := _due(call):
        runs = [replace(train, time=due) for train in runs if abs(train.time - due) < timedelta(hours=12)]
    elif call is None and direction is Direction.ARRIVAL:
        runs = [train for train in runs if train.time <= near]
    return min(runs, key=lambda train: (train.number != number, abs(train.time - near)), default=None)


def _direction(call: TrainCall | None, own: list[Move | CraneJob]) -> Direction:
    if call:
        return call.direction
    loaded = own[0].flow is Load.IMPORT if isinstance(own[0], Move) else own[0].job is Job.LOAD
    return Direction.DEPARTURE if loaded else Direction.ARRIVAL


def _made_up(
    earlier: Scenario, number: str, call: TrainCall | None, own: list[Move | CraneJob], start: datetime
) -> Train | None:
    """A train that the workbook no longer lists. If it never moved, nothing tells its cars."""
    parts = {task.part: task.cars for task in own}
    halves = [
        parts.get(half) or parts.get(other) or {} for half, other in zip(HALVES, HALVES[::-1], strict=True)
    ]
    cars = parts.get(Part.WHOLE) or dict(Counter(halves[0]) + Counter(halves[1]))
    stations = earlier.network.places_of(PlaceKind.EXTERNAL_STATION)
    if not stations or not (cars or (call and call.time and earlier.network.car_types)):
        return None
    direction = _direction(call, own)
    time = _due(call) or (start - earlier.clock.step if direction is Direction.ARRIVAL else own[-1].end)
    terminals = [task.place for task in own if isinstance(task, CraneJob)]
    station = call.place if call else stations[0].name
    cars = cars or {earlier.network.car_types[0].name: 0}
    return Train(number, direction, time, station, cars, terminal=next(iter(terminals), None))


def _add_partners(
    earlier: Scenario, plan: Plan, trains: dict[str, Train], names: dict[str, str], start: datetime
) -> None:
    """The other train of each rake, and the rakes that stand untouched all through the plan."""
    used = {Spot(call.place, call.track or "") for call in plan.trains}
    used |= {spot for move in plan.moves for spot in (move.origin, move.destination)}
    used |= {Spot(job.place, job.track) for job in plan.crane_jobs}
    onward = {train.wagons_from: train for train in earlier.trains}
    wanted: set[str | None] = {
        row.train
        for row in earlier.standing
        if row.train
        and row.train in earlier.train
        and Spot(row.place, row.track) not in used
        # The Standing sheet may be for an earlier shift, and its train long gone.
        and (
            (out := onward.get(row.train, earlier.train[row.train])).direction is Direction.ARRIVAL
            or out.time >= start
        )
    }
    wanted |= {earlier.train[name].wagons_from for name in (*wanted, *names) if name}
    for train in earlier.trains:
        is_partner = train.wagons_from is not None and train.wagons_from in {*wanted, *names, *trains}
        if (
            train.number not in names
            and train.number not in trains
            and (train.number in wanted or is_partner)
        ):
            names[train.number], trains[train.number] = train.number, train
    for number, train in trains.items():
        source = trains.get(names.get(train.wagons_from or "", train.wagons_from or ""))
        if source and (source.time < train.time or train.given_set):
            trains[number] = replace(train, wagons_from=source.number, cars=source.cars)
        else:
            trains[number] = replace(train, wagons_from=None, booked_cars=None)


def _standing(
    earlier: Scenario, plan: Plan, trains: dict[str, Train], names: dict[str, str]
) -> Iterator[Standing]:
    """A half was where its first entry finds it."""

    def rake(number: str) -> str:
        return trains[number].wagons_from or number

    arrives = {call.train for call in plan.trains if call.direction is Direction.ARRIVAL}
    firsts = [_found_by(task) for task in plan.work]
    firsts += [
        Standing(call.place, call.track, Load.IMPORT, train=call.train)
        for call in plan.trains
        if call.time and call.track and call.direction is Direction.DEPARTURE
    ]
    touched = {rake(row.train) for row in firsts if row.train and row.train in trains}
    rows = [
        replace(row, train=names[row.train]) for row in earlier.standing if row.train and row.train in names
    ]
    rows = [row for row in rows if row.part is not Part.WHOLE or rake(row.train or "") not in touched]
    seen: set[tuple[str, Part]] = set()
    for row in (*firsts, *rows):
        if row.train is None or row.train not in trains or rake(row.train) in arrives:
            continue
        halves = [half for half in row.part.halves if (rake(row.train), half) not in seen]
        seen |= {(rake(row.train), half) for half in halves}
        train = trains[row.train]
        enters = row.load is Load.EMPTY and train.direction is Direction.DEPARTURE and not train.wagons_from
        if halves and not (enters and row in firsts):
            yield replace(row, part=Part.WHOLE if len(halves) > 1 else halves[0])


def _found_by(task: Move | CraneJob) -> Standing:
    if isinstance(task, Move):
        return Standing(task.origin.place, task.origin.track, task.flow, train=task.train, part=task.part)
    load = Load.EXPORT if task.job is Job.UNLOAD else Load.EMPTY
    return Standing(task.place, task.track, load, train=task.train, part=task.part)
