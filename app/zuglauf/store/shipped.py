"""The catalogue, the example projects and the manual that come with the program."""

import json
from functools import cache
from pathlib import Path

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.files import resource
from zuglauf.common.i18n import tr
from zuglauf.model.project import Project
from zuglauf.model.support.plain import from_plain
from zuglauf.model.vehicles import Locomotive, Vehicle, Wagon

FIRST_EXAMPLE = "steam-main-line"


@cache
def shipped_vehicles() -> tuple[Vehicle, ...]:
    plain = json.loads(resource("catalogue", "vehicles.json").read_bytes())
    return (
        *(from_plain(each, Locomotive) for each in plain["locomotives"]),
        *(from_plain(each, Wagon) for each in plain["wagons"]),
    )


def example_names() -> list[str]:
    """The names of the example projects. The one that a first start shows comes first."""
    names = (path.stem for path in resource("examples").glob("*.json"))
    return sorted(names, key=lambda name: (name != FIRST_EXAMPLE, name))


def example(name: str = FIRST_EXAMPLE) -> Project:
    if name not in example_names():
        raise ZuglaufError(
            tr(
                "There is no example “{name}”. Choose from: {names}.",
                name=name,
                names=", ".join(example_names()),
            )
        )
    return from_plain(json.loads(resource("examples", f"{name}.json").read_bytes()), Project)


def manual_folder() -> Path:
    """The manual's Markdown pages: among the resources once installed, docs/ in a checkout."""
    installed = resource("manual")
    return installed if installed.is_dir() else resource().parent / "docs"
