"""One word for one thing: the rivals of those in docs/words.md stay out."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

ROOT = Path(__file__).parents[1]
ENGLISH = (
    r"\bbanks?\b(?! holiday)|network plan|empty trains?\b|busiest hour\b|free path|least radius"
    r"|work at the rim|crossing station|(?<!light )(?<!\{)\bengines?\b"
)
GERMAN = (
    "halbmesser|betriebsstelle|zugfolge(abschnitt|stelle)|batterie|oberleitung|fahrleitung"
    "|netzplan|längsprofil|auslastung|leerz[uü]g|haltezeit|kennwort|weggelassen|zeitlimit"
    "|fahrtrichtungswechsel|triebzug|bremsprozent"
)


@pytest.fixture(scope="module")
def pairs():
    messages = ElementTree.parse(ROOT / "resources/translations/de.ts").iter("message")
    return [(each.findtext("source"), each.findtext("translation")) for each in messages]


def having(pattern, texts):
    return list(filter(re.compile(pattern, re.IGNORECASE).search, texts))


def test_no_string_has_a_rejected_word(pairs):
    assert having(ENGLISH, (english for english, _ in pairs)) == []
    assert having(GERMAN, (german for _, german in pairs)) == []


@pytest.mark.parametrize(
    ("english", "german"), [(r"\bslots?\b", r"\btrasse"), ("revers", r"\bwende")]
)
def test_a_german_word_does_not_take_a_second_meaning(pairs, english, german):
    assert having(german, (de for en, de in pairs if re.search(english, en.lower()))) == []


def test_the_manual_has_no_name_that_the_window_has_given_up():
    pages = (ROOT / "README.md", *(ROOT / "docs").glob("*.md"))
    lines = (line for page in pages for line in page.read_text("utf-8").splitlines())
    rivals = (
        r"network plan\b|\bbanks?\b(?! holiday)|empty trains?\b|free path|(?<!light )\bengines?\b"
    )
    assert having(rivals, lines) == []


def test_only_a_problem_is_accepted(pairs):
    assert [en for en, de in pairs if "accept" in en.lower() and "akzept" not in de.lower()] == []
