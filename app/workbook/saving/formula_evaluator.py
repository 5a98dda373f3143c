"""Working out the simple formulas that timetables have, such as `=C2+TIME(8,0,0)` or `=SUM(J2:J30)`."""

import ast
import operator
import re
from collections.abc import Callable, Sequence

from app.workbook.saving.references import rewritten

Value = str | float | None
_SIGNS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_OF_LISTS: dict[str, Callable[[list[float]], float]] = {
    "SUM": sum,
    "MIN": lambda numbers: min(numbers, default=0.0),
    "MAX": lambda numbers: max(numbers, default=0.0),
    "COUNT": len,
}


class UnsupportedFormulaError(Exception):
    """Only a spreadsheet program can work this formula out."""


def work_out(formula: str, values_at: Callable[[re.Match[str]], Sequence[Value]]) -> str | float:
    """`values_at` gives the values in the area, or the name, of a token."""
    areas: dict[str, Sequence[Value]] = {}

    def rewrite(token: re.Match[str]) -> str:
        if not token["area"] and (not token["name"] or token["call"]):
            return token[0]
        areas[name := f"area{len(areas)}"] = values_at(token)
        return name

    try:
        # What is left is written as Python writes it. It is parsed, never run.
        result = _one(ast.parse(rewritten(formula, rewrite).strip(), mode="eval").body, areas)
    except (SyntaxError, ZeroDivisionError) as error:
        raise UnsupportedFormulaError from error
    return 0.0 if result is None else result


def _one(node: ast.expr, areas: dict[str, Sequence[Value]]) -> Value:
    def number(node: ast.expr) -> float:
        if isinstance(value := _one(node, areas), str):
            raise UnsupportedFormulaError
        return value or 0.0

    def numbers(node: ast.expr) -> list[float]:
        if isinstance(node, ast.Name) and node.id in areas:
            return [value for value in areas[node.id] if isinstance(value, float)]
        return [number(node)]

    match node:
        case ast.Constant(int() | float() as value):
            return float(value)
        case ast.Name(name) if len(areas.get(name, ())) == 1:
            return areas[name][0]
        case ast.UnaryOp(ast.UAdd(), operand):
            return _one(operand, areas)
        case ast.UnaryOp(ast.USub(), operand):
            return -number(operand)
        case ast.BinOp(left, sign, right) if type(sign) in _SIGNS:
            return _SIGNS[type(sign)](number(left), number(right))
        case ast.Call(ast.Name("TIME"), [hours, minutes, seconds], []):
            total = 3600 * int(number(hours)) + 60 * int(number(minutes)) + int(number(seconds))
            if total >= 0:
                return total % 86_400 / 86_400
        case ast.Call(ast.Name(name), arguments, []) if name in _OF_LISTS:
            return float(_OF_LISTS[name]([value for argument in arguments for value in numbers(argument)]))
    raise UnsupportedFormulaError
