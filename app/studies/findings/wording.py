"""A study in a manager's words."""

from collections.abc import Iterator
from itertools import product

from app.wording.quantities import duration_text
from solver.plan import Model
from solver.studies.sample_statistics import Capacity
from solver.studies.sampling import Sampling
from solver.studies.study import Case, Results, Study
from solver.studies.verdicts import Verdict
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
        return tr("Too many samples are undecided to tell, even at {trains}.").format(trains=trains)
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
        parts += [case.mix.label, trains_text(case.trains), tr("sample {number}").format(number=case.sample)]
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
        text = tr("Samples that ran out of time, undecided: {count}. A longer time limit may settle them.")
        yield text.format(count=undecided)
    if study.sampling.trains and results.complete:
        everything = product(range(len(study.variants)), study.sampling.mixes)
        if not all(results.capacity(variant, mix).exact for variant, mix in everything):
            yield tr("The limit is not among the numbers of trains that were tried. A search finds it.")
    if unfit := study.timetables.unfit:
        text = tr(
            "These trains were not copied, as they could be late even with the port to themselves: {trains}."
        )
        yield text.format(trains=", ".join(unfit[:10]) + ", …" * (len(unfit) > 10))


def _period(study: Study) -> str:
    clock, shifts = study.scenario.clock, study.scenario.settings.shifts
    minutes = clock.steps * clock.step_minutes
    if minutes == 24 * 60:
        return tr("a day")
    if minutes * len(shifts) == 24 * 60:
        return tr("a shift")
    return tr("in {hours}").format(hours=duration_text(minutes))
