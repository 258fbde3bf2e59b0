import pytest

from tests.exchange.files import calls, clock, is_noted, merged, read, sample
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import translating

HEADS = "train;station;arrival;departure"


def on_the_line(text):
    imported = read(text)
    return merged(imported, merged(read(sample("valley.csv")))), imported


def test_a_german_table():
    project, imported = on_the_line(sample("valley-trains.csv"))
    goods, plain = project.trains
    assert calls(project, goods) == [
        ("Au", None, clock(23, 50)),
        ("Brück", clock(23, 58), None),
        ("Celle", clock(24, 15), None),
    ]
    assert (goods.load.mass_kg, goods.calls[1].load.mass_kg) == (300_000, 250_000)
    assert project.locomotive(goods.locomotive_id).name == "Prussian G 8.1"
    assert (project.category(goods.category_id).name, goods.days) == ("Goods", 0b0011111)
    assert calls(project, plain) == [("Celle", None, clock(6, 0)), ("Au", clock(6, 11, 30), None)]
    assert (plain.locomotive_id, len(imported.notes)) == (None, 1)
    assert is_noted(imported, "axle limits")


@pytest.mark.parametrize(
    ("leaves", "arrives"),
    [
        ("8:24", "12:00"),
        ("8.24", "12.00"),
        ("0824", "1200"),
        ("08:24:00", "12:00 Uhr"),
        ("8:24 AM", "12:00 p.m."),
        ("1899-12-30 08:24:00", "30.12.1899 12:00"),
        ("0,3500", "0,5"),
        ("0.35", "45000.500"),
    ],
)
def test_time_spellings(leaves, arrives):
    project, _ = on_the_line(f"{HEADS}\n1;Au;;{leaves}\n1;Celle;{arrives};\n")
    assert [c.pins for c in project.trains[0].calls] == [(clock(8, 24),), (clock(12, 0),)]


@pytest.mark.parametrize(
    ("text", "days"),
    [("täglich", 127), ("Di, Do", 0b1010), ("Sa+So", 0b1100000), ("0000011", 0b1100000)],
)
def test_days(text, days):
    assert read(f"{HEADS};days\n1;Au;;8:00;{text}\n1;Celle;;;\n").trains[0].days == days


def test_stations_match_in_any_case_and_spelling_of_umlauts():
    project, _ = on_the_line(f"{HEADS}\n1;AU;;8:00\n1;Brueck;;\n")
    assert [name for name, _, _ in calls(project, project.trains[0])] == ["Au", "Brück"]


def test_a_station_may_have_a_row_for_arrival_and_one_for_departure():
    project, _ = on_the_line(f"{HEADS}\n1;Au;;8:00\n1;Brück;8:05;\n1;Brück;;8:07\n1;Celle;8:12;\n")
    (train,) = project.trains
    assert calls(project, train)[1] == ("Brück", clock(8, 5), clock(8, 7))


def test_a_train_that_turns_back_with_no_stock_needs_no_more_than_its_stand():
    text = f"{HEADS}\n1;Au;;8:00\n1;Brück;8:05;\n1;Brück;;8:07\n1;Au;8:12;\n"
    project, imported = on_the_line(text)
    assert [(len(train.calls), train.reversing_s) for train in project.trains] == [(3, 120)]
    assert is_noted(imported, "With no stock to go by")


def test_a_usual_category_is_found_in_any_language_and_a_new_one_is_noted():
    text = f"{HEADS};category\n1;Au;;8:00;goods\n1;Celle\n2;Au;;9:00;Ng\n2;Celle\n"
    with translating(lambda source: source.replace("Goods", "Güterzug")):
        project, imported = on_the_line(text)
    assert [project.category(t.category_id).name for t in project.trains] == ["Güterzug", "Ng"]
    assert is_noted(imported, "of a goods train: Ng.")


def test_numbers_and_tracks_written_as_decimals():
    (train,) = read(f"{HEADS};track\n100.0;Au;;8:00;2,0\n;Celle\n").trains
    assert (train.number, train.calls[0].track) == ("100", "2")


def test_a_bar_is_a_pass():
    project, _ = on_the_line(f"{HEADS}\n1;Au;;8:00\n1;Brück;|;8:04\n1;Celle;;\n")
    passing = project.trains[0].calls[1]
    assert (passing.stop, passing.departure_s) == (False, clock(8, 4))


def test_what_a_train_cannot_use_is_noted():
    _, imported = on_the_line(f"{HEADS};track\n1;Au;7:50;8:00;9\n1;Celle;;;\n")
    assert is_noted(imported, "a second time was left out: 1 (Au)")
    assert is_noted(imported, "do not have were left out: 9 (Au)")


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("1;Au;;8:00\n1;Zell;;", "row 3, column “station”: The line has no station “Zell”"),
        ("1;Au;;8:61\n1;Celle;;", "row 2, column “departure”: “8:61” is not a time"),
        ("1;Au;;8:00\n1;Celle;;\n1;Brück;;", "row 4, column “station”: This call is not in"),
        ("1;Au;;8:00\n2;Au;;9:00\n1;Celle;;", "row 2: A train needs two calls"),
        ("1;Au;;\n1;Celle;;", "row 2: A train needs one pinned time"),
        ("1;Au;;8:00;Prussian P8\n1;Celle;;", "row 2: .* Did you mean: Prussian P 8"),
        ("1;Au;;8:00;Prussian P 8\n1;Celle;;;Other", "row 3, column “loco”: A train keeps"),
        ("1;Au;;8:00;;-5\n1;Celle;;", "row 2: The load must be"),
        (";Au;;8:00\n1;Celle;;", "row 2, column “train”"),
        ("", "no rows below its heads"),
    ],
)
def test_refusals(rows, words):
    with pytest.raises(ZuglaufError, match=words):
        on_the_line(f"{HEADS};loco;load\n{rows}\n")


@pytest.mark.parametrize("leaves", ["", "8:40"])
def test_a_train_that_comes_back_to_its_origin_and_goes_on_stays_one(leaves):
    project, _ = on_the_line(
        f"{HEADS};locomotive\n1;Brück;;8:00;Prussian P 8\n1;Celle;;;\n1;Brück;;{leaves};\n1;Au;;;\n"
    )
    (train,) = project.trains
    assert [call[0] for call in calls(project, train)] == ["Brück", "Celle", "Brück", "Au"]


def test_a_train_that_is_taken_to_begin_anew_without_its_locomotive_is_warned_of():
    project, imported = on_the_line(
        f"{HEADS};locomotive\n1;Au;;8:00;Prussian P 8\n1;Celle;;;\n1;Au;;9:00;\n1;Celle;9:30;;\n"
    )
    assert len(project.trains) == 2
    assert is_noted(imported, "begin anew")
