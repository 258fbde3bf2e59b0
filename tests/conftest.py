"""Every test runs without a display, with a user folder of its own, and with seeded examples."""

import gc
import os
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings

from tests.sweeps import sweep
from zuglauf.cli.process.qt_start import load_qt

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["ZUGLAUF_LANGUAGE"] = "en"
os.environ.setdefault("XDG_RUNTIME_DIR", tempfile.mkdtemp())
load_qt()  # before pytest-qt does, with a hook that slows every import

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=sweep(20, full=40),
    phases=set(Phase) - {Phase.explain},  # which would trace a failing test for minutes
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


# Garbage is collected after each test, and what outlives a test is never looked at again.
gc.set_threshold(50_000)


@pytest.hookimpl(wrapper=True)
def pytest_collection():
    gc.disable()
    try:
        return (yield)
    finally:
        gc.freeze()
        gc.enable()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol():
    try:
        return (yield)
    finally:
        gc.collect()  # in this thread, as no other may free a widget
        gc.freeze()


@pytest.fixture(scope="session")
def user_folders(tmp_path_factory):
    """Apart from pytest's numbered folders, all of which it lists to make a new one."""
    return tmp_path_factory.mktemp("users")


@pytest.fixture(autouse=True)
def user_folder(user_folders, monkeypatch):
    folder = Path(tempfile.mkdtemp(dir=user_folders))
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
