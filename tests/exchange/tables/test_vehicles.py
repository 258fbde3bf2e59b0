import pytest

from tests.exchange.files import is_noted, merged, read, refusal, sample
from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.tables.vehicles import read_load_table
from zuglauf.model.edits.project import new_project


def test_an_effort_curve_becomes_a_locomotive_that_says_what_is_guessed():
    imported = read(sample("effort.tsv"))
    (engine,) = merged(imported, new_project("test")).locomotives
    points = [(round(3.6 * speed), effort) for speed, effort in engine.traction.points]
    assert points == [(0, 180_000), (30, 120_500), (90, 40_000)]
    assert is_noted(imported, "are guesses")


def test_speeds_alone_ask_for_the_effort():
    assert "no column “effort_kn”" in refusal("speed;pull\n0;100\n40;80\n")


def test_effort_in_kilograms():
    _, curve = read("V;Zugkraft [kg]\n0;10 000\n36;5000\n").curve
    assert curve.points == ((0, pytest.approx(98066.5)), pytest.approx((10, 49033.25)))


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("0;100\n40;80\n30;90", "row 4: The speeds of an effort curve must rise"),
        ("0;-100\n40;80", "row 2: An effort must be"),
        ("0;100\n40;", "row 3: A speed and an effort are needed"),
    ],
)
def test_a_bad_curve_is_refused_at_its_row(rows, words):
    assert words in refusal(f"speed;effort\n{rows}\n")


@pytest.mark.parametrize(
    "text",
    [
        "\t18\t36\n2,5\t1200\t800\n10\t500\t–\n",
        "18 36\n1:400 1.200 800\n1:100 500 -\n",
        "Neigung;V;Last\n2,5;18;1200\n2,5;36;800\n10;18;500\n10;36;\n",
        "2.5,18,1200\n2.5,36,800\n10,18,500\n10,36,\n",
    ],
)
def test_a_load_table_as_a_grid_or_a_list(text):
    assert read_load_table(text) == [(2.5, 5, 1_200_000), (2.5, 10, 800_000), (10, 5, 500_000)]


@pytest.mark.parametrize(
    "text", [";20;30\n5;900;lots\n", "20;\n5;900;800;700\n", ";20;30\n5;9;-3\n"]
)
def test_a_bad_load_is_refused_with_its_place(text):
    with pytest.raises(ZuglaufError, match="row 2, column 3"):
        read_load_table(text)
