"""A user's script for release 0.1.0. It must keep running as it is, so never adapt it to later code.

It uses every export of `manovra`, the import paths that are kept, and every command and flag.
Run it in a copy of the folder `files`.
"""

import json
from contextlib import redirect_stdout
from dataclasses import replace
from datetime import datetime, time
from importlib import import_module
from importlib.util import find_spec
from io import StringIO
from pathlib import Path
from shlex import split

import manovra
import pytest

from app.cli import main
from solver.check import Report, Rule, Stay, Term, Violation, check, journeys
from solver.network import Area, CarType, Link, Network, Place, PlaceKind, Track
from solver.plan import CraneJob, Job, LightRun, Model, Move, Plan, Spot, Status, TrainCall
from solver.progress import Options, Phase, Progress
from solver.scenario import Charge, Scenario, Settings, Weight
from solver.solve import solve
from solver.steering import JobPin, MovePin, Pin, Steering, TrackPin
from solver.timetable import Closed, Closure, Direction, Load, Part, Standing, Train, YardCargo

OTHER_NAMES = {
    "app": ["__version__"],
    "resources": [],
    "solver.check": ["Buffer", "Journey"],
    "solver.network": ["Cars", "DEFAULT_PLACE_COST"],
    "solver.plan": ["PlanEntry", "Task", "gap_between"],
    "solver.scenario": ["YARD"],
    "solver.solve": ["warm_up"],
    "solver.timetable": ["HALVES"],
}


def at(hour, minute=0):
    """In the night of `night.xlsx`."""
    return datetime(2026, 3, 2 if hour > 12 else 3, hour, minute)


def import_other_names():
    for module, names in OTHER_NAMES.items():
        assert set(names) <= set(dir(import_module(module))), module
    assert manovra.__version__ >= "0.1.0"


def plan_and_check():
    scenario = manovra.read("night.xlsx", start=time(22), hours=8, model="dispatch", mapping=None)
    heard = []
    plan = manovra.solve(
        scenario, model="dispatch", time_limit=60, gap=0, on_progress=heard.append, should_stop=lambda: False
    )
    assert (type(scenario), type(plan), type(heard[0])) == (manovra.Scenario, manovra.Plan, manovra.Progress)
    assert (manovra.Scenario, manovra.Plan, manovra.Progress) == (Scenario, Plan, Progress)
    assert (plan.model, plan.status, plan.found, plan.cost) == (Model.DISPATCH, Status.OPTIMAL, True, 57_180)
    assert plan.bound <= plan.cost and plan.gap < 1e-6 and plan.seconds >= 0
    assert (plan.reasons, plan.notes, plan.replans) == ((), (), ())
    assert (plan.basis.start, plan.basis.end) == (scenario.clock.start, scenario.clock.end) == (at(22), at(6))
    assert heard[0].phase is Phase.PREPARING and heard[0].seconds >= 0
    assert (heard[0].cost, heard[0].bound, heard[0].gap) == (None, None, None)
    assert [each.plan for each in heard if each.plan][-1].cost == plan.cost

    report = manovra.check(scenario, plan)
    assert type(report) is manovra.Report is Report and type(report.stays[0]) is Stay
    assert report.passed and report.cost == plan.cost and report.cost_by_term[Term.LATE] == 0
    broken = manovra.check(scenario, replace(plan, cost=1, bound=None)).violations
    assert [(type(each), each.rule) for each in broken] == [(Violation, Rule.COST)]

    manovra.save(plan, "saved.json")
    assert manovra.load(Path("saved.json")).moves == plan.moves
    slack = manovra.slack_of(scenario, plan)["52314"]
    assert type(slack) is manovra.Slack and slack.minutes >= 0 and slack.on_track < at(3, 45)


