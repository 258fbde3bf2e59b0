"""The parts of the bundle that need no PyInstaller."""

import configparser
import os
import shutil
import subprocess

import numpy as np
import PySide6
from defusedxml import ElementTree

from tests.store.mishaps import posix_only
from tests.store.projects import rich_project
from zuglauf.common.files import resource
from zuglauf.store.project_file import save_project


def test_the_notices_cover_what_is_in_the_bundle(script, tmp_path):
    stray = tmp_path / "libstray.so"
    stray.touch()
    sources = [np.__file__, PySide6.__file__, os.__file__, str(stray), "-"]
    script("bundle.notices").write_notices(sources, tmp_path / "notices")

    def texts(name):
        return " ".join(file.read_text("utf-8") for file in (tmp_path / "notices" / name).iterdir())

    index = (tmp_path / "notices/README.txt").read_text("utf-8")
    assert f"numpy {np.__version__}" in index
    assert "LGPL" in index
    assert "libstray.so: from the system" in index
    assert "pytest" not in index
    assert "NumPy Developers" in texts("numpy")
    assert "LESSER GENERAL PUBLIC LICENSE" in texts("Qt")
    assert "PYTHON SOFTWARE FOUNDATION" in texts("Python")
    assert "SIL Open Font License" in texts("Noto Sans")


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
