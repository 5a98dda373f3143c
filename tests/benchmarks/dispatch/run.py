"""One solve, in a process of its own. Prints what happened as lines of JSON, so a killed run still tells."""

import json
import resource
import sys
import time
from collections import Counter
from functools import wraps

PHASES = Counter()
_open = []


def tell(**facts):
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(json.dumps({"clock": time.time(), "memory": peak, **facts}), flush=True)


def timed(phase, function):
    """Time spent in an inner phase does not count for the outer one."""

    @wraps(function)
    def wrapper(*arguments, **named):
        began = time.perf_counter()
        _open.append(phase)
        try:
            return function(*arguments, **named)
        finally:
            _open.pop()
            spent = time.perf_counter() - began
            PHASES[phase] += spent
            if _open:
                PHASES[_open[-1]] -= spent

    return wrapper


def manovra():
    from solver.dispatch.assignment import assemble
    from solver.dispatch.pricing.subproblem import Subproblem
    from solver.dispatch.search import master, reduced_cost_fixing
    from solver.milp import highs, monitor
    from solver.progress import Options
    from solver.solve import solve

    for phase, owner, name in (
        ("Pyomo", master, "build_model"),
        ("Pyomo", reduced_cost_fixing, "build_model"),
        ("hand-over", highs.Program, "__init__"),
        ("hand-over", master.Master, "add"),
        ("HiGHS", highs.Program, "solve"),
        ("pricing", Subproblem, "cheapest"),
        ("assignment", assemble, "assign_tracks"),
        ("check", monitor, "check"),
    ):
        setattr(owner, name, timed(phase, getattr(owner, name)))

    def hear(progress):
        tell(cost=progress.cost, bound=progress.bound, moves=progress.plan and len(progress.plan.moves))

    return lambda scenario, seconds: solve(scenario, Options(time_limit=seconds), hear)


def plain():
    from tests.support.plain_model import solve_plainly

    return lambda scenario, seconds: solve_plainly(scenario, seconds, gap=0.001, on_cost=_found)


def cp_sat():
    from tests.benchmarks.cp_sat import solve_with_cp_sat

    return lambda scenario, seconds: solve_with_cp_sat(
        scenario, seconds, lambda plan: _found(plan.cost, len(plan.moves))
    )


def _found(cost, moves=1):
    tell(cost=cost, moves=moves)


def main(method, case, seed, seconds):
    from tests.benchmarks.dispatch.families import scenario_of

    solve = {"manovra": manovra, "plain": plain, "cp-sat": cp_sat}[method]()
    tell(event="loaded")
    scenario = scenario_of(case, int(seed))
    tell(event="read", trains=len(scenario.to_run))
    plan = timed("other", solve)(scenario, float(seconds))
    tell(event="done", cost=plan.cost, bound=plan.bound, phases=PHASES)


if __name__ == "__main__":
    main(*sys.argv[1:])
