"""Time to the first plan, and the gap at the limit, for the fast and the published form of the flow model.

python -m tests.benchmarks.flow night            the La Spezia example
python -m tests.benchmarks.flow trains steps     the design of the paper's two timing tables
python -m tests.benchmarks.flow day              24 hours
"""

import argparse
import math
import multiprocessing
import resource
import time
from concurrent.futures import ProcessPoolExecutor
from typing import NamedTuple

from app import api
from solver.flow.published_model import build_model
from solver.milp.highs import Ending, Program
from solver.plan import gap_between
from tests.benchmarks.flow_instances import instance, night

SIZES = {
    "trains": [(trains, 32) for trains in (2, 4, 6, 8, 10, 12)],
    "steps": [(8, steps) for steps in (24, 40, 48)],  # 8 trains at 32 steps are in the other table.
    "day": [(22, 96)],
}
HEADINGS = (
    "Trains, Steps, Seed, Status, First plan (s), Cost at half time, Cost, Bound, Gap, Seconds, CPU (s), MB"
)


class Run(NamedTuple):
    status: str
    plans: list[tuple[float, float]]
    """When each better plan came, and its cost."""
    bound: float | None


def fast(scenario, limit, gap):
    plans = []

    def heard(progress):
        if progress.plan:
            plans.append((progress.seconds, progress.cost))

    plan = api.solve(scenario, model="flow", time_limit=limit, gap=gap, on_progress=heard)
    return Run(plan.status, plans, plan.bound)


def published(scenario, limit, gap):
    began, plans = time.monotonic(), []
    model = build_model(scenario)
    program = Program(model, mip_rel_gap=gap)
    outcome = program.solve(
        limit - (time.monotonic() - began), lambda _: plans.append((time.monotonic() - began, math.nan))
    )
    if plans:
        plans[-1] = plans[-1][0], outcome.cost
    status = {Ending.SOLVED: "optimal", Ending.INFEASIBLE: "infeasible"}.get(outcome.ending)
    return Run(status or ("feasible" if plans else "unknown"), plans, outcome.bound)


def measure(form, size, seed, limit, gap):
    scenario = instance(*size, seed) if size else night()
    began, worked = time.monotonic(), time.process_time()
    status, plans, bound = form(scenario, limit, gap)
    seconds = time.monotonic() - began
    cost = plans[-1][1] if plans else None
    halfway = [cost for found, cost in plans if found <= limit / 2]
    bound = bound if bound and math.isfinite(bound) else None
    return [
        len(scenario.to_run),
        scenario.clock.steps,
        seed if size else "night",
        status,
        _shown(plans[0][0] if plans else None, ".1f"),
        _shown(halfway[-1] if halfway else None, ",.0f"),
        _shown(cost, ",.0f"),
        _shown(bound, ",.0f"),
        _shown(gap_between(cost, bound), ".2%"),
        f"{seconds:.1f}",
        f"{time.process_time() - worked:.1f}",
        resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024,
    ]


def _shown(value, style):
    return "–" if value is None or math.isnan(value) else format(value, style)


def _print_row(cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("tables", nargs="+", choices=["night", *SIZES])
    parser.add_argument("--published", action="store_true", help="the baseline: the published form, as it is")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--time-limit", type=float, default=60)
    parser.add_argument("--gap", type=float, default=0.001, help="a run ends at this share")
    arguments = parser.parse_args()
    form = published if arguments.published else fast
    _print_row(HEADINGS.split(", "))
    # One at a time, each in a new process, so that the peak memory is its own.
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool:
        for table in arguments.tables:
            for size in SIZES.get(table, [None]):
                for seed in range(arguments.seeds if size else 1):
                    run = pool.submit(measure, form, size, seed, arguments.time_limit, arguments.gap)
                    _print_row(run.result())


if __name__ == "__main__":
    main()
