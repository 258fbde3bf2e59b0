"""The parts of the bundle that need no PyInstaller."""

import configparser
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from importlib.metadata import distribution

import pytest
from defusedxml import ElementTree

from tests.store.mishaps import posix_only
from tests.store.projects import rich_project
from zuglauf.common.files import resource
from zuglauf.store.project_file import save_project


@pytest.fixture
def notices(script, monkeypatch):
    """It looks only at these packages, since listing the files of all takes seconds."""
    module = script("bundle.notices")
    packages = [distribution(name) for name in ("numpy", "pyproj", "rasterio", "ortools", "xlrd")]
    monkeypatch.setattr(module, "distributions", lambda: packages)
    return module


def binaries(*names):
    files = (file for name in names for file in distribution(name).files)
    return [str(file.locate()) for file in files if ".so" in file.suffixes]


linux_only = pytest.mark.skipif(sys.platform != "linux", reason="other wheels, other libraries")


@linux_only
def test_the_notices_cover_what_is_in_the_bundle(notices, tmp_path):
    sources = [*binaries("numpy", "pyproj", "rasterio", "ortools"), os.__file__, "-"]
    notices.write_notices(sources, tmp_path)

    def texts(name):
        return " ".join(file.read_text("utf-8") for file in (tmp_path / name).iterdir())

    index = (tmp_path / "README.txt").read_text("utf-8")
    assert f"numpy: {distribution('numpy').version}" in index
    assert "PROJ: in pyproj, rasterio." in index
    assert "xlrd" not in index
    assert "NumPy Developers" in texts("numpy")
    assert "LESSER GENERAL PUBLIC LICENSE" in texts("GEOS")
    assert "Eclipse Public License - v 2.0" in texts("COIN-OR")
    assert "PYTHON SOFTWARE FOUNDATION" in texts("Python")
    assert "SIL Open Font License" in texts("Noto Sans")


@linux_only
def test_a_library_without_a_text_stops_the_build(notices, tmp_path, monkeypatch):
    known = [
        replace(each, in_wheel=True) if each.name == "curl" else each
        for each in notices.known_libraries()
        if each.name != "LibTIFF"
    ]
    monkeypatch.setattr(notices, "known_libraries", lambda: known)
    monkeypatch.setattr(notices, "distributions", lambda: [distribution("pyproj")])
    monkeypatch.setattr(notices, "_debian_package", lambda path: None)
    with pytest.raises(
        SystemExit, match=r"libstray.so, libcurl\S+ in pyproj, libtiff\S+ in pyproj"
    ):
        notices.write_notices([*binaries("pyproj"), str(tmp_path / "libstray.so")], tmp_path)


def test_each_text_is_of_a_library_and_each_library_has_its_texts(script, root):
    libraries = script("bundle.notices").known_libraries()
    named = {text for library in libraries for text in library.text_files()}
    assert named == set((root / "packaging/bundle/licences").rglob("*.txt"))


def test_the_file_type_knows_a_project_by_its_content(root, tmp_path):
    save_project(rich_project(), tmp_path / "p")
    marks = ElementTree.parse(root / "packaging/bundle/linux/zuglauf.xml").findall(".//{*}match")
    assert len(marks) == 2
    for each in marks:
        assert (
            (tmp_path / "p")
            .read_bytes()
            .startswith(each.get("value").encode(), int(each.get("offset")))
        )


@posix_only
def test_registering_with_the_desktop_can_be_undone(root, tmp_path):
    bundle = shutil.copytree(root / "packaging/bundle/linux", tmp_path / "Zug & Lauf $5")
    shutil.copy(resource("icons", "zuglauf.svg"), bundle)
    share = tmp_path / "share"
    environment = os.environ | {"XDG_DATA_HOME": str(share)}
    subprocess.run([bundle / "register.sh"], env=environment, check=True, capture_output=True)
    entry = configparser.ConfigParser(interpolation=None)
    entry.read(share / "applications/zuglauf.desktop", "utf-8")
    assert entry["Desktop Entry"]["Exec"] == rf'"{tmp_path}/Zug & Lauf \\$5/zuglauf" %f'
    assert {path.suffix for path in share.rglob("zuglauf.*")} == {".desktop", ".xml", ".svg"}
    command = [bundle / "register.sh", "--remove"]
    subprocess.run(command, env=environment, check=True, capture_output=True)
    assert list(share.rglob("zuglauf.*")) == []
