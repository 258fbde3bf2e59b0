# PyInstaller's recipe. packaging/build_bundle.py runs it where Zuglauf is installed from a wheel.
import re
import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from zuglauf.common.files import resource
from zuglauf.common.i18n import LANGUAGES

HERE = Path(SPECPATH)
sys.path.insert(0, str(HERE))
from notices import write_notices

WINDOWS, MACOS = sys.platform == "win32", sys.platform == "darwin"
# Plugins that would bring GTK, QML or networking with them, or are for no desktop or no picture
# that the program reads.
UNUSED_PLUGINS = re.compile(
    r"gtk3|virtualkeyboard|qpdf|vnc|eglfs|linuxfb|vkkhr|minimal|egldevice"
    r"|qwebp|qtga|qwbmp|qgif|qicns"
    r"|[\\/](generic|tls|networkinformation)[\\/]"
)
# Not the wheels that bring libraries: their binaries are patched, and strip can damage such a one.
WITH_SYMBOLS = re.compile(r"libpython|python3[.\d]+/|(ezdxf|fontTools|sqlalchemy|yaml)/")


def icon_file(suffix):
    reader = QImageReader(str(resource("icons", "zuglauf.svg")))
    reader.setScaledSize(QSize(256, 256))
    path = str(Path(workpath, f"zuglauf{suffix}"))
    if not reader.read().save(path):
        raise SystemExit(f"{path} could not be drawn")
    return path


def without_unused_plugins():
    """Before PyInstaller follows them to their libraries."""
    from PyInstaller.utils.hooks.qt import pyside6_library_info as qt

    collect = qt.collect_plugins
    qt.collect_plugins = lambda kind: [
        (source, folder)
        for source, folder in collect(kind)
        if not UNUSED_PLUGINS.search(str(Path(folder, Path(source).name)))
    ]


def is_used_of_rasterio(module):
    return not re.search(r"\.(rio|_?fill|_example)\b", module)


def without_debug_symbols(name, source, kind):
    """A leaner copy of Python's library and of the extensions that come with their symbols."""
    if not WITH_SYMBOLS.match(name) or kind == "SYMLINK":
        return name, source, kind
    lean = Path(workpath, "lean", name)
    lean.parent.mkdir(parents=True, exist_ok=True)
    subprocess.run(["strip", "--strip-debug", "-o", lean, source], check=True)
    return name, str(lean), kind


def is_wanted(name):
    if re.match(r"lib(stdc\+\+|gcc_s)\.so", name):
        return False  # a newer system's graphics driver needs that system's own
    language = re.search(r"_([a-z]{2})(_[A-Z]{2})?\.qm$", name)
    return language is None or language[1] in LANGUAGES


without_unused_plugins()
found = Analysis(
    [str(HERE / "start.py")],
    # With the sources: Alembic reads its revisions as files, and numba keys its cache by them.
    datas=[
        *collect_data_files("zuglauf", include_py_files=True),
        # What packaging/compile_kernels.py has left for core/support/shipped_code.py.
        (str(Path(workpath).parent / "machine_code"), "zuglauf/core/support/machine_code"),
        *copy_metadata("zuglauf"),
        *collect_data_files("rasterio", includes=["gdal_data", "proj_data"]),
        *collect_data_files("holidays"),
        *copy_metadata("holidays"),  # it reads its own version from there
    ],
    hiddenimports=[
        *("alembic.op", "alembic.context", "sqlalchemy.dialects.sqlite"),
        *collect_submodules("zuglauf", on_error="raise"),  # some are imported by name
        *collect_submodules("rasterio", is_used_of_rasterio),  # its C parts import them
        *collect_submodules("ortools.util"),  # the solver's C parts import them
        *collect_submodules("holidays"),  # it imports each country by name
    ],
    excludes=[
        *("tkinter", "readline", "curses", "setuptools", "pkg_resources", "pygments"),
        *("PySide6.QtNetwork", "PySide6.QtTest", "PySide6.QtUiTools", "pyqtgraph.examples"),
    ],
)
found.datas = [entry for entry in found.datas if is_wanted(entry[0])]
found.binaries = [entry for entry in found.binaries if is_wanted(entry[0])]
notices = Path(workpath, "licences")
parts = found.scripts + found.pure + found.binaries + found.datas
write_notices([source for _, source, kind in parts if kind != "SYMLINK"], notices)
if sys.platform == "linux":  # strip comes with objdump, which PyInstaller needs there
    found.binaries = [without_debug_symbols(*entry) for entry in found.binaries]

icon = icon_file(".ico" if WINDOWS else ".icns" if MACOS else ".png")
modules = PYZ(found.pure)


def program(name, console):
    return EXE(
        modules,
        found.scripts,
        exclude_binaries=True,
        name=name,
        console=console,
        icon=icon if WINDOWS or MACOS else None,
        argv_emulation=MACOS,  # the Finder hands a file over as an event
        upx=False,
    )


# A Windows program has a console either always or never.
programs = [program("zuglauf", console=not MACOS)]
programs += [program("zuglauf-window", console=False)] if WINDOWS else []
if MACOS:
    found.datas += Tree(str(notices), prefix="licences")
folder = COLLECT(*programs, found.binaries, found.datas, name="zuglauf", upx=False)

if MACOS:
    BUNDLE(
        folder,
        name="Zuglauf.app",
        icon=icon,
        version=version("zuglauf"),
        info_plist={
            "CFBundleDocumentTypes": [
                {
                    "CFBundleTypeName": "Zuglauf project",
                    "CFBundleTypeExtensions": ["zuglauf"],
                    "CFBundleTypeIconFile": "zuglauf.icns",
                    "CFBundleTypeRole": "Editor",
                }
            ],
        },
    )
else:
    top = Path(DISTPATH, "zuglauf")
    shutil.copytree(notices, top / "licences")
    shutil.copytree(HERE / ("windows" if WINDOWS else "linux"), top, dirs_exist_ok=True)
    shutil.copy(icon, top)
    shutil.copy(resource("icons", "zuglauf.svg"), top)
