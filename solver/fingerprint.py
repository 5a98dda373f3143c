"""A `repr` that stays the same from release to release."""

from dataclasses import fields
from typing import Any


class StableRepr:
    """For dataclasses whose `repr` is hashed into plan files and study journals.

    A field that is added after a release is keyword-only, and is left out while it has its default.
    """

    def __repr__(self: Any) -> str:
        shown = (f for f in fields(self) if not f.kw_only or getattr(self, f.name) != f.default)
        return f"{type(self).__name__}({', '.join(f'{f.name}={getattr(self, f.name)!r}' for f in shown)})"
