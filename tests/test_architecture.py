"""Imports run one way."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
QT = ("PySide6", "pyqtgraph", "shiboken6")


def imports_of(folder):
    files = sorted((ROOT / folder).rglob("*.py"))
    assert files
    for file in files:
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((file, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{file} has a relative import"
                yield from ((file, f"{node.module}.{alias.name}") for alias in node.names)


def breaches(folder, *forbidden):
    prefixes = tuple(f"{name}." for name in forbidden)
    return [f"{file}: {name}" for file, name in imports_of(folder) if f"{name}.".startswith(prefixes)]


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("solver", ("app", "resources", "openpyxl", *QT)),
        ("solver/check", ("solver.dispatch", "solver.flow", "solver.milp", "pyomo")),
        ("resources", ("app", "solver")),
        ("app", ("pyomo", "highspy", "solver.dispatch", "solver.flow")),
        ("app/workbook", QT),
    ],
)
def test_a_layer_keeps_to_its_imports(folder, forbidden):
    assert breaches(folder, *forbidden) == []


def test_one_file_talks_to_highs():
    assert {file.name for file, name in imports_of("solver") if name.startswith("highspy")} == {"highs.py"}
