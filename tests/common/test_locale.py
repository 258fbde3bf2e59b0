"""Imperial quantities, gradients as ratios, and German figures, dates and names."""

import random
from dataclasses import replace
from datetime import UTC, date, datetime

import pytest

from zuglauf.common import notation
from zuglauf.common.catalogue.words import vehicle_spellings, vehicle_text
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import decimal_points, tr, translating
from zuglauf.common.measures import IMPERIAL, METRIC, Quantity, measuring
from zuglauf.common.notation import Marks, as_typed, parse_gradient, parse_list
from zuglauf.core.analysis import analyse
from zuglauf.exchange.merging.vehicles import vehicle_named
from zuglauf.model.edits.project import put_line
from zuglauf.model.line import SpeedLimit
from zuglauf.sheets.translation import lookup_for
from zuglauf.store.shipped import example, shipped_vehicles
from zuglauf.workspace import find_locomotive

DESKTOPS = [Marks(".", ","), Marks(",", "."), Marks(",", " "), Marks()]


@pytest.fixture
def german():
    with translating(lookup_for("de")):
        yield


@pytest.mark.parametrize(
    ("kind", "value", "text"),
    [
        ("mass", 101_604.69, "100 tons"),
        ("force", 44_482.2, "10000 lbf"),
        ("power", 745_700, "1000 hp"),
        ("pressure", 1_551_320, "225 psi"),
        ("small_length", 1.8796, "74 in"),
        ("gauge", 1.4351, "56.5 in"),
        ("area", 2.787091, "30 sq ft"),
        ("coal", 453.6, "1000 lb"),
        ("water", 4546.09, "1000 gal"),
        ("deceleration", 0.3048, "1 ft/s²"),
    ],
)
def test_imperial_units_have_their_legal_sizes(kind, value, text):
    assert getattr(IMPERIAL, kind).text(value) == text


@pytest.mark.parametrize(
    "unit",
    "km m mm km/h m/s² m² cm² m³ t kg kN kW PS at bar t/m kg/m kg/h kg/PSh kg/m²h kg/cm³".split(),  # noqa: SIM905
)
def test_an_imperial_fellow_agrees_with_the_written_units(unit):
    metric = Quantity(unit, 7)
    fellow = IMPERIAL.like(metric)
    assert fellow.unit != unit
    assert fellow.parse(f"12 {unit}") == pytest.approx(metric.parse("12"))
    assert METRIC.like(metric) is metric


@pytest.mark.parametrize(
    ("typed", "metric", "imperial"),
    [
        ("1 in 264", "1 in 264", "1 in 264"),
        ("1 in 37.5 F", "-1 in 37.5", "-1 in 37.5"),
        ("1:80", "12.5 ‰", "1 in 80"),
        ("3.788", "3.788 ‰", "1 in 263.99"),
        ("L", "0 ‰", "level"),
    ],
)
def test_a_ratio_stays_one(typed, metric, imperial):
    shown = [each.exact_gradient.text(parse_gradient(typed)) for each in (METRIC, IMPERIAL)]
    assert shown == [metric, imperial]


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("marks", DESKTOPS)
def test_every_whole_ratio_reads_back_exactly(language, marks):
    with translating(lookup_for(language)), as_typed(marks):
        for run in (*range(-400, -4, 3), *range(5, 3000, 7)):
            for gradient in (METRIC.exact_gradient, IMPERIAL.exact_gradient):
                assert gradient.parse(gradient.figure(1000 / run)) == 1000 / run


def test_a_bare_figure_on_an_imperial_line_is_read_as_on_a_chart():
    assert [IMPERIAL.gradient.parse(text) for text in ("200", "-100", "5", "0")] == [5, -10, 5, 0]
    with pytest.raises(ZuglaufError, match="1 in 30 or 30 ‰"):
        IMPERIAL.gradient.parse("30")


def test_a_refusal_speaks_the_units_in_use():
    with measuring(IMPERIAL), pytest.raises(ZuglaufError, match=r"0\.63 and 372\.82 mph, not 400"):
        SpeedLimit(0, 100, IMPERIAL.speed.parse("400"))


