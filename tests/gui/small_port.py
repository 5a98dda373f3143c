"""A workbook as a user might keep it, with a sheet of their own and awkward train numbers."""

from datetime import datetime

from openpyxl import Workbook


def at(hour, minute=0):
    return datetime(2026, 3, 2, hour, minute)


NETWORK = {
    "Settings": [("Setting", "Value"), ("Start", at(6)), ("Hours", 8)],
    "Places": [
        ("Place", "Kind", "Crane rate (cars/h)"),
        ("Quay", "terminal", 32),
        ("Main", "external station"),
    ],
    "Tracks": [
        ("Place", "Track", "Length (m)"),
        *((place, track, 400) for place in ("Quay", "Main") for track in ("1", "2")),
    ],
    "Links": [("From", "To", "Tracks", "Time (min)"), ("Quay", "Main", 1, 15)],
    "Locomotives": [("Area", "Count", "Places"), ("Port", 1, "Quay, Main")],
    "Car types": [("Type", "Company", "Length (m)", "Checks (min)"), ("A20", "Rail", 20, 30)],
    "Phones": [("Signal box", "=100+23")],
}
TRAINS = [
    ("Train", "Direction", "Time", "Station", "A20", "Ready"),
    ("04410", "arrival", at(6, 30), "Main", 16),
    ("<b>7</b>", "arrival", at(8), "Main", 16),
    ("=1+1", "departure", at(12), "Main", 16, at(7)),
]
MORNING = [
    ("Train", "Direction", "Time", "Station", "A20", "Ready", "Track"),
    ("04410", "arrival", at(6, 30), "Main", 16),
    ("<b>7</b>", "arrival", at(9), "Main", 16, None, "1"),
    ("=1+1", "departure", at(12), "Main", 16, at(7)),
    ("9", "departure", at(14, 15), "Main", 16, at(10)),
]


def write_sheets(path, sheets):
    workbook = Workbook()
    workbook.remove(workbook.active)
    for title, rows in sheets.items():
        sheet = workbook.create_sheet(title)
        for row in rows:
            sheet.append(row)
        if title == "Trains":
            for cell in sheet["A"]:
                cell.data_type = "s"
    workbook.save(path)
    return path


def small_port(path, trains=TRAINS):
    return write_sheets(path, {**NETWORK, "Trains": trains})
