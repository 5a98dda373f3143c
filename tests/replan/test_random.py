"""Random disruptions at random times. MANOVRA_SEEDS=1000 runs them wide."""

import os
import random
from dataclasses import replace
from datetime import timedelta

import pytest

from solver.check import check, check_past, state_at
from solver.pairing import paired, with_pairs
from solver.plan import Status
from solver.plan_file import plan_from_json, plan_to_json
from solver.progress import Options
from solver.replan import Request, continue_from, contradictions, join, replan, restore, with_basis
from solver.replan.entries import entries_of, plan_of, with_every_train
from solver.replan.past import cut
from solver.solve import solve
from tests.replan.disruptions import disrupt
from tests.support.random_scenarios import random_scenario
from tests.support.random_yards import random_yard

SEEDS = range(int(os.environ.get("MANOVRA_SEEDS", 12)))
QUICK = Options(gap=0.02, time_limit=20)


@pytest.fixture(params=[random_scenario, random_yard])
def draw(request):
    return lambda seed: paired(request.param(seed))


def saved(plan):
    return plan_from_json(plan_to_json(plan))


def begun(plan, now):
    return [task for task in plan.tasks if task.start < now]


def during(scenario, first, last):
    return replace(
        scenario, clock=replace(scenario.clock, start=scenario.clock.time(first), steps=last - first)
    )


# The last three undo work from before an earlier replan.
@pytest.mark.parametrize("seed", sorted({*SEEDS, 16, 76, 80}))
def test_the_past_never_changes_and_the_plan_always_passes(draw, seed):
    dice, scenario = random.Random(seed), draw(seed)
    clock, plan = scenario.clock, with_basis(scenario, solve(scenario, QUICK))
    for step in sorted(dice.sample(range(clock.steps), 3)):
        now = clock.time(step) - timedelta(minutes=dice.choice([0, 2]))
        scenario = disrupt(with_pairs(scenario, {}), now, dice)
        request = Request(saved(plan), now)
        contradicted = contradictions(scenario, request)
        marked = tuple(dice.sample(begun(plan, now), 1)) if begun(plan, now) and dice.random() < 0.2 else ()
        shown = []
        result = replan(scenario, replace(request, trust_workbook=True, not_done=marked), QUICK, shown.append)
        if result.plan.status is Status.INFEASIBLE:
            # Only cars that are already heading for a track can leave no way out.
            assert any(move.start < now < move.end - clock.step for move in plan.moves)
            return
        for each in [saved(result.plan), *(progress.plan for progress in shown if progress.plan)]:
            assert check(scenario, each).violations == ()
        assert bool(result.undone) == bool(contradicted or marked)
        kept = [task for task in begun(plan, now) if task not in result.undone]
        assert all(task in result.plan.tasks for task in kept)
        if not result.undone:
            assert begun(result.plan, now) == kept
            for call in plan.trains:
                if (
                    call.time
                    and call.time < now
                    and call.time - scenario.train[call.train].time == timedelta(minutes=call.late)
                ):
                    assert call in result.plan.trains
        plan = result.plan


@pytest.mark.parametrize("seed", SEEDS)
def test_the_rest_of_a_plan_passes_and_costs_the_whole_less_a_constant(draw, seed):
    scenario = draw(seed)
    plan, step = solve(scenario, QUICK), random.Random(seed).randrange(1, scenario.clock.steps)
    parts = cut(scenario, plan, scenario.clock.time(step))
    rest = scenario.starting_from(state_at(scenario, plan, scenario.clock.time(step)))
    other = solve(rest, QUICK)
    constants = []
    for future in (parts.future, entries_of(other)):
        alone = check(rest, plan_of(with_every_train(rest, future)))
        whole = check(scenario, plan_of(with_every_train(scenario, [*future, *parts.done]), parts.past))
        assert alone.violations == whole.violations == ()
        constants.append(whole.cost - alone.cost)
    assert constants[0] == pytest.approx(constants[1])


@pytest.mark.parametrize("seed", SEEDS)
def test_shifts_join_into_a_plan_that_passes(draw, seed):
    dice, whole = random.Random(seed), draw(seed)
    end = whole.clock.steps
    starts = [0, *sorted(dice.sample(range(1, end), 2))]
    plans = []
    for first, following in zip(starts, [*starts[1:], end], strict=True):
        # A shift that ends before a base or a break is due would owe neither.
        book = during(with_pairs(whole, {}), first, end if whole.duties else dice.choice([following, end]))
        shift = continue_from(book, plans[-1]).scenario if plans else book
        plan = solve(shift, QUICK)
        plans.append(saved(with_basis(shift, plan)))
        assert check(*restore(book, plans[-1])).violations == ()
    joined = join(whole, plans)
    for number in range(len(joined.replans) + 1):
        now = (*joined.replans, whole.clock.end)[number]
        assert check_past(whole, cut(whole, joined, now).past, now) == ()
    assert check(whole, joined).violations == ()


@pytest.mark.parametrize("seed", SEEDS)
def test_a_file_with_no_basis_gives_the_same_state(seed):
    whole = random_scenario(seed)
    plan = solve(whole, QUICK)
    book = during(whole, random.Random(seed).randrange(1, whole.clock.steps), whole.clock.steps)

    def state(scenario):
        rake = {train.number: train.wagons_from or train.number for train in scenario.trains}
        rows = {
            (rake.get(r.train), half, r.place, r.track, r.load)
            for r in scenario.standing
            for half in r.part.halves
        }
        state = scenario.state
        return (
            rows,
            state.locomotives,
            set(scenario.still_held),
            state.overdue,
            {t.number for t in scenario.to_run},
        )

    assert state(continue_from(book, plan, whole).scenario) == state(
        continue_from(book, with_basis(whole, plan)).scenario
    )
