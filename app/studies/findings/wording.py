"""A study in a manager's words."""

from collections.abc import Iterator, Sequence
from datetime import timedelta
from itertools import product

from app.wording.quantities import duration_text
from app.wording.risk import deviations_text
from solver.plan import Model
from solver.scenario import Scenario
from solver.stress.deviations import ON_TIME_WITHIN
from solver.studies.changes import ChangeKind, Variant
from solver.studies.sample_statistics import Capacity
from solver.studies.sampling import PUNCTUAL_SHARE, SPARE_MINUTES, Sampling
from solver.studies.study import Case, Results, Study
from solver.studies.variants import varied
from solver.studies.verdicts import Verdict
from solver.studies.yard_rules import rules_of
from solver.text import tr


def sampling_of(study: Study) -> Sampling:
    assert study.sampling is not None
    return study.sampling


def capacity_sentence(study: Study, capacity: Capacity) -> str:
    """Such as "12 trains a shift, in 9 cases of 10."."""
    if capacity.trains is None:
        text = tr("Fewer than {trains} {period}, if it must work in {cases} cases of 10.")
    elif capacity.sure:
        text = tr("{trains} {period}, in {cases} cases of 10.")
    else:
        text = tr("At least {trains} {period}, in {cases} cases of 10.")
    trains = trains_text(capacity.trains or capacity.failing or 0)
    if capacity.trains is None and capacity.doubtful:
        return tr("Too many timetables are undecided to tell, even at {trains}.").format(trains=trains)
    return text.format(trains=trains, period=_period(study), cases=sampling_of(study).cases_in_ten)


def capacity_value(capacity: Capacity) -> int | str | None:
    """For a table: the number if it is known, and otherwise which side of one it lies on."""
    if capacity.sure:
        return capacity.trains or 0
    if capacity.trains is not None:
        return f"≥ {capacity.trains}"
    return None if capacity.failing is None or capacity.doubtful else f"< {capacity.failing}"


def trains_text(count: int) -> str:
    return tr("1 train") if count == 1 else tr("{count} trains").format(count=count)


def case_text(study: Study, case: Case) -> str:
    parts = [study.variants[case.variant].name] if len(study.variants) > 1 else []
    if case.mix:
        parts += [
            case.mix.label,
            trains_text(case.trains),
            tr("timetable {number}").format(number=case.sample),
        ]
    return ", ".join(parts)


def method(study: Study) -> Iterator[str]:
    """What a reader needs to know to trust the figures, and to get them again."""
    clock, limit = study.scenario.clock, f"{study.options.time_limit:g}"
    hours = duration_text(clock.steps * clock.step_minutes)
    if study.options.model is Model.FLOW:
        yield tr("Flow model, {hours} from {start}, at most {limit} s for each plan.").format(
            hours=hours, start=f"{clock.start:%Y-%m-%d %H:%M}", limit=limit
        )
    else:
        yield tr("Dispatch model, {hours} from {start}, at most {limit} s for each plan.").format(
            hours=hours, start=f"{clock.start:%Y-%m-%d %H:%M}", limit=limit
        )
    if sampling := study.sampling:
        yield tr(
            "Random timetables for each mix and number of trains: {samples}, from seed {seed}. "
            "One is feasible if every train is on time and every arrival is unloaded within {due}."
        ).format(
            samples=sampling.samples, seed=sampling.seed, due=duration_text(study.timetables.due_minutes)
        )
    if sampling and sampling.delays:
        text = tr(
            "Under delays, a timetable counts if its plan, with slack added and worked in its order, "
            "has {share} of its departures within {minutes} min of their time."
        )
        yield text.format(share=f"{PUNCTUAL_SHARE:.0%}", minutes=ON_TIME_WITHIN)
        text = tr("A departure within {minutes} min of the earliest that the period allows is not counted.")
        yield text.format(minutes=SPARE_MINUTES)
        yield deviations_text(sampling.delays)
    if study.options.model is Model.DISPATCH:
        yield from _yard_method(study)


