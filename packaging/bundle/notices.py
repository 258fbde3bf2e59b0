"""Collecting the licence of everything that goes into the bundle, or naming what has none."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import textwrap
import tomllib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from importlib.metadata import Distribution, distributions
from pathlib import Path

from zuglauf.common.files import resource

_HERE = Path(__file__).parent
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.I)
_SHARED_LIBRARY = re.compile(r"^lib[^.].*\.so(\.|$)|\.(dll|dylib)$", re.I)
_QT = re.compile("pyside6|shiboken6", re.I)  # their wheels have no licence text
_HEAD = """\
Zuglauf is under the MIT licence. This bundle holds the parts below, with their texts in folders.

The notices of most libraries inside the Python packages are Debian's, and may be for an earlier
version of the library. What they call /usr/share/common-licenses is beside them, or in the folder
common-licenses.
"""


@dataclass(frozen=True)
class Library:
    """An entry of libraries.toml, which explains the fields."""

    name: str
    files: Sequence[str] = ()
    inside: Sequence[str] = ()
    texts: Sequence[str] = ()
    in_wheel: bool = False
    note: str = ""

    def has(self, path: Path) -> bool:
        return any(fnmatchcase(_bare_name(path), pattern) for pattern in self.files)

    def text_files(self) -> list[Path]:
        names = self.texts or ([] if self.in_wheel else [self.name])
        return [_HERE / "licences" / f"{name}.txt" for name in names]


def known_libraries() -> list[Library]:
    table = tomllib.loads((_HERE / "libraries.toml").read_text("utf-8"))
    return [Library(name, **entry) for name, entry in table.items()]


def write_notices(sources: Iterable[str | None], folder: Path) -> None:
    """A folder for each origin of the files `sources`, and README.txt, which lists them."""
    shutil.rmtree(folder, ignore_errors=True)
    paths = {os.path.realpath(source) for source in sources if source and source != "-"}
    packages, loose = _by_package(paths)
    missing = list[str]()
    index = [
        _put(folder, "Python", f"{sys.version.split()[0]}, PSF-2.0", [_python_licence()]),
        _put(folder, "Noto Sans", "OFL-1.1", [resource("fonts", "OFL.txt")]),
        *(_put_package(folder, package, missing) for package in packages),
        *_put_libraries(folder, packages, missing),
        *_put_system_libraries(folder, filter(_is_from_the_system, loose), missing),
    ]
    if missing:
        raise SystemExit(
            f"There is no licence text for: {', '.join(sorted(missing))}. "
            "Add it to packaging/bundle/licences, with an entry in libraries.toml."
        )
    text = "\n".join([_HEAD, *sorted(index, key=str.casefold)])
    (folder / "README.txt").write_text(f"{text}\n", encoding="utf-8")


def _by_package(paths: set[str]) -> tuple[dict[Distribution, list[Path]], list[Path]]:
    """Each package's share of the files, and those that no package has."""
    packages, left = dict[Distribution, list[Path]](), set(paths)
    for package in distributions():
        top = os.path.realpath(str(package.locate_file("")))
        own = left.intersection(str(Path(top, file)) for file in package.files or ())
        # PyInstaller's loader is in every bundle, though none of the sources need be its own.
        if own or package.name == "pyinstaller":
            packages[package] = [Path(path) for path in own]
            left -= own
    return packages, [Path(path) for path in left]


def _bare_name(path: Path) -> str:
    return re.split(r"[-.]", path.name)[0].removeprefix("lib")


def _python_licence() -> Path:
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    return next(place / "LICENSE.txt" for place in places if (place / "LICENSE.txt").exists())


def _put(folder: Path, name: str, about: str, texts: Iterable[Path]) -> str:
    """Copy a part's texts into its folder, and give its line of the list."""
    for text in texts:
        (folder / name).mkdir(parents=True, exist_ok=True)
        copy = folder / name / text.name
        while copy.exists():
            copy = copy.with_name(f"{text.parent.name}-{copy.name}")
        shutil.copyfile(text, copy)
    return textwrap.fill(f"{name}: {about}", 100, subsequent_indent="    ", break_on_hyphens=False)


