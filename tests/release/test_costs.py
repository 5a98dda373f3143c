"""Workbooks cost what they did in the release.

The costs are proven optima. Within a gap, they would also depend on the order of the search.
"""

import pytest

from app import api


def least_cost(*books, model="dispatch", **options):
    return api.solve(api.read(*books, model=model, **options), model=model, gap=0).cost


@pytest.mark.parametrize(
    ("book", "model", "cost"),
    [
        ("night.xlsx", "dispatch", 57_180),
        ("short-tracks.xlsx", "dispatch", 43_460),
        ("disrupted.xlsx", "dispatch", 366_850),
        ("small.xlsx", "flow", 15_240),
        ("night-closed.xlsx", "dispatch", 63_780),
        ("disrupted-delayed.xlsx", "dispatch", 1_348_140),
    ],
)
def test_a_workbook_keeps_its_cost(book, model, cost):
    assert least_cost(book, model=model) == pytest.approx(cost)


def test_a_mapped_timetable_keeps_its_trains_and_cost():
    trains = api.read("night.xlsx", "company.csv", mapping="mapping.json").trains
    assert [(t.number, t.direction, f"{t.time:%H:%M}", t.station, t.terminal, t.cars) for t in trains] == [
        ("701", "arrival", "22:30", "Migliarina", "Ravano", {"A20": 14}),
        ("702", "departure", "04:00", "Migliarina", "Ravano", {"A20": 14}),
    ]
    assert least_cost("night.xlsx", "company.csv", mapping="mapping.json") == pytest.approx(11_870)


@pytest.mark.parametrize(
    ("book", "cost"), [("day.xlsx", 178_170), ("real-day.xlsx", 162_690), ("as-saved/clean.xlsx", 24_240)]
)
def test_a_reference_workbook_keeps_its_cost(cases, book, cost):
    assert least_cost(cases / book) == pytest.approx(cost)
