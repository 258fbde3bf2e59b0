"""Sheets of a network. Chainages and heights are worked out by hand from `networks.valley`."""

from contextlib import suppress
from dataclasses import replace

import pytest

from tests.core.generated_networks import generated_network
from tests.sheets.networks import valley
from tests.sheets.proofs import EVERY_SHEET, analysed, faults
from zuglauf.common.notation import format_time
from zuglauf.common.units import KMH
from zuglauf.core.planning.accepting import accept
from zuglauf.core.planning.problem_groups import grouped
from zuglauf.model.edits.project import put_trains
from zuglauf.sheets.compose import compose
from zuglauf.sheets.job import NothingToPrintError


def pages(name, line_id, project=None, **settings):
    project = project or valley()
    settings = replace(project.sheets, **EVERY_SHEET[name], **settings)
    return compose(analysed(project), line_id, settings)


def rows(name, line_id, project=None, **settings):
    """The level text by baseline, from left to right, without the seconds."""
    found = {}
    for number, page in enumerate(pages(name, line_id, project, **settings)):
        for text in sorted(page.texts, key=lambda each: each.x):
            if not text.angle and not text.text.startswith(":"):
                found.setdefault((number, round(text.y, 1)), []).append(text.text)
    return [found[key] for key in sorted(found)]


def words(*sheet, **settings):
    return " ".join(text.text for page in pages(*sheet, **settings) for text in page.texts)


def row(table, *texts):
    return next(each for each in table if set(texts) <= set(each))


@pytest.mark.parametrize("name", [name for name in EVERY_SHEET if name != "book"])
def test_no_text_is_clipped_or_overlaps(name):
    chosen = {"train_ids": ("301", "401"), "length_scale": 80_000, "height_scale": 4000}
    made = pages(name, "hills", **chosen) + pages(name, "branch", language="de", **chosen)
    assert [fault for page in made for fault in faults(page)] == []


@pytest.mark.parametrize("name", ["working", "form II", "driver"])
def test_a_train_is_followed_over_its_lines_from_any_of_them(name):
    table = rows(name, "branch", train_ids=("301",))
    assert table == rows(name, "main", train_ids=("301",))
    posts = [row(table, station)[0] for station in ("Zell", "Mitte", "Pass", "Quelle")]
    assert posts == ["20.500", "10.500", "35.000", "30.000"]
    assert ["On Branch from Mitte: km 10.500 of Main = km 39.000 of Branch"] in table
    assert ["Reverses at Mitte: 12.0 min booked, 12.0 min needed"] in table


def test_each_lines_brakes_and_lighter_load_hold_on_its_part():
    table = rows("form II", "main", train_ids=("201",))
    for station, share in (("Berg", 0.75), ("Pass", 0.5)):
        *_, slot_t, _, _, lighter_t = row(table, station)
        assert int(lighter_t) == pytest.approx(share * int(slot_t), abs=1)
    assert ["Brakes count axles on Branch, and weight on Main."] in table
    assert "202" in row(table, "Mitte")


def test_the_driver_has_each_lines_jumps_and_a_second_visit():
    assert "33.000 = 32.000" in words("driver", "main", train_ids=("201",))
    table = rows("driver", "main", train_ids=("401",))
    assert [text for each in table for text in each if text.startswith("7.")] == [
        *("7.500", "7.000 = 7.500"),
        *("7.500", "7.500 = 7.000"),
    ]
    assert [each[0] for each in table if "Mitte" in each][:2] == ["10.500", "39.000"]
    assert row(table, "Berg", "here again")[0] == "5.000"


def test_the_driver_is_told_a_turnout_speed():
    project = valley()
    (junction,) = project.junctions
    main, branch = junction.lines
    lines = main, replace(branch, turnout_speed_ms=30 * KMH)
    project = replace(project, junctions=(replace(junction, lines=lines),))
    assert any(each[1:2] == ["30"] for each in rows("driver", "main", project, train_ids=("203",)))


def test_one_set_of_measures_holds_for_a_whole_sheet():
    mixed = valley(imperial_branch=True)
    for name in ("working", "driver", "worksheet"):
        assert rows(name, "main", mixed, train_ids=("202",)) == rows(
            name, "main", train_ids=("202",)
        )
    text = words("driver", "branch", mixed, train_ids=("201",))
    assert "mph" in text
    assert "km" not in text
    assert row(rows("driver", "branch", mixed, train_ids=("201",)), "Aue")[1] == "49"  # 80 km/h


