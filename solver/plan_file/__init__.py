"""The plan file: a plan as JSON, and back."""

import json
from dataclasses import replace

from solver.plan import Model, Plan, Status
from solver.plan_file.basis import read_basis, write_basis
from solver.plan_file.entries import (
    Written,
    number_value,
    present,
    read_fact,
    time_value,
    with_entries,
    write_break,
    write_fact,
    write_tasks,
    write_train,
)
from solver.plan_file.keys import Keys, PlanFileError
from solver.text import tr

__all__ = ["FORMAT", "PlanFileError", "plan_from_json", "plan_to_json"]

FORMAT = 1


def plan_to_json(plan: Plan) -> str:
    """One entry a line, so that the file is easy to read, edit and compare."""
    top = present(
        format=FORMAT,
        model=plan.model,
        status=plan.status,
        cost=number_value(plan.cost),
        bound=number_value(plan.bound),
        seconds=number_value(plan.seconds),
    )
    shift = plan.before(plan.basis.shift_end) if plan.basis and plan.basis.shift_end else plan
    whole, lists = _lists(plan), _lists(shift)
    top |= {key: entries for key, entries in lists.items() if entries or plan.found}
    if shift is not plan:
        top["look_ahead"] = {key: [e for e in whole[key] if e not in lists.get(key, ())] for key in whole}
    if plan.replans:
        top["replans"] = [{"time": time_value(moment)} for moment in plan.replans]
    top |= present(
        rest_cost=number_value(plan.rest_cost),
        rest_bound=number_value(plan.rest_bound),
        last_move_id=plan.last_move_id or None,
        log=[write_fact(fact) for fact in plan.log] or None,
        notes=list(plan.notes) if plan.log and plan.notes else None,
    )
    if plan.basis:
        top["basis"] = write_basis(plan.basis)
    return _laid_out(top, "") + "\n"


def _lists(plan: Plan) -> dict[str, list[Written]]:
    lists = {"trains": [write_train(call) for call in plan.trains], **write_tasks(plan.tasks)}
    if plan.model is Model.FLOW and not plan.light_runs:
        del lists["light_runs"]
    if plan.breaks:
        lists["breaks"] = [write_break(rest) for rest in plan.breaks]
    return lists


def _laid_out(value: object, indent: str) -> str:
    if isinstance(value, dict):
        lines = [f'{indent} "{key}": {_laid_out(inner, indent + " ")}' for key, inner in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and value:
        lines = [f"{indent} {json.dumps(entry, ensure_ascii=False)}" for entry in value]
        return "[\n" + ",\n".join(lines) + f"\n{indent}]"
    return json.dumps(value, ensure_ascii=False)


def plan_from_json(text: str) -> Plan:
    """Reads the form only. Whether the plan can be worked is for `solver.check` to say."""
    top = Keys(_parse(text), tr("The plan file"))
    version = top.whole_number("format")
    if version > FORMAT:
        message = tr(
            "The plan file has format {found}, but this Manovra reads format {known}. Update Manovra."
        )
        raise PlanFileError(message.format(found=version, known=FORMAT))
    if version < FORMAT:
        raise top.wrong("format", tr("Write {format}.").format(format=FORMAT))
    plan = Plan(
        model=top.choice("model", Model),
        status=top.choice("status", Status),
        cost=top.number("cost") if top.has("cost") else None,
        bound=top.number("bound") if top.has("bound") else None,
        seconds=top.number("seconds") if top.has("seconds") else 0.0,
        replans=tuple(keys.time("time") for keys in top.entries("replans")),
        notes=top.texts("notes"),
        log=tuple(map(read_fact, top.entries("log"))),
        last_move_id=top.whole_number("last_move_id") if top.has("last_move_id") else 0,
        rest_cost=top.number("rest_cost") if top.has("rest_cost") else None,
        rest_bound=top.number("rest_bound") if top.has("rest_bound") else None,
    )
    plan = with_entries(plan, top)
    if top.has("look_ahead"):
        plan = with_entries(plan, top.section("look_ahead"))
    return replace(plan, basis=read_basis(top.section("basis"))) if top.has("basis") else plan


def _parse(text: str) -> object:
    try:
        # Windows editors put a byte-order mark in front.
        return json.loads(text.removeprefix("\ufeff"))
    except json.JSONDecodeError as error:
        message = tr(
            "The plan file is not valid JSON at line {line}, column {column}. "
            "Look for a missing or extra comma, quote or bracket there."
        )
        raise PlanFileError(message.format(line=error.lineno, column=error.colno)) from error
    except (ValueError, RecursionError) as error:
        raise PlanFileError(tr("The plan file cannot be read as JSON. Save the plan again.")) from error
