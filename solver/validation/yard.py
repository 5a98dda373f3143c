"""The flow model's own input: yard cargo and weights."""

from solver.scenario import YARD, Charge, Weight
from solver.text import tr
from solver.timetable import Load
from solver.validation.review import Review
from solver.validation.spelling import advice


def yard_cargo(review: Review) -> None:
    scenario = review.scenario
    for cargo in (*scenario.yard_stock, *(scenario.yard_flows or ())):
        if cargo.flow is Load.EMPTY:
            message = tr("The yard holds cargo, not empty cars.")
            review.report(cargo, "flow", message, tr("Write “import” or “export”."))
        review.cars(cargo, cargo.cars, tr("This row of yard cargo has no counts."))


def weights(review: Review) -> None:
    network = review.network
    companies = dict.fromkeys(kind.company for kind in network.car_types)
    companies_known = all(review.sound(kind, "company") for kind in network.car_types)
    for weight in review.scenario.weights:
        review.not_negative(weight, "cost", tr("A cost"))
        if weight.what is Charge.STANDING and review.sound(weight, "what"):
            for field in ("to_place", "to_track"):
                if getattr(weight, field) is not None:
                    message = tr("A cost for standing has no destination.")
                    review.report(weight, field, message, tr("Clear the cell, or correct [Costs.What]."))
        _end(review, weight, "place", "track")
        _end(review, weight, "to_place", "to_track")
        if weight.car_type is not None and weight.car_type not in network.car_type:
            message = tr("There is no car type “{name}”.").format(name=weight.car_type)
            review.report(weight, "car_type", message, advice(weight.car_type, network.car_type))
        if weight.company is not None and weight.company not in companies and companies_known:
            message = tr("No car type belongs to company “{name}”.").format(name=weight.company)
            review.report(weight, "company", message, advice(weight.company, companies))


def _end(review: Review, weight: Weight, place_field: str, track_field: str) -> None:
    name, track = getattr(weight, place_field), getattr(weight, track_field)
    if name is None:
        tracks = dict.fromkeys(one.name for place in review.network.places for one in place.tracks)
        if track is not None and track not in tracks:
            message = tr("No place has a track “{track}”.").format(track=track)
            review.report(weight, track_field, message, advice(track, tracks))
    elif name == YARD and name not in review.network.place:
        if track is not None or (weight.what is not Charge.STANDING and review.sound(weight, "what")):
            message = tr("The yard has neither tracks nor moves.")
            review.report(weight, place_field, message, tr("Give it a cost for standing, with no track."))
    elif (place := review.place(weight, place_field)) and track is not None:
        review.track(weight, track_field, place)
