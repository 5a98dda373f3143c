"""Finished samples on disk, a file each, so that a study which stops or crashes loses none of them.

A file is named after everything that its verdict depends on. So no study is ever resumed with another's
results, and one with more samples or other variants finds those that it shares with an earlier one.
"""

import hashlib
import json
import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from app import __version__
from app.system.files import WriteError, write_atomically
from solver.check import check
from solver.plan_file import plan_from_json, plan_to_json
from solver.studies.utilisation import utilisation_of
from solver.studies.verdicts import Outcome, Trial, Verdict, minutes_late
from solver.text import tr

FORMAT = 1
_SUFFIX = ".sample.json"
_KEPT_DAYS = 30


class Journal:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.trouble: str | None = None
        """Why samples are not being kept. The study goes on without."""
        self._used: set[Path] = set()

    def recall(self, trial: Trial) -> Outcome | None:
        """A file that is damaged counts as not there, as does one that more time might improve on."""
        path = self._path(trial)
        try:
            entry = json.loads(path.read_bytes())
            if entry["format"] != FORMAT:
                return None
            outcome = Outcome(Verdict(entry["verdict"]), float(entry["seconds"]), reason=str(entry["reason"]))
            lateness = entry.get("lateness")
            outcome = replace(
                outcome,
                on_time=float(entry["on_time"]) if "on_time" in entry else None,
                lateness=None if lateness is None else {train: float(lateness[train]) for train in lateness},
            )
            open_to_more = trial.cheapest or outcome.verdict is Verdict.UNDECIDED
            if open_to_more and entry["time_limit"] < trial.options.time_limit:
                return None
            plan = plan_from_json(json.dumps(entry["plan"])) if "plan" in entry else None
        except (OSError, ValueError, LookupError, TypeError, RecursionError):
            return None
        if plan is not None:
            scenario = trial.scenario
            if not (report := check(scenario, plan)).passed:
                return None
            late, use = minutes_late(scenario, plan), utilisation_of(scenario, plan, report)
            outcome = replace(outcome, plan=plan, late=late, use=use)
        if (outcome.verdict is Verdict.FEASIBLE) != (plan is not None and not outcome.late):
            return None
        self._used.add(path)
        return outcome

    def keep(self, trial: Trial, outcome: Outcome) -> None:
        """A crash is not kept, so that the next run tries again."""
        if outcome.crashed:
            return
        entry = {
            "format": FORMAT,
            "verdict": outcome.verdict,
            "seconds": outcome.seconds,
            "time_limit": trial.options.time_limit,
            "reason": outcome.reason,
        }
        entry |= {
            key: value for key in ("on_time", "lateness") if (value := getattr(outcome, key)) is not None
        }
        if outcome.plan:
            entry["plan"] = json.loads(plan_to_json(outcome.plan))
        path = self._path(trial)
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            write_atomically(path, lambda draft: draft.write_text(json.dumps(entry), encoding="utf-8"))
            self._used.add(path)
        except (OSError, WriteError):
            text = tr("Results cannot be kept in {folder}, so a stopped study will start anew.")
            self.trouble = text.format(folder=self.folder)

    def forget(self) -> None:
        """Delete the samples that went through this journal."""
        for path in self._used:
            with suppress(OSError):
                path.unlink()
        self._used.clear()

    def forget_old(self) -> None:
        with suppress(OSError):
            for path in self.folder.glob(f"*{_SUFFIX}"):
                if time.time() - path.stat().st_mtime > _KEPT_DAYS * 24 * 3600:
                    path.unlink()

    def _path(self, trial: Trial) -> Path:
        basis = repr((__version__, trial.scenario, trial.options.model, trial.options.gap, trial.cheapest))
        basis += repr((trial.delays, trial.day)) if trial.delays else ""
        return self.folder / f"{hashlib.sha256(basis.encode()).hexdigest()[:32]}{_SUFFIX}"
