"""The horizon, and the sizes and costs."""

from solver.text import tr
from solver.validation.review import Review

MOST_HOURS = 24 * 62
MOST_STEPS = 20_000
MOST_MINUTES = 7 * 24 * 60


def horizon(review: Review) -> None:
    clock = review.scenario.clock
    review.above_zero(clock, "step_minutes", tr("The step"), most=24 * 60)
    if review.sound(clock, "step_minutes") and not 0 < clock.steps <= MOST_STEPS:
        message = tr("A plan cannot have {steps} steps.").format(steps=clock.steps)
        remedy = tr("Choose [Settings.Hours] and [Settings.Step] that give 1 to {most} steps.").format(
            most=MOST_STEPS
        )
        review.report(clock, "steps", message, remedy)


def amounts(review: Review) -> None:
    settings = review.scenario.settings
    review.above_zero(settings, "train_size", tr("The train size"), most=1000)
    review.above_zero(settings, "group_size", tr("The group size"), most=1000)
    durations = {
        "storage_delay_minutes": tr("The storage delay"),
        "margin_minutes": tr("The margin"),
        "handling_minutes": tr("The arrival handling"),
        "coupling_minutes": tr("The coupling time"),
    }
    for field, label in durations.items():
        review.not_negative(settings, field, label, most=MOST_MINUTES)
    costs = {
        "yard_cost": tr("The yard cost"),
        "moving_cost": tr("The moving cost"),
        "train_move_cost": tr("The train move cost"),
        "group_move_cost": tr("The group move cost"),
        "light_run_cost": tr("The light run cost"),
        "late_cost": tr("The late cost"),
        "missed_cost": tr("The missed cost"),
        "margin_cost": tr("The margin cost"),
        "change_cost": tr("The change cost"),
    }
    for field, label in costs.items():
        review.not_negative(settings, field, label)
