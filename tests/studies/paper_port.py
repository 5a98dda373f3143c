"""A port whose capacity can be worked out on paper, and a way to study it in the test's own process.

Every train comes at Start, and is due after 16 steps. The first is at the quay after one step, and the crane
takes 4 steps for each. So 3 trains are unloaded by step 13, and a fourth not before step 17. Half as fast
again, a train takes 3 steps, and 5 are unloaded by step 16. Tracks and locomotives are to spare.
"""

from dataclasses import replace

from app.studies.running import run_study
from solver.plan import Model
from solver.studies.sampling import Mix, Sampling
from solver.studies.study import Question, Results, Study, usual_options
from solver.studies.verdicts import run_trial
from tests.support.ports import arrival, departure, link, parked, port, station, storage, terminal

ONE_CRANE = port(
    arrival("1", 0),
    steps=17,
    places=[terminal(200, 200, rate=8), station(*[200] * 8)],
    locomotives=2,
    train_size=8,
    group_size=4,
)
ALL_AT_START = Sampling(mixes=(Mix.OWN,), trains=None, samples=2)

BOTH_WAYS = port(
    arrival("1", 0),
    arrival("2", 1, cars={"A": 4, "B": 4}),
    departure("3", 9, cars={"C": 8}),
    steps=12,
    places=[terminal(rate=16), station(200, 200, 200), storage(100, 100, 60)],
    links=[link(), link("Main", "Park")],
    standing=[parked("Park 1")],
    train_size=8,
    group_size=4,
)
A_FEW = Sampling(mixes=(Mix.BALANCED,), trains=(2, 5), samples=3, due_hours=1.5)


def study_of(scenario, sampling, question=Question.CAPACITY, variants=(), model=Model.DISPATCH):
    # A limit that no load on the machine can reach.
    options = replace(usual_options(model, sampling), time_limit=600)
    study = Study(question, scenario, options, sampling, tuple(variants))
    study.check()
    return study


class InProcess:
    size = 1

    def __init__(self):
        self.solved, self._ended = [], []

    def submit(self, case, trial):
        self.solved.append(case)
        self._ended.append((case, run_trial(trial)))

    def collect(self, seconds):
        ended, self._ended = self._ended, []
        return ended

    def close(self):
        self._ended = []


def results_of(study, workers=None, **more):
    results = Results(study)
    run_study(results, workers or InProcess(), **more)
    return results


def verdicts(results):
    return {case: outcome.verdict for case, outcome in results.outcomes.items()}
