"""What each yard rule costs in trains a day: `python -m tests.benchmarks.yard_rules [BOOK]`.

It plans the balanced samples of a what-if study of 24 hours, with all rules and with each switched off. A
sample's limit is the most trains for which a plan with nothing late is known. It is exact if one
train more was proven infeasible. If that was undecided, the true limit may be higher, and the table says how
often. With no workbook it studies the La Spezia day.
"""

import math
import time
from argparse import ArgumentParser
from collections import Counter
from dataclasses import replace
from functools import partial
from statistics import fmean, stdev
from typing import NamedTuple

from app.workbook import read_workbooks
from app.workbook.examples import example_path
from solver.plan import Model
from solver.studies.changes import Change, ChangeKind, Variant
from solver.studies.sampling import MOST_TRAINS, Mix, Sampling
from solver.studies.study import BASELINE, Case, Question, Study, usual_options
from solver.studies.verdicts import Verdict, run_trial
from solver.studies.yard_rules import YardRule, rules_of
from tests.benchmarks.capacity import load

STRIDE = 4
"""A feasible sample is quick and an undecided one takes the whole time limit, so the search goes upwards."""
WITHOUT_GANGS, WITHOUT_ANY = f"Without {YardRule.GANGS}", "Without any"


class Limit(NamedTuple):
    trains: int
    exact: bool


def study_of(scenario, time_limit, due_hours, seed):
    off = {rule: Change(ChangeKind.WITHOUT, (rule.value,)) for rule in rules_of(scenario)}
    # Start places bear only on the first minutes of the day, so they get no row of their own.
    variants = [Variant(f"Without {rule}", (off[rule],)) for rule in off if rule is not YardRule.STARTS]
    variants.append(Variant(WITHOUT_ANY, tuple(off.values())))
    sampling = Sampling(mixes=(Mix.BALANCED,), trains=None, seed=seed, due_hours=due_hours)
    options = replace(usual_options(Model.DISPATCH, sampling), time_limit=time_limit)
    study = Study(Question.WHAT_IF, scenario, options, sampling, tuple(variants))
    study.check()
    return study


def limit_of(verdict_at, known=0):
    """In strides up from the trains `known` to be feasible until one fails, and then by bisection."""
    feasible, failing, proven = known, None, False
    while feasible + 1 != failing and feasible < MOST_TRAINS:
        stride = min(STRIDE, max(1, feasible - known)) if known else STRIDE
        trains = feasible + stride if failing is None else (feasible + failing) // 2
        if (verdict := verdict_at(trains)) is Verdict.FEASIBLE:
            feasible = trains
        else:
            failing, proven = trains, verdict is Verdict.INFEASIBLE
    return Limit(feasible, proven)


def measure(study, sample, verdicts):
    """The sample's limit in each variant.

    More gangs spoil no plan, and nor does switching another rule off. So each variant starts from the limit
    of a harder one, and a search that has bad luck cannot make a rule look like a help.
    """

    def verdict_at(variant, trains):
        trial = study.trial(Case(variant, Mix.BALANCED, trains, sample))
        verdict = run_trial(replace(trial, polish=0)).verdict
        verdicts[verdict] += 1
        return verdict

    names, limits = [variant.name for variant in study.variants], {}
    hardest = names.index(WITHOUT_GANGS) if WITHOUT_GANGS in names else BASELINE
    for variant in dict.fromkeys([hardest, *range(len(names))]):
        harder = hardest if variant == BASELINE or names[variant] == WITHOUT_ANY else BASELINE
        known = 0 if variant == hardest else limits[harder].trains
        limits[variant] = limit_of(partial(verdict_at, variant), known)
    return [limits[variant] for variant in range(len(names))]


def table(names, samples):
    """A gain is a difference of limits. Unless they are all exact it is an estimate, and no bound."""
    yield "| Variant | Trains a day, mean | In 9 cases of 10 | Gain (standard error) | Undecided limits |"
    yield "|---|---|---|---|---|"
    for number, name in enumerate(names):
        limits = [sample[number] for sample in samples]
        undecided = sum(not limit.exact for limit in limits)
        at_least, trains = "≥ " * bool(undecided), sorted(limit.trains for limit in limits)
        gains = [sample[number].trains - sample[BASELINE].trains for sample in samples]
        error = f" ({stdev(gains) / math.sqrt(len(gains)):.1f})" if len(gains) > 1 else ""
        gain = "" if number == BASELINE else f"{fmean(gains):+.1f}{error}"
        yield (
            f"| {name} | {at_least}{fmean(trains):.1f} | {at_least}{trains[len(trains) // 10]} "
            f"| {gain} | {undecided} of {len(limits)} |"
        )


def main():
    parser, usual = ArgumentParser(description=__doc__), Sampling()
    parser.add_argument("book", nargs="?", default=example_path("day"))
    parser.add_argument("--samples", type=int, default=usual.samples)
    parser.add_argument(
        "--minutes", type=float, default=math.inf, help="start no sample that would end later"
    )
    parser.add_argument("--time-limit", type=float, default=3, help="seconds for each plan")
    parser.add_argument("--due", type=float, default=8, help="hours; the day example gives its arrivals 8")
    parser.add_argument("--seed", type=int, default=usual.seed)
    arguments = parser.parse_args()
    scenario = read_workbooks([arguments.book], hours=24).scenario
    study = study_of(scenario, arguments.time_limit, arguments.due, arguments.seed)
    samples, verdicts, began, load_before = [], Counter(), time.monotonic(), load()
    for sample in range(1, arguments.samples + 1):
        samples.append(measure(study, sample, verdicts))
        seconds = time.monotonic() - began
        limits = (f"{limit.trains}{'+' * (not limit.exact)}" for limit in samples[-1])
        print(f"sample {sample}, after {seconds:.0f} s:", *limits, flush=True)
        if seconds * (sample + 1) / sample > 60 * arguments.minutes:
            break
    print(*table([variant.name for variant in study.variants], samples), sep="\n")
    print(f"{arguments.time_limit:g} s a plan, Due {arguments.due:g} h, load {load_before} to {load()}")
    print("Plans:", ", ".join(f"{verdicts[verdict]} {verdict}" for verdict in Verdict))
    print("Trains not copied:", ", ".join(study.timetables.unfit) or "none")


if __name__ == "__main__":
    main()
