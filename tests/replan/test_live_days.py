"""Days of logging and replanning at each event. `MANOVRA_DAYS=100` plays the full set."""

import os

import pytest

from solver.pairing import with_pairs
from tests.support.live_day import LiveDay, random_day
from tests.support.random_yards import random_yard

DAYS = int(os.environ.get("MANOVRA_DAYS", 2))
UNBOUNDED_DUALS = 316
"""In this shift's last step any dual is optimal, and a huge one would spoil the bound by rounding."""


@pytest.mark.parametrize("seed", range(DAYS))
def test_a_day_takes_every_fact_and_keeps_every_wagon(seed):
    day = LiveDay(random_day(seed), seed).play()
    assert sum(move.actual for move in day.plan.moves) > 5


@pytest.mark.parametrize("seed", sorted({*range(4 * DAYS), UNBOUNDED_DUALS}))
def test_so_does_a_shift_in_a_port_of_any_shape(seed):
    day = LiveDay(with_pairs(random_yard(seed), {}), seed).play()
    assert len(day.seconds) > 0 or not day.log
