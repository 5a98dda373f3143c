"""`manovra export`"""

from argparse import Namespace

from app.cli.inputs import guard_inputs, model_of, read_scenario
from app.cli.terminal import DONE, CommandError
from app.system.files import write_atomically
from solver.milp.export import SUFFIXES, write_model
from solver.text import tr


def run(arguments: Namespace) -> int:
    target, model = arguments.to, model_of(arguments)
    if target.suffix.lower() not in SUFFIXES:
        raise CommandError(tr("{file}: give a name that ends in .mps or .lp.").format(file=target))
    guard_inputs(arguments, target)
    scenario = read_scenario(arguments, model)
    write_atomically(target, lambda draft: write_model(scenario, model, draft, pooled=arguments.pooled))
    print(target)
    return DONE
