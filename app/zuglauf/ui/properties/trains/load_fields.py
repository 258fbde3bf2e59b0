"""What trains haul, from their start or from a station on."""

from collections.abc import Sequence
from dataclasses import replace

from zuglauf.common.catalogue.words import vehicle_spellings, vehicle_text
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.measures import BRAKE_PERCENT
from zuglauf.common.notation import format_number, parse_count, parse_yes
from zuglauf.core.vehicles.makeup import hauled
from zuglauf.core.vehicles.old_rules import brake_table_applies
from zuglauf.model.train import Load, Train, WagonGroup
from zuglauf.model.vehicles import Locomotive, Vehicle, Wagon
from zuglauf.ui.document import Document
from zuglauf.ui.properties.vehicles.resistance_fields import resistance_fields
from zuglauf.ui.timetable.commands import choosable
from zuglauf.ui.widgets.forms.editors import mixed_text
from zuglauf.ui.widgets.forms.fields import Choice, Entry, Field, Figure, Listing, Note, listing
from zuglauf.ui.widgets.forms.several import Several, differ


def vehicle_options(document: Document, kind: type[Vehicle]) -> list[tuple[str, str | None]]:
    return [
        (vehicle_text(each.name), each.id) for each in choosable(document) if isinstance(each, kind)
    ]


def shared_locomotive(document: Document, trains: Sequence[Train]) -> Locomotive | None:
    """The locomotive of these trains, if they all have the same."""
    first, *others = {train.locomotive_id for train in trains}
    return document.project.locomotive(first) if first and not others else None


def mass_field(document: Document, loads: Several[Load], locomotive: Locomotive | None) -> Field:
    load, mass = loads.model, document.line.measures.mass
    if not any(each.wagons for each in loads.models):
        return loads.number("mass_kg", tr("Load"), mass)
    if not loads.is_mixed("wagons"):
        now = hauled(document.project, document.line, load, locomotive) if locomotive else None
        return Figure(
            tr("Load"), mass.text(now.mass_kg) if now else "–", tr("The sum of the wagons.")
        )

    def put_plain(text: str) -> None:
        mass_kg = mass.parse(text)
        loads.change(lambda old: replace(old, mass_kg=mass_kg, wagons=()))
        document.told.emit(tr("This load has taken the place of the lists of wagons."))

    tip = tr("A load that is typed here takes the place of the lists of wagons.")
    return Entry(tr("Load"), "", put_plain, mass.unit, tip=tip, mixed=True)


def load_details(
    document: Document, loads: Several[Load], locomotive: Locomotive | None
) -> list[Field]:
    """All of a load but its mass. What follows from it is shown only if it holds for all."""
    load, project, line = loads.model, document.project, document.line
    length = line.measures.length.rounded(1)
    alike = not differ(loads.models)
    now = hauled(project, line, load, locomotive) if locomotive and alike else None

    def add_wagon(wagon_id: str | None) -> None:
        if wagon_id:
            loads.change(lambda old: replace(old, wagons=(*old.wagons, WagonGroup(wagon_id))))

    form: list[Field]
    if loads.is_mixed("wagons"):
        form = [Figure(tr("Wagons"), mixed_text())]
    elif load.wagons:
        size = f"{length.text(now.length_m)}; {format_number(now.axles, 0)}" if now else "–"
        form = [_wagons(document, loads), Figure(tr("Length, axles"), size)]
    else:
        usual = length.figure(now.length_m) if now else ""
        form = [loads.number("length_m", tr("Length"), length, usual)]
    braked = ""
    if locomotive and now:
        vehicles = [locomotive, *(project.wagon(group.wagon_id) for group in load.wagons)]
        if brake_table_applies(project, line, vehicles):
            percent = now.brake_percent
            braked = tr("enough") if percent is None else BRAKE_PERCENT.figure(percent)
    choice, *resistance = resistance_fields(
        loads,
        "resistance",
        tr("Resistance"),
        now.resistance if now else None,
        unset=tr("As in the catalogue"),
    )
    if differ([each.resistance and each.resistance.formula for each in loads.models]):
        assert isinstance(choice, Choice)
        choice, resistance = replace(choice, mixed=True), [Note("")]
    wagons = [(tr("choose…"), None), *vehicle_options(document, Wagon)]
    return [
        *form,
        Choice(tr("Add wagons"), wagons, None, add_wagon),
        loads.number("brake_percent", tr("Brake percentage"), BRAKE_PERCENT, braked),
        choice,
        *resistance,
    ]


def _wagons(document: Document, loads: Several[Load]) -> Listing:
    def shown(group: WagonGroup) -> list[str]:
        name = vehicle_text(document.project.wagon(group.wagon_id).name)
        return [name, str(group.count), tr("yes") if group.loaded else tr("no")]

    def wagon_id(name: str) -> str:
        begun = name.strip().casefold()
        found = [
            wagon
            for wagon in choosable(document)
            if isinstance(wagon, Wagon)
            and any(each.casefold().startswith(begun) for each in vehicle_spellings(wagon.name))
        ]
        if not (begun and found):
            raise ZuglaufError(tr("There is no wagon “{name}”.", name=name))
        return min(found, key=lambda wagon: len(wagon.name)).id

    def group_of(row: list[str], old: WagonGroup | None) -> WagonGroup:
        return WagonGroup(
            old.wagon_id if old and row[0] == shown(old)[0] else wagon_id(row[0]),
            parse_count(row[1]),
            parse_yes(row[2] or "1"),
        )

    return listing(
        tr("Wagons"),
        (tr("Wagon"), tr("Count"), tr("Loaded")),
        loads.model.wagons,
        shown,
        group_of,
        loads.setter("wagons"),
        required=2,
    )
