import pytest

from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.syntax.text import decode, repaired

TEXT = "km;Bahnhof;Neigung ‰\n0;Böhmte;5\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_unicode_is_read_without_a_word(encoding, ending):
    notes = []
    assert decode(TEXT.replace("\n", ending).encode(encoding), notes) == TEXT
    assert notes == []


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Böhmte ‰", "cp1252"),
        ("Château-d’Œx", "cp1252"),
        ("Łódź Żabieniec", "cp1250"),
        ("Plzeň, Přerov, Děčín", "cp1250"),
        ("Москва", "cp1251"),
        ("Mühlhausen, Böhmte", "cp850"),
    ],
)
def test_a_code_page_is_recognised_and_named(name, encoding):
    notes = []
    assert decode(f"km;station\n0;{name}\n".encode(encoding), notes).endswith(f"{name}\n")
    assert encoding in notes[0]


def test_a_given_encoding_holds():
    assert decode("Győr".encode("cp1250"), [], "cp1250") == "Győr"


@pytest.mark.parametrize(
    ("data", "encoding", "cause"),
    [
        ("Böhmte\nKrähenberg\n".encode() + b"\xe4", None, "line 3"),
        (b"km", "klingon", "no encoding"),
        (b"B\xf6hmte", "utf-8", "not valid utf-8"),
        (b"\x89PNG\r\n\x1a\n\0" + bytes(range(1, 200)), None, "not a text file"),
    ],
)
def test_refusals(data, encoding, cause):
    with pytest.raises(ZuglaufError, match=cause):
        decode(data, [], encoding)


def test_a_name_from_an_ascii_locale_is_repaired():
    assert repaired("Böhmte".encode().decode("ascii", "surrogateescape")) == "Böhmte"
    assert repaired("B\udcf6hmte") == "B\udcf6hmte"
