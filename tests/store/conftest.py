import os
import shutil
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.store.projects import rich_project
from zuglauf.store.project_file import save_project

NOBODY = 65534


@pytest.fixture
def saved(tmp_path):
    """The rich project, alone in a folder."""
    path = tmp_path / "line.zuglauf"
    save_project(rich_project(), path)
    return path


@pytest.fixture
def open_folder():
    """A folder that an ordinary user can reach, which pytest's own are not."""
    folder = Path(tempfile.mkdtemp())
    folder.chmod(0o777)
    yield folder
    folder.chmod(0o777)
    shutil.rmtree(folder)


@pytest.fixture
def ordinary_user():
    """Within it file rights hold, even where the tests are run as root."""

    @contextmanager
    def within():
        before = os.geteuid()
        os.seteuid(before or NOBODY)
        try:
            yield
        finally:
            os.seteuid(before)

    return within
