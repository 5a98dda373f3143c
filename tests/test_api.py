"""What `import manovra` gives, and what can stand in its way."""

import dataclasses
import inspect
import subprocess
import sys
import typing

import pytest

from app import api
from tests.support.scripts import run_script

MODULES = ("network", "timetable", "scenario", "plan", "steering", "progress", "check.report")
USERS_CODE = "print('It ran.')\n"


def types_in(annotation):
    if isinstance(annotation, type) and annotation.__module__.removeprefix("solver.") in MODULES:
        yield annotation
    for inner in annotation if isinstance(annotation, list) else typing.get_args(annotation):
        yield from types_in(inner)


def test_the_types_that_the_functions_take_and_return_are_exported():
    exports = [getattr(api, name) for name in api.__all__]
    for export in exports:
        if inspect.isfunction(export) or dataclasses.is_dataclass(export):
            for annotation in inspect.get_annotations(export).values():
                assert [kind for kind in types_in(annotation) if kind not in exports] == []


@pytest.mark.parametrize("name", ["app.py", "solver.py", "resources.py", "solver/__init__.py"])
def test_a_file_that_hides_a_package_is_named_and_not_run(tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text(USERS_CODE)
    (tmp_path / "script.py").write_text("import manovra\n")
    ended = run_script(tmp_path / "script.py")
    error = ended.stderr.splitlines()[-1]
    assert error.startswith(f"ImportError: {tmp_path / name.split('/')[0]} hides")
    assert "Rename it" in error
    assert ended.stdout == ""


def test_a_script_named_app_is_named_and_not_run_twice(tmp_path):
    (tmp_path / "app.py").write_text(USERS_CODE + "import manovra\n")
    ended = run_script(tmp_path / "app.py")
    assert ended.stderr.splitlines()[-1].startswith(f"ImportError: {tmp_path / 'app.py'} hides")
    assert ended.stdout == "It ran.\n"


def test_a_file_that_the_script_has_imported_already_is_named(tmp_path):
    (tmp_path / "solver.py").touch()
    (tmp_path / "script.py").write_text("import solver\nimport manovra\n")
    assert f"ImportError: {tmp_path / 'solver.py'} hides" in run_script(tmp_path / "script.py").stderr


def test_a_folder_that_is_no_package_hides_nothing(tmp_path):
    for name in ("app", "solver", "resources"):
        (tmp_path / name).mkdir()
    (tmp_path / "script.py").write_text("import manovra\nprint(manovra.Closed.CRANE)\n")
    ended = run_script(tmp_path / "script.py")
    assert ended.stdout == "crane\n", ended.stderr


def test_a_script_may_have_run_highs_on_two_threads():
    script = """
import highspy
from solver.milp.highs import Program
from solver.dispatch.model import pyo

own = highspy.Highs()
own.silent()
own.setOptionValue("threads", 2)
own.minimize(own.addVariable(1, 2))
model = pyo.ConcreteModel()
model.x = pyo.Var(domain=pyo.Integers, bounds=(2.5, 9))
model.cost = pyo.Objective(expr=model.x)
print(Program(model).solve(60).cost)
"""
    assert float(subprocess.check_output([sys.executable, "-c", script])) == 3
