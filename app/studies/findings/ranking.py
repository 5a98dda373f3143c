"""The resources in the order of what one more of each would bring."""

from collections.abc import Iterator

from app.reports.sheets import Value
from app.studies.findings.capacity import answer_for, counts_table
from app.studies.findings.comparison import gain_text, remark, state_text, unproven
from app.studies.findings.shapes import Bar, Bars, Findings, ResultTable, value_text
from app.studies.findings.wording import sampling_of, trains_text
from app.wording.quantities import duration_text
from solver.studies.gains import PlanGain, Rank, ranking
from solver.studies.study import BASELINE, Case, Results
from solver.text import tr

_MOST_BARS = 8


def findings(results: Results) -> Findings:
    ranks = ranking(results)
    if results.study.sampling:
        return _for_capacity(results, ranks)
    outcome = results.outcomes.get(Case(BASELINE))
    answers = [f"{tr('As it is')}: {state_text(outcome)}"] if outcome else []
    if ranks and results.complete:
        best = ranks[0]
        gain = tr("With it, there is a plan.") if best.rescued else gain_text(PlanGain(best.late, best.cost))
        answers += _verdict(results, best, gain)
    cautions = list(unproven(results))
    ranked = {BASELINE, *(rank.variant for rank in ranks)}
    left_out = [variant.name for number, variant in enumerate(results.study.variants) if number not in ranked]
    if left_out and ranks and results.complete:
        cautions.append(
            tr("Not ranked, as no plan was found in time: {names}.").format(names=", ".join(left_out))
        )
    if any(rank.late > 0 for rank in ranks):
        title, bars = tr("Less lateness"), [(r, r.late, duration_text(round(max(0, r.late)))) for r in ranks]
    else:
        title, bars = tr("Saving"), [(rank, rank.cost, value_text(rank.cost)) for rank in ranks]
    gains = {
        tr("Less lateness (min)"): [rank.late for rank in ranks],
        tr("Saving"): [rank.cost for rank in ranks],
    }
    remarks = [remark(results.outcomes[Case(rank.variant)]) for rank in ranks]
    table = _table(results, ranks, gains, [[Case(rank.variant)] for rank in ranks], remarks)
    return Findings(tr("Bottleneck"), answers, _figures(results, title, bars), [table], cautions)


def _for_capacity(results: Results, ranks: list[Rank]) -> Findings:
    (mix,) = sampling_of(results.study).mixes
    answers = [f"{tr('As it is')}: {answer}" for answer in answer_for(results, BASELINE, mix)]
    if ranks and results.complete:
        best = ranks[0]
        if best.trains:
            gain = tr("The capacity rises by {trains}.").format(trains=trains_text(best.trains))
        else:
            gain = tr("More timetables are feasible, but too few to count as a train more.")
        answers += _verdict(results, best, gain)
    gains: dict[str, list[float]] = {
        tr("Trains gained"): [rank.trains for rank in ranks],
        tr("Timetables gained"): [rank.rescued for rank in ranks],
    }
    title = tr("Trains gained") if any(rank.trains for rank in ranks) else tr("Timetables gained")
    bars = [(rank, gain, value_text(gain)) for rank, gain in zip(ranks, gains[title], strict=True)]
    cases = [[case for case in results.outcomes if case.variant == rank.variant] for rank in ranks]
    tables = [
        _table(results, ranks, gains, list(map(sorted, cases)), [None] * len(ranks)),
        counts_table(results, [BASELINE]),
    ]
    return Findings(tr("Bottleneck"), answers, _figures(results, title, bars), tables)


def _verdict(results: Results, best: Rank, gain: str) -> Iterator[str]:
    if not best.helps:
        yield tr("One more of any single resource brings nothing. Try several together as a what-if.")
        return
    variant = results.study.variants[best.variant]
    yield tr("The bottleneck: {resource}.").format(resource=variant.name)
    yield f"{variant.description}. {gain}"


def _table(
    results: Results,
    ranks: list[Rank],
    gains: dict[str, list[float]],
    cases: list[list[Case]],
    remarks: list[str | None],
) -> ResultTable:
    rows: list[list[Value]] = []
    for number, rank in enumerate(ranks):
        variant = results.study.variants[rank.variant]
        use = None if rank.use is None else round(100 * rank.use, 1)
        own = [column[number] for column in gains.values()]
        rows.append([variant.name, *own, use, variant.description, remarks[number]])
    return ResultTable(
        tr("Ranking"), [tr("Resource"), *gains, tr("Use (%)"), tr("Tried"), tr("Remark")], rows, cases
    )


def _figures(results: Results, title: str, bars: list[tuple[Rank, float, str]]) -> list[Bars]:
    names = [variant.name for variant in results.study.variants]
    gains = [Bar(names[rank.variant], gain, text) for rank, gain, text in bars[:_MOST_BARS]]
    use = [Bar(names[r.variant], r.use, f"{r.use:.0%}") for r, _, _ in bars[:_MOST_BARS] if r.use is not None]
    return [Bars(title, gains), Bars(tr("Share of the time in use, as it is"), use, 1)]
