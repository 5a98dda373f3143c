"""Two shorthands that keep large Pyomo models quick to build."""

from collections.abc import Iterable, Mapping
from typing import Any

import pyomo.core as pyo
from pyomo.core.expr.numeric_expr import LinearExpression, MonomialTermExpression

Term = tuple[float, Any]
"""A coefficient and a variable."""


def total(terms: Iterable[Term]) -> Any:
    """The sum of `terms`, without the cost of Python's operators."""
    return LinearExpression(
        [var if weight == 1 else MonomialTermExpression((weight, var)) for weight, var in terms]
    )


def add_rule(model: Any, name: str, rows: Mapping[Any, Any]) -> None:
    """Add `rows` as one constraint component, indexed by their keys."""
    rule = pyo.Constraint(pyo.Any)
    model.add_component(name, rule)
    for key, row in rows.items():
        rule[key] = row
