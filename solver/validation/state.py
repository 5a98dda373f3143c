"""The state that an earlier plan left names things that the port still has."""

from solver.plan import Model
from solver.text import tr
from solver.validation.review import Review


def earlier_state(review: Review) -> None:
    scenario, state = review.scenario, review.scenario.carried
    if state is None:
        return
    if state.continued and review.model is not Model.DISPATCH:
        message = tr("The flow model cannot continue an earlier plan.")
        review.report(scenario, "carried", message, tr("Use the dispatch model."))
    areas = (area for area in review.network.areas if review.sound(area, "count"))
    area_of = {name: area for area in areas for name in area.locomotives}
    for name, position in state.locomotives.items():
        if name not in area_of or position.place not in area_of[name].places:
            message = tr("The earlier plan leaves {locomotive} at {place}, where it does not work.")
            remedy = tr("Use the workbook that the earlier plan was made from, or plan without that plan.")
            review.report(position, "place", message.format(locomotive=name, place=position.place), remedy)