def _licence_files(package: Distribution) -> list[Path]:
    return [
        Path(str(file.locate()))
        for file in package.files or ()
        if _LICENCE_FILE.search(str(file)) and file.suffix not in (".py", ".pyc", ".pyi")
    ]


def _put_package(folder: Path, package: Distribution, missing: list[str]) -> str:
    if _QT.match(package.name):
        return f"{package.name}: {package.version}, see Qt"
    if not (texts := _licence_files(package)):
        missing.append(package.name)
    about = package.metadata
    stated = (about.get_all("License-Expression") or about.get_all("License") or [""])[0]
    licence = f", {stated}" if 0 < len(stated) < 80 else ""
    return _put(folder, package.name, package.version + licence, texts)


def _put_libraries(
    folder: Path, packages: dict[Distribution, list[Path]], missing: list[str]
) -> list[str]:
    """Other projects' libraries in the wheels, which the wheels' own texts mostly leave out."""
    known = {library.name: library for library in known_libraries()}
    hosts = dict[str, set[str]]()
    for package, paths in packages.items():
        found = [library for library in known.values() if package.name in library.inside]
        for path in (path for path in paths if _is_foreign(path, package)):
            library = next((each for each in known.values() if each.has(path)), None)
            if library and (not library.in_wheel or _names(package, library)):
                found.append(library)
            else:
                missing.append(f"{path.name} in {package.name}")
        for library in found:
            hosts.setdefault(library.name, set()).add(package.name)
    return [_put_library(folder, known[name], sorted(names)) for name, names in hosts.items()]


def _is_foreign(path: Path, package: Distribution) -> bool:
    is_own = _bare_name(path) == package.name
    is_plugin = _QT.match(package.name) and "plugins" in path.parts
    return bool(_SHARED_LIBRARY.search(path.name)) and not (is_own or is_plugin)


def _names(package: Distribution, library: Library) -> bool:
    return any(library.name.encode() in text.read_bytes() for text in _licence_files(package))


def _put_library(folder: Path, library: Library, hosts: Sequence[str]) -> str:
    where = f"in {', '.join(hosts)}{', with its notice there' if library.in_wheel else ''}."
    return _put(folder, library.name, f"{where} {library.note}".strip(), library.text_files())


def _is_from_the_system(path: Path) -> bool:
    # Python for Windows has the libraries that it brings in its own licence.
    python = sys.base_prefix if os.name == "nt" else sysconfig.get_path("stdlib")
    is_pythons = path.is_relative_to(os.path.realpath(python)) or "libpython" in path.name
    return bool(_SHARED_LIBRARY.search(path.name)) and not is_pythons


def _put_system_libraries(folder: Path, paths: Iterable[Path], missing: list[str]) -> list[str]:
    """Debian knows whose each is. Elsewhere it needs an entry in libraries.toml."""
    known = [library for library in known_libraries() if not library.in_wheel]
    index, owners = list[str](), set[str]()
    for path in paths:
        if owner := _debian_package(str(path)):
            owners.add(owner)
        elif library := next((each for each in known if each.has(path)), None):
            about = f"{library.name}, from the system. {library.note}".strip()
            index.append(_put(folder, path.name, about, library.text_files()))
        else:
            missing.append(str(path))
    for owner in owners:
        notice = Path("/usr/share/doc", owner, "copyright")
        index.append(_put(folder, owner, "a Debian package", [notice]))
    if owners:  # the notices refer to these
        shutil.copytree("/usr/share/common-licenses", folder / "common-licenses")
    return index


def _debian_package(path: str) -> str | None:
    if shutil.which("dpkg-query") is None:
        return None
    # Debian knows some files of /usr/lib by their older place in /lib.
    command = ["dpkg-query", "--search", path, path.removeprefix("/usr")]
    answer = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    owner = re.search(r"^([a-z0-9.+-]+):", answer, re.M)
    return owner[1] if owner and Path("/usr/share/doc", owner[1], "copyright").exists() else None
