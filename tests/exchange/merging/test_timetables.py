from dataclasses import replace

import pytest

from tests.exchange.files import calls, clock, is_noted, line_in, merged, read, refusal, sample
from zuglauf.common.errors import ZuglaufError
from zuglauf.core.analysis import analyse
from zuglauf.exchange.reading import read_file
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.model.rules import Signalling
from zuglauf.workspace import export_line, export_timetable

LINE = "km,station,gradient_permille,speed_kmh\n0,A,0,{}\n6,B,,\n9,C,,\n12,D,,\n"


def on_the_line(text, **changes):
    project, imported = merged(read(LINE.format(72))), read(text)
    project = replace(project, lines=(replace(project.lines[0], **changes),))
    return merged(imported, project), imported


def exported(project, path):
    export_timetable(analyse(project), project.lines[0], path)
    return merged(read_file(path), replace(project, trains=()))


def of_category(name, **changes):
    heads = "train,category,locomotive,station,departure"
    return on_the_line(f"{heads}\n1,{name},Prussian G 8,A,8:00\n1,,,D,\n", **changes)


@pytest.mark.parametrize(
    "name", ["Goods", "Freight", "Güterzug", "GUETERZUG", "Nahgüterzug", "Dg", "Express freight"]
)
def test_goods_trains_by_any_name(name):
    project, imported = of_category(name)
    category = project.category(project.trains[0].category_id)
    assert (category.name, category.goods, category.margin) == (name, True, 0.07)
    assert is_noted(imported, "historical axle limits")


@pytest.mark.parametrize("name", ["Long distance", "Güterzug mit Personenbeförderung", "RB"])
def test_other_trains_are_not_goods(name):
    project, imported = of_category(name)
    assert not project.category(project.trains[0].category_id).goods
    assert not is_noted(imported, "axle limits")


def test_a_lines_own_axle_limit_needs_no_note():
    assert not is_noted(of_category("Freight", max_axles=150)[1], "axle limits")


@pytest.mark.parametrize(
    ("more", "goods"), [("", False), ('trainUsage="goods"', True), ('name="Güterzug"', True)]
)
def test_railml_says_what_a_category_is_for(more, goods):
    project = merged(read(sample("valley.railml", ('code="RB"', f'code="RB" {more}'))))
    assert [each.goods for each in project.categories if each.name == "RB"] == [goods]


@pytest.mark.parametrize(
    ("leaves", "time_s", "noted"),
    [
        ("07:30", clock(31, 30), True),
        ("00:30", clock(24, 30), False),
        ("18:10", clock(18, 10), False),
        ("07:30 +3", clock(79, 30), False),
    ],
)
def test_a_stand_overnight(leaves, time_s, noted, tmp_path):
    text = f"train,station,arrival,departure\n1,A,,19:00\n1,B,19:07,{leaves}\n1,D,,\n"
    project, imported = on_the_line(text)
    for each in (project, exported(project, tmp_path / "trains.csv")):
        assert calls(each, each.trains[0])[1] == ("B", clock(19, 7), time_s)
    assert is_noted(imported, "next day's: 1 (B)") == noted


def braked(head, *cells):
    rows = ("1;Prussian G 8;300;A;8:00", "1;;200;B;", "1;;;C;", "1;;;D;")
    lines = (f"{row};{cell}\n" for row, cell in zip(rows, (*cells, ""), strict=True))
    return f"train;locomotive;load_t;station;departure;{head}\n{''.join(lines)}"


def loads(project):
    train = project.trains[0]
    each = (train.load, *(call.load for call in train.calls if call.load))
    return [(load.mass_kg / 1000, load.brake_percent) for load in each]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize(
    ("head", "cells", "expected"),
    [
        ("brake_percent", ("40", "", ""), [(300, 40), (200, 40)]),
        ("Bremshundertstel", ("0", "", "32,5"), [(300, 0), (200, 0), (200, 32.5)]),
        ("Brakes [%]", ("40 %", "none", ""), [(300, 40), (200, None)]),
    ],
)
def test_brake_percentages_there_and_back(head, cells, expected, suffix, tmp_path):
    project, _ = on_the_line(braked(head, *cells))
    assert loads(project) == loads(exported(project, tmp_path / f"trains.{suffix}")) == expected


