import pytest

from tests.exchange.files import calls, clock, merged, read, sample
from tests.exchange.losses import is_warned

NAME = "equal-times.fpl"
AT_B = 'a="08:10" d="08:10"'


@pytest.mark.parametrize(("written", "seconds"), [("08:10,50", 30), ("08:10,5&quot;", 3)])
def test_decimal_minutes(written, seconds):
    project = merged(read(sample("decimal-minutes.fpl", ("08:10,50", written))))
    assert calls(project, project.trains[0])[1] == ("B", clock(8, 10, seconds), clock(8, 11))


def test_equal_times_are_a_pass():
    imported = read(sample(NAME))
    call = merged(imported).trains[0].calls[1]
    assert (call.stop, call.arrival_s, call.departure_s) == (False, None, clock(8, 10))
    assert is_warned(imported, "taken as a pass: 1 (B)")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (AT_B, f'{AT_B} fpl-rq="1"'),
        (AT_B, 'd="08:10" fpl-rq="1"'),
        (AT_B, 'fpl-rq="1"'),
        ('name="B"', 'name="B" fpl-rq="1"'),
    ],
)
def test_a_request_stop_is_a_stop(old, new):
    imported = read(sample(NAME, (old, new)))
    assert [call.stop for call in merged(imported).trains[0].calls] == [True, True, True]
    assert merged(imported).trains[0].calls[1].kind == "request"


def test_zero_is_no_time_by_day_and_midnight_by_night():
    by_day = read(sample(NAME, ('a="08:20" d=""', 'a="00:00" d="00:00"')))
    project = merged(by_day)
    assert calls(project, project.trains[0])[-1] == ("B", clock(8, 10), None)
    assert is_warned(by_day, "taken as no time: 1")
    project = merged(read(sample("valley.fpl", ("00:04", "00:00"))))
    assert calls(project, project.trains[0])[-1] == ("Celle", clock(24, 0), None)


def test_a_stop_at_the_board_and_missing_repeats():
    imported = read(sample(NAME, (AT_B, 'd="08:10" fpl-tr="1"'), ("</ti>", '<tl tlc="3"/></ti>')))
    assert is_warned(imported, "before a station were left out: 1 (B)")
    assert is_warned(imported, "are missing: 1")


@pytest.mark.parametrize(("begins", "warned"), [("09:00", True), ("540", True), ("180", False)])
def test_a_train_before_the_operating_day(begins, warned):
    text = sample(NAME, ('name="T"', f'odBT="{begins}"'), ("1111111", "1111100"))
    assert is_warned(read(text), "calendar days: 1") == warned
