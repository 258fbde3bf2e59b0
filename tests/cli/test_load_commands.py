import pytest

from tests.cli.calling import answer, refusal, zuglauf

LOADS = ("loads", "--loco", "Prussian G 8.1")


def test_loads():
    arguments = (*LOADS, "--gradients", "0,5", "--speeds", "30,40")
    loads = answer(*arguments)["loads"]
    pairs = [(each["gradient_permille"], each["speed_kmh"]) for each in loads]
    assert pairs == [(0, 30), (0, 40), (5, 30), (5, 40)]
    assert loads[0]["load_t"] > loads[1]["load_t"] > loads[2]["load_t"] > loads[3]["load_t"] > 0
    assert loads[0].keys() >= {"at_adhesion_limit", "over_axle_limit", "estimated"}
    row = zuglauf(*arguments).out.splitlines()[2].split()
    assert (row[0], float(row[2])) == ("5", pytest.approx(loads[3]["load_t"], abs=5))


def test_gradients_in_any_spelling_and_a_fall_that_sets_no_limit():
    loads = answer(*LOADS, "--gradients", "-1:40,1:80,1.25%", "--speeds", "30")["loads"]
    assert [each["gradient_permille"] for each in loads] == [-25, 12.5, 12.5]
    assert loads[0]["load_t"] is None
    assert zuglauf(*LOADS, "--gradients", "-25,250", "--speeds", "0,600").status == 0


def test_loads_have_usual_gradients_and_speeds():
    assert len(answer(*LOADS)["loads"]) > 20


def test_brakes():
    def percent(*options):
        return answer("brakes", "--speed", "50", *options)["percent"]

    falling = percent("--gradient", "-1:100")
    assert percent("--gradient", "10") < percent("--gradient", "0") < falling
    assert percent("--gradient", "-10", "--branch") > falling
    assert zuglauf("brakes", "--speed", "50", "--gradient", "-10") == (0, f"{falling} %\n", "")


def test_beyond_the_brake_table_the_answer_is_no():
    assert answer("brakes", "--speed", "20", "--gradient", "-60", status=1)["percent"] is None


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["loads", "--loco", "G 8.1"], "Did you mean: Prussian G 8.1"),
        ([*LOADS, "--speeds", "30,fast"], "--speeds: “fast” is not a number"),
        ([*LOADS, "--speeds", "-30"], "A speed must be between"),
        ([*LOADS, "--gradients", "1:0"], "--gradients: “1:0” is not a gradient"),
        (["brakes", "--speed", "50", "--gradient", "-900"], "A gradient must be between"),
        (["brakes", "--speed", "50"], "required: --gradient"),
    ],
)
def test_refusals(arguments, words):
    assert words in refusal(*arguments)
