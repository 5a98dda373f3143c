from pathlib import Path

from tests.support.scripts import run_script


def test_a_script_for_the_release_still_runs():
    ended = run_script(Path(__file__).with_name("script.py"))
    assert (ended.returncode, ended.stdout) == (0, "Done.\n"), ended.stderr
