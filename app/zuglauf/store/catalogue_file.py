"""The user's own catalogue: a file in the project format that holds only vehicles."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from zuglauf.model.support.plain import from_plain, to_plain
from zuglauf.model.vehicles import Locomotive, Vehicle, Wagon
from zuglauf.store.database import reading, writing
from zuglauf.store.rows import read_tree, write_tree

_LISTS: dict[str, type[Vehicle]] = {"locomotives": Locomotive, "wagons": Wagon}


def save_catalogue(vehicles: Sequence[Vehicle], path: Path) -> None:
    with suppress(OSError):  # the write below tells the user
        path.parent.mkdir(parents=True, exist_ok=True)
    root = {
        name: [to_plain(vehicle) for vehicle in vehicles if isinstance(vehicle, kind)]
        for name, kind in _LISTS.items()
    }
    with writing(path) as connection:
        write_tree(connection, root)


def read_catalogue(path: Path) -> tuple[Vehicle, ...]:
    with reading(path) as connection:
        root = read_tree(connection, {})
        return tuple(from_plain(each, kind) for name, kind in _LISTS.items() for each in root[name])
