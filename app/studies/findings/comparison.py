"""Variants of the port, side by side."""

from collections.abc import Iterator

from app.reports.sheets import Value
from app.studies.findings.capacity import answer_for, counts_table
from app.studies.findings.shapes import Bar, Bars, Curves, Findings, ResultTable, value_text
from app.studies.findings.wording import capacity_value, sampling_of
from app.wording.quantities import duration_text, gap_text
from solver.plan import Status
from solver.studies.gains import PlanGain, capacity_gain, plan_gain
from solver.studies.study import BASELINE, Case, Results
from solver.studies.verdicts import Outcome, Verdict
from solver.text import tr


def of_capacity(results: Results) -> Findings:
    study, sampling = results.study, sampling_of(results.study)
    answers, figures, cases = [], [], []
    rows: list[list[Value]] = []
    for mix in sampling.mixes:
        curves = {}
        for number, variant in enumerate(study.variants):
            name = f"{variant.name} ({mix.label})" if len(sampling.mixes) > 1 else variant.name
            answers += [f"{name}: {answer}" for answer in answer_for(results, number, mix)]
            curves[variant.name] = stats_by_count = results.stats_by_count(number, mix)
            capacity = capacity_value(results.capacity(number, mix)) if results.settled(number, mix) else None
            gain = capacity_gain(results, number, mix) if number != BASELINE else None
            rows.append([variant.name, mix.label, capacity, gain, variant.description or None])
            if delayed := results.delayed:
                known = delayed.settled(number, mix)
                rows[-1].insert(-1, capacity_value(delayed.capacity(number, mix)) if known else None)
            cases.append([case for trains in stats_by_count for case in results.cases(number, mix, trains)])
        figures.append(Curves(mix.label, curves, sampling.cases_in_ten))
    headings = [tr("Variant"), tr("Mix"), tr("Capacity (trains)"), tr("Trains gained")]
    headings += [*[tr("Under delays")] * bool(results.delayed), tr("Changes")]
    tables = [
        ResultTable(tr("Variants"), headings, rows, cases),
        counts_table(results, range(len(study.variants))),
    ]
    return Findings(tr("What-if"), answers, figures, tables)


def of_plans(results: Results) -> Findings:
    headings = [
        tr("Variant"),
        tr("Late (min)"),
        tr("Moves"),
        tr("Cost"),
        tr("Saving"),
        tr("Changes"),
        tr("Remark"),
    ]
    answers, late, cost = [], [], []
    rows: list[list[Value]] = []
    for number, variant in enumerate(results.study.variants):
        outcome, gain = results.outcomes.get(Case(number)), plan_gain(results, number)
        figures: list[Value] = [None] * 3
        if outcome and (plan := outcome.plan):
            figures = [outcome.late, len(plan.moves), plan.cost]
            late.append(Bar(variant.name, outcome.late, duration_text(round(outcome.late))))
            cost.append(Bar(variant.name, plan.cost or 0, value_text(plan.cost)))
        if outcome:
            words = gain_text(gain) if gain and number != BASELINE else state_text(outcome)
            answers.append(f"{variant.name}: {words}")
        saving = gain.cost if gain and number != BASELINE else None
        rows.append([variant.name, *figures, saving, variant.description or None, remark(outcome)])
    charts = [Bars(tr("Lateness"), late)] * any(bar.length for bar in late) + [Bars(tr("Cost"), cost)]
    table = ResultTable(tr("Variants"), headings, rows, [[Case(number)] for number in range(len(rows))])
    return Findings(tr("What-if"), answers, charts, [table], list(unproven(results)))


def state_text(outcome: Outcome) -> str:
    if outcome.plan is None:
        return no_plan_text(outcome)
    if outcome.late:
        text = tr("Late by {time} in all, with {cost} penalty points.")
    else:
        text = tr("Everything is on time, with {cost} penalty points.")
    return text.format(time=duration_text(round(outcome.late)), cost=value_text(outcome.plan.cost))


def no_plan_text(outcome: Outcome) -> str:
    if outcome.verdict is Verdict.INFEASIBLE:
        return tr("No plan can keep to the rules.")
    return tr("No plan was found before the search ended.")


def gain_text(gain: PlanGain) -> str:
    time, cost = duration_text(round(abs(gain.late))), value_text(abs(gain.cost))
    sentences = [
        (gain.late > 0, tr("{time} less lateness.")),
        (gain.late < 0, tr("{time} more lateness.")),
        (gain.cost > 0, tr("It saves {cost} penalty points.")),
        (gain.cost < 0, tr("It adds {cost} penalty points.")),
    ]
    true = [text.format(time=time, cost=cost) for holds, text in sentences if holds]
    return " ".join(true) or tr("It makes no difference.")


def remark(outcome: Outcome | None) -> str | None:
    if outcome is None:
        return None
    if outcome.plan is None:
        return outcome.reason.partition("\n")[0] or no_plan_text(outcome)
    if outcome.plan.status is Status.OPTIMAL:
        return None
    return tr("A plan may exist that costs up to {gap} less.").format(gap=gap_text(outcome.plan.gap or 1))


def unproven(results: Results) -> Iterator[str]:
    plans = [outcome.plan for outcome in results.outcomes.values() if outcome.plan]
    if count := sum(plan.status is not Status.OPTIMAL for plan in plans):
        text = tr(
            "Plans that ran out of time before they were proven the best: {count}. "
            "Small differences may be chance; a longer time limit makes them surer."
        )
        yield text.format(count=count)
