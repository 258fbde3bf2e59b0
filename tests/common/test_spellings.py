"""British and German spellings, units, locales, and reading back all that is shown."""

import random
from functools import partial

import pytest

from zuglauf.common import measures, notation
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import translating
from zuglauf.common.measures import IMPERIAL, KILONEWTONS, METRIC, MILLIMETRES, TONNES, Quantity
from zuglauf.common.notation import Marks, as_typed, parse_days, parse_gradient, parse_time
from zuglauf.sheets.translation import lookup_for
from zuglauf.sheets.wording import gradient_text, ratio_text

BRITAIN, GERMANY, FRANCE, NOWHERE = Marks(".", ","), Marks(",", "."), Marks(",", " "), Marks()
english, german = partial(parse_days, language="en"), partial(parse_days, language="de")
gradients = partial(notation.parse_list, parse_gradient)
POWER, PRESSURE = Quantity("kW", 1000, 0), Quantity("at", 98066.5)

READ = [
    (english, {
        "weekends": 96, "weekdays": 31, "SO": 32, "SX": 31, "SuO": 64, "MO": 1, "FSX": 15,
        "ThFO": 24, "TThO": 10, "MX": 62, "SO, SuO": 96, "Sa+So": 96, "Mo-So": 127, "M-F": 31,
        "Monday to Friday": 31, "daily except Sun.": 63, "except Tu, We": 121, "1111100": 31,
        "Saturdays only": 32, "Saturdays excepted": 31, "Sat & Sun": 96, "daily (except Sa)": 95,
    }),
    (german, {
        "SO": 64, "So": 64, "SA+SO": 96, "werktags": 63, "werktags außer Sa": 31, "W[Sa]": 31,
        "Mo. bis Fr.": 31, "Di, Do": 10, "tgl.": 127, "Sonnabend": 32, "SX": 31, "Fr-Mo": 113,
    }),
    (parse_gradient, {
        "1 in 100 R": 10, "1 in 100F": -10, "1in100 up": 10, "down 1:100": -10, "F 1 in 80": -12.5,
        "-1:100 falling": -10, "L": 0, "Level": 0, "eben": 0, "10 ‰ Gefälle": -10, "1:inf": 0,
        "100 R": 10, "250 F": -4, "1,000 up": 1, "5 F": -5, "60 ‰ R": 60, "60 Gefälle": -60,
        "Steigung 1:40": 25, "1 in 1,250": 0.8, "1 in 62½ (R)": 16, "-12.5 ‰ (1:80)": -12.5,
    }),
    (gradients, {"1 in 80, 1 in 100 F": [12.5, -10], "level 1 in 80": [0, 12.5]}),
    (parse_time, {
        "06.10½": 22230, "0610½": 22230, "06/12": 22320, "08:10,5": 29430, "08:10,50": 29430,
        "08:10,25": 29415, "8.05.30": 29130, "08 05": 29100, "8,05": 29100, "8.05 Uhr": 29100,
    }),
    (notation.parse_duration, {"1½": 90, "½": 30, "90 s": 90, "1 h 5 min": 3900, "- 5": -300}),
    (notation.parse_scale, {"1:25,000": 25000, "1 : 2.500": 2500, "1:1,000,000": 1e6}),
    (METRIC.parse_chainage, {
        "1m 25ch": 2112.264, "1 mi 25 ch": 2112.264, "25ch": 502.92, "1m 220yd": 1810.512,
        "-1m 25ch 11yd": -2122.3224, "1200 m": 1200, "12,3+45": 12345,
    }),
    (IMPERIAL.parse_chainage, {"1m": 1609.344, "1m25": 2112.264, "km 2": 2000, "¼ mi": 402.336}),
    (METRIC.parse_distance, {"800": 800, "800m": 800, "1m 25ch": 2112.264, "1 metre": 1}),
    (MILLIMETRES.parse, {
        "4 ft 8½ in": 1.4351, "4' 8.5\"": 1.4351, "4′8½″": 1.4351, "4'-8 1/2\"": 1.4351, "1 m": 1,
    }),
    (TONNES.parse, {"1 long ton": 1016.0469, "2240 lb": 1016.0469, "1 ton 10 cwt": 1524.0704}),
    (KILONEWTONS.parse, {"1000 lbf": 4448.2216, "1000 kp": 9806.65, "1000 kg": 9806.65}),
    (POWER.parse, {"1 hp": 745.69987, "1 PS": 735.49875, "2 MW": 2e6}),
    (PRESSURE.parse, {"1 psi": 6894.7573, "2 bar": 2e5, "1 kg/cm2": 98066.5}),
    (METRIC.speed.parse, {"60 m.p.h.": 26.8224, "10 m/s": 10}),
    (Quantity("m²").parse, {"100 sq ft": 9.290304, "2 m2": 2}),
    (Quantity("kg/m").parse, {"100 lb/yd": 49.605465}),
    (Quantity("kg/m²h").parse, {"1 lb/ft²h": 4.8824276}),
    (METRIC.volume.parse, {"1000 gallons": 4.54609, "1000 US gal": 3.7854118}),
]  # fmt: skip
REFUSED = [
    (english, [
        "wedding", "month", "Sunny", "So", "FR, SO", "0000000", "Sa except Sa", "except", "X",
        "Mo-Fr except holidays", "Mo-", "11111",
    ]),
    (german, ["Sommer", "Dienst", "Sa, Feiertage", "W (Sa)"]),
    (parse_gradient, ["-1 in 80 R", "+5 F", "5 L", "R", "R 1:80 F", "1:80 rubbish", "5 ‰ 1:80"]),
    (parse_gradient, ["25 R", "-100 R"]),
    (parse_time, ["06.10½½", "06/61", "8,05,5", "08:05:60", "12/05/2024", "8.055"]),
    (notation.parse_scale, ["1:2.5"]),
    (METRIC.parse_chainage, ["1m", "1m 85ch", "25ch 1mi", "3 t", "1 2"]),
    (IMPERIAL.parse_chainage, ["800 m", "7 85"]),
    (METRIC.parse_distance, ["1m", "2 m"]),
    (IMPERIAL.parse_distance, ["1m", "800 m"]),
    (IMPERIAL.length.parse, ["1m", "4 ft 13 in"]),
    (TONNES.parse, ["60 mph", "5 kN", "t", "5 t x", "1e308 tons"]),
]  # fmt: skip


