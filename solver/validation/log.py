"""The log's facts contradict neither the network nor each other. They need not keep the rules."""

from collections import Counter, defaultdict
from dataclasses import replace

from solver.log import Event, Fact
from solver.logged import in_hours, name_of_set, run_of, with_recounts, with_times
from solver.network import PlaceKind
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Direction, Part, Train
from solver.train_numbers import undated
from solver.validation.review import Review
from solver.validation.spelling import advice
from solver.validation.trains import horizon_is_known

_JOBS = (Event.UNLOADED, Event.LOADED)


def facts(review: Review) -> None:
    """Those of other days are left alone, so that one Log sheet can serve for a month."""
    scenario = review.scenario
    if not scenario.log or not horizon_is_known(review):
        return
    own = [fact for fact in scenario.log if review.sound(fact, "time", "event") and in_hours(scenario, fact)]
    for fact in own:
        _names(review, fact)
    if not (review.sound(scenario, "trains") and all(map(review.sound, scenario.trains))):
        return
    own = sorted(filter(review.sound, own), key=lambda fact: fact.time)
    scenario = with_times(scenario, [fact for fact in own if fact.event is Event.ARRIVED])
    by_rake: dict[str, list[tuple[Fact, Train]]] = defaultdict(list)
    for index, fact in enumerate(own):
        if index == 0 or own[index - 1].event.changes_cars:
            known = with_recounts(scenario, [each for each in own[:index] if review.sound(each)])
        if fact.event is not Event.LOCOMOTIVE and (train := _train(review, known, fact)):
            _cars(review, known, fact, train)
            by_rake[train.number if train.given_set else train.wagons_from or train.number].append(
                (fact, train)
            )
    for history in by_rake.values():
        for index, (fact, train) in enumerate(history):
            for earlier, other in history[:index]:
                _sequence(review, earlier, other, fact, train)


def _names(review: Review, fact: Fact) -> None:
    network, event = review.network, fact.event
    needed = {
        Event.LOCOMOTIVE: ("locomotive", "place"),
        Event.DETACHED: ("train", "place", "track", "cars"),
        Event.ATTACHED: ("train", "cars"),
    }
    for field in needed.get(event, ("train",)):
        if not getattr(fact, field):
            message = tr("This fact cannot be used without that cell.")
            remedy = tr("Give the number of cars under their type.") if field == "cars" else tr("Fill it in.")
            review.report(fact, field, message, remedy)
    place = review.place(fact, "place") if fact.place else None
    if place and fact.track:
        review.track(fact, "track", place)
    if place and event in _JOBS and place.kind is not PlaceKind.TERMINAL:
        message = tr("{place} has no cranes.").format(place=place.name)
        review.report(fact, "place", message, tr("Name the terminal, or leave [Log.Place] blank."))
    counted = all(review.sound(area, "name", "count") for area in network.areas)
    if fact.locomotive and counted and fact.locomotive not in network.area_of:
        message = tr("There is no locomotive “{name}”.").format(name=fact.locomotive)
        review.report(fact, "locomotive", message, advice(fact.locomotive, network.area_of))
    if fact.began and fact.began > fact.time:
        review.report(
            fact, "began", tr("It cannot begin after it has ended."), tr("Correct [Log.Began] or [Log.Time].")
        )
    if fact.part is Part.GROUP:
        review.report(
            fact,
            "part",
            tr("A train acts whole, or as its front or rear half."),
            tr("Correct the [Log.Part]."),
        )
    if fact.cars:
        review.cars(fact, fact.cars, "")