def test_an_edited_percentage_holds_over_the_details(tmp_path):
    project, _ = on_the_line(braked("brake_percent", "41", "", ""))
    exported(project, path := tmp_path / "trains.csv")
    text = path.read_text(encoding="utf-8-sig")
    assert loads(on_the_line(text.replace(",41,", ",55,"))[0]) == [(300, 55), (200, 55)]
    assert loads(on_the_line(text.replace(",brake_percent,", ",other,"))[0]) == loads(project)


@pytest.mark.parametrize("cell", ["-5", "301", "many"])
def test_a_bad_percentage_is_refused_with_its_place(cell):
    assert "row 3, column “brake_percent”" in refusal(braked("brake_percent", "40", cell, ""))


def test_an_imported_line_gets_distant_signals_for_its_speed():
    track = '{"stops": {"unit": "m", "values": [0, 9000]}, "speed limits": {"units": '
    track += '{"position": "m", "velocity": "km/h"}, "values": [[0, 160]]}}'
    for imported in (read(LINE.format(160)), read(track)):
        assert imported.lines[0].signalling.distant_signal_m == 1500
        assert is_noted(imported, "distant signals")


@pytest.mark.parametrize("distance_m", [400, 700, 1500])
def test_an_exported_line_keeps_its_distant_signals(distance_m, tmp_path):
    line = replace(line_in(LINE.format(160)), signalling=Signalling(distant_signal_m=distance_m))
    export_line(line, path := tmp_path / "line.csv")
    assert read_file(path).lines[0].signalling == line.signalling


TURNING = "train,locomotive,load_t,days,station,arrival,departure\n"


@pytest.mark.parametrize("number", ["1", ""])
@pytest.mark.parametrize("turn", ["#,,,,D,8:17,8:30", "#,,,,D,8:17,\n#,,,,D,,8:30"])
def test_a_train_that_turns_back_reverses_there(number, turn, tmp_path):
    rows = f"1,Prussian P 8,200,Mo,A,,8:00\n#,,150,,B,8:07,8:08\n{turn}\n"
    rows += "#,,,,B,8:39,8:40\n#,,,,A,8:47,"
    project, imported = on_the_line(TURNING + rows.replace("#", number))
    for each in (project, exported(project, tmp_path / "trains.csv")):
        (train,) = each.trains
        assert calls(each, train) == [
            ("A", None, clock(8, 0)),
            ("B", clock(8, 7), clock(8, 8)),
            ("D", clock(8, 17), clock(8, 30)),
            ("B", clock(8, 39), clock(8, 40)),
            ("A", clock(8, 47), None),
        ]
        assert loads(each) == [(200, None), (150, None)]
    assert is_noted(imported, "reversing time for it: 1 (D)")
    assert not any(isinstance(note, Loss) for note in imported.notes)


def test_a_train_may_turn_back_after_midnight():
    rows = "1,,,Mo,A,,23:30\n1,,,,D,23:50,0:10\n1,,,,B,0:20,0:30\n1,,,,C,0:40,"
    (train,) = on_the_line(TURNING + rows)[0].trains
    assert (train.days, len(train.changes), train.calls[-1].arrival_s) == (1, 2, clock(24, 40))


def test_a_number_that_sets_out_again_from_its_origin_has_not_run_back():
    project, _ = on_the_line(TURNING + "1,,,,A,,8:00\n1,,,,D,8:20,\n1,,,,A,,9:00\n1,,,,D,9:20,")
    assert [project.runs_reversed(train) for train in project.trains] == [False, False]


def test_rows_out_of_order_are_no_turn():
    with pytest.raises(ZuglaufError, match=r"row 4.*not in running order"):
        on_the_line(TURNING + "1,,,,A,,8:00\n1,,,,D,8:20,\n1,,,,B,8:10,8:11")