@pytest.mark.parametrize(
    ("parse", "text", "value"), [(p, *case) for p, cases in READ for case in cases.items()]
)
def test_a_spelling_is_read(parse, text, value):
    assert parse(text) == pytest.approx(value, rel=1e-7)


@pytest.mark.parametrize(("parse", "text"), [(p, text) for p, texts in REFUSED for text in texts])
def test_what_is_in_doubt_is_refused(parse, text):
    with pytest.raises(ZuglaufError):
        parse(text)


def test_a_stroke_marks_a_pass():
    assert [notation.parse_time_or_pass(t)[1] for t in ("06/12½", "06.12")] == [True, False]


@pytest.mark.parametrize(
    ("marks", "comma", "point"), [(BRITAIN, 1200, 1.2), (GERMANY, 1.2, 1200), (FRANCE, 1.2, 1.2)]
)
def test_a_typed_thousand_follows_the_locale(marks, comma, point):
    with as_typed(marks):
        assert (TONNES.parse_figure("1,200"), TONNES.parse_figure("1.200 t")) == (comma, point)
        assert METRIC.parse_chainage("8.900") == 8900
    assert notation.parse_number("1,200") == notation.parse_number("1.200") == 1.2


@pytest.mark.parametrize(
    ("marks", "parse"), [(NOWHERE, TONNES.parse), (BRITAIN, METRIC.parse_chainage)]
)
def test_a_thousand_in_doubt_is_refused_with_both_readings(marks, parse):
    with as_typed(marks), pytest.raises(ZuglaufError, match=r"1200 or 1\.2\."):
        parse("1,200")


def test_a_refused_figure_is_not_rounded_to_its_limit():
    assert notation.format_beyond(600.00001, 0, 600) == "600.00001"
    assert notation.format_beyond(712.3456789, 0, 600) == "712.346"
    assert METRIC.length.rounded(0).text_beyond(299.96, 300) == "299.96 m"


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("marks", [BRITAIN, GERMANY, FRANCE, NOWHERE])
def test_all_that_is_shown_is_read_back(language, marks):
    chance = random.Random(1901)
    named = [*vars(measures).values(), *METRIC, *IMPERIAL, POWER, PRESSURE, Quantity()]
    quantities = [each for each in named if type(each) is Quantity]
    with translating(lookup_for(language)), as_typed(marks):
        for days in range(1, 128):
            assert parse_days(notation.format_days(days)) == days
        assert parse_gradient(ratio_text(0)) == 0
        for _ in range(150):
            figure = chance.choice((-1, 1)) * 10 ** chance.uniform(-2, 5)
            for quantity in quantities:
                half = 0.501 * 10**-quantity.decimals
                for show in (quantity.figure, quantity.text):
                    read = quantity.parse(show(figure * quantity.scale)) / quantity.scale
                    assert read == pytest.approx(figure, abs=half)
            for units in (METRIC, IMPERIAL):
                for show in (units.chainage, units.place):
                    read = units.parse_chainage(show(10 * figure))
                    assert read == pytest.approx(10 * figure, abs=0.51)
                assert units.volume.parse(units.volume_text(figure)) == pytest.approx(
                    figure, abs=51
                )
            assert METRIC.parse_chainage(IMPERIAL.place(figure)) == pytest.approx(figure, abs=0.11)
            permille = figure / 400
            ratio = notation.format_ratio(permille)
            for text in (gradient_text(permille), f"{measures.PERMILLE.text(permille)}  {ratio}"):
                assert parse_gradient(text) == pytest.approx(permille, abs=0.0501)
            assert notation.format_ratio(parse_gradient(ratio_text(permille))) == ratio
            time_s = chance.randrange(-86_400, 3 * 86_400)
            assert parse_time(notation.format_day_time(time_s, 0)) == time_s
            assert abs(notation.parse_duration(notation.format_minutes(time_s)) - time_s) <= 3
