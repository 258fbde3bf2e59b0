import io
import re
from base64 import b64decode
from concurrent.futures import CancelledError
from xml.etree import ElementTree

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from PySide6.QtGui import QColor, QImage, QPalette, QPdfWriter

from tests.sheets.projects import CYRILLIC, MARKUP, awkward, valley
from tests.sheets.proofs import Printed, pages_of, pdf_of
from zuglauf.common.errors import ZuglaufError
from zuglauf.sheets.paper.output import print_pages, write_pages

SVG = "{http://www.w3.org/2000/svg}"


def test_a_search_finds_names_with_spaces_and_times_with_seconds():
    text = pdf_of(pages_of(valley(), "working")[:1]).pages[0].extract_text()
    assert all(each in text for each in ("Test Railway", "P 2 (Mo–Fr)", "Aue 08:00:00"))


def test_svg_has_its_true_size_real_text_and_the_font(tmp_path):
    (path,) = write_pages(pages_of(awkward(), "graph"), tmp_path / "graph.svg", MARKUP)
    root = ElementTree.parse(path).getroot()
    assert (root.get("width"), root.get("height")) == ("297mm", "210mm")
    assert root.find(f"{SVG}title").text == MARKUP
    assert {MARKUP, CYRILLIC} <= {each.text for each in root.iter(f"{SVG}text")}
    _, bold = re.findall(r"base64,([^)]+)", root.find(f"{SVG}defs/{SVG}style").text)
    assert set(map(ord, CYRILLIC)) <= TTFont(io.BytesIO(b64decode(bold))).getBestCmap().keys()


def test_png_files_are_numbered_and_at_300_dots_an_inch(tmp_path):
    pages = pages_of(valley(), "profile", paper="A5")[:2]
    files = write_pages(pages, tmp_path / "section.PNG", "")
    assert [each.name for each in files] == ["section-1.PNG", "section-2.PNG"]
    image = QImage(str(files[0]))
    assert (image.width(), image.height(), image.dotsPerMeterX()) == (2480, 1748, 11811)
    assert image.allGray()


def test_a_dark_palette_changes_nothing(qapp, tmp_path):
    def image(name):
        pages = pages_of(valley(), "working", paper="A5")[:1]
        return write_pages(pages, tmp_path / name, "")[0].read_bytes()

    light, usual = image("light.png"), qapp.palette()
    qapp.setPalette(QPalette(QColor("#101010")))
    try:
        assert image("dark.png") == light
    finally:
        qapp.setPalette(usual)
    assert QImage.fromData(light).pixelColor(0, 0) == QColor("white")


@pytest.mark.parametrize("dots_per_inch", [96, 600])
def test_a_printer_of_any_resolution_gets_the_same_sizes(tmp_path, dots_per_inch):
    pages = pages_of(valley(), "book")[:3]  # upright and wide ones
    device = QPdfWriter(str(tmp_path / "printer.pdf"))
    device.setResolution(dots_per_inch)
    print_pages(pages, device)
    for one, other in zip(
        PdfReader(tmp_path / "printer.pdf").pages, pdf_of(pages).pages, strict=True
    ):
        places = [
            [each for word in Printed(page).words for each in word[:2]] for page in (one, other)
        ]
        assert places[0] == pytest.approx(places[1], abs=0.05)


@pytest.mark.parametrize("name", ["old.pdf", "new.pdf", "new.svg", "new.png"])
def test_cancelling_leaves_no_half_file(tmp_path, name):
    (tmp_path / "old.pdf").write_bytes(b"as it was")
    told = []

    def cancel_at_the_second(done, count):
        told.append((done, count))
        if done == 1:
            raise CancelledError

    with pytest.raises(CancelledError):
        write_pages(
            pages_of(valley(), "working", paper="A5"), tmp_path / name, "", cancel_at_the_second
        )
    assert told == [(0, 3), (1, 3)]
    assert {each.name: each.read_bytes() for each in tmp_path.iterdir()} == {
        "old.pdf": b"as it was"
    }


@pytest.mark.parametrize(
    ("name", "cause"), [("sheet.doc", "must end in"), ("absent/sheet.pdf", "could not be written")]
)
def test_a_bad_name_is_refused(tmp_path, name, cause):
    with pytest.raises(ZuglaufError, match=cause):
        write_pages(pages_of(valley(), "public"), tmp_path / name, "")
    assert not list(tmp_path.iterdir())
