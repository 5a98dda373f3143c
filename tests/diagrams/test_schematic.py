from dataclasses import replace

import pytest

from app.diagrams.layout import lay_out
from app.diagrams.replay import Replay
from app.diagrams.schematic import Schematic
from app.diagrams.shapes import Symbol
from tests.diagrams.samples import counted_cars, split_train
from tests.support.ports import arrival, link, port, stands, station, terminal


def standing(schematic, place, step):
    return [(s.track, s.mark.labels[0], s.work) for s in schematic.standing(place, 15 * step)]


def test_it_shows_what_stands_and_runs_at_a_time():
    replay = split_train()
    schematic, (only_link,) = Schematic(replay), replay.network.links
    assert standing(schematic, "Quay", 1) == [("1", "51201 · front half", Symbol.CRANE)]
    assert standing(schematic, "Main", 33) == [
        ("2", "52302", Symbol.CHECKS),
        ("3", "1 car parked", None),
        ("", "Port 1", None),
    ]
    link_items = [link_item for step in (0, 1, 5) for link_item in schematic.running(only_link, 15 * step)]
    assert [(link_item.mark.labels[-1], link_item.heading) for link_item in link_items] == [
        ("51201", -1),
        ("Port 1", 1),
    ]


def test_a_flow_plan_shows_the_count_of_the_moment():
    schematic = Schematic(counted_cars())
    assert [standing(schematic, "Quay", step)[0][1] for step in (3, 4)] == ["8 cars", "4 cars"]


def test_without_a_plan_it_shows_what_stands_at_start():
    scenario = port(arrival("7", -4), standing=[stands("7", "Quay 2", "export")])
    assert standing(Schematic(Replay.unplanned(scenario)), "Quay", 0) == [("2", "7", None)]


@pytest.mark.parametrize("ends", ["QA AB QB", "QA AB BQ", "QA BC", "QA QB QC AC", ""])
def test_no_link_runs_through_a_place(ends):
    places = (terminal(name="Q"), *(station(name=name) for name in "ABC"))
    network = replace(port(places=places).network, links=tuple(link(*pair) for pair in ends.split()))
    layout = lay_out(network)
    cells = [*layout.places.values(), *(cell for way in layout.links.values() for cell in way[1:-1])]
    assert len(set(cells)) == len(cells)
    for each, way in layout.links.items():
        assert {way[0], way[-1]} == {layout.places[name] for name in each.ends}
        assert [column for column, _ in way] == list(range(way[0][0], way[-1][0] + 1))
