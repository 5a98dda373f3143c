"""`manovra check`"""

from argparse import Namespace

from app.cli.inputs import (
    book_of,
    model_of,
    read_input,
    read_plan,
    reading,
    tell_of,
)
from app.cli.plan_text import cost_lines, horizon_lines
from app.cli.terminal import DONE, FAILED, CommandError
from app.work.shift_input import read_for_plan
from solver.check import check
from solver.text import tr


def run(arguments: Namespace) -> int:
    plan = read_plan(arguments.plan) if arguments.plan else None
    if plan and arguments.model not in (None, plan.model):
        text = tr("{file} is a {model} plan. Leave out --model.")
        raise CommandError(text.format(file=arguments.plan, model=plan.model))
    if plan is None:
        shift_input = read_input(arguments, model_of(arguments))
    else:
        with reading():
            shift_input, plan = read_for_plan(book_of(arguments), plan, arguments.start, arguments.hours)
        tell_of(shift_input)
    scenario = shift_input.scenario
    verdict = (
        tr("The input can be planned, but read the warnings.")
        if shift_input.warnings
        else tr("The input is in order.")
    )
    print(verdict, *horizon_lines(scenario), *shift_input.account, sep="\n")
    if plan is None:
        return DONE
    report = check(scenario, plan)
    if not report.passed:
        print(tr("The plan breaks the rules:"), *(f"  {each}" for each in report.violations), sep="\n")
        return FAILED
    print(tr("The plan keeps every rule."), *cost_lines(report), sep="\n")
    return DONE
