import re
from dataclasses import replace

import pytest

from tests.sheets.projects import ENGINE, MARKUP, awkward, project_of, train, valley, valley_line
from tests.sheets.proofs import analysed, printed
from zuglauf.core.track.brakes import brake_need
from zuglauf.model.rules import BrakeBasis, BrakeRules
from zuglauf.model.tabular import Method, TabularRules
from zuglauf.model.train import Call, Load


def clock(time_s):
    return f"{time_s // 3600 % 24:02}:{time_s // 60 % 60:02}:{time_s % 60:02}"


def minutes(time_s):
    return f"{time_s / 60:.1f}"


def sheet_of(project, number, name="working"):
    return printed(project, name, train_ids=(number,))[0]


def test_every_column_of_a_stop_has_the_computed_figure():
    project = valley()
    timed_train, page = analysed(project).timed_trains["P 1"], sheet_of(project, "P 1")
    least_s = timed_train.schedule.least_s[1]
    row = page.row("6.000", "Castell")
    assert row == [
        "6.000",
        "2.00",
        "P 2 (Mo–Fr)",
        "Castell",
        clock(timed_train.arrival_s(2)),
        minutes(8 * 3600 + 16 * 60 - timed_train.arrival_s(2)),
        "08:16:00",
        minutes(timed_train.arrival_s(2) - timed_train.departure_s(1)),
        minutes(least_s),
        minutes(least_s),
        str(brake_need(project.lines[0].brakes, 80 / 3.6, 8).percent),
        str(int(timed_train.pattern.slots[0].slot_load_kg // 1000)),
    ]
    assert "track 2" in page.text


def test_a_passing_train_has_no_arrival_and_adds_up_its_shortest_time():
    timed_train, page = analysed(valley()).timed_trains["P 1"], sheet_of(valley(), "P 1")
    least_s = timed_train.schedule.least_s
    assert page.row("9.000", "Damm")[3:5] == ["–", clock(timed_train.departure_s(3))]
    assert page.row("12.000", "Eck")[5:7] == [minutes(least_s[3]), minutes(sum(least_s[2:]))]
    length, _, dwells, running, shortest = page.row("Whole run")
    assert (length, shortest) == ("12.00", minutes(sum(least_s)))
    assert float(dwells) + float(running) == pytest.approx(timed_train.duration_s / 60)


@pytest.mark.parametrize(("name", "count"), [("working", 13), ("form II", 16)])
def test_the_columns_have_geibels_numbers(name, count):
    assert [str(each + 1) for each in range(count)] in sheet_of(valley(), "P 1", name).rows


@pytest.mark.parametrize("method", Method)
def test_the_lighter_train_climbs_faster_with_three_quarters_of_the_load(method):
    heavy = train("P 1", "ace", 8 * 3600, load=Load(400_000))
    project = project_of(valley_line(tabular=TabularRules(method)), heavy)
    row = sheet_of(project, "P 1", "form II").row("4.000", "Berg")
    running, shortest, _, _, tonnes, lighter, _, lighter_tonnes = map(float, row[-8:])
    assert lighter < shortest <= running
    assert lighter_tonnes == pytest.approx(0.75 * tonnes, abs=1)


def test_both_trains_of_an_overtaking_name_it_in_their_own_column():
    waits = train("Slow", ("a", Call("c", dwell_s=1500), "e"), 8 * 3600)
    project = project_of(valley_line(), waits, train("Fast", "ae", 8 * 3600 + 900))
    for number, other, column in (("Fast", "Slow", "3"), ("Slow", "Fast", "4")):
        page = sheet_of(project, number)
        x, head_y = page.word(other).x + 3, page.word("13").y
        numbers = [word for word in page.words if abs(word.y - head_y) < 0.1]
        assert min(numbers, key=lambda word: abs(word.x - x)).text == column


def test_the_brake_column_is_headed_by_the_lines_basis():
    line = valley_line(brakes=BrakeRules(basis=BrakeBasis.AXLES))
    assert "Axles in 100" in sheet_of(replace(valley(), lines=(line,)), "P 1").text
    assert "Tonnes in 100" in sheet_of(valley(), "P 1").text


def test_a_stop_of_two_hours_runs_past_midnight():
    timed_train, page = analysed(awkward()).timed_trains["Night 1"], sheet_of(awkward(), "Night 1")
    arrival, departure = clock(timed_train.arrival_s(3)), clock(timed_train.arrival_s(3) + 7200)
    assert (arrival[:2], departure[:2]) == ("23", "01")
    assert page.row(arrival, "120.0", f"{departure} +1")[0] == "110.840"
    assert "track 2, load 90 t" in page.text
    assert f"Banker: {ENGINE.name} from" in page.text


def test_a_train_without_a_locomotive_has_its_times_and_no_invented_figures():
    page = sheet_of(awkward(), "No engine")
    assert "none; the times are as given" in page.text
    assert page.row("Ort 8")[-4:] == ["10:00:07", page.row("Ort 8")[-3], "–", "–"]
    assert "permitted speed" not in page.text


def speeds(page):
    rows = (row for row in page.rows if re.fullmatch(r"\d+\.\d{3}", row[0]) and len(row) > 2)
    return [(row[0], row[1]) for row in rows if row[1].isdigit()]


def test_a_limit_begins_at_km_2_outward_and_at_km_3_on_the_return():
    outward, back = (speeds(sheet_of(valley(), each, "driver")) for each in ("P 1", "P 2"))
    assert outward[:3] == [("0.000", "80"), ("2.000", "40"), ("3.000", "80")]
    assert back[-3:] == [("4.000", "80"), ("3.000", "40"), ("2.000", "80")]


def test_the_driver_is_told_of_gradients_and_tunnels_as_they_are_met():
    outward, back = (sheet_of(valley(), each, "driver") for each in ("P 1", "P 2"))
    assert outward.row("Tunnel, 500 m")[:3] == ["10.000", "80", "–5.0"]
    assert back.row("Tunnel, 500 m")[:3] == ["10.500", "80", "+5.0"]
    assert "crosses P 1" in back.row("6.000", "Castell")


def test_the_driver_sees_a_jump_in_descending_chainage_and_a_limit_of_one_direction():
    outward, back = (sheet_of(awkward(), each, "driver") for each in ("Night 1", MARKUP))
    assert "110.590 = 1208.000" in outward.text
    assert "1208.000 = 110.590" in back.text
    assert ("1206.150", "40") in speeds(back)
    assert "40" not in dict(speeds(outward)).values()


def test_imperial_units_never_round_a_limit_up():
    project = replace(valley(), lines=(valley_line(imperial=True),))
    page = sheet_of(project, "P 1", "driver")
    # 2 km is 1 mile 19.42 chains, and 40 km/h is 24.85 mph.
    assert page.row("1m 19.42ch")[1] == "24"
    assert "km/h" not in page.text
