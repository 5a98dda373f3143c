"""Whether a scenario can be planned: everything that the models take for granted."""

from collections.abc import Iterable

from solver.plan import Model
from solver.scenario import Scenario
from solver.validation import closures, crews, log, network, routes, settings, standing, state, trains, yard
from solver.validation.review import Finding, Review

__all__ = ["Finding", "validate"]

# Order matters: a check passes over whatever an earlier one has put in doubt.
_CHECKS = (
    settings.horizon,
    settings.amounts,
    network.duplicate_names,
    network.places,
    network.tracks,
    network.links,
    network.areas,
    network.start_places,
    network.car_types,
    trains.duplicate_numbers,
    trains.train_places,
    trains.columns_of_direction,
    trains.slots,
    trains.wagons_from,
    trains.train_cars,
    standing.standing_rows,
    closures.closures,
    crews.duties,
    crews.overlaps,
    yard.yard_cargo,
    yard.weights,
    state.earlier_state,
)
_OF_MODEL = {
    Model.DISPATCH: (
        standing.loads,
        standing.halves,
        standing.one_rake_a_track,
        standing.track_length,
        trains.wagons_at_hand,
        trains.fits_station,
        routes.routes_of_rakes,
        crews.bases,
        log.facts,
    ),
    Model.FLOW: (standing.halves, standing.track_length, routes.routes_of_cargo),
}


def validate(
    scenario: Scenario, model: Model = Model.DISPATCH, *, doubts: Iterable[tuple[object, str]] = ()
) -> list[Finding]:
    """Every fault of `scenario`, each once; none if `model` can plan it.

    `doubts` are fields, as (item, field name), that hold a stand-in for a value that could not be read.
    Nothing that depends on them is reported. On the scenario itself, `trains` and `areas` say that one of
    these is missing for want of a name, and `standing` that an earlier plan will say what is in the port.
    """
    review = Review(scenario, model, doubts)
    for check in (*_CHECKS, *_OF_MODEL[model]):
        check(review)
    return review.findings
