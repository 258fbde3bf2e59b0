import csv

import pytest

from tests.cli.calling import CASES, LINE, P8, answer, refusal, zuglauf
from tests.exchange.files import SAMPLES

HEAVY = ("--loco", "Prussian P 8", "--load", "3000")
STOCK = SAMPLES / "valley-stock.yaml"


def test_run():
    run = answer("run", LINE, *P8)
    assert run.keys() >= {"running_time_s", "length_m", "stations", "timing_points", "stall"}
    assert run.keys() >= {"energy_kwh", "coal_kg", "water_kg"}
    first, second, _, last = run["stations"]
    assert first == {"name": "Ahlden", "km": 0, "arrival_s": None, "departure_s": 0, "stop": True}
    assert 8000 / (80 / 3.6) < second["arrival_s"] == second["departure_s"]
    assert (last["arrival_s"], last["departure_s"]) == (run["running_time_s"], None)
    assert (run["length_m"], run["stall"]) == (18_000, None)
    row = zuglauf("run", LINE, *P8).out.splitlines()[-1].split()
    assert row[:3] == ["Dornau", "18.000", f"{run['running_time_s']:.1f}"]


def test_each_option_has_its_effect():
    def time_s(*options):
        return answer("run", LINE, *P8, *options)["running_time_s"]

    usual_s = time_s()
    assert time_s("--stops", "all", "--mass-model", "strip", "--method", "dynamic") == usual_s
    assert time_s("--stops", "ends") < usual_s
    for options in (["--mass-model", "point"], ["--method", "tabular"], ["--reverse"]):
        assert time_s(*options) != usual_s
    assert [each["km"] for each in answer("run", LINE, *P8, "--reverse")["stations"]] == [
        18,
        13,
        8,
        0,
    ]


def test_timing_points_are_timed_but_are_no_stops():
    run = answer("run", SAMPLES / "valley-path.yaml", "--train", STOCK)
    ((point),) = run["timing_points"]
    assert (len(run["stations"]), point["name"], point["km"]) == (2, "Signal", 2.5)
    assert 1500 / (80 / 3.6) < point["time_s"] < run["running_time_s"]


def test_published_running_times(public):
    folder = public / "railtoolkit"
    with (CASES / "running-times.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["path"] == "realworld"]
    assert len(rows) == 3
    for row in rows:
        train = folder / f"trains/{row['train']}.yaml"
        run = answer("run", folder / "paths/realworld.yaml", "--train", train)
        assert run["running_time_s"] == pytest.approx(float(row["converged_strip_s"]), rel=5e-4)


@pytest.mark.parametrize("method", ["dynamic", "tabular"])
def test_a_stall_is_the_answer_no(method):
    run = answer("run", LINE, *HEAVY, "--method", method, status=1)
    assert run["running_time_s"] is None
    assert run["stall"].keys() == {"km", "gradient_permille", "missing_force_n", "message"}
    status, out, err = zuglauf("run", LINE, *HEAVY, "--method", method)
    assert (status, err) == (1, f"zuglauf: {run['stall']['message']}\n")
    assert out.split()[-2:] == ["–", "–"]


def test_a_stall_that_the_tables_average_away_is_told(public):
    line = public / "ttobench/CH_Stadelhofen_Altstetten.json"
    arguments = (line, "--train", public / "railtoolkit/trains/freight.yaml")
    assert "in the dynamic run the train" in zuglauf("worksheet", *arguments).err
    assert "in the dynamic run the train" in zuglauf("run", *arguments, "--method", "tabular").err


def test_worksheet():
    arguments = ("worksheet", CASES / "geibel-block-section.csv", *P8)
    sheet = answer(*arguments)
    rows = sheet["rows"]
    assert rows[0].keys() >= {"length_km", "gradient_permille", "radius_m", "behind_crest"}
    assert sum(row["length_km"] for row in rows) == pytest.approx(78.33 - 67.21)
    assert rows[-1]["gradient_permille"] is None  # it falls
    for row in rows:
        product = row["length_km"] * row["unit_time_min_per_km"]
        assert row["governed_by"]
        assert row["time_min"] == pytest.approx(product, abs=1e-3)
    total = sum(each["time_min"] for each in rows + sheet["supplements"])
    assert sheet["scheduled_min"] == pytest.approx(total, abs=1e-3)
    assert sheet["scheduled_min"] >= max(sheet["shortest_min"], sheet["lighter_min"])
    assert answer(*arguments, "--base-speed", "40")["scheduled_min"] > sheet["scheduled_min"]
    assert answer(*arguments, "--reverse")["rows"][0]["from"] == "B"
    assert zuglauf(*arguments, "--hand-braked", "20").out.count("*") >= len(rows)


def test_a_worksheet_with_a_stall():
    assert answer("worksheet", LINE, *HEAVY, status=1)["scheduled_min"] is None
    assert zuglauf("worksheet", LINE, *HEAVY).status == 1


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ([], "one of the arguments --train --loco is required"),
        (["--loco", "Prussian P 8"], "--loco needs --load"),
        (["--loco", "Prussian P 8", "--load", "-5"], "--load: The load must be between"),
        (["--loco", "Prussian P 8", "--load", "nan"], "--load: “nan” is not a number"),
        (["--train", STOCK, "--load", "5"], "--load goes with --loco"),
        (["--train", LINE], "single-line.csv: It holds no train"),
        ([*P8, "--base-speed", "0"], "--base-speed: The base speed must be"),
        ([*P8, "--hand-braked", "-1"], "--hand-braked: A brake percentage must be"),
    ],
)
def test_refusals(options, words):
    assert words in refusal("worksheet", LINE, *options)
