from dataclasses import replace

from PySide6.QtCore import Qt, QTimer

from tests.core.networks import forked, running
from tests.sheets.projects import project_of, train, valley, valley_line
from zuglauf.common.units import HOUR
from zuglauf.model.edits.alignment import variant_of, with_variant
from zuglauf.model.edits.project import new_line, put_line
from zuglauf.model.station import numbered_tracks
from zuglauf.model.train import Call
from zuglauf.store.shipped import example


def shown(user, *names):
    table = user.show(user.window.variants).table
    user.until(lambda: list(table.table.heads) == ["", *names] and not table.stale)
    return {name: values for name, *values in table.texts()}


def without_loop():
    """The valley, where two trains cross at Castell, and a variant with one track there."""
    line = valley().lines[0]
    stations = [replace(s, tracks=numbered_tracks(1)) if s.id == "c" else s for s in line.stations]
    variant = variant_of(replace(line, stations=tuple(stations)), "No loop")
    return put_line(with_variant(valley(), line, variant), new_line("Elsewhere"))


def test_a_line_is_compared_with_its_variants_and_their_traffic(start):
    user = start(without_loop())
    rows = shown(user, "Valley line", "No loop")
    assert [
        rows[name]
        for name in (
            "Stations with tracks",
            "Halts",
            "Block posts",
            "Stations with a loop",
            "Trains",
        )
    ] == [
        ["3", "3"],
        ["1", "1"],
        ["1", "1"],
        ["1", "0"],
        ["3", "3"],
    ]
    assert rows["Conflicts"][0] == "0" != rows["Conflicts"][1]
    assert rows["Busiest section"][1] == "Aue – Eck"
    assert "Heaviest loads are for " in user.window.variants.note.text()
    user.choose(user.window.variants.train, "G 3")
    user.choose(user.window.lines, "No loop")
    user.until(lambda: "Train G 3 on each line" in shown(user, "Valley line", "No loop"))
    user.choose(user.window.lines, "Elsewhere")
    assert shown(user, "Elsewhere")["Trains"] == ["0"]


def test_another_line_is_taken_into_the_comparison_and_that_is_undone(start, qtbot):
    user = start(without_loop())
    shown(user, "Valley line", "No loop")
    panel = user.window.variants

    def choose_last():
        at = panel.menu.actionGeometry(panel.menu.actions()[-1]).center()
        qtbot.mouseClick(panel.menu, Qt.MouseButton.LeftButton, pos=at)

    QTimer.singleShot(0, choose_last)
    qtbot.mouseClick(panel.others, Qt.MouseButton.LeftButton)
    assert shown(user, "Valley line", "No loop", "Elsewhere")["Trains"] == ["3", "3", "0"]
    user.activate()
    user.keys("Ctrl+Z")
    assert shown(user, "Valley line", "No loop")["Trains"] == ["3", "3"]


def test_journey_times_are_the_mean_over_the_longest_run_and_units_follow_the_line(start):
    def timed(hour, last, minutes):
        calls = ("a", Call(last, arrival_s=hour * HOUR + minutes * 60))
        return train(str(hour), calls, hour * HOUR, locomotive_id=None)

    trains = (timed(6, "c", 10), timed(8, "e", 20), timed(10, "e", 25))
    rows = shown(start(project_of(valley_line(imperial=True), *trains)), "Valley line")
    assert rows["Passenger, outward: booked"] == ["22.5 min"]
    assert rows["Ruling gradient, outward"] == ["1 in 125"]
    assert not any("shortest" in name for name in rows)


def test_the_mountain_example_compares_its_two_lines(start):
    project = example("mountain-branch")
    assert shown(start(project), *(line.name for line in project.lines))["Trains"] == ["10", "10"]


def test_a_variant_of_a_branch_is_compared_by_the_through_trains_portion(start):
    project = running(forked(), ("1", "8:00", "A", "M", "P", "Q"))
    user = start(project)
    user.document.select(line_id="branch")
    user.menu("Line", "Copy as a variant")
    user.document.select(line_id="branch")
    panel = user.show(user.window.variants)
    rows = {row[0].text: [cell.text for cell in row[1:]] for row in panel.table.table.rows}
    # Twice 4 km at 20 m/s, with 40 s lost for each start and stop together.
    assert rows["Running time, outward"] == ["8 min"] * 2
    assert rows["Plain, outward: booked"] == ["9 min"] * 2
    assert "not joined" in panel.note.text()
