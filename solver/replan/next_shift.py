"""Shift to shift: a scenario that starts where an earlier plan has got to."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from typing import NamedTuple

from solver.check import Rule, Violation, check
from solver.clock import Clock
from solver.errors import ScenarioError
from solver.log import Event, Fact
from solver.logged import as_planned, facts_for, run_of, with_notices, with_recounts, with_times
from solver.pairing import paired, with_pairs
from solver.plan import Basis, Plan, PlanEntry, TrainCall
from solver.replan.basis import with_basis
from solver.replan.corrected_scenario import corrected_scenario
from solver.replan.entries import adopted, adopted_entry, entries_of, plan_of, time_of, with_every_train
from solver.replan.errors import ReplanError
from solver.replan.inferred_basis import inferred_basis
from solver.replan.lasting import lasting_notes, with_lasting
from solver.replan.past import contradictions_in, cut
from solver.replan.timetable_merge import TimetableMerge
from solver.scenario import EmptyWagons, Scenario
from solver.text import tr
from solver.train_numbers import same_runs
from solver.validation import validate

_SAME_RUN = timedelta(hours=6)


class Handover(NamedTuple):
    scenario: Scenario
    notes: tuple[str, ...]


def continue_from(
    scenario: Scenario, plan: Plan, earlier: Scenario | None = None, not_done: Collection[PlanEntry] = ()
) -> Handover:
    """`scenario`, with the cars, the locomotives and the work under way that `plan` has at its Start.

    `earlier` helps with a plan that has no basis: it is the workbook, read for that plan's hours.
    Raises `ScenarioError`.
    """
    start = scenario.clock.start
    plan = adopted(plan, scenario.clock, {})
    basis = plan.basis or inferred_basis(plan, earlier or scenario, start)
    before = _as_it_was(scenario, basis)
    log = whole_log(plan.log, scenario.log or ())
    scenario = with_notices(replace(scenario, log=log or None)) if scenario.log is None else scenario
    before, plan = _corrected(before, scenario, replace(plan, log=log))
    whole = cut(before, plan, start, [adopted_entry(e, scenario.clock, {}) for e in not_done])
    _refuse_retimed(scenario, before, whole.past)
    state = replace(whole.state(before, start), cargo_since=start)
    merge = TimetableMerge(with_lasting(scenario, basis), state, before.starting_from(state).trains)
    notes = list(dict.fromkeys([*whole.notes, *merge.notes, *lasting_notes(scenario, merge.scenario)]))
    if plan.basis and (faults := contradictions_in(before, whole.past, start)):
        note = tr("The earlier plan is taken at its word, though it breaks a rule here: {fault}")
        notes.append(note.format(fault=faults[0].message))
    if findings := validate(merge.scenario):
        raise ScenarioError(findings)
    return Handover(paired(merge.scenario, earlier=merge.earlier_pairs), tuple(notes))


def whole_log(known: Sequence[Fact], listed: Sequence[Fact]) -> tuple[Fact, ...]:
    """A shift's log, from the facts that its plan knows and those that a workbook lists.

    A workbook that has some of the known facts has that log. That of a new day has at most the last few.
    """
    if any(fact in known for fact in listed):
        return tuple(listed)
    return (*(old for old in known if not any(_corrects(new, old) for new in listed)), *listed)


def _corrects(new: Fact, old: Fact) -> bool:
    same = (new.event, new.train, new.part) == (old.event, old.train, old.part)
    once = new.event is not Event.MOVED or new.place == old.place
    return same and once and new.train is not None and abs(new.time - old.time) < _SAME_RUN


def _corrected(before: Scenario, scenario: Scenario, plan: Plan) -> tuple[Scenario, Plan]:
    """By the facts that came after the earlier plan was made."""
    start, listed = scenario.clock.start, set(same_runs(before.trains, scenario.trains).values())
    early = {
        run.number: run
        for fact in plan.log
        if fact.event is Event.ARRIVED and fact.time < start and (run := run_of(scenario, fact))
        if run.number not in listed and run.number not in before.train and run.booked >= before.clock.start
    }
    before = replace(before, trains=(*before.trains, *early.values()))
    full = with_recounts(with_times(before, plan.log), plan.log)
    log = facts_for(full, (f for f in plan.log if f.event is Event.LOCOMOTIVE or run_of(full, f)), start)
    plan = replace(plan, log=log)
    return corrected_scenario(before, plan, start), plan


def _as_it_was(scenario: Scenario, basis: Basis) -> Scenario:
    clock = scenario.clock
    _refuse_other_clock(clock, basis)
    own = Clock(basis.start, (basis.end - basis.start) // clock.step, clock.step_minutes, clock.zone)
    if not basis.start <= clock.start <= basis.end or own.floor(clock.start) != own.ceil(clock.start):
        message = tr(
            "The earlier plan runs from {start} to {end} in steps of {minutes} min. Start at one of them."
        )
        times = {"start": f"{basis.start:%Y-%m-%d %H:%M}", "end": f"{basis.end:%Y-%m-%d %H:%M}"}
        raise ReplanError(message.format(minutes=basis.step_minutes, **times))
    locomotives = scenario.network.area_of
    positions = {name: at for name, at in basis.state.locomotives.items() if name in locomotives}
    wagons = EmptyWagons.KEPT if basis.keeps_wagons else EmptyWagons.IGNORED
    before = Scenario(
        scenario.network,
        own,
        basis.trains,
        basis.standing,
        basis.closed_tracks,
        replace(scenario.settings, empty_wagons=wagons),
        carried=replace(basis.state, locomotives=positions),
        duties=tuple(duty for duty in basis.duties if duty.locomotive in locomotives),
    )
    # Its trains' routes and times may be amiss by now without harm: they have run.
    harmless = ("station", "terminal", "track", "place", "quay_end", "which")
    if faults := [finding for finding in validate(before) if finding.field not in harmless]:
        raise ScenarioError([tr("The earlier plan does not fit this workbook."), *faults])
    return before


def _refuse_other_clock(clock: Clock, basis: Basis) -> None:
    if (basis.start.tzinfo is None) != (clock.zone is None):
        raise ReplanError(tr("Only one of the plan and the workbook has a Time zone. Set it as it was."))
    if basis.step_minutes != clock.step_minutes:
        message = tr("The plan was made in steps of {minutes} min. Set Step to that.")
        raise ReplanError(message.format(minutes=basis.step_minutes))


def _refuse_retimed(scenario: Scenario, before: Scenario, past: Plan) -> None:
    names, start, found = same_runs(before.trains, scenario.trains), scenario.clock.start, []
    for call in past.trains:
        if (
            call.time
            and not call.recorded
            and call.train in names
            and scenario.train[names[call.train]].time >= start
        ):
            message = tr(
                "Train {train} ran at {time} in the earlier plan, but the timetable now has it at {new}."
            )
            new = scenario.clock.label(scenario.train[names[call.train]].time)
            text = message.format(train=call.train, time=scenario.clock.label(call.time), new=new)
            found.append(Violation(Rule.PLAN, text, call.train, call.time, call))
    if found:
        raise ReplanError(tr("The timetable contradicts what happened before Start."), found)


def restore(scenario: Scenario, plan: Plan) -> tuple[Scenario, Plan]:
    """The scenario in which to check, show or replan `plan`, and the plan under that scenario's names.

    `scenario` is the workbook, read for the plan's hours. If the plan continues another, it brings its own
    state at Start. Raises `ScenarioError`.
    """
    basis = plan.basis
    scenario = with_times(scenario, plan.log) if plan.log else scenario
    if basis is None or (basis.start.tzinfo is None) != (scenario.clock.zone is None):
        return as_planned(scenario, plan), plan
    if not basis.state.continued or basis.start != scenario.clock.start:
        names = same_runs([t for t in basis.trains if t.number not in scenario.train], scenario.trains)
        taken = {train.number for train in basis.trains}
        names = {old: new for old, new in names.items() if new not in taken}
    else:
        _refuse_other_clock(scenario.clock, basis)
        merge = TimetableMerge(with_lasting(scenario, basis), basis.state, basis.trains)
        scenario, names = merge.scenario, {old: new for old, new in merge.names.items() if old != new}
    if findings := validate(scenario, plan.model):
        raise ScenarioError(findings)
    plan = adopted(plan, scenario.clock, names) if names else plan
    return as_planned(scenario, plan), plan


def join(scenario: Scenario, plans: Sequence[Plan]) -> Plan:
    """One plan for `scenario` from plans that continue each other.

    Each counts until the next one starts, and the last until the scenario ends.
    """
    entries: list[PlanEntry] = []
    replans: list[datetime] = []
    pairs: dict[str, str] = {}
    for plan in plans:
        if plan.basis is None:
            raise ReplanError(tr("A plan that does not say when it starts cannot be joined to others."))
        start = scenario.clock.own(plan.basis.start)
        plan = adopted(plan, scenario.clock, same_runs(plan.basis.trains, scenario.trains))
        pairs = {call.train: call.wagons_from for call in plan.trains if call.wagons_from} | {
            call.train: call.wagons_from
            for call in entries
            if isinstance(call, TrainCall) and call.wagons_from and _began(call, start)
        }
        entries = [each for each in entries if _began(each, start)]
        entries += [e for e in entries_of(plan) if not isinstance(e, TrainCall) or e.time]
        replans = [*(moment for moment in replans if moment < start), start, *plan.replans]
    end, scenario = scenario.clock.end, with_pairs(scenario, pairs)
    if runs_on := any(_ends_after(each, end) for each in entries):
        # What is under way at the end can only be held as a record.
        begun = (each for each in entries if _began(each, end))
        entries = [replace(e, inferred=True) if _ends_after(e, end) and not e.recorded else e for e in begun]
        replans = [*(moment for moment in replans if moment < end), end]
    whole = replace(plan_of(with_every_train(scenario, entries)), replans=tuple(replans[1:]))
    if runs_on:  # Only the basis can say which set is being loaded for a departure after the end.
        whole = with_basis(scenario, whole)
    return replace(whole, cost=check(scenario, whole).cost)


def _began(entry: PlanEntry, now: datetime) -> bool:
    time = time_of(entry)
    return time is not None and time < now


def _ends_after(entry: PlanEntry, end: datetime) -> bool:
    return ((entry.time or end) if isinstance(entry, TrainCall) else entry.end) > end
