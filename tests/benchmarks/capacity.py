"""The default capacity study, timed: `python -m tests.benchmarks.capacity [BOOK] [--model MODEL]`.

With no workbook it studies the La Spezia night. Processor time is given beside wall time, as the load of
other programs stretches only the latter, and with it the share of samples that run out of time.
"""

import os
import time
from argparse import ArgumentParser
from dataclasses import replace
from statistics import median

from app import api
from app.studies.findings import findings_of
from app.studies.running import run_study
from app.studies.workers import LocalWorkers
from app.workbook.examples import example_path
from solver.plan import Model
from solver.studies.sampling import SAMPLE_SECONDS, Mix, Sampling
from solver.studies.study import BASELINE, Question, Results, Study, usual_options
from solver.studies.verdicts import Verdict

PUBLISHED = {Mix.BALANCED: (10, 9, 7, 3, 0), Mix.ARRIVALS: (10, 9, 6, 6, 2), Mix.DEPARTURES: (7, 2, 0, 0, 0)}
"""Feasible instances of 10, from 10 trains up, in Caballini, Fioribello, Sacone and Siri (2016)."""


def load():
    return f"{os.getloadavg()[0]:.1f}" if hasattr(os, "getloadavg") else "unknown"


def measure(book, model, time_limit, jobs):
    sampling = Sampling()
    options = replace(usual_options(model, sampling), time_limit=time_limit)
    results = Results(Study(Question.CAPACITY, api.read(book, model=model), options, sampling))
    workers, load_before = LocalWorkers(jobs), load()
    began, processor = time.monotonic(), sum(os.times()[:4])
    run_study(results, workers)
    print(f"{model}, {workers.size} processes, {time_limit:g} s a sample, load {load_before} to {load()}")
    print(f"  wall {time.monotonic() - began:.0f} s, processor {sum(os.times()[:4]) - processor:.0f} s")
    report(results)


def report(results):
    for verdict in Verdict:
        seconds = [outcome.seconds for outcome in results.outcomes.values() if outcome.verdict is verdict]
        times = f", median {median(seconds):.1f} s, longest {max(seconds):.1f} s" if seconds else ""
        print(f"  {verdict}: {len(seconds)} ({len(seconds) / len(results.outcomes):.1%}){times}")
    for mix, published in PUBLISHED.items():
        stats_by_count = results.stats_by_count(BASELINE, mix).values()
        print(
            f"  {mix}: feasible {[stats.feasible for stats in stats_by_count]}, published {list(published)}"
        )
        print(f"    undecided {[stats.undecided for stats in stats_by_count]}")
        print(f"    mean cost {[stats.cost_mean and round(stats.cost_mean) for stats in stats_by_count]}")
    findings = findings_of(results)
    print(*(f"  {line}" for line in (*findings.answers, *findings.cautions)), sep="\n", flush=True)


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("book", nargs="?", default=example_path("night"))
    parser.add_argument("--model", type=Model, choices=list(Model))
    parser.add_argument("--time-limit", type=float, default=SAMPLE_SECONDS)
    parser.add_argument("--jobs", type=int)
    arguments = parser.parse_args()
    for model in [arguments.model] if arguments.model else Model:
        measure(arguments.book, model, arguments.time_limit, arguments.jobs)


if __name__ == "__main__":
    main()
