"""The user's folder for settings, recovery copies and the log. No Qt: the command line needs it too."""

import os
import sys
from pathlib import Path


def home_folder() -> Path:
    """MANOVRA_HOME, for a portable install, or else the user's own folder for such things."""
    if chosen := os.environ.get("MANOVRA_HOME"):
        return Path(chosen)
    if sys.platform == "win32":
        usual = os.environ.get("LOCALAPPDATA") or "~/AppData/Local"
    elif sys.platform == "darwin":
        usual = "~/Library/Preferences"
    else:
        usual = os.environ.get("XDG_CONFIG_HOME") or "~/.config"
    return Path(os.path.expanduser(usual)) / "Manovra"  # noqa: PTH111, which raises with no home
