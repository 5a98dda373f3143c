"""The wagons that a plan lets vanish or appear, as it does while Empty wagons is `ignored`."""

from typing import NamedTuple

from app.work.orders import first_loadings
from solver.plan import Job, Model, Plan
from solver.scenario import Scenario
from solver.text import tr


class UntrackedWagons(NamedTuple):
    vanish: int
    """Unloaded, and then no longer on any track."""
    appear: int
    """Loaded, having been on no track before."""


def untracked_wagons(scenario: Scenario, plan: Plan) -> UntrackedWagons:
    # The flow model has no empty cars, whatever the setting.
    if scenario.settings.keeps_wagons or plan.model is Model.FLOW:
        return UntrackedWagons(0, 0)
    reused = {train.wagons_from for train in scenario.trains}
    last_unloadings = (job for job in plan.crane_jobs if job.job is Job.UNLOAD and job.train not in reused)
    counts = (
        round(sum(sum(job.cars.values()) for job in jobs))
        for jobs in (last_unloadings, first_loadings(scenario, plan))
    )
    return UntrackedWagons(*counts)


def wagons_warning(scenario: Scenario, plan: Plan, remedy: bool = True) -> str:
    """Empty if every wagon is followed. Leave out the `remedy` where a button offers it."""
    vanish, appear = untracked_wagons(scenario, plan)
    sentences = []
    if vanish:
        text = (
            tr("In this plan 1 wagon vanishes once unloaded, so a track that looks free may not be.")
            if vanish == 1
            else tr("In this plan {count} wagons vanish once unloaded, so tracks that look free may not be.")
        )
        sentences.append(text.format(count=vanish))
    if appear:
        text = (
            tr("1 wagon appears from nowhere to be loaded.")
            if appear == 1
            else tr("{count} wagons appear from nowhere to be loaded.")
        )
        sentences.append(text.format(count=appear))
    if sentences and remedy:
        sentences.append(tr("To follow every wagon, set Empty wagons to “kept” in Settings."))
    return " ".join(sentences)