def replan_and_continue():
    plan = manovra.load("dispatch.json")
    scenario = manovra.read_for(plan, "night.xlsx")
    assert plan.trains[0] == TrainCall("51201", Direction.ARRIVAL, at(22, 30), 0, "Migliarina", "1")
    spots = Spot("Migliarina", "1"), Spot("Marittima Nuova A", "3")
    first = Move(
        "51201", Part.WHOLE, Load.EXPORT, {"A20": 11, "A36": 5}, *spots, at(22, 30), at(23), "Port 1"
    )
    assert plan.moves[0] == first
    assert (type(plan.light_runs[0]), type(plan.crane_jobs[0])) == (LightRun, CraneJob)

    job = next(job for job in plan.crane_jobs if job.train == "51203" and job.job is Job.UNLOAD)
    pins = [
        MovePin(train="51211", part=Part.WHOLE, origin="Migliarina", destination="Valdellora", time=at(4)),
        TrackPin(train="51211", part=Part.WHOLE, spot=Spot(place="Valdellora", track="2"), time=at(5)),
        JobPin(train=job.train, part=job.part, job=job.job, time=job.start),
    ]
    assert all(isinstance(pin, Pin) for pin in pins)
    result = manovra.replan(scenario, plan, at(22, 40), not_done=[first], pins=pins, time_limit=60, gap=0.01)
    assert type(result) is manovra.Replan and result.undone == (first,) and result.broken_pins == ()
    assert any("51211" in change.text(scenario.clock.label) for change in result.changes)

    second = manovra.solve(manovra.read_after(plan, "night.xlsx", start=at(2), hours=4))
    assert manovra.check(scenario, manovra.join(scenario, [plan, second])).passed


def build_a_port():
    tracks = (Track(name="1", length=400, long=None), Track("2", 400))
    network = Network(
        places=(
            Place(name="Quay", kind=PlaceKind.TERMINAL, tracks=tracks, cost=20, crane_rate=16),
            Place("Main", PlaceKind.EXTERNAL_STATION, tracks, 25),
        ),
        links=(Link(quay_end="Quay", land_end="Main", tracks=1, minutes=15),),
        areas=(Area(name="Port", count=1, places=("Quay", "Main")),),
        car_types=(CarType(name="A", company="Rail", length=20, checks_minutes=30),),
    )
    port = Scenario(
        network=network,
        clock=manovra.read("night.xlsx").clock,
        trains=(Train(number="2", direction=Direction.DEPARTURE, time=at(1), station="Main", cars={"A": 8}),),
        standing=(Standing(place="Main", track="2", load=Load.EMPTY, cars={"A": 4}),),
        settings=Settings(late_cost=3000, train_size=8, group_size=4),
    )
    plan = solve(port, Options(model=Model.DISPATCH, time_limit=60, gap=0, explain=False))
    assert check(port, plan).passed and len(journeys(port, plan)) == 1
    steering = Steering(previous=plan, change_cost=1000, pins=())
    assert solve(port, Options(steering=steering)).moves == plan.moves

    closure = Closure(what=Closed.CRANE, place="Quay", which=None, start=at(22), end=at(1))
    closed = replace(port, closures=(closure,))
    (why,) = manovra.why_late(closed, manovra.solve(closed), seconds=60)
    assert type(why) is manovra.Explanation and why.trouble.train == "2" and "Quay" in why.text
    assert "on time" in why.advice[0].text

    flow = replace(
        port,
        yard_stock=(YardCargo(flow=Load.IMPORT, cars={"A": 8}, time=None),),
        weights=(Weight(what=Charge.TRAIN_MOVE, cost=700),),
    )
    assert manovra.check(flow, manovra.solve(flow, model="flow")).stock


def catch_errors():
    plan = manovra.load("dispatch.json")
    scenario = manovra.read_for(plan, "night.xlsx")
    with pytest.raises(manovra.InputError) as raised:
        manovra.read("absent.xlsx")
    assert "absent.xlsx" in str(raised.value.problems[0])
    with pytest.raises(manovra.PlanFileError):
        manovra.load("company.csv")
    with pytest.raises(manovra.WriteError):
        manovra.save(plan, "night.xlsx/plan.json")
    with pytest.raises(manovra.ScenarioError):
        manovra.solve(replace(scenario, trains=(replace(scenario.trains[0], station="Nowhere"),)))
    delayed = replace(scenario.trains[0], time=at(23, 30))
    with pytest.raises(manovra.ReplanError) as raised:
        manovra.replan(replace(scenario, trains=(delayed, *scenario.trains[1:])), plan, at(23))
    assert raised.value.contradictions
    assert issubclass(manovra.SolverError, RuntimeError)


