"""How many trains the port takes."""

from collections.abc import Iterable, Iterator

from app.reports.sheets import Value
from app.studies.findings.shapes import Curves, Findings, Listing
from app.studies.findings.wording import capacity_sentence, sampling_of
from solver.studies.sampling import Mix
from solver.studies.study import AS_IT_IS, Case, Results
from solver.text import tr


def findings(results: Results) -> Findings:
    sampling = sampling_of(results.study)
    curves = {mix.label: results.tallies(AS_IT_IS, mix) for mix in sampling.mixes}
    return Findings(
        tr("Capacity"),
        [f"{mix.label}: {answer}" for mix in sampling.mixes for answer in answer_for(results, AS_IT_IS, mix)],
        [Curves(tr("Share of timetables that can be worked on time"), curves, sampling.cases_in_ten)],
        [counts_listing(results, [AS_IT_IS])],
    )


def answer_for(results: Results, variant: int, mix: Mix) -> Iterator[str]:
    """Nothing until all its samples are in, since the next could change it."""
    if results.settled(variant, mix):
        yield capacity_sentence(results.study, results.capacity(variant, mix))


def counts_listing(results: Results, variants: Iterable[int]) -> Listing:
    study = results.study
    headings = [tr("Variant"), tr("Mix"), tr("Trains"), tr("Feasible"), tr("Infeasible"), tr("Undecided")]
    headings += [tr("Share (%)"), tr("95% interval"), tr("Mean cost"), tr("Standard deviation")]
    rows: list[list[Value]] = []
    cases = []
    for variant in variants:
        for mix in sampling_of(study).mixes:
            for trains, tally in results.tallies(variant, mix).items():
                low, high = tally.interval
                shares: list[Value] = [None, None]
                if tally.share is not None:
                    shares = [round(100 * tally.share, 1), f"{low:.0%} – {high:.0%}"]
                counts = [trains, tally.feasible, tally.infeasible, tally.undecided]
                costs = [None if cost is None else round(cost) for cost in (tally.cost_mean, tally.cost_std)]
                rows.append([study.variants[variant].name, mix.label, *counts, *shares, *costs])
                cases.append(results.cases(variant, mix, trains))
    first = 0 if len(study.variants) > 1 else 1
    return Listing(tr("Feasible timetables"), headings[first:], [row[first:] for row in rows], cases)


def samples_listing(results: Results, cases: Iterable[Case]) -> Listing:
    headings = [tr("Variant"), tr("Mix"), tr("Trains"), tr("Sample"), tr("Verdict"), tr("Cost")]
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
    return Listing(tr("Samples"), headings, rows, [[case] for case in solved])
