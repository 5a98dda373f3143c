"""The move list as comma-separated values."""

import csv
import io
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

from app.reports.plan_version import PlanVersion
from app.reports.sheets import Value, move_sheet
from app.system.files import write_atomically
from solver.text import tr


def write_csv(version: PlanVersion, path: Path) -> None:
    """Raises `WriteError`, and then leaves an older file as it was."""
    sheet, text = move_sheet(version.shift), io.StringIO()
    rows: list[Sequence[Value]] = [sheet.headings, *sheet.rows]
    if version.out_of_date:
        # A last column moves no other. With no moves, one row is added to carry the warning.
        moves = sheet.rows or [[None] * len(sheet.headings)]
        rows = [[*sheet.headings, tr("Warning")], *([*row, version.warning] for row in moves)]
    csv.writer(text).writerows(map(_field, row) for row in rows)
    # Without the byte order mark, Excel would read the accents in Windows' own code page.
    write_atomically(path, lambda draft: draft.write_bytes(text.getvalue().encode("utf-8-sig")))


def _field(value: Value) -> str:
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d %H:%M}"
    if isinstance(value, int | float):
        return f"{round(value, 6):.12g}"
    # A spreadsheet would work these out, quoted or not. Behind a tab they stay text, and look the same.
    return f"\t{value}" if value and value.lstrip().startswith(("=", "+", "-", "@")) else value or ""
