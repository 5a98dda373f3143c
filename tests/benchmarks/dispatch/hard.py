"""The hard days, beside CP-SAT and a release: `python -m tests.benchmarks.dispatch.hard --help`."""

import sys
from argparse import ArgumentParser
from pathlib import Path

from tests.benchmarks.dispatch.families import HARD, SIZES
from tests.benchmarks.dispatch.runs import run, spread, table

SECONDS = {"tight": 10, "rush": 30}
NEAR = 0.02


def measure(case, seed, seconds, baselines):
    """Each method's run up to `seconds`, and the best cost known.

    Ours goes on for twice the time, unless its bound shows that no plan is much better.
    """
    ours = run("manovra", case, seed, 2 * seconds, NEAR, seconds if baselines else 0)
    runs = {"Manovra": ours} | {name: run(*how[:1], case, seed, seconds, *how[1:]) for name, how in baselines}
    best = min(each.cost for each in runs.values())
    runs = {name: each.by(seconds) for name, each in runs.items()}
    print(case, seed, best, *(f"{name} {r.cost} {r.gap:.3f}" for name, r in runs.items()), file=sys.stderr)
    return runs, best


def family_row(case, method, results):
    results = [(runs[method], runs["Manovra"], best) for runs, best in results if method in runs]
    bounded = method != "CP-SAT"
    return [
        case,
        method,
        len(results),
        spread([100 * (own.cost / best - 1) for own, _, best in results]),
        sum(own.cost <= (1 + NEAR) * best for own, _, best in results),
        spread([100 * own.gap for own, *_ in results]) if bounded else "",
        sum(own.gap < 0.1 for own, *_ in results) if bounded else "",
        spread([own.when(lambda each: each.get("bound")) for own, *_ in results]) if bounded else "",
        sum(own.cost < ours.cost - 0.5 for own, ours, _ in results) if method != "Manovra" else "",
        spread([own.memory for own, *_ in results], 0) if method == "Manovra" else "",
    ]


def main():
    parser = ArgumentParser(description="Times the dispatch model on hard days. Needs Linux or macOS.")
    parser.add_argument("--books", nargs="+", default=[], help="workbooks; rush days have rush in their name")
    parser.add_argument("--seeds", type=int, default=20)
    parser.add_argument("--baseline-seeds", type=int, nargs=2, default=[10, 4], metavar=("TIGHT", "RUSH"))
    parser.add_argument("--release", help="a checkout of an earlier release, as a baseline")
    arguments = parser.parse_args()
    baselines = [
        ("CP-SAT", ["cp-sat"]),
        *[("Release", ["release", arguments.release])] * bool(arguments.release),
    ]
    methods, books, families = ["Manovra", *(name for name, _ in baselines)], [], []
    for book in arguments.books:
        seconds = SECONDS["rush" if "rush" in Path(book).stem else "tight"]
        runs, _ = measure(book, 0, seconds, baselines)
        gaps = {name: f" ({100 * own.gap:.1f}%)" * (own.gap < 1) for name, own in runs.items()}
        books.append([Path(book).stem, seconds, *(f"{runs[name].cost:,.0f}{gaps[name]}" for name in methods)])
    for family, compared in zip(HARD, arguments.baseline_seeds, strict=True):
        for rules in SIZES[family]:
            # Neither baseline knows the yard rules.
            case, own = f"{family}:{rules}", baselines if rules == "plain" else []
            results = [
                measure(case, n, SECONDS[family], own * (n < compared)) for n in range(arguments.seeds)
            ]
            families += [family_row(case, name, results) for name in methods if name in results[0][0]]
    print(table(["Case", "Seconds", *methods], books), end="\n\n")
    heads = ["Over the best known, %", "Within 2%", "Gap, %", "Under 10%", "First bound", "Cheaper", "MB"]
    print(table(["Family", "Method", "Runs", *heads], families))


if __name__ == "__main__":
    main()
