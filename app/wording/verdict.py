"""How a plan stands, in one line."""

from collections.abc import Iterator

from app.wording.delays import cargo_delays, loading_delays
from app.wording.quantities import GAP_NOISE, gap_text
from app.wording.terms import short_number
from solver.plan import Model, Plan, Status
from solver.replan import departures_ahead
from solver.scenario import Scenario
from solver.text import tr


def verdict(scenario: Scenario, plan: Plan, quality: bool = True) -> str:
    """How things stand, in one line. With `quality`, also how near the best possible that is."""
    if plan.status is Status.INFEASIBLE:
        return tr("No plan can keep to the rules.")
    if not plan.found:
        return tr("No plan was found before the search ended.")
    facts = [*_about_trains(plan), *_about_cargo(scenario, plan), _about_moves(plan)]
    return " ".join([*facts, _about_quality(plan)] if quality else facts)


def look_ahead_verdict(scenario: Scenario, plan: Plan) -> str:
    """Of all that is planned, to follow the shift's own verdict."""
    text = tr("With the look-ahead, until {end}: {verdict}")
    return text.format(
        end=f"{scenario.clock.end:%Y-%m-%d %H:%M}", verdict=verdict(scenario, plan, quality=False)
    )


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


def _about_trains(plan: Plan) -> Iterator[str]:
    missed = sum(call.time is None for call in plan.trains)
    late = sum(call.time is not None and call.late > 0 for call in plan.trains)
    on_time = len(plan.trains) - missed - late
    if not plan.trains:
        yield tr("No train arrives or leaves.")
    elif missed or late:
        yield from _counted(missed, tr("1 train missed."), tr("{count} trains missed."))
        yield from _counted(late, tr("1 train late."), tr("{count} trains late."))
        yield from _counted(on_time, tr("1 on time."), tr("{count} on time."))
    else:
        yield from _counted(on_time, tr("The only train is on time."), tr("All {count} trains on time."))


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


def _about_quality(plan: Plan) -> str:
    if plan.gap is None:
        return tr("A better plan may exist.")
    if plan.gap < GAP_NOISE:
        return tr("The best possible plan.")
    # The gap is a share of this plan's cost, so when it is wide "within 99%" would flatter the plan.
    if plan.gap > 0.1:
        return tr("A better plan may save up to {gap}.").format(gap=gap_text(plan.gap))
    return tr("Within {gap} of the best possible.").format(gap=gap_text(plan.gap))