def run(line, *written):
    with redirect_stdout(StringIO()) as printed:
        try:
            status = main(split(line))
        except SystemExit as end:
            status = end.code
    assert status == 0, line
    assert all(Path(name).stat().st_size for name in written), line
    return printed.getvalue()


def read_json(name):
    return json.loads(Path(name).read_text(encoding="utf-8"))


def run_commands():
    assert manovra.__version__ in run("--version")
    for command in ("", "plan", "check", "export", "capacity", "whatif", "bottleneck", "examples"):
        assert f"manovra {command}" in run(f"{command} --help")
    run("examples new", "new/la-spezia-day.xlsx", "new/la-spezia-night.xlsx", "new/template.xlsx")
    # First of those that need Qt, since the window cannot share what the printing starts.
    run("plain.manovra --model dispatch --screenshots pictures", "pictures/moves.png")

    mapped = "night.xlsx company.csv --mapping mapping.json --model dispatch --start 22:00 --hours 8"
    outputs = "--json p.json --pdf p.pdf --xlsx p.xlsx --csv p.csv"
    pages = "--shift 23:00 --sections moves,duties --paper letter --title Port"
    run(f"plan {mapped} --time-limit 60 --gap 0 {outputs} {pages}", "p.pdf", "p.xlsx", "p.csv")
    assert read_json("p.json")["cost"] == 11_870
    assert "11,870" in run(f"check {mapped} --plan p.json")
    assert "Arrivals: 6" in run("check night.xlsx")
    run(f"export {mapped} --pooled --to dispatch.mps", "dispatch.mps")
    run("export small.xlsx --model flow --to flow.lp", "flow.lp")

    again = "plan night.xlsx --from-plan dispatch.json"
    run(f"{again} --now 23:50 --not-done 4 --not-done 51203@23:45 --trust-workbook --json r.json")
    assert read_json("r.json")["replans"] == [{"time": "2026-03-02T23:50"}]
    run(f"{again} --start 02:00 --hours 2 --look-ahead 2 --json n.json")
    assert read_json("n.json")["look_ahead"]["trains"]


def run_studies():
    port = "night.xlsx company.csv --mapping mapping.json --model dispatch --start 22:00 --hours 8"
    samples = "--trains 2 --mix balanced --samples 1 --seed 3 --due 5 --standing Valdellora=0-4 --cases 8"
    search = "--time-limit 60 --gap 0.01 --jobs 1 --keep kept"
    outputs = "--json c.json --xlsx c.xlsx --pdf c.pdf --paper a4 --title Port"
    run(f"capacity {port} {samples} {search} {outputs}", "c.xlsx", "c.pdf")
    study = read_json("c.json")
    assert (study["seed"], study["due_hours"], study["cases_in_ten"]) == (3, 5, 8)
    assert [row["feasible"] for row in study["rows"]] == [1]

    variant = "--variant 'Faster: cranes Ravano = 18; locomotives Port = +1'"
    run(f"whatif {port} --capacity {variant} {samples} {search} --json w.json")
    assert [each["name"] for each in read_json("w.json")["variants"]] == ["Faster"]
    run("bottleneck small.xlsx --hours 4 --jobs 1 --json b.json")
    assert read_json("b.json")["ranking"]

    if find_spec("distributed"):
        from distributed import LocalCluster

        with LocalCluster(
            n_workers=1, threads_per_worker=1, host="127.0.0.1", protocol="tcp", dashboard_address=None
        ) as cluster:
            run(f"capacity {port} {samples} --scheduler {cluster.scheduler_address} --json d.json")
        assert [row["feasible"] for row in read_json("d.json")["rows"]] == [1]


if __name__ == "__main__":
    import_other_names()
    plan_and_check()
    replan_and_continue()
    build_a_port()
    catch_errors()
    run_commands()
    run_studies()
    print("Done.")
