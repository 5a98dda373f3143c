"""Compiles the C files beside it into one library. It imports only the standard library, as a build must."""

import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

FOLDER = Path(__file__).parent
_FLAGS = (
    "-std=c11",
    "-O3",
    "-shared",
    "-fvisibility=hidden",
    "-ffp-contract=off",
    "-s",
)
"""Fused multiplications would round differently from one processor to the next."""


def library_path() -> Path:
    """It is named after the source, so that one which is out of date is never loaded."""
    source = b"".join(path.read_bytes() for path in sorted(FOLDER.glob("*.[ch]")))
    digest = hashlib.sha256(source.replace(b"\r", b"")).hexdigest()[:12]
    return FOLDER / f"native-{digest}.{'dll' if os.name == 'nt' else 'so'}"


def compiler() -> list[str] | None:
    if os.name != "nt" and (found := shutil.which("cc")):
        return [found]
    return (
        [sys.executable, "-m", "ziglang", "cc", "-mcpu=baseline"]
        if importlib.util.find_spec("ziglang")
        else None
    )


def build() -> Path:
    target = library_path()
    if target.exists():
        return target
    if not (command := compiler()):
        raise OSError("The search has not been compiled. Install Manovra again, or run: pip install ziglang")
    with tempfile.TemporaryDirectory(dir=FOLDER) as folder:
        built, sources = Path(folder) / target.name, sorted(FOLDER.glob("*.c"))
        platform = [] if os.name == "nt" else ["-fPIC", "-lm"]
        subprocess.run([*command, *_FLAGS, "-o", built, *sources, *platform], check=True)
        built.replace(target)
    for old in set(FOLDER.glob("native-*")) - {target}:
        with suppress(OSError):  # Windows keeps a library that is in use.
            old.unlink()
    return target
