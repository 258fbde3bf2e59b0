import io
import zipfile

import pytest

from tests.exchange.files import refusal, workbook
from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.reading import read_file
from zuglauf.exchange.syntax import limits


def test_file_size(tmp_path):
    with (path := tmp_path / "huge.csv").open("wb") as file:
        file.truncate(limits.MAX_FILE_BYTES + 1)
    with pytest.raises(ZuglaufError, match=r"huge\.csv: The file is larger than 64 MB"):
        read_file(path)


def test_unpacked_size(tmp_path):
    (path := tmp_path / "packed.xlsx").write_bytes(workbook(line=[["km"]]))
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("padding", "w") as member,
    ):
        for _ in range(limits.MAX_UNPACKED_BYTES // 2**20):
            member.write(bytes(2**20))
    with pytest.raises(ZuglaufError, match="Unpacked, the file is larger than 256 MB"):
        read_file(path)


def test_entities_in_a_workbook(tmp_path):
    with (
        zipfile.ZipFile(io.BytesIO(workbook(line=[["km"]]))) as source,
        zipfile.ZipFile(path := tmp_path / "entities.xlsx", "w") as archive,
    ):
        for name in source.namelist():
            head = b'<!DOCTYPE a [<!ENTITY e "km">]>' if "worksheets/" in name else b""
            archive.writestr(name, head + source.read(name))
    with pytest.raises(ZuglaufError, match="not a readable XLSX"):
        read_file(path)


DOUBLING = "".join(f'<!ENTITY e{n + 1} "&e{n};&e{n};">' for n in range(40))
ALIASES = "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(30))
TOO_MUCH = {
    "rows": (lambda: "km\n" * (limits.MAX_ROWS + 1), "more than 500000 rows"),
    "columns": (lambda: "km;" * limits.MAX_COLUMNS, "Row 1 has more than 1000 columns"),
    "line": (lambda: "km\n" + "1" * (limits.MAX_LINE_LENGTH + 1), "Row 2 is longer than"),
    "cell": (lambda: f"km;Höhe\n0;{'1' * 500_000}x\n1;2", "“Höhe”: It is longer than 1000"),
    "attribute": (
        lambda: f'<gpx><rte><rtept lat="{"1" * 500_000}x"/></rte></gpx>',
        "lat: It is longer than 1000",
    ),
    "XML depth": (lambda: "<gpx>" * 100_000, "nested more than 50 levels"),
    "JSON depth": (lambda: '{"a":' + "[" * 51 + "]" * 51 + "}", "nested more than 50 levels"),
    "JSON recursion": (lambda: '{"a":' + "[" * 100_000, "nested more than 50 levels"),
    "YAML depth": (lambda: "paths:\n" + "- " * 100_000, "nested more than 50 levels"),
    "YAML size": (lambda: "paths: " + "a" * limits.MAX_YAML_BYTES, "larger than 16 MB"),
    "aliases": (lambda: f"paths: &a0 [x]\n{ALIASES}", "more than 2000000 entries"),
    "alias of itself": (lambda: "paths: &a [*a]", "recursive"),
    "entities": (
        lambda: f'<!DOCTYPE gpx [<!ENTITY e0 "x">{DOUBLING}]><gpx>&e40;</gpx>',
        "XML entities",
    ),
}


@pytest.mark.parametrize("name", TOO_MUCH)
def test_beyond_a_limit_the_refusal_names_it(name):
    text, words = TOO_MUCH[name]
    assert words in refusal(text())


def test_an_entity_does_not_read_another_file(tmp_path):
    (other := tmp_path / "other.txt").write_text("text of ours")
    cause = refusal(f'<!DOCTYPE gpx [<!ENTITY e SYSTEM "{other.as_uri()}">]><gpx>&e;</gpx>')
    assert "XML entities" in cause
