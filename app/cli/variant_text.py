"""A variant as it is typed: `Faster: cranes Ravano = 18; locomotives Port = +1`."""

import re

from app.cli.terminal import CommandError
from solver.scenario import Scenario
from solver.studies.changes import (
    Change,
    ChangeKind,
    Target,
    Variant,
    nothing_to_change,
    present_values,
    target_text,
)
from solver.text import tr
from solver.validation.spelling import advice, fold


def parse_variant(text: str, scenario: Scenario) -> Variant:
    """Without a name, it goes by its changes."""
    name, colon, changes = text.partition(":")
    parts = [part.strip() for part in (changes if colon else text).split(";")]
    return Variant(name.strip() or changes.strip(), tuple(_change(part, scenario) for part in parts if part))


def _change(text: str, scenario: Scenario) -> Change:
    subject, equals, value = text.rpartition("=")
    word, _, name = (subject if equals else text).strip().partition(" ")
    if word.lower() not in list(ChangeKind):
        message = tr("“{text}” must begin with one of: {words}.")
        raise CommandError(message.format(text=text, words=", ".join(ChangeKind)))
    what = ChangeKind(word.lower())
    if not (present := present_values(scenario, what)):
        raise CommandError(f"“{text}”: {nothing_to_change(what)}")
    target = _target(text, name, what, list(present))
    if not what.has_amount and not equals:
        return Change(what, target)
    if what is ChangeKind.SHUT:
        raise CommandError(tr("“{text}” takes no number: the track is shut throughout.").format(text=text))
    if not what.has_amount:
        raise CommandError(tr("“{text}” takes no number.").format(text=text))
    if not equals or not (number := re.fullmatch(r"\s*([+-]?)\s*([0-9]{1,9}(?:[.,][0-9]+)?)\s*", value)):
        message = tr("“{text}” must end with a number: “= 4” for a new value, “= +1” or “= -1” for a change.")
        raise CommandError(message.format(text=text))
    sign, amount = number[1], float(number[1] + number[2].replace(",", "."))
    if what is ChangeKind.CARS and not sign:
        raise CommandError(
            tr("“{text}” needs a sign: “cars = +2” makes each train two cars longer.").format(text=text)
        )
    if what.is_addition and not sign:
        raise CommandError(tr("“{text}” needs a sign: “= +1” adds one.").format(text=text))
    if sign and what is ChangeKind.CHECKS and not target:
        raise CommandError(
            tr("“{text}” needs a car type, or a new time for all with no sign.").format(text=text)
        )
    return Change(what, target, amount + (present[target] if sign else 0))


def _target(text: str, name: str, what: ChangeKind, targets: list[Target]) -> Target:
    def spelt(words: str) -> list[str]:
        return [fold(word) for word in words.split("/")]

    for target in targets:
        ways = (target, target[::-1]) if what is ChangeKind.LINK else (target,)
        if any(spelt(target_text(way)) == spelt(name) for way in ways):
            return target
    if targets == [()]:
        raise CommandError(tr("“{text}” takes no name: it applies to every train.").format(text=text))
    known = [target_text(target) for target in targets if target]
    if what is ChangeKind.WITHOUT:
        message = tr("“{text}” must name a yard rule that the workbook uses: {words}.")
        raise CommandError(message.format(text=text, words=", ".join(known)))
    if what in (ChangeKind.CREWS, ChangeKind.CREW_HOURS):
        message = tr("“{text}” must name an area that has rows in Crews: {words}.")
        raise CommandError(message.format(text=text, words=", ".join(known)))
    if not name.strip():
        raise CommandError(tr("“{text}” needs a name, such as “{name}”.").format(text=text, name=known[0]))
    raise CommandError(f"{tr('The port has no “{name}”.').format(name=name.strip())} {advice(name, known)}")
