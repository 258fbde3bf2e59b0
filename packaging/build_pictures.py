"""Write docs/images: the manual's pictures, taken from the program as it is."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from zuglauf.ui.appearance import dress
from zuglauf.ui.window.main_window import MainWindow
from zuglauf.ui.worker import Worker
from zuglauf.ui.workspaces.kinds import WORKSPACES

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
PICTURED = {"sketch": "window.png", "timetable": "timetable.png", "traction": "traction.png"}


def write_windows() -> None:
    dress(QApplication(["zuglauf"]))
    window = MainWindow()
    window.showNormal()
    window.resize(1366, 768)
    for workspace in WORKSPACES:
        if name := PICTURED.get(workspace.name):
            window.desk.enter(workspace)
            wait_for_results(window)
            if not window.grab().save(str(IMAGES / name)):
                sys.exit(f"{IMAGES / name} could not be written.")
    window.close()


def wait_for_results(window: MainWindow) -> None:
    document, workers = window.document, window.findChildren(Worker)
    for _ in range(3):  # a view asks for more once it has the first results
        QTest.qWait(300)
        while (
            not document.is_current
            or document.slot_search.is_busy
            or any(worker.is_busy for worker in workers)
        ):
            QTest.qWait(20)
    window.notice.hide()


def write_sheet(folder: Path) -> None:
    project, sheet = folder / "example.zuglauf", IMAGES / "sheet.png"
    for arguments in (
        ["example", "-o", project],
        ["print", project, "--sheet", "working", "--train", "G 6005", "-o", sheet],
    ):
        subprocess.run([sys.executable, "-m", "zuglauf", *arguments], check=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        # A first start in English, whatever the desktop and the user's own settings are.
        os.environ.update(
            ZUGLAUF_HOME=home, ZUGLAUF_LANGUAGE="en", LC_ALL="C.UTF-8", QT_QPA_PLATFORM="offscreen"
        )
        write_windows()
        write_sheet(Path(home))
