"""A careless log: gaps, blanks, facts out of order and taken back. `MANOVRA_SEEDS=500` runs more."""

import os
import random
from dataclasses import replace
from datetime import timedelta

import pytest

from solver.check import check
from solver.errors import ScenarioError
from solver.log import Event, Fact
from solver.network import PlaceKind
from solver.pairing import with_pairs
from solver.plan_file import plan_from_json, plan_to_json
from solver.progress import Options
from solver.replan import ReplanError, Request, continue_from, replan, restore, with_basis
from solver.solve import solve
from solver.timetable import Part
from solver.validation import validate
from tests.support.random_yards import random_yard

QUICK = Options(gap=0.05, time_limit=5)


def any_fact(scenario, now, dice):
    network, event = scenario.network, dice.choice([*Event, Event.MOVED, Event.MOVED, Event.ARRIVED])
    jobs = event in (Event.LOADED, Event.UNLOADED)
    place = dice.choice(network.places_of(PlaceKind.TERMINAL) if jobs else network.places)
    time = now - timedelta(minutes=dice.choice([0, 0, 3, 20, 45, -30]))

    def maybe(value, chance=0.5):
        return value if dice.random() < chance else None

    where = maybe(place.name, 1 if event in (Event.LOCOMOTIVE, Event.DETACHED) else 0.5)
    train = dice.choice(scenario.trains)
    return Fact(
        time,
        event,
        None if event is Event.LOCOMOTIVE else train.number,
        maybe(dice.choice([Part.WHOLE, Part.FRONT, Part.REAR]), 0.25),
        where,
        maybe(dice.choice(place.tracks).name, 0.8) if where else None,
        maybe(dice.choice(list(network.area_of)), 1 if event is Event.LOCOMOTIVE else 0.2),
        maybe(time - timedelta(minutes=dice.randint(0, 40)), 0.3),
        cars={next(iter(train.cars)): 1} if event.changes_cars else {},
    )


def saved(plan):
    return plan_from_json(plan_to_json(plan))


@pytest.mark.parametrize("seed", range(int(os.environ.get("MANOVRA_SEEDS", 10))))
def test_every_replan_passes_and_the_next_shift_can_follow(seed):
    dice, book = random.Random(seed), replace(with_pairs(random_yard(seed), {}), log=())
    clock, plan = book.clock, with_basis(book, solve(book, QUICK))
    minutes = clock.steps * clock.step_minutes
    handover = clock.time(clock.steps * 2 // 3)
    for now in sorted(
        clock.start + timedelta(minutes=dice.randrange(1, minutes - clock.step_minutes)) for _ in range(7)
    ):
        if book.clock.start < handover <= now:
            book = replace(book, clock=replace(clock, start=handover, steps=clock.steps), standing=())
            try:
                shift = continue_from(book, plan).scenario
            except ReplanError as error:
                shift = continue_from(
                    book, plan, not_done=[each.entry for each in error.contradictions]
                ).scenario
            plan = saved(with_basis(shift, solve(shift, QUICK)))
        if not plan.found:
            return
        log = [*book.log, any_fact(book, now, dice)]
        if dice.random() < 0.15:
            log.pop(dice.randrange(len(log)))
        changed = replace(book, log=tuple(log))
        if validate(replace(changed, standing=plan.basis.standing), doubts=[(changed, "standing")]):
            continue
        try:
            result = replan(changed, Request(plan, now, trust_workbook=True), QUICK)
        except ScenarioError as error:
            assert "The log" in str(error) or "at that time" in str(error)
            continue
        if result.plan.found:
            book, plan = changed, saved(result.plan)
            assert check(restore(book, plan)[0], plan).violations == ()
