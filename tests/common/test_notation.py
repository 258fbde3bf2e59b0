import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from zuglauf.common import notation
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import translating


def numbers(text):
    return notation.parse_list(notation.parse_gradient, text)


READ = {
    notation.parse_number: {
        "12,5": 12.5, " 12.5 ": 12.5, "−3": -3, ".5": 0.5, "1e3": 1000, "1 234,5": 1234.5,
        "1'234": 1234, "1.234,5": 1234.5, "1,234.5": 1234.5, "1,234": 1.234,
    },
    notation.parse_count: {"12": 12, "3,0": 3},
    notation.parse_gradient: {
        "12.5": 12.5, "12,5 ‰": 12.5, "1:80": 12.5, "1 in 80": 12.5, "-1:80": -12.5,
        "1.25%": 12.5, "1:∞": 0,
    },
    notation.parse_chainage: {"12.345": 12345, "12+345": 12345, "km 1,5": 1500, "-0+250": -250},
    notation.parse_time: {
        "8:05": 29100, "8.05": 29100, "0805": 29100, "805": 29100, "08:05:30": 29130,
        "8:05 pm": 72300, "12:10 am": 600, "25:10": 90600,
    },
    notation.parse_duration: {"2": 120, "0,5 min": 30, "-10": -600, "1:30": 90, "-1:30": -90},
    notation.parse_days: {"daily": 127, "": 127, "Mo - Fr": 31, "Sa, Su": 96, "Sunday-Tue": 67},
    notation.parse_yes: {"Yes": True, "ja": True, "0": False},
    numbers: {"0,5": [0, 5], "2,5; 1:80": [2.5, 12.5], "0, 2,5": [0, 2.5], "1 2 3": [1, 2, 3]},
}  # fmt: skip
REFUSED = {
    notation.parse_number: ["", "nan", "inf", "1e999", "1_000", "1.2.3", "12 5"],
    notation.parse_count: ["1.5"],
    notation.parse_gradient: ["1:0", "1:", "steep", "1:1e-320"],
    notation.parse_chainage: ["12+3456", "km", "1e307"],
    notation.parse_time: ["8", "8:60", "48:00", "13:00 pm", "8:5", "-8:05"],
    notation.parse_duration: ["1:75"],
    notation.parse_days: ["Xy", "Mo-We-Fr", ","],
    notation.parse_yes: ["perhaps"],
    numbers: ["1001", "1;" * 101],
}


@pytest.mark.parametrize(
    ("parse", "text", "value"), [(parse, *case) for parse in READ for case in READ[parse].items()]
)
def test_what_engineers_write_is_read(parse, text, value):
    assert parse(text) == value


@pytest.mark.parametrize(("parse", "text"), [(p, text) for p in REFUSED for text in REFUSED[p]])
def test_what_is_not_a_value_is_refused(parse, text):
    with pytest.raises(ZuglaufError):
        parse(text)


@given(st.text("0123456789.,:+-e %‰in²٣{}", max_size=9))
@example("{text}")
def test_any_text_gives_a_value_or_a_reason(text):
    for parse in READ:
        try:
            outcome = parse(text)
        except ZuglaufError as error:
            outcome = str(error)
        assert outcome is not None


def test_figures_are_written_plainly():
    assert [notation.format_number(value) for value in (12.50, 100, -0.04)] == ["12.5", "100", "0"]
    assert [notation.format_km(value) for value in (12345, -0.1)] == ["12.345", "0.000"]
    assert [notation.format_ratio(value) for value in (-12.5, 0)] == ["1:80", "1:∞"]
    assert notation.format_minutes(90) == "1.5"


def test_times_wrap_at_midnight_and_show_seconds_if_there_are_any():
    assert [notation.format_time(s) for s in (90600, 29130, -60)] == ["01:10", "08:05:30", "23:59"]
    assert notation.format_time(29130, seconds=False) == "08:05"


def test_every_set_of_days_is_read_as_it_is_written_in_either_language():
    german = {"Tu": "Di", "We": "Mi", "Th": "Do", "Su": "So", "daily": "täglich"}
    for lookup in (str, lambda text: german.get(text, text)):
        with translating(lookup):
            for days in range(1, 128):
                assert notation.parse_days(notation.format_days(days)) == days
    assert notation.format_days(0b110_1111) == "Mo–Th, Sa, Su"


@pytest.mark.parametrize(
    ("time_s", "text"),
    [(73_800, "20:30"), (160_200, "20:30 +1"), (-600, "23:50 −1"), (950_401, "00:00:01 +11")],
)
def test_a_time_on_another_day_is_marked_and_read_back(time_s, text):
    assert notation.format_day_time(time_s, 68_820) == text
    assert notation.parse_time(text) == time_s


def test_days_are_counted_from_the_trains_first():
    assert notation.format_day_time(86_399.6, 600) == "00:00 +1"
    assert notation.format_day_time(90_000, 87_000) == "01:00"
    assert notation.format_day_time(600, -600) == "00:10 +1"
    assert notation.parse_time("8:30 pm+1") == 160_200


@pytest.mark.parametrize("text", ["25:10 +1", "8:05 +", "+1", "8:05-10", "08:05:00+01"])
def test_a_doubtful_day_mark_is_refused(text):
    with pytest.raises(ZuglaufError, match="is not a time"):
        notation.parse_time(text)