def test_the_worksheet_says_which_blocks_are_not_booked():
    table = rows("worksheet", "main", train_ids=("201",))
    sums = [each[0] for each in table if each[0].startswith("Sum")]
    assert sums == ["Sum, not booked"] * 2 + ["Sum"] * 2
    assert row(table, "Mitte – Pass · Branch")
    assert row(table, "5.00–10.50")
    assert row(table, "39.00–35.00")


def test_errors_and_accepted_problems_come_from_all_of_a_trains_lines():
    project = valley()
    early = project.train("501")
    calls = replace(early.calls[0], departure_s=7 * 3600 + 22 * 60), *early.calls[1:]
    project = put_trains(project, replace(early, calls=calls))
    assert {problem.line_id for problem in analysed(project).problems} == {"branch"}
    assert "Not fit for use" in words("working", "main", project, train_ids=("201",))
    while analysed(project).problems:
        project = accept(grouped(analysed(project))[0], "Agreed")
    text = words("working", "main", project, train_ids=("201",))
    assert "Agreed" in text
    assert "Not fit for use" not in text
    assert "Agreed" not in words("working", "main", project, train_ids=("101",))


def test_a_column_for_each_portion_in_its_own_direction():
    def heads(line_id):
        return [each for each in rows("columns", line_id) if each[0].isdecimal()]

    assert heads("main") == [["101", "201", "203", "401"], ["202", "301", "401"]]  # 501 touches
    assert heads("branch") == [["202", "401"], ["201", "203", "301", "401", "501"]]
    assert row(rows("columns", "main"), "Goes to")[1:] == ["–", "Quelle", "Quelle", "Pass"]


def test_the_public_timetable_has_the_times_beyond_the_line():
    table, timed = rows("public", "hills"), analysed(valley()).timed_trains
    assert row(table, "from Zell") == ["from Zell", "dep", "09:00"]
    due_s = -(-timed["101"].arrival_s(3) // 60) * 60
    assert row(table, "to Zell") == ["to Zell", "arr", format_time(due_s)]
    assert row(table, "= km 39.000 of Branch")
    assert row(rows("public", "main"), "Junction for Branch")


def test_the_graph_marks_trains_that_join_and_leave():
    texts = [text.text for text in pages("graph", "main")[0].texts]
    assert (texts.count("to Quelle"), texts.count("401"), texts.count("501")) == (3, 2, 0)
    assert {"from Quelle", "to Pass", "from Pass", "Junction for Branch"} <= set(texts)


def test_the_profile_of_a_corridor_names_its_lines_and_the_shift():
    text = words("profile", "hills", length_scale=80_000, height_scale=4000)
    assert "The heights of Branch are shifted by +100 m" in text
    assert "10.500 = 39.000" in text
    assert "km 0.000 of Main – km 30.000 of Branch" in text
    assert "shifted" not in words("profile", "branch", length_scale=80_000)


def test_a_corridors_loads_and_brakes_are_those_of_each_line():
    table, branch = rows("loads", "hills"), rows("loads", "branch")
    own = [each for each in branch if each[0] == "Quelle – Pass"]
    assert own
    assert [each for each in table if each[0] == "Quelle – Pass"] == own
    assert not any("Zell" in each[0] for each in table)


def test_a_junctions_sheet_has_each_visit_once_and_is_the_same_from_all_its_lines():
    table = rows("station", "main", station_id="M")
    assert table == rows("station", "branch", station_id="M")
    assert table == rows("station", "hills", station_id="M")
    numbers = [text for each in table for text in each if text.isdecimal() and len(text) == 3]
    assert numbers == ["101", "201", "202", "203", "301", "401", "401", "501"]
    assert table[table.index(row(table, "301", "reverses", "(1)")) + 1] == ["by Main", "by Branch"]
    turning = rows("station", "branch", station_id="P")
    assert ["(1)" in each for each in turning if "401" in each] == [True]


@pytest.mark.parametrize(("name", "count"), [("worksheet", 7), ("station", 6), ("graph", 2)])
def test_a_whole_network_has_each_train_station_and_line_once(name, count):
    assert len(pages(name, ["main", "branch"])) == count


@pytest.mark.parametrize("seed", [3])
def test_generated_networks_list_every_visit_and_print_cleanly(seed):
    project = generated_network(seed, trains=4)
    ids, made = [line.id for line in project.lines], []
    for name in ("driver", "form II", "worksheet", "columns", "public", "graph"):
        with suppress(NothingToPrintError):
            made += pages(name, ids, project)
    assert [fault for page in made for fault in faults(page)] == []
    listed = [t.text for page in pages("station", ids, project) for t in page.texts if t.bold]
    for train in project.trains:
        visits = [each for each in project.stations_of(train) if each.kind != "block post"]
        assert listed.count(train.number) == len(visits)
