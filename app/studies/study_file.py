"""A study's results as JSON, for scripts. Nothing in it is translated but the variants' names."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from app.system.files import write_atomically
from solver.studies.gains import ranking
from solver.studies.study import BASELINE, Case, Question, Results

FORMAT = 1
_Entry = dict[str, Any]


def write_json(results: Results, path: Path) -> None:
    """Raises `WriteError`."""
    text = json.dumps(study_entry(results), indent=1, ensure_ascii=False) + "\n"
    write_atomically(path, lambda draft: draft.write_text(text, encoding="utf-8"))


def study_entry(results: Results) -> _Entry:
    study = results.study
    entry: _Entry = {
        "format": FORMAT,
        "study": study.question,
        "model": study.options.model,
        "time_limit": study.options.time_limit,
        "complete": results.complete,
    }
    if sampling := study.sampling:
        entry |= {
            "seed": sampling.seed,
            "due_hours": sampling.due_hours,
            "cases_in_ten": sampling.cases_in_ten,
        }
    entry |= _of_variant(results, BASELINE)
    if study.question is Question.WHAT_IF:
        entry["variants"] = [
            {
                "name": variant.name,
                "changes": list(map(vars, variant.changes)),
                **_of_variant(results, number),
            }
            for number, variant in enumerate(study.what_ifs, 1)
        ]
    elif study.question is Question.BOTTLENECK:
        entry["ranking"] = list(_ranking(results))
    return entry


def _of_variant(results: Results, variant: int) -> _Entry:
    if (sampling := results.study.sampling) is None:
        return {"plan": _outcome(results, Case(variant))}
    rows, capacities = [], []
    for mix in sampling.mixes:
        for trains, stats in results.stats_by_count(variant, mix).items():
            counts = {key: getattr(stats, key) for key in ("feasible", "infeasible", "undecided")}
            rows.append(
                {"mix": mix, "trains": trains, "samples": stats.done, **counts}
                | {"cost_mean": stats.cost_mean, "cost_std": stats.cost_std, "interval": stats.interval}
            )
        if results.settled(variant, mix):
            capacity = results.capacity(variant, mix)
            capacities.append({"mix": mix, "trains": capacity.trains or 0, "exact": capacity.sure})
    timetables = [
        {"mix": case.mix, "trains": case.trains, "sample": case.sample, **(_outcome(results, case) or {})}
        for case in results.needed()
        if case.variant == variant and case in results.outcomes
    ]
    entry: _Entry = {"rows": rows, "capacity": capacities, "timetables": timetables}
    if results.delayed:
        delayed = _of_variant(results.delayed, variant)
        entry["under_delays"] = {key: delayed[key] for key in ("rows", "capacity")}
    return entry


def _outcome(results: Results, case: Case) -> _Entry | None:
    if (outcome := results.outcomes.get(case)) is None:
        return None
    entry: _Entry = {"verdict": outcome.verdict, "seconds": outcome.seconds}
    if (plan := outcome.plan) and case.mix is None:
        entry = {"status": plan.status, "cost": plan.cost, "bound": plan.bound, "late": outcome.late}
    elif plan and not outcome.late:
        entry["cost"] = plan.cost
    if outcome.on_time is not None:
        entry["on_time"] = outcome.on_time
    return entry | ({"reason": outcome.reason} if outcome.reason else {})


def _ranking(results: Results) -> Iterator[_Entry]:
    for rank in ranking(results):
        gains: _Entry = {"late_saved": rank.late, "cost_saved": rank.cost}
        if results.study.sampling:
            gains = {"trains_gained": rank.trains}
        (change,) = results.study.variants[rank.variant].changes
        resource = {"resource": rank.resource.kind, "names": rank.resource.names, "tried": vars(change)}
        yield {**resource, **gains, "timetables_gained": rank.rescued, "use": rank.use}
