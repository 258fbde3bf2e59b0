from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QImage

from zuglauf.model.edits.line import lay_ground
from zuglauf.model.edits.project import new_line, new_project
from zuglauf.model.line import GradientPoint
from zuglauf.ui.profile.painting.section import scan_transform


def test_a_length_is_inserted_and_removed(user, single_line):
    user.menu("Line", "Insert a length")
    assert "Length" in user.fill_in("10", "far")
    assert not user.fill_in("10", "2000")
    assert [s.position_m for s in user.line.stations] == [0, 8000, 15_000, 20_000]
    user.menu("Line", "Remove a length")
    assert not user.fill_in("10+000", "12")
    assert user.line.stations == single_line.lines[0].stations


def test_reversing_keeps_every_running_time(user):
    before = {key: each.duration_s for key, each in user.document.analysis.timed_trains.items()}
    user.menu("Line", "Reverse")
    assert user.line.stations[0].name == "Dornau"
    assert {
        key: each.duration_s for key, each in user.document.analysis.timed_trains.items()
    } == before


@pytest.fixture
def hill():
    ground = [GradientPoint(1000 * km, 100 + 20 * min(km, 10 - km)) for km in range(11)]
    return new_project("Hill", lay_ground(new_line("Hill"), ground))


def test_fit_to_ground_is_one_step_within_the_ruling_gradient(start, hill):
    user = start(hill)
    user.menu("Line", "Fit to ground")
    assert not user.fill_in("1:100", "500")
    slopes = [user.line.gradient_permille(i) for i in range(len(user.line.profile) - 1)]
    assert max(map(abs, slopes)) == pytest.approx(10)
    assert user.steps == 1
    assert "Cuttings" in user.notice


def test_impossible_constraints_are_named_in_the_dialog(start, hill):
    line = hill.lines[0]
    steep = replace(line, profile=(GradientPoint(0, 100), GradientPoint(10_000, 400)))
    user = start(replace(hill, lines=(steep,)))
    user.menu("Line", "Fit to ground")
    assert "km 10" in user.fill_in("10", "500")
    assert user.steps == 0


def test_a_variant_has_its_original_as_ghost_and_is_compared_with_it(user):
    user.menu("Line", "Copy as a variant")
    assert user.editor.scene_now.ghost is not None
    assert (user.document.train.number, user.cell(1, 0).text) == ("101", "08:13:00")
    user.drag(user.at(13_000), user.at(13_000) + QPointF(0, 25))
    rows = {name: values for name, *values in user.show(user.window.variants).table.texts()}
    assert rows["Length"] == ["18 km", "18 km"]
    original, variant = (float(each.split()[0]) for each in rows["Ruling gradient, return"])
    assert variant > original == 10
    assert len({*rows["Energy at the rim, return"]}) == len({*rows["Heaviest load, return"]}) == 2
    user.choose(user.window.lines, user.document.project.lines[0].name)
    assert user.grid.model().columnCount() == 4


def test_a_scan_is_calibrated_by_two_points(start, tmp_path):
    user = start(new_project("Traced"))
    image = QImage(1000, 400, QImage.Format.Format_RGB32)
    image.fill(0xFFFFFF)
    image.save(str(tmp_path / "scan.png"))
    with user.answering(tmp_path / "scan.png"):
        user.menu("Line", "Place a scan")
    user.activate()
    for pixel, chainage, height in (((100, 300), "2", "200"), ((900, 100), "10", "300")):
        lane = user.editor.section
        at = scan_transform(user.line.scans[0], lane.mapping).map(QPointF(*pixel))
        user.click(user.at(lane.mapping.x(at.x()), lane.mapping.y(at.y())))
        user.type(chainage)
        user.type(height)
    assert user.line.scans[0].placement() == pytest.approx((10, 0, 0, -0.5, 1000, 350), abs=1e-3)


def test_variants_of_an_imperial_line_have_their_energy_in_horsepower_hours(user):
    user.document.edit_line("Imperial", replace(user.line, imperial=True))
    user.menu("Line", "Copy as a variant")
    rows = {name: values for name, *values in user.show(user.window.variants).table.texts()}
    assert [each.split()[-1] for each in rows["Energy at the rim, return"]] == ["hp·h", "hp·h"]
