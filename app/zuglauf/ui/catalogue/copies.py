"""The project's copies of the vehicles in the user's catalogue, and bringing them up to date."""

import re
from dataclasses import replace
from weakref import WeakKeyDictionary

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.model.edits.project import put_vehicle
from zuglauf.model.support.checks import free_name
from zuglauf.model.vehicles import Vehicle
from zuglauf.store.shipped import shipped_vehicles
from zuglauf.ui.document import Document

# A copy is known by its name. These pairs of ids keep it known when its original is renamed.
_known: WeakKeyDictionary[Document, set[tuple[str, str]]] = WeakKeyDictionary()


def _is_named_after(copy: Vehicle, original: Vehicle) -> bool:
    return bool(re.fullmatch(rf"{re.escape(original.name)}( \(\d+\))?", copy.name))


def copies_of(document: Document, original: Vehicle) -> list[Vehicle]:
    known = _known.get(document, set())
    others = {each.name for each in document.own_vehicles + shipped_vehicles()} - {original.name}
    return [
        each
        for each in document.project.vehicles
        if type(each) is type(original)
        and (
            (original.id, each.id) in known
            or (_is_named_after(each, original) and each.name not in others)
        )
    ]


def remember(document: Document, original: Vehicle) -> None:
    """Note its copies, before an edit that may change its name."""
    pairs = {(original.id, each.id) for each in copies_of(document, original)}
    _known.setdefault(document, set()).update(pairs)


def _updated(document: Document, copy: Vehicle, original: Vehicle) -> Vehicle:
    taken = {each.name for each in document.project.vehicles if each.id != copy.id}
    name = copy.name if _is_named_after(copy, original) else free_name(original.name, taken)
    return replace(original, id=copy.id, name=name)


def is_outdated(document: Document, copy: Vehicle, original: Vehicle) -> bool:
    return copy != _updated(document, copy, original)


def update(document: Document, copy: Vehicle, original: Vehicle) -> None:
    """Give the copy the original's figures. Its trains keep it."""
    project = put_vehicle(document.project, _updated(document, copy, original))
    document.edit(tr("Update: {what}", what=vehicle_text(copy.name)), project)
