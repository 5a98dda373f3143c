"""Reading a plan file, with errors that name it."""

from pathlib import Path

from solver.plan import Plan
from solver.plan_file import PlanFileError, plan_from_json
from solver.text import tr


def read_plan_file(path: Path) -> Plan:
    """Raises `PlanFileError`."""
    try:
        content = path.read_bytes()
        # Windows PowerShell writes redirected output as UTF-16.
        return plan_from_json(content.decode("utf-16" if content[:2] == b"\xff\xfe" else "utf-8-sig"))
    except OSError as error:
        text = tr("Could not read {file}: {reason}. Check the name and the folder.")
        raise PlanFileError(text.format(file=path, reason=error.strerror)) from None
    except UnicodeDecodeError:
        text = tr("{file} is no plan file. Give one that was written with --json.")
        raise PlanFileError(text.format(file=path)) from None
    except PlanFileError as error:
        raise PlanFileError(f"{path}: {error}") from None
