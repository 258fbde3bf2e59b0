import importlib
import sys

import pytest


@pytest.fixture
def root(pytestconfig):
    return pytestconfig.rootpath


@pytest.fixture
def script(root, monkeypatch):
    """Imports a module of packaging/, which is no package."""
    monkeypatch.setattr(sys, "path", [str(root / "packaging"), *sys.path])
    return importlib.import_module
