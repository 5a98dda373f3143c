"""The scenario as the log corrects it, where that depends on what the plan has done."""

from dataclasses import replace
from datetime import datetime

from solver.log import Event
from solver.logged import as_planned, run_of, with_recounts, with_wagons_kept_for
from solver.pairing import paired
from solver.plan import CraneJob, Job, Move, Plan, Spot
from solver.replan.entries import entries_of
from solver.replan.matching import matches
from solver.replan.rake_record import under_way_of
from solver.replan.record import facts_by_rake, rakes_in
from solver.scenario import Scenario
from solver.state import Position
from solver.timetable import Load


def corrected_scenario(scenario: Scenario, old: Plan, now: datetime) -> Scenario:
    scenario = as_planned(scenario, old)
    named = {run.number for f in old.log if not f.event.is_notice and (run := run_of(scenario, f))}
    scenario = with_wagons_kept_for(scenario, _worked_for_cancelled(scenario, old, now, named))
    if named.intersection(train.number for train in scenario.to_run if not train.wagons_from):
        scenario = paired(scenario)
    return _with_start(with_recounts(scenario, old.log), old)


def _worked_for_cancelled(scenario: Scenario, old: Plan, now: datetime, named: set[str]) -> dict[str, str]:
    """A cancelled departure keeps a set that is being loaded, or that would leave the plan without it."""
    sets = {train.number: train.wagons_from for train in (old.basis.trains if old.basis else ())}
    sets |= {call.train: call.wagons_from for call in old.trains if call.wagons_from}
    told = {
        run.number: f.time for f in old.log if f.event is Event.CANCELLED and (run := run_of(scenario, f))
    }
    loading = {
        j.train
        for j in old.crane_jobs
        if j.job is Job.LOAD and j.start < min(now, told.get(j.train or "", now))
    }
    loading |= {row.train for row in scenario.standing if row.load is Load.IMPORT}
    return {
        number: name
        for number, name in sets.items()
        if name and (not scenario.settings.keeps_wagons or {number, name} & loading or number in named)
    }


def _with_start(scenario: Scenario, plan: Plan) -> Scenario:
    """The shift before may have left work under way, or taken a train to be in that was not."""
    state = scenario.carried
    if state is None or not (plan.log or any(train.booked_time for train in scenario.trains)):
        return scenario
    rakes, owner = rakes_in(scenario, plan)
    facts, clock = facts_by_rake(scenario, plan, owner, []), scenario.clock
    rows, tasks, positions = list(scenario.standing), list(state.under_way), dict(state.locomotives)
    for index, rake in enumerate(rakes):
        own = under_way_of(scenario, rake)
        train = rake.arrival
        if rake.standing and train and (train.cancelled or train.booked < clock.start < train.time):
            rows = [row for row in rows if row not in rake.standing]
            tasks = [task for task in tasks if task not in own]
            continue
        entries = [e for e in entries_of(plan) if isinstance(e, Move | CraneJob) and e.train in rake.numbers]
        for fact, task in matches(facts[index], [*own, *entries]):
            if task not in own or not isinstance(task, Move | CraneJob):
                continue
            spot = task.destination if isinstance(task, Move) else Spot(task.place, task.track)
            if any(track.name == fact.track for track in scenario.network.place[spot.place].tracks):
                spot = Spot(spot.place, fact.track or "")
            done = replace(task, end=fact.time, actual=True, cause=fact.cause, planned=task.planned or task)  # type: ignore[arg-type]
            until = clock.time(max(1, clock.ceil(fact.time)))
            if isinstance(done, Move):
                done = replace(done, destination=spot)
                if done.locomotive in positions:
                    positions[done.locomotive] = Position(spot.place, until)
            tasks[tasks.index(task)] = done
            rows = [
                replace(
                    row,
                    track=spot.track,
                    busy_until=until,
                    held_from=min(row.held_from or until, until - clock.step),
                )
                if row in rake.standing and set(row.part.halves) & set(task.part.halves)
                else row
                for row in rows
            ]
    if (tuple(rows), tuple(tasks)) == (scenario.standing, state.under_way):
        return scenario
    state = replace(state, sets=tuple(rows), under_way=tuple(tasks), locomotives=positions, logged=True)
    return replace(scenario, standing=state.sets, carried=state)
