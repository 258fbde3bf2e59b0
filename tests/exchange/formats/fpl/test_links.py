import pytest

from tests.exchange.files import merged, read, sample
from tests.exchange.losses import is_warned

FIRST = '<tra first="1" next="2"/>'


def links(*changes):
    project = merged(imported := read(sample("operation/transitions.fpl", *changes)))
    formed = ((t, project.train(e.train_id)) for t in project.trains for e in t.forms)
    return [(a.number, a.days, b.number) for a, b in formed], imported


def test_transitions_and_comments():
    found, imported = links(('name="1" d', 'name="1" cm="With post" d'))
    assert found == [("1", 127, "2"), ("3", 127, "4")]
    assert merged(imported).trains[0].note == "With post"


def test_another_train_at_weekends():
    both = '<tra first="1" next="2" df="1111100"/><tra first="1" next="4" df="0000011"/>'
    assert links((FIRST, both))[0][:2] == [("1", 31, "2"), ("1", 96, "4")]


@pytest.mark.parametrize(
    ("given", "holds"), [('"2" staId="1"', True), ('"2" staId="0"', False), ('"3"', False)]
)
def test_a_link_holds_only_from_end_to_start(given, holds):
    found, imported = links(('next="2"', f"next={given}"))
    assert (len(found) == 2, is_warned(imported, "Links that do not")) == (holds, not holds)


@pytest.mark.parametrize(
    ("copies", "written"), [("true", ""), ("false", '<tra first="1;0;0" next="2;0;0"/>')]
)
def test_repeats(copies, written):
    repeat = f'<tl tlc="1" tld="00:15" tli="1" tlt="{copies}"/>'
    found, _ = links(
        ('<t a="08:07" d=""/>', f'<t a="08:07" d=""/>{repeat}'),
        ('d="08:40"/>', f'd="08:40"/>{repeat}'),
        ('id="3"', 'id="1" islink="true"'),
        ('id="4"', 'id="2" islink="true"'),
        ('<tra first="3" next="4"/>', written),
    )
    assert found == [("1", 127, "2"), ("3", 127, "4")]
