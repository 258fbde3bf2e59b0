import sys

from PySide6.QtGui import QGuiApplication

from tests.ui.user import press_button
from zuglauf.store.project_file import read_project
from zuglauf.ui.crash_report import CrashReporter


def test_an_unexpected_error_is_shown_once_and_the_work_can_be_saved(user, tmp_path):
    reporter = CrashReporter(user.window, user.window.files.save_as)
    try:
        raise RuntimeError("out of sand")
    except RuntimeError:
        for _ in range(3):
            reporter.catch(*sys.exc_info())
    user.settle()
    press_button(reporter.dialog, "Copy log")
    assert QGuiApplication.clipboard().text().count("RuntimeError: out of sand") == 1
    with user.answering(tmp_path / "rescued"):
        press_button(reporter.dialog, "Save project")
    assert read_project(tmp_path / "rescued.zuglauf") == user.document.project
