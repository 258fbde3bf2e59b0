import numpy as np
from PySide6.QtGui import QGuiApplication

from tests.recorded_runs import ride, track
from tests.ui.user import press_button
from zuglauf.model.edits.project import remove_trains
from zuglauf.store.project_file import read_project, save_project
from zuglauf.ui.recorded import painting
from zuglauf.ui.recorded.dialog import RecordedDialog


def test_a_recorded_run_is_laid_over_moved_exported_and_removed(
    start, single_line, tmp_path, monkeypatch
):
    user, train = start(single_line), single_line.trains[0]
    document = user.document
    times_s, distances_m, speeds_ms = ride([0, 8000, 15_000, 18_000])
    north_m = np.random.default_rng(1).normal(0, 3, len(times_s))
    (path := tmp_path / "Monday.gpx").write_text(track(times_s, distances_m, north_m, speeds_ms))
    document.select(train_ids=(train.id,))
    user.settle()
    bare = user.editor.grab().toImage()

    with user.answering(path):
        user.menu("Trains", "Lay a recorded run over")
    dialog = user.window.findChild(RecordedDialog)
    user.until(dialog.table.texts)
    assert user.steps == 1
    assert user.editor.grab().toImage() != bare
    keys_m = []
    monkeypatch.setattr(
        painting, "_paint_key", lambda _, scale, shown, px: keys_m.append(px / scale.width * 18_000)
    )
    user.editor.redraw()
    user.editor.grab()
    assert 12_000 < keys_m[-1] < 14_000  # clear of the stop at km 8
    first, second, _ = dialog.table.texts()
    assert [first[n] for n in (0, 1, 3, 6)] == ["Ahlden – Böhmte", "445", "780", "-335"]
    assert second[-1] == "stood 45 s on the way"
    save_project(document.project, tmp_path / "p.zuglauf")
    assert read_project(tmp_path / "p.zuglauf").recordings == document.project.recordings
    assert not remove_trains(document.project, train.id).recordings

    press_button(dialog, "Copy")
    assert "Ahlden – Böhmte\t445\t" in QGuiApplication.clipboard().text()
    with user.answering(tmp_path / "legs.csv"):
        press_button(dialog, "Export")
    assert "Ahlden – Böhmte,445" in (tmp_path / "legs.csv").read_text("utf-8")

    user.enter(dialog.scale, "9")
    assert "Scale of distances" in dialog.complaint.text()
    user.enter(dialog.shift, "1500 m")
    assert (user.steps, document.project.recordings[0].shift_m) == (2, 1500)
    user.until(lambda: "Another shift" in dialog.warnings.text())
    press_button(dialog, "Fit to the stops")
    assert user.steps == 3
    assert abs(document.project.recordings[0].shift_m) < 20

    press_button(dialog, "Remove")
    user.until(lambda: not dialog.table.texts())
    dialog.table.setFocus()
    user.keys("Ctrl+Z")
    user.until(dialog.table.texts)
    assert user.steps == 3
