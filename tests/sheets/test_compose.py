"""What holds for every sheet."""

import re
from concurrent.futures import CancelledError, ThreadPoolExecutor
from dataclasses import replace

import pytest

from tests.sheets.projects import CYRILLIC, CZECH, LONG_NAME, MARKUP, awkward, valley
from tests.sheets.proofs import EVERY_SHEET, Printed, analysed, faults, pages_of, pdf_of, printed
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.edits.project import new_project
from zuglauf.model.sheet_settings import PAPERS_MM, Orientation
from zuglauf.sheets import compose
from zuglauf.sheets.paper.page import Box, Page, Text
from zuglauf.workspace import open_files

WARNING = "Not fit for use"
each_sheet = pytest.mark.parametrize("name", EVERY_SHEET)


def faults_of(pages):
    return [fault for page in pages for fault in faults(page)]


def test_the_check_for_faults_finds_them():
    page = Page(100, 100)
    page.frame(Box(10, 10, 90, 60))
    page.texts += [Text(20, 20, "one"), Text(24, 23, "other", angle=90), Text(40, 61, "low")]
    page.texts += [Text(90, 80, "far"), Text(40, 40, "sound")]
    assert faults(page) == ["clipped: far", "overlap: one / other", "struck: low"]


@each_sheet
def test_nothing_is_clipped_or_overlaps_with_120_stations_and_200_trains(name):
    project = awkward(120, 200)
    by_train = name not in ("graph", "station", "public")
    chosen = tuple(each.id for each in project.trains[:6]) if by_train else None
    pages = pages_of(project, name, train_ids=chosen, station_id="3")
    assert faults_of(pages) == []
    assert min(text.size_pt for page in pages for text in page.texts) > 4.5


@pytest.mark.parametrize("orientation", [Orientation.PORTRAIT, Orientation.LANDSCAPE])
@pytest.mark.parametrize("paper", PAPERS_MM)
def test_nothing_is_clipped_or_overlaps_on_any_paper(paper, orientation):
    settings = {"paper": paper, "orientation": orientation, "station_id": "0"}
    for name in EVERY_SHEET:
        pages = pages_of(awkward(), name, train_ids=("Night 1", LONG_NAME), **settings)
        assert faults_of(pages) == [], name
        size = PAPERS_MM[paper][:: 1 if orientation == Orientation.PORTRAIT else -1]
        assert {(page.width_mm, page.height_mm) for page in pages} == {size}


def longer(source):
    """Each word about a third longer, as in German."""
    return re.sub(r"(?<![{\w])[A-Za-z]{3,}", lambda w: w[0] + "ÿ" * (len(w[0]) // 3 + 1), source)


@each_sheet
def test_a_longer_language_in_imperial_units_fits_too(name, monkeypatch):
    monkeypatch.setattr(compose, "lookup_for", {"de": longer}.get)
    pages = pages_of(awkward(imperial=True), name, language="de")
    assert faults_of(pages) == []
    assert pages[-1].texts[-1].text.startswith("Pageÿÿ ")
    assert tr("Page") == "Page"  # the window's language is its own


@each_sheet
def test_the_longest_names_fit_the_smallest_page(name):
    longest, project = "W" * 99 + " " + "m" * 100, valley()
    line = project.lines[0]
    stations = tuple(replace(each, name=longest) for each in line.stations)
    project = replace(
        project,
        lines=(replace(line, name=longest, stations=stations),),
        trains=tuple(replace(each, number=longest) for each in project.trains[:2]),
    )
    imprint = dict.fromkeys(("railway", "author", "valid_from"), longest)
    page = {"paper": "A5", "orientation": Orientation.LANDSCAPE, "height_scale": 10_000}
    assert faults_of(pages_of(project, name, **imprint, **page)) == []


@each_sheet
def test_names_are_printed_as_typed_in_the_embedded_font(name):
    pdf = pdf_of(pages_of(awkward(), name, paper="A3", train_ids=(MARKUP,)))
    text = "".join(Printed(page).text for page in pdf.pages).replace(" ", "")
    on_the_way = [CZECH] * (name != "roster")  # a roster names only the ends of a run
    for typed in (MARKUP, *on_the_way, CYRILLIC, LONG_NAME):
        assert typed.replace(" ", "") in text
    faces = [face.get_object() for p in pdf.pages for face in p["/Resources"]["/Font"].values()]
    descriptors = [face["/DescendantFonts"][0]["/FontDescriptor"] for face in faces]
    assert all("NotoSans" in each["/FontName"] and "/FontFile2" in each for each in descriptors)
    assert not any(page.images for page in pdf.pages)


@pytest.mark.parametrize(
    "name", ["working", "driver", "worksheet", "graph", "station", "public", "columns"]
)
def test_a_train_with_an_error_says_so_on_every_page(name):
    pages = printed(awkward(), name, train_ids=(LONG_NAME,), paper="A5", station_id="0")
    assert all(WARNING in page.text for page in pages)
    assert "cannot start at km 112.340" in pages[0].text
    assert not any(WARNING in page.text for page in printed(valley(), name))


def test_heads_repeat_pages_are_numbered_and_no_row_is_split_or_lost():
    project = awkward(120, 200)
    pages = printed(project, "working", train_ids=(MARKUP,))
    posts = []
    for number, page in enumerate(pages, 1):
        assert "Stations and" in page.text
        assert f"Page {number} of {len(pages)}" in page.text
        rows = [
            row for row in page.rows if re.fullmatch(r"\d+\.\d{3}", row[0]) and ":" in "".join(row)
        ]
        posts += [row[0] for row in rows]
        assert page.text.count("Waldmündung.") == page.text.count("Sankt")
    line = project.lines[0]
    assert len(pages) > 2
    assert posts == [line.post(station.position_m) for station in reversed(line.stations)]


@each_sheet
def test_an_empty_project_gives_a_message(name):
    with pytest.raises(ZuglaufError, match=r"no trains|is empty|no locomotive"):
        pages_of(new_project("Empty"), name)


def test_choosing_no_train_gives_a_message():
    with pytest.raises(ZuglaufError, match="No train is chosen"):
        pages_of(valley(), "working", train_ids=())


@each_sheet
def test_composing_can_be_cancelled(name):
    def cancel(_done, _count):
        raise CancelledError

    settings = replace(valley().sheets, **EVERY_SHEET[name])
    with pytest.raises(CancelledError):
        compose.compose(analysed(valley()), "line", settings, cancel)


def test_threads_make_the_same_pages_and_files():
    def made(name):
        pages = pages_of(valley(), name)
        return pages, pdf_of(pages).pages[0].get_contents().get_data()

    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(made, EVERY_SHEET)) == list(map(made, EVERY_SHEET))


def test_the_east_saxony_line(public):
    files = ("paths/realworld.yaml", "trains/longdistance.yaml")
    project = open_files([public / "railtoolkit" / each for each in files], [])
    for name in EVERY_SHEET:
        assert faults_of(pages_of(project, name)) == [], name


def test_an_imported_timetable_without_locomotives(public):
    project = open_files([public / "fpl" / "dortmund.fpl"], [])
    some = {"train_ids": tuple(each.id for each in project.trains[::20])}
    for name in ("working", "driver", "graph", "public", "columns"):
        assert faults_of(pages_of(project, name, **some)) == [], name
