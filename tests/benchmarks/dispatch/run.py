"""One solve, in a process of its own. Prints what happened as lines of JSON, so a killed run still tells."""

import json
import os
import pickle
import resource
import subprocess
import sys
import time
from collections import Counter
from functools import wraps
from pathlib import Path
from types import SimpleNamespace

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


def manovra(enough=0, not_before=0):
    """It stops once the gap is `enough`, but `not_before` so many seconds."""
    from solver.dispatch.assignment import assemble
    from solver.dispatch.packed_instance import PackedInstance
    from solver.dispatch.pricing.subproblem import Subproblem
    from solver.dispatch.search import lagrangian, local_search, master, reduced_cost_fixing
    from solver.milp import highs, monitor
    from solver.progress import Options
    from solver.solve import solve

    for phase, owner, name in (
        ("graphs", PackedInstance, "__init__"),
        ("graphs", PackedInstance, "prepare_halves"),
        ("annealing", local_search.LocalSearch, "improve"),
        ("annealing", local_search.LocalSearch, "pause"),
        ("ascent", lagrangian.LagrangianRelaxation, "ascend"),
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

    heard = []

    def hear(progress):
        heard.append(progress)
        tell(cost=progress.cost, bound=progress.bound, moves=progress.plan and len(progress.plan.moves))

    def is_enough():
        return heard[-1].seconds >= float(not_before) and (heard[-1].gap or 1) < float(enough)

    return lambda scenario, seconds: solve(scenario, Options(time_limit=seconds), hear, is_enough)


def release(checkout):
    def solve(scenario, seconds):
        script = Path(__file__).with_name("released.py")
        command, plain = [sys.executable, "-P", script, str(seconds)], pickle.dumps(scenario)
        subprocess.run(command, input=plain, env={**os.environ, "PYTHONPATH": checkout}, check=True)
        return SimpleNamespace(cost=None, bound=None)

    return solve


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


def main(method, case, seed, seconds, *more):
    from tests.benchmarks.dispatch.families import scenario_of

    solve = {"manovra": manovra, "plain": plain, "cp-sat": cp_sat, "release": release}[method](*more)
    tell(event="loaded")
    scenario = scenario_of(case, int(seed))
    tell(event="read", trains=len(scenario.to_run))
    plan = timed("other", solve)(scenario, float(seconds))
    tell(event="done", cost=plan.cost, bound=plan.bound, phases=PHASES)


if __name__ == "__main__":
    main(*sys.argv[1:])
