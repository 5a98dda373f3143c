"""What the Studies tab is set to. It is remembered, so that after a crash Run takes up the same study."""

import json
from dataclasses import asdict, dataclass, replace
from typing import Any

from solver.plan import Model
from solver.scenario import Scenario
from solver.stress.deviations import Deviations
from solver.studies.changes import Change, ChangeKind, Variant
from solver.studies.sampling import MOST_SAMPLES, MOST_TRAINS, SAMPLE_SECONDS, Mix, Parked, Sampling
from solver.studies.study import Question, Study, usual_options

FORMAT = 1
BOUNDS = {
    "hours": (1, 168),
    "fewest": (1, MOST_TRAINS),
    "most": (1, MOST_TRAINS),
    "samples": (1, MOST_SAMPLES),
    "seed": (0, 999_999),
    "due_hours": (0.25, 168),
    "cases_in_ten": (1, 10),
    "seconds": (1, 3600),
}
_USUAL = Sampling()


@dataclass(frozen=True)
class StudyChoices:
    question: Question = Question.CAPACITY
    of_capacity: bool = True
    """Rather than of the plan for the open timetable."""
    variants: tuple[Variant, ...] = ()
    hours: int = 8
    mix: Mix | None = None
    """None for the usual three."""
    search: bool = True
    fewest: int = 10
    most: int = 14
    samples: int = _USUAL.samples
    seed: int = _USUAL.seed
    due_hours: float = _USUAL.due_hours
    cases_in_ten: int = _USUAL.cases_in_ten
    parked: tuple[Parked, ...] = ()
    seconds: int = SAMPLE_SECONDS
    delays: bool = False

    def study(self, scenario: Scenario, model: Model, deviations: Deviations | None = None) -> Study:
        sampling = self._sampling(scenario, deviations or Deviations()) if self.of_capacity else None
        if sampling:
            clock = scenario.clock
            scenario = replace(scenario, clock=replace(clock, steps=clock.steps_for(60 * self.hours)))
        options = replace(usual_options(model, sampling), time_limit=self.seconds)
        variants = self.variants if self.question is Question.WHAT_IF else ()
        return Study(self.question, scenario, options, sampling, variants)

    def _sampling(self, scenario: Scenario, deviations: Deviations) -> Sampling:
        bottleneck = self.question is Question.BOTTLENECK
        fewest, most = sorted((self.fewest, self.most))
        return Sampling(
            mixes=(self.mix,) if self.mix else _USUAL.mixes[: 1 if bottleneck else None],
            trains=None if self.search or bottleneck else tuple(range(fewest, most + 1)),
            samples=self.samples,
            seed=self.seed,
            due_hours=self.due_hours,
            # The others were set for another port.
            parked=tuple(bounds for bounds in self.parked if bounds.place in scenario.network.place),
            cases_in_ten=self.cases_in_ten,
            delays=deviations if self.delays and not bottleneck else None,
        )


def choices_to_json(choices: StudyChoices) -> str:
    return json.dumps({"format": FORMAT, **asdict(choices)})


def choices_from_json(text: str) -> StudyChoices:
    """The usual ones, if the text makes no sense."""
    try:
        entry = json.loads(text)
        return _read(entry) if entry["format"] == FORMAT else StudyChoices()
    except (ValueError, LookupError, TypeError, OverflowError):
        return StudyChoices()


def _read(entry: Any) -> StudyChoices:
    numbers: dict[str, Any] = {
        key: type(getattr(StudyChoices, key))(min(max(low, entry[key]), high))
        for key, (low, high) in BOUNDS.items()
    }
    question = Question(entry["question"])
    return StudyChoices(
        question=question,
        of_capacity=bool(entry["of_capacity"]) or question is Question.CAPACITY,
        variants=tuple(Variant(str(v["name"]), tuple(map(_change, v["changes"]))) for v in entry["variants"]),
        mix=Mix(entry["mix"]) if entry["mix"] else None,
        search=bool(entry["search"]),
        delays=bool(entry.get("delays")),
        parked=tuple(Parked(str(place), int(least), int(most)) for place, least, most in entry["parked"]),
        **numbers,
    )


def _change(entry: Any) -> Change:
    return Change(ChangeKind(entry["what"]), tuple(map(str, entry["target"])), float(entry["amount"]))
