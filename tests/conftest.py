"""Every test runs without a display, with a user folder of its own, and with seeded examples."""

import os
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["ZUGLAUF_LANGUAGE"] = "en"
os.environ.setdefault("XDG_RUNTIME_DIR", tempfile.mkdtemp())

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def user_folder(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("user")
    monkeypatch.setenv("ZUGLAUF_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def public():
    """Other people's files, which are not part of the project."""
    beside = Path(__file__).resolve().parents[2] / "shared" / "public"
    folder = Path(os.environ.get("ZUGLAUF_PUBLIC_DATA") or beside)
    if not folder.is_dir():
        pytest.skip("the public sample files are absent; set ZUGLAUF_PUBLIC_DATA")
    return folder


@pytest.fixture(scope="session")
def data():
    return Path(__file__).parent / "data"
