import gc
from dataclasses import replace

import pytest

from tests.ui.user import User
from zuglauf.core.analysis import analyse
from zuglauf.ui.appearance import dress
from zuglauf.ui.window.main_window import MainWindow
from zuglauf.workspace import open_files


@pytest.fixture(scope="session")
def single_line(data):
    """18 km with four stations, on which trains 101 and 102 cross at Böhmte."""
    files = [data / "cases" / name for name in ("single-line.csv", "single-line-trains.csv")]
    project = open_files(files, [])
    analyse(project)  # so that no test waits for the compiler
    return project


@pytest.fixture(scope="session")
def free_running(single_line):
    """The same with train 101 alone, and only its departure pinned."""
    train = single_line.trains[0]
    calls = (
        train.calls[0],
        *(replace(c, arrival_s=None, departure_s=None) for c in train.calls[1:]),
    )
    return replace(single_line, trains=(replace(train, calls=calls),))


@pytest.fixture
def start(qtbot, qapp, user_folder):
    """Opens a main window, and returns its user."""
    users = []

    def start(project=None):
        if qapp.applicationName() != "Zuglauf":
            dress(qapp)
        window = MainWindow(blank=bool(project))  # as the program does when given a file
        window.setWindowState(window.windowState().WindowNoState)
        window.resize(1366, 740)
        if project:
            window.document.load(project)
        window.show()
        users.append(user := User(window, qtbot))
        user.activate()
        return user.settle()

    gc.disable()  # as in the program: no other thread may free a widget
    yield start
    for user in users:
        user.quit()
    gc.enable()


@pytest.fixture
def user(start, single_line):
    return start(single_line)
