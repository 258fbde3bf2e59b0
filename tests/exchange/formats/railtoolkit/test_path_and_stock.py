import pytest

from tests.exchange.files import heights, is_noted, limits, line_in, merged, read, refusal, sample
from zuglauf.model.edits.project import new_project

PATH, STOCK = "valley-path.yaml", "valley-stock.yaml"
OLDER = """
schema: https://railtoolkit.org/schema/running-path.json
schema_version: "2022.05"
paths:
  - name: Mühltal
    points_of_interest: [[2500, Signal, rear]]
    characteristic_sections: [[1000, 80, 0], [2000, 80, 12.5], [4000, 50, -5], [6000, 50, 0]]
"""


@pytest.mark.parametrize("text", [sample(PATH), OLDER], ids=["2024.07", "2022.05"])
def test_a_running_path(text):
    imported = read(text)
    (line,) = imported.lines
    assert (line.name, line.post(0), imported.notes) == ("Mühltal", "1.000", [])
    assert heights(line.profile) == [(0, 0), (1000, 0), (3000, 25), (5000, 15)]
    assert limits(line.limits) == [(0, 3000, 80), (3000, 5000, 50)]
    assert [(p.name, p.position_m, p.train_share) for p in line.timing_points] == [
        ("Signal", 1500, 1)
    ]
    assert [station.position_m for station in line.stations] == [0, 5000]


def test_a_section_may_leave_a_value_as_it_was_and_use_an_anchor():
    text = OLDER.partition("    points")[0] + (
        "    characteristic_sections:\n"
        "      - &usual {position: 0, speed: 60, resistance: 2}\n"
        "      - {position: 500, resistance: 0}\n"
        "      - {<<: *usual, position: 1000}\n"
        "      - {position: 1500, speed: 60}\n"
    )
    assert heights(line_in(text).profile) == [(0, 0), (500, 1), (1000, 1), (1500, 2)]


def test_a_formation():
    project = merged(read(sample(STOCK)), new_project("test"))
    (train,), (engine,), (wagon,) = project.trains, project.locomotives, project.wagons
    assert (train.number, train.load.wagons[0].count) == ("G1", 2)
    assert project.category(train.category_id).goods
    assert (engine.mass_kg, engine.traction.points[2]) == (60_000, (25, 40_000))
    assert (wagon.tare_kg, wagon.payload_kg) == (14_000, 26_000)
    for own, expected in ((engine, 2.5 + 6 * 0.65**2), (wagon, 1.5 + 4 * 0.5**2)):
        at_50 = own.resistance.a + own.resistance.b * 50 + own.resistance.c * 50**2
        assert at_50 == pytest.approx(expected)


def test_units_in_multiple_add_up():
    engine = read(sample(STOCK, ("[engine,", "[engine, engine,"))).formations[0].locomotive
    assert (engine.mass_kg, engine.traction.points[0]) == (120_000, (0, 360_000))


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        (PATH, "resistance: 12.5", "Resistance: 12.5", "sections[2].Resistance was left out"),
        (PATH, "position: 2500.0", "position: 9000", "“Signal” lies beyond the line"),
        (PATH, "2024.07", "2031.01", "version 2031.01 is unknown"),
        (STOCK, "load_limit", "loadlimit", "vehicles[2].loadlimit was left out"),
    ],
)
def test_notes(name, old, new, words):
    assert is_noted(read(sample(name, (old, new))), words)


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        (PATH, "12.5", ".nan", "sections[2].resistance: “.nan” is not a number"),
        (PATH, "12.5", "1250", "sections[2].resistance: A gradient must be"),
        (PATH, "4000.0", "1500", "sections[3]: The positions must all rise"),
        (PATH, "speed: 50", "speed: -50", "sections[3].speed: A speed limit must be"),
        (PATH, "resistance: 12.5", "speed: 60", "line 14: “speed” is given twice"),
        (PATH, "label: Signal", "label: [Signal", "line 9, column"),
        (STOCK, "mass: 60", "mass: -60", "vehicles[1]: The mass must be positive"),
        (STOCK, "[engine, wagon,", "[engine, coach,", "formation[2]: The file has no vehicle"),
        (STOCK, "[engine, wagon,", "[wagon,", "no traction unit"),
    ],
)
def test_refusals(name, old, new, words):
    assert words in refusal(sample(name, (old, new)))
