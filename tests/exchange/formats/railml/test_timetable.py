import pytest

from tests.exchange.files import calls, clock, merged
from tests.exchange.formats.railml.files import case, warns
from zuglauf.common.errors import ZuglaufError

WEEKDAYS, WEEKEND, DAILY = 0b0011111, 0b1100000, 0b1111111
SINGLE = '<specialService type="include" singleDate="2024-01-06"/>'  # a Saturday


def ways(imported):
    project = merged(imported)
    dated = ((calls(project, t), project.dates_of(t)) for t in project.trains)
    return {"".join(call[0] for call in own): dates.weekdays for own, dates in dated}


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("coupled-parts", {"AC": DAILY}),
        ("first-part-on-weekdays", {"ABC": WEEKDAYS, "BC": WEEKEND}),
        ("last-part-at-weekends", {"AB": WEEKDAYS, "ABC": WEEKEND}),
        ("single-date", {"AC": 0b0100000}),
    ],
)
def test_each_part_runs_on_its_own_days(name, wanted):
    assert ways(case(name)) == wanted


@pytest.mark.parametrize(
    ("period", "day"),
    [
        ('><operatingDay operatingCode="0111110"/>', 0),
        (' dayOffset="1"><operatingDay operatingCode="1111100"/>', 0),
        ('><operatingDay operatingCode="1111100"/>', 0),
        ('><operatingDay operatingCode="1111100"/>', 1),
    ],
)
def test_a_part_after_midnight_belongs_to_the_train_of_the_evening(period, day):
    imported = case(
        "first-part-on-weekdays",
        ('id="all"><operatingDay operatingCode="1111111"/>', f'id="all"{period}'),
        ("08:00:00", "23:50:00"),
        ("08:10:00", "23:59:00"),
        ('"08:12:00"', f'"00:02:00" departureDay="{day}"'),
        ('"08:20:00"', f'"00:10:00" arrivalDay="{day}"'),
    )
    assert ways(imported) == {"ABC": WEEKDAYS}
    assert merged(imported).trains[0].calls[-1].arrival_s == clock(24, 10)


def test_a_cancelled_part_does_not_take_its_partner_along():
    imported = case("coupled-parts", ('id="p1"', 'id="p1" cancellation="true"'))
    assert ways(imported) == {"AC": WEEKEND}
    assert warns(imported, "cancelled")


@pytest.mark.parametrize(
    ("rules", "days"),
    [
        ('<specialService type="include" startDate="2024-01-06" endDate="2024-01-08"/>', 0b1100001),
        ('<specialService type="exclude" startDate="2024-01-03"/>', 0b0000011),
        ('<specialService type="exclude" singleDate="2024-01-03"/>', DAILY),
        ('<operatingDay operatingCode="0000000"/>' + SINGLE, 0b0100000),
        ('<operatingDay operatingCode="1111100"/>' + SINGLE, 0b0111111),
    ],
)
def test_days_from_dates(rules, days):
    imported = case("single-date", (SINGLE, rules))
    assert ways(imported) == {"AC": days}


def test_a_mask_narrows_the_week():
    week = (SINGLE, '<operatingDay operatingCode="1111111"/>')
    masked = case("single-date", week, ('id="sp"', 'id="sp" bitMask="00000110000011"'))
    assert ways(masked) == {"AC": WEEKEND}


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('id="sp"', 'id="sp" bitMask="01x"', "only the digits"),
        ("2024-01-06", "6.1.2024", "not a date"),
        ('endDate="2024-01-14"', 'endDate="2023-01-14"', "before its first"),
        (
            "</ocpTT>",
            '<stopDescription><stopTimes minimalTime="30"/></stopDescription></ocpTT>',
            "PT1M",
        ),
    ],
)
def test_refusals(old, new, words):
    with pytest.raises(ZuglaufError, match=words):
        case("single-date", (old, new))
