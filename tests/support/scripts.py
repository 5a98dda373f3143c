"""Running a user's script, with `manovra` made from this checkout as the wheel makes it."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[2]


def run_script(script):
    # An editable install keeps the copy of `api.py` from the day that it was made.
    with tempfile.TemporaryDirectory() as site:
        Path(site, "manovra").mkdir()
        shutil.copyfile(ROOT / "app" / "api.py", Path(site, "manovra", "__init__.py"))
        environment = os.environ | {"PYTHONPATH": os.pathsep.join([site, str(ROOT)]), "PYTHONUTF8": "1"}
        return subprocess.run(
            [sys.executable, script], env=environment, capture_output=True, encoding="utf-8"
        )
