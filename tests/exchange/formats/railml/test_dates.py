from datetime import date

from tests.exchange.files import SAMPLES, merged, read, sample
from tests.exchange.formats.railml.files import warns
from zuglauf.core.analysis import analyse
from zuglauf.workspace import open_files

NAME = "operation/two-seasons.railml"
WINTER = '<operatingDay operatingCode="1111111" startDate="2027-01-01" endDate="2027-03-31"/>'


def test_trains_of_two_seasons_never_meet():
    project = open_files([SAMPLES / "operation/line.csv", SAMPLES / NAME], notes := [])
    ever = date(2000, 1, 1), date(2050, 1, 1)
    assert [len(list(project.dates_of(t).within(*ever))) for t in project.trains] == [90, 92]
    assert (notes, list(analyse(project).problems)) == ([], [])


def test_holidays():
    week = (
        '<operatingDay operatingCode="1111100" endDate="2027-01-08">'
        '<operatingDayDeviance operatingCode="1111111" holidayOffset="1" ranking="2"/>'
        '<operatingDayDeviance operatingCode="0000000" ranking="1"/></operatingDay>'
    )
    days = "".join(f'<holiday holidayDate="2027-01-0{day}"/>' for day in (1, 5, 6))  # Fr, Tu, We
    holidays = '12-31"/>', f'12-31"><holidays>{days}</holidays></timetablePeriod>'
    dates = read(sample(NAME, (WINTER, week), holidays)).trains[0].dates
    assert [d.day for d in dates.within(date(2026, 1, 1), date(2028, 1, 1))] == [2, 4, 7, 8]
    assert warns(read(sample(NAME, (WINTER, week))), "lists no holidays")


def test_a_block_and_a_train_that_waits():
    waits = (
        '<connections><connection trainPartRef="p1" connOperation="IsWaitingFor" '
        'minConnTime="PT4M"/></connections>'
    )
    steps = "".join(
        f'<blockPartSequence sequence="{n}"><blockPartRef ref="b{n}"/></blockPartSequence>'
        for n in (2, 1)
    )
    parts = "".join(f'<blockPart id="b{n}" trainPartRef="p{n}"/>' for n in (1, 2))
    roster = f'<blockParts>{parts}</blockParts><blocks><block id="k">{steps}</block></blocks>'
    text = sample(
        NAME,
        ('"08:02:00"/>', f'"08:02:00"/>{waits}'),
        ("</trainParts>", f"</trainParts><rosterings><rostering>{roster}</rostering></rosterings>"),
    )
    one, two = merged(read(text), merged(read(sample("operation/line.csv")))).trains
    assert [each.train_id for each in one.forms] == [two.id]
    assert [(e.train_id, e.least_s) for e in one.connections] == [(two.id, 240)]