def _yard_method(study: Study) -> Iterator[str]:
    if rules := rules_of(study.scenario):
        yield tr("Yard rules: {rules}.").format(rules=", ".join(rule.label for rule in rules))
    switched = any(map(study.switches_wagons, study.what_ifs))
    if study.sampling and (switched or study.timetables.keeps_wagons):
        yield tr(
            "With wagons kept, only loaded trains are counted. "
            "Empty trains are added, so that as many sets leave as arrive."
        )
    if study.sampling and switched and not study.timetables.keeps_wagons:
        yield tr("A variant that keeps the empty wagons has random timetables of its own.")
    if any(change.what is ChangeKind.CREW_HOURS for variant in study.variants for change in variant.changes):
        yield tr("A longer duty ends no later than the next duty of its locomotive starts.")
    for variant in study.variants:
        if any(change.what is ChangeKind.CREWS for change in variant.changes):
            yield f"{variant.name}: {_new_crews(study.scenario, variant)}"


def _new_crews(scenario: Scenario, variant: Variant) -> str:
    """The planner chooses their hours, so the reader is told."""
    others = tuple(change for change in variant.changes if change.what is not ChangeKind.CREWS)
    before = {(d.locomotive, d.start): d for d in varied(scenario, Variant("", others)).duties}
    clock, added, relieved = scenario.clock, [], []
    for duty in varied(scenario, variant).duties:
        start, end = max(duty.start, clock.start), min(duty.end, clock.end)
        text = f"{duty.locomotive} ({clock.label(start)} – {clock.label(end)})"
        if (old := before.get((duty.locomotive, duty.start))) is None:
            added.append(text)
        elif old.break_minutes and not duty.break_minutes:
            relieved.append(text)
    sentences = [
        text.format(duties=_some(duties))
        for text, duties in (
            (tr("New duties: {duties}."), added),
            (tr("With no locomotive free, a crew stands in during the breaks of {duties}."), relieved),
        )
        if duties
    ]
    return " ".join(sentences) or tr("One more crew would have no locomotive to work.")


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:10]) + ", …" * (len(names) > 10)


def cautions(results: Results) -> Iterator[str]:
    study, outcomes = results.study, results.outcomes
    if crashes := sorted(case for case, outcome in outcomes.items() if outcome.crashed):
        text = tr(
            "Plans on which the solver failed, and which count as undecided: {count}. The first: {reason}"
        )
        yield text.format(count=len(crashes), reason=outcomes[crashes[0]].reason.partition("\n")[0])
    if study.sampling is None:
        return
    if undecided := sum(o.verdict is Verdict.UNDECIDED and not o.crashed for o in outcomes.values()):
        text = tr("Timetables that ran out of time, undecided: {count}. A longer time limit may settle them.")
        yield text.format(count=undecided)
    if study.sampling.trains and results.complete:
        everything = product(range(len(study.variants)), study.sampling.mixes)
        if not all(results.capacity(variant, mix).exact for variant, mix in everything):
            yield tr("The limit is not among the numbers of trains that were tried. A search finds it.")
    if unfit := study.timetables.unfit:
        text = tr(
            "These trains were not copied, as they could be late even with the port to themselves: {trains}."
        )
        yield text.format(trains=_some(unfit))
    if study.options.model is Model.DISPATCH:
        yield from _uncrewed(study.scenario)


def _uncrewed(scenario: Scenario) -> Iterator[str]:
    """Duties with dates may stop short of a period that is longer than the workbook's."""
    clock, duties = scenario.clock, scenario.duties
    last = max((duty.start for duty in duties), default=clock.end)
    if any(last < duty.start + timedelta(days=1) < clock.end for duty in duties):
        text = tr(
            "No crew comes on duty after {time}. Duties repeat daily only if From and Until have no date."
        )
        yield text.format(time=clock.label(last))


def _period(study: Study) -> str:
    clock, shifts = study.scenario.clock, study.scenario.settings.shifts
    minutes = clock.steps * clock.step_minutes
    if minutes == 24 * 60:
        return tr("a day")
    if minutes * len(shifts) == 24 * 60:
        return tr("a shift")
    return tr("in {hours}").format(hours=duration_text(minutes))