def _train(review: Review, scenario: Scenario, fact: Fact) -> Train | None:
    train, name = run_of(scenario, fact), fact.train or ""
    if train is None and (other := run_of(scenario, replace(fact, event=Event.MOVED))):
        arrives = other.direction is Direction.ARRIVAL
        message = tr("Train {train} is an arrival.") if arrives else tr("Train {train} is a departure.")
        review.report(fact, "event", message.format(train=name), tr("Correct the [Log.Event], or the train."))
    elif train and train.free_set and (fact.event.is_notice or fact.event is Event.ARRIVED):
        message = tr("{name} is a set of wagons, and no train.").format(name=name)
        review.report(fact, "event", message, tr("Correct the [Log.Event], or the train."))
    # A notice may be about a run on another day.
    elif train is None and _lists_all(review) and not (fact.event.is_notice and name != undated(name)):
        remedy = tr("If it is an extra train, add it to the [Trains] sheet.")
        message = tr("Train {train} is not in the timetable of this day.").format(train=name)
        review.report(fact, "train", message, advice(name, scenario.train) + " " + remedy)
    return train


def _lists_all(review: Review) -> bool:
    """An earlier plan may know trains that the workbook no longer lists."""
    return review.sound(review.scenario, "standing") and review.scenario.carried is None


def _cars(review: Review, scenario: Scenario, fact: Fact, train: Train) -> None:
    source: Train | None = train
    if fact.event is Event.ATTACHED and fact.set_name:
        source = run_of(scenario, fact, fact.set_name)
        taken = {each.wagons_from for each in scenario.trains if not each.given_set}
        if source and (
            source.direction is Direction.DEPARTURE or source.number in taken or source.used_up_at
        ):
            message = tr("{name} is no spare set.").format(name=fact.set_name)
            review.report(fact, "set_name", message, tr("Detach the cars from it first, and name their set."))
        elif source is None and _lists_all(review):
            message = tr("There is no set “{name}”.").format(name=fact.set_name)
            review.report(fact, "set_name", message, tr("Correct its name, or leave the cell blank."))
    elif fact.event is not Event.DETACHED:
        return
    elif (other := scenario.train.get(name_of_set(fact))) and not (
        other.free_set and other.time == fact.time
    ):
        message = tr("There is already a train or set called {name}.").format(name=other.number)
        review.report(fact, "set_name", message, tr("Give this set another name."))
    if source and (
        Counter(fact.cars) - Counter(source.cars) or (source is train and fact.cars == train.cars)
    ):
        cars = ", ".join(f"{count:g} {name}" for name, count in source.cars.items())
        message = tr("{train} has only {cars} at that time.").format(train=source.number, cars=cars)
        review.report(fact, "cars", message, tr("Correct the counts."))


def _sequence(review: Review, earlier: Fact, other: Train, fact: Fact, train: Train) -> None:
    events, same = {earlier.event, fact.event}, train.number == other.number
    if earlier == fact or Event.EXPECTED in events:
        return
    parts = [set((each.part or Part.WHOLE).halves) for each in (earlier, fact)]
    ran = events & {Event.ARRIVED, Event.DEPARTED}
    if Event.CANCELLED in events:
        wrong, message = same and bool(ran), tr("Train {train} cannot both run and be cancelled.")
    elif earlier.event is fact.event and fact.event in (Event.ARRIVED, Event.DEPARTED, *_JOBS):
        # Two jobs that name no part may be one for each half.
        halves = fact.event in _JOBS and (None in (earlier.part, fact.part) or not parts[0] & parts[1])
        wrong, message = not halves, tr("The log already has this for train {train}, at {time}.")
    elif earlier.time == fact.time:
        return
    elif earlier.event is Event.DEPARTED:
        wrong, message = True, tr("The cars of train {train} have left by then, at {time}.")
    elif fact.event is Event.ARRIVED:
        wrong = not earlier.event.changes_cars
        message = tr("Train {train} cannot arrive after work was done on its cars at {time}.")
    else:
        wrong = (earlier.event, fact.event) == (Event.LOADED, Event.UNLOADED) and earlier.part is fact.part
        message = tr("The cars of train {train} were loaded before that, at {time}.")
    if wrong:
        text = message.format(train=train.number, time=review.scenario.clock.label(earlier.time))
        review.report(fact, "time", text, tr("Correct or delete one of the two facts."))
