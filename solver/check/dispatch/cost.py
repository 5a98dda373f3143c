"""The cost of a replayed plan, term by term."""

from solver.check.dispatch.half import Half
from solver.check.dispatch.journey import Journey
from solver.check.dispatch.work import Run
from solver.check.report import Term
from solver.rakes import Rake
from solver.scenario import Scenario
from solver.timetable import Load, Part

Costs = dict[Term, float]


def charge_runs(scenario: Scenario, runs: list[Run], costs: Costs) -> None:
    settings = scenario.settings
    for run in runs:
        if run.move is None:
            costs[Term.MOVES] += settings.light_run_cost
        elif run.move.part is Part.WHOLE:
            costs[Term.MOVES] += settings.train_move_cost
        else:
            costs[Term.MOVES] += settings.group_move_cost


def charge_rake(scenario: Scenario, journey: Journey, costs: Costs) -> None:
    rake, places = journey.rake, scenario.network.place
    for half in journey.halves.values():
        for visit in half.visits:
            if place := places.get(visit.spot.place):
                costs[Term.STANDING] += place.cost * half.count * (visit.end - visit.start)
        costs[Term.UNDER_WAY] += scenario.settings.moving_cost * half.count * half.steps_under_way
        _charge_cargo(scenario, rake, half, journey.departure is not None, costs)
    for train, runs, call in (
        (rake.arrival, rake.arrives, journey.arrival),
        (rake.departure, rake.departs, journey.departure),
    ):
        if train and runs:
            done = call.step if call else None
            _charge_deadline(scenario, rake.count(), scenario.timetable_step(train), done, costs)
    costs[Term.MARGIN] += scenario.settings.margin_cost * rake.count() * _margin_lost(scenario, journey)


def _margin_lost(scenario: Scenario, journey: Journey) -> int:
    """In steps, and against the timetable: a late train must not win its margin back by leaving later."""
    train = journey.rake.departure
    if train is None or journey.departure is None or journey.ready_since is None:
        return 0
    margin = scenario.clock.steps_for(scenario.settings.margin_minutes)
    wanted = scenario.timetable_step(train) - journey.checks - margin
    return min(margin, max(0, journey.ready_since - wanted))


def _charge_cargo(scenario: Scenario, rake: Rake, half: Half, left: bool, costs: Costs) -> None:
    clock = scenario.clock
    per_step = scenario.settings.yard_cost * half.count
    if half.export_from is not None:
        until = clock.steps if half.unloaded_at is None else half.unloaded_at
        costs[Term.WAITING_CARGO] += per_step * max(0, until - half.export_from)
        if rake.arrival and rake.arrival.unload_by:
            _charge_deadline(
                scenario, half.count, clock.floor(rake.arrival.unload_by), half.unloaded_at, costs
            )
    if half.loading_from is not None and rake.departure:
        since = scenario.state.cargo_since or clock.start
        ready = clock.ceil(max(since, rake.departure.ready or since))
        costs[Term.WAITING_CARGO] += per_step * max(0, half.loading_from - ready)
        if rake.departure.slot_until:
            _charge_deadline(
                scenario, half.count, clock.floor(rake.departure.slot_until), half.loaded_at, costs
            )
    elif rake.departs and (train := rake.departure) and train.slot_until and not train.empty:
        # Otherwise it would pay to miss a train rather than load it after its slot.
        has_cars = rake.arrival or rake.standing or not scenario.settings.keeps_wagons
        if (
            has_cars
            and not left
            and all(load is not Load.IMPORT for visit in half.visits for _, load in visit.loads)
        ):
            overdue = max(0, clock.steps - clock.floor(train.slot_until))
            costs[Term.MISSED] += scenario.settings.late_cost * half.count * overdue


def _charge_deadline(scenario: Scenario, cars: int, due: int, done: int | None, costs: Costs) -> None:
    settings, horizon = scenario.settings, scenario.clock.steps
    if done is not None:
        costs[Term.LATE] += settings.late_cost * cars * max(0, done - due)
    elif due <= horizon:
        costs[Term.MISSED] += cars * (settings.late_cost * (horizon - due) + settings.missed_cost)
