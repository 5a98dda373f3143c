"""Exit statuses, and what goes to standard error."""

import sys

DONE = 0
FAILED = 1
"""No plan, or a plan that fails its check."""
BAD_INPUT = 2
FAULT = 3
"""An error that nothing foresaw. The log has the details."""
INTERRUPTED = 130


class CommandError(Exception):
    """Bad input; the message says what to change."""


def tell(*lines: object) -> None:
    for line in lines:
        print(line, file=sys.stderr, flush=True)
