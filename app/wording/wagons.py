"""Where a plan's wagons come from: those that it lets vanish or appear, and each departure's set."""

from typing import NamedTuple

from app.wording.terms import short_number
from app.work.orders import first_loadings
from solver.pairing import needing_sets
from solver.plan import CraneJob, Job, Model, Plan
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Train


class UntrackedWagons(NamedTuple):
    vanish: int
    """Unloaded, and then no longer on any track."""
    appear: int
    """Loaded, having been on no track before."""


def untracked_wagons(scenario: Scenario, plan: Plan) -> UntrackedWagons:
    # The flow model has no empty cars, whatever the setting.
    if scenario.settings.keeps_wagons or plan.model is Model.FLOW:
        return UntrackedWagons(0, 0)
    last_unloadings = (job for job in plan.crane_jobs if ends_tracking(scenario, job))
    counts = (
        round(sum(sum(job.cars.values()) for job in jobs))
        for jobs in (last_unloadings, first_loadings(scenario, plan))
    )
    return UntrackedWagons(*counts)


def ends_tracking(scenario: Scenario, job: CraneJob) -> bool:
    """The wagons leave a dispatch plan when this job ends."""
    if scenario.settings.keeps_wagons or job.job is Job.LOAD:
        return False
    return all(train.wagons_from != job.train for train in scenario.trains)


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


def no_wagons_warning(scenario: Scenario, plan: Plan) -> str:
    """About the departures that no set suits. The scenario must have the plan's pairs."""
    needy = needing_sets(scenario) if plan.found and plan.model is Model.DISPATCH else []
    trains = [train.number for train in needy if not scenario.train[train.number].given_set]
    text = tr("No empty wagons for {trains}. Add a set to Standing, or an empty arrival to Trains.")
    return text.format(trains=", ".join(trains)) if trains else ""


def set_text(scenario: Scenario, departure: Train) -> str:
    """A terminal knows empty wagons by the number that they came with, or by their set's name."""
    if (name := departure.wagons_from) is None:
        return ""
    is_free = name in scenario.train and scenario.train[name].free_set
    return (tr("set {name}") if is_free else tr("cars of {name}")).format(name=short_number(name))
