"""How a plan stands, in one line."""

from collections.abc import Iterator
from datetime import timedelta

from app.wording.delays import cargo_delays, loading_delays
from app.wording.punctuality import cancelled_trains, port_delays, postponed_trains
from app.wording.quantities import GAP_NOISE, duration_text, gap_text
from app.wording.terms import short_number
from solver.check.dispatch.work import coupling_steps
from solver.logged import as_planned
from solver.plan import LightRun, Model, Move, Plan, Status
from solver.replan import departures_ahead, shift_of
from solver.scenario import Scenario
from solver.text import tr


def verdict(scenario: Scenario, plan: Plan, quality: bool = True) -> str:
    """How things stand, in one line. With `quality`, also how near the best possible that is."""
    if plan.status is Status.INFEASIBLE:
        return tr("No plan can keep to the rules.")
    if not plan.found:
        return tr("No plan was found before the search ended.")
    scenario = as_planned(scenario, plan)
    facts = [*_about_trains(scenario, plan), *_about_cargo(scenario, plan), _about_moves(plan)]
    return " ".join([*facts, quality_text(plan)] if quality else facts)


def shift_verdict(scenario: Scenario, plan: Plan, quality: bool = True) -> str:
    """Without the trains and moves of the look-ahead."""
    return verdict(*shift_of(as_planned(scenario, plan), plan), quality)


def look_ahead_verdict(scenario: Scenario, plan: Plan) -> str:
    """Of all that is planned, to follow the shift's own verdict."""
    text = tr("With the look-ahead, until {end}: {verdict}")
    return text.format(
        end=f"{scenario.clock.end:%Y-%m-%d %H:%M}", verdict=verdict(scenario, plan, quality=False)
    )


def look_ahead_trouble(scenario: Scenario, plan: Plan) -> str:
    """What the shift's verdict would hide. Empty if the port makes no train of the look-ahead late."""
    own, late = shift_of(scenario, plan)[1].trains, port_delays(scenario, plan)
    trains = [c.train for c in plan.trains if c not in own and (c.time is None or c.train in late)]
    text = tr("Late or missed in the look-ahead: {trains}.")
    return text.format(trains=", ".join(map(short_number, trains))) if trains else ""


def look_ahead_warning(scenario: Scenario, plan: Plan, flag: bool = False) -> str:
    """Empty if the plan looks ahead, or no train runs after it. The command line asks for its `flag`."""
    end = scenario.clock.end
    later = [train for train in scenario.trains if train.time >= end]
    if not (later and plan.found) or plan.model is Model.FLOW or (plan.basis and plan.basis.shift_end):
        return ""
    sentences = [tr("This plan does not look ahead, so it may make trains of the next shift late.")]
    if flag:
        return " ".join([*sentences, tr("Add {flag}.").format(flag="--look-ahead auto")])
    if trains := ", ".join(short_number(train.number) for train in departures_ahead(scenario)):
        sentences.append(
            tr("It does not load these, which leave soon after it ends: {trains}.").format(trains=trains)
        )
    return " ".join([*sentences, tr("Set Look ahead to “auto” and plan again.")])


def _counted(count: int, one: str, many: str) -> Iterator[str]:
    if count:
        yield one if count == 1 else many.format(count=count)


def _about_trains(scenario: Scenario, plan: Plan) -> Iterator[str]:
    running = [call.late for call in plan.trains if call.time]
    missed, late = len(plan.trains) - len(running), len(port_delays(scenario, plan))
    own = sum(minutes > 0 for minutes in running) - late + len(postponed_trains(scenario))
    early, on_time = sum(minutes < 0 for minutes in running), running.count(0)
    if missed or late or own or early:
        yield from _counted(missed, tr("1 train missed."), tr("{count} trains missed."))
        if own:
            yield from _counted(
                late, tr("1 train made late by the port."), tr("{count} trains made late by the port.")
            )
            yield from _counted(
                own, tr("1 train late for outside reasons."), tr("{count} trains late for outside reasons.")
            )
        else:
            yield from _counted(late, tr("1 train late."), tr("{count} trains late."))
        yield from _counted(early, tr("1 train early."), tr("{count} trains early."))
        yield from _counted(on_time, tr("1 on time."), tr("{count} on time."))
    elif on_time:
        yield from _counted(on_time, tr("The only train is on time."), tr("All {count} trains on time."))
    else:
        yield tr("No train arrives or leaves.")
    yield from _counted(
        len(cancelled_trains(scenario)), tr("1 train cancelled."), tr("{count} trains cancelled.")
    )


def _about_cargo(scenario: Scenario, plan: Plan) -> Iterator[str]:
    missed = [delay.missed for delay in cargo_delays(scenario, plan, scenario.clock.label)]
    yield from _counted(
        missed.count(True),
        tr("Cargo of 1 train due but not unloaded."),
        tr("Cargo of {count} trains due but not unloaded."),
    )
    yield from _counted(
        missed.count(False),
        tr("Cargo of 1 train unloaded late."),
        tr("Cargo of {count} trains unloaded late."),
    )
    yield from _counted(
        len(list(loading_delays(scenario, plan, scenario.clock.label))),
        tr("1 train loaded past its slot."),
        tr("{count} trains loaded past their slots."),
    )


def _about_moves(plan: Plan) -> str:
    return next(_counted(len(plan.moves), tr("1 move."), tr("{count} moves.")), tr("No moves."))


def locomotive_hours(scenario: Scenario, plan: Plan) -> Iterator[str]:
    """With cars, coupling and running light. A flow plan has no locomotives."""
    if plan.model is Model.DISPATCH and plan.moves:
        runs: list[Move | LightRun] = [*plan.moves, *plan.light_runs]
        coupling = sum(coupling_steps(scenario, plan.moves)) * scenario.clock.step
        work = sum((run.end - run.start for run in runs), coupling)
        yield tr("Locomotives in use: {hours}.").format(hours=duration_text(work // timedelta(minutes=1)))


def quality_text(plan: Plan) -> str:
    if plan.gap is None and plan.rest_gap is not None:
        if plan.rest_gap < GAP_NOISE:
            return tr("The part still to come is the best possible.")
        return tr("A better plan may save up to {gap} of the part still to come.").format(
            gap=gap_text(plan.rest_gap)
        )
    if plan.gap is None and plan.replans:
        return tr("No gap is known for the part still to come.")
    if plan.gap is None:
        return tr("A better plan may exist.")
    if plan.gap < GAP_NOISE:
        return tr("The best possible plan.")
    # The gap is a share of this plan's cost, so when it is wide "within 99%" would flatter the plan.
    if plan.gap > 0.1:
        return tr("A better plan may save up to {gap}.").format(gap=gap_text(plan.gap))
    return tr("Within {gap} of the best possible.").format(gap=gap_text(plan.gap))
