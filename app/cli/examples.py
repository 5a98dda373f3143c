"""`manovra examples`"""

from argparse import Namespace

from app.cli.terminal import DONE
from app.workbook.examples import write_examples


def run(arguments: Namespace) -> int:
    print(*write_examples(arguments.folder), sep="\n")
    return DONE
