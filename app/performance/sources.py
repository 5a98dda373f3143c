"""The plan files that a report is asked for: by name, by folder or by wildcard."""

import json
from collections.abc import Iterable
from glob import glob
from pathlib import Path

from app.performance.report_file import KIND
from solver.plan_file import PlanFileError
from solver.text import tr


def plan_files(names: Iterable[Path]) -> list[Path]:
    """Each once, and without the reports that lie among them. Raises `PlanFileError`."""
    files: dict[Path, Path] = {}
    for name in names:
        if not (found := _expanded(name)):
            raise PlanFileError(tr("{name} holds no plan file. Check the name.").format(name=name))
        files |= {path.resolve(): path for path in found if not _is_report(path)}
    if not files:
        raise PlanFileError(
            tr("There is no plan to report on. Give plan files that were written with --json.")
        )
    return sorted(files.values())


def _expanded(name: Path) -> list[Path]:
    if name.is_dir():
        return sorted(path for path in name.glob("*") if path.suffix.lower() == ".json" and path.is_file())
    if name.exists() or not set("*?") & set(str(name)):
        return [name]
    # The shells of Windows leave wildcards to the program, and know no brackets in them.
    matches = glob(str(name).replace("[", "[[]"))  # noqa: PTH207
    return [path for match in sorted(matches) for path in _expanded(Path(match))]


def _is_report(path: Path) -> bool:
    try:
        return path.is_file() and bool(json.loads(path.read_bytes())["kind"] == KIND)
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        return False
