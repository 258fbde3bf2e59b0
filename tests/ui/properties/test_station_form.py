from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from tests.core.traffic.test_usable_tracks import junction_with
from tests.ui.user import LEFT, press_button
from zuglauf.common.units import KMH
from zuglauf.model.station import Direction, StationTrack
from zuglauf.ui.selection import Part, Subject


def tick(user, label):
    box = user.form.editor(label)
    QTest.mouseClick(box, LEFT, pos=QPoint(8, box.height() // 2))
    user.settle()


def test_a_track_s_limits_are_edited_and_outlast_other_edits_of_the_tracks(start):
    user = start(junction_with({}, {}))
    user.document.select(Subject(Part.STATION, "M"))
    press_button(user.settle().form, "Use of the tracks")
    user.settle().choose("For track", "2")
    user.choose("Direction", "towards Z only")
    user.enter("Turnouts", "40")
    tick(user, "Has a platform")
    tick(user, "Reached by Branch")
    limits = {"line_ids": ("line",), "platform": False, "turnout_speed_ms": 40 * KMH}
    limits["direction"] = Direction.FORWARD
    assert user.line.station("M").tracks == (StationTrack("1"), StationTrack("2", **limits))
    assert user.steps == 4

    tick(user, f"Reached by {user.line.name}")
    assert user.steps == 4  # some line must lead to it
    user.enter("Tracks", "3")
    for column, text in enumerate(("2a", "350")):
        user.click_cell(user.form.editor("Station tracks"), 1, column)
        user.type(text)
    for line in user.document.project.lines:
        assert line.station("M").tracks[1] == StationTrack("2a", 350, **limits)
