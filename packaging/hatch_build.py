"""The build hook that compiles `solver/native` when Manovra is installed with pip."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_NATIVE = runpy.run_path(str(Path(__file__).parents[1] / "solver" / "native" / "build.py"))


class NativeLibraryHook(BuildHookInterface):  # type: ignore[misc]
    def dependencies(self) -> list[str]:
        """Where there is no C compiler, as on Windows, pip fetches one."""
        return [] if _NATIVE["compiler"]() else ["ziglang"]

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        library = _NATIVE["build"]()
        build_data["pure_python"], build_data["infer_tag"] = False, True
        build_data["artifacts"].append(f"/solver/native/{library.name}")
