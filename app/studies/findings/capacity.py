"""How many trains the port takes."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from app.reports.sheets import Value
from app.studies.findings.shapes import Curves, Findings, ResultTable
from app.studies.findings.wording import capacity_sentence, sampling_of
from solver.studies.sampling import Mix
from solver.studies.study import BASELINE, Case, Results
from solver.text import tr


def findings(results: Results) -> Findings:
    sampling = sampling_of(results.study)
    curves = {mix.label: results.stats_by_count(BASELINE, mix) for mix in sampling.mixes}
    figures = [Curves(tr("Share of timetables that can be worked on time"), curves, sampling.cases_in_ten)]
    if delayed := results.delayed:
        if len(sampling.mixes) == 1:
            (perfect,), under = curves.values(), delayed.stats_by_count(BASELINE, sampling.mixes[0])
            figures = [
                replace(figures[0], curves={tr("On a perfect day"): perfect, tr("Under delays"): under})
            ]
        else:
            curves = {mix.label: delayed.stats_by_count(BASELINE, mix) for mix in sampling.mixes}
            figures.append(Curves(tr("Under delays"), curves, sampling.cases_in_ten))
    return Findings(
        tr("Capacity"),
        [f"{mix.label}: {answer}" for mix in sampling.mixes for answer in answer_for(results, BASELINE, mix)],
        figures,
        [counts_table(results, [BASELINE])],
    )


def answer_for(results: Results, variant: int, mix: Mix) -> Iterator[str]:
    """Nothing until all its samples are in, since the next could change it."""
    if results.settled(variant, mix):
        sentence, delayed = capacity_sentence(results.study, results.capacity(variant, mix)), results.delayed
        if delayed and delayed.settled(variant, mix):
            under = capacity_sentence(results.study, delayed.capacity(variant, mix))
            sentence = f"{sentence} {tr('Under delays')}: {under}"
        yield sentence


def counts_table(results: Results, variants: Iterable[int]) -> ResultTable:
    study = results.study
    headings = [tr("Variant"), tr("Mix"), tr("Trains"), tr("Feasible"), tr("Infeasible"), tr("Undecided")]
    headings += [tr("Share (%)"), tr("95% interval"), tr("Mean cost"), tr("Standard deviation")]
    delayed = results.delayed
    headings += [tr("Workable under delays")] * bool(delayed)
    rows: list[list[Value]] = []
    cases = []
    for variant in variants:
        for mix in sampling_of(study).mixes:
            for trains in results.all_counts(variant, mix):
                stats = results.stats(variant, mix, trains)
                low, high = stats.interval
                shares: list[Value] = [None, None]
                if stats.share is not None:
                    shares = [round(100 * stats.share, 1), f"{low:.0%} – {high:.0%}"]
                counts = [trains, stats.feasible, stats.infeasible, stats.undecided]
                costs = [None if cost is None else round(cost) for cost in (stats.cost_mean, stats.cost_std)]
                rows.append([study.variants[variant].name, mix.label, *counts, *shares, *costs])
                rows[-1] += [delayed.stats(variant, mix, trains).feasible] if delayed else []
                cases.append(results.cases(variant, mix, trains))
    first = 0 if len(study.variants) > 1 else 1
    return ResultTable(tr("Feasible timetables"), headings[first:], [row[first:] for row in rows], cases)


def samples_table(results: Results, cases: Iterable[Case]) -> ResultTable:
    headings = [tr("Variant"), tr("Mix"), tr("Trains"), tr("Timetable"), tr("Verdict"), tr("Cost")]
    headings += [tr("Seconds"), tr("Remark")]
    rows: list[list[Value]] = []
    solved = [case for case in cases if case in results.outcomes]
    for case in solved:
        outcome = results.outcomes[case]
        cost = outcome.plan.cost if outcome.plan and not outcome.late else None
        which: list[Value] = [results.study.variants[case.variant].name, case.mix and case.mix.label]
        verdict: list[Value] = [
            outcome.verdict.label,
            cost,
            round(outcome.seconds, 1),
            outcome.reason or None,
        ]
        rows.append([*which, case.trains, case.sample, *verdict])
    return ResultTable(tr("Samples"), headings, rows, [[case] for case in solved])