def test_german_has_decimal_commas(german):
    assert METRIC.place(8900) == "km 8,900"
    assert IMPERIAL.place(100) == "0m 4,97ch"
    assert notation.format_fixed(2.5, 2, signed=True) == "+2,50"
    assert notation.format_beyond(600.00001, 600) == "600,00001"
    assert tr("{a:g} {b} {name}", a=1.5, b=2.25, name="G 8.1") == "1,5 2,25 G 8.1"
    with decimal_points():
        assert METRIC.place(8900) == "km 8.900"
    with translating(str):
        assert METRIC.place(8900) == "km 8.900"


def test_german_has_its_dates(german):
    assert notation.format_date(date(2026, 3, 1)) == "01.03.2026"
    assert notation.format_date(datetime(2026, 3, 1, 8, 5, tzinfo=UTC)) == "01.03.2026 08:05"
    typed = ["2026-03-01", "2026-13-01", "Sommer 1913"]
    assert list(map(notation.format_typed_date, typed)) == ["01.03.2026", *typed[1:]]


@pytest.mark.parametrize("marks", DESKTOPS)
def test_a_german_comma_is_a_decimal_on_any_desktop(german, marks):
    chance = random.Random(1904)
    with as_typed(marks):
        assert METRIC.parse_chainage("km 8,900") == METRIC.parse_chainage("8,900") == 8900
        assert METRIC.mass.parse("1,200") == 1200
        assert parse_list(parse_gradient, "30,40,50") == [30, 40, 50]
        for _ in range(100):
            values = [round(chance.uniform(-40, 40), 3) for _ in range(chance.randint(1, 3))]
            text = notation.format_list(notation.format_number(each, 3) for each in values)
            assert parse_list(parse_gradient, text) == values


def test_every_shipped_vehicle_has_its_own_german_name_and_source(german):
    vehicles = shipped_vehicles()
    texts = {text for each in vehicles for text in (each.name, each.source)}
    assert [text for text in texts if vehicle_text(text) == text] == []
    assert len({vehicle_text(each.name) for each in vehicles}) == len(vehicles)
    assert vehicle_text("Prussian P 8 (2)") == "Preußische P 8 (2)"
    assert vehicle_text("My engine (2)") == "My engine (2)"


def test_a_locomotive_is_found_by_either_name_in_english_too():
    assert vehicle_text("Prussian P 8") == "Prussian P 8"
    for name in (*vehicle_spellings("Prussian P 8"), "preussische p 8"):
        assert find_locomotive(name).name == "Prussian P 8"


def test_a_stored_name_goes_before_a_translated_one():
    shipped = find_locomotive("Prussian P 8")
    own = replace(shipped, id="own", name="Preußische P 8")
    assert vehicle_named("Preußische P 8", (shipped, own)) is own


def test_a_problem_is_worded_in_the_language_of_the_sheet_and_not_of_the_analysis():
    project = example()
    project = replace(project, trains=project.trains[:1])
    line = replace(project.lines[0], axle_load_kg=5500)
    with translating(lookup_for("de")):
        problems = analyse(put_line(project, line)).problems
        assert any("Preußische" in each.message and "5,5 t" in each.message for each in problems)
    assert any("Prussian" in each.message and "5.5 t" in each.message for each in problems)


@pytest.mark.parametrize("marks", [Marks(), Marks(".", ","), Marks(",", " ")])
def test_a_german_thousand_is_refused_where_the_locale_does_not_settle_it(german, marks):
    with as_typed(marks):
        for text in ("1.200", "1.200 t"):
            with pytest.raises(ZuglaufError, match=r"1200 .* 1,2\b"):
                METRIC.mass.parse(text)
        assert METRIC.mass.parse("1.2") == 1200
        assert METRIC.parse_chainage("8.900") == 8900


@pytest.mark.parametrize(("marks", "tonnes"), [(Marks(",", "."), 1200), (Marks(".", "’"), 1.2)])
def test_german_and_swiss_locales_settle_a_point(german, marks, tonnes):
    with as_typed(marks):
        assert METRIC.mass.parse_figure("1.200") == tonnes
