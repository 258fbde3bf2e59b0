"""The `details` cell of an exported table: what has no column of its own, as JSON.

With it, a line or timetable that is exported and imported again runs as it did. It names stations
and vehicles, as ids mean nothing in another project.
"""

import json
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.tree import parse_json
from zuglauf.model.edit_project import adopt, new_project, upsert
from zuglauf.model.line import Line, numbered_tracks
from zuglauf.model.plain import from_plain, to_plain
from zuglauf.model.project import Project
from zuglauf.model.train import Category, Load, Train
from zuglauf.model.vehicles import Locomotive, Vehicle, Wagon

_IN_COLUMNS = {"profile", "stations", "curves", "limits", "tunnels", "double_track", "ground"}
_LINE_FIELDS = set(Line.__dataclass_fields__) - _IN_COLUMNS - {"id", "scans", "ghost_id"}
_TRAIN_FIELDS = ("load", "assistance", "top_speed_ms", "braking_ms2", "timing")
_STATION_KEYS = ("station_id", "from_station_id", "to_station_id")
_VEHICLE_KEYS = ("wagon_id", "locomotive_id", "reference_id")


def _renamed(plain: Any, keys: Collection[str], rename: Callable[[str], str]) -> Any:
    if isinstance(plain, dict):
        return {
            k: rename(v) if k in keys and isinstance(v, str) else _renamed(v, keys, rename)
            for k, v in plain.items()
        }
    return (
        [_renamed(each, keys, rename) for each in plain]
        if isinstance(plain, list | tuple)
        else plain
    )


def _by_name(plain: Any, line: Line) -> Any:
    return _renamed(
        plain,
        _STATION_KEYS,
        lambda key: line.station(key).name if key in line.station_index else "",
    )


def _by_id(plain: Any, line: Line) -> Any:
    ids = {station.name: station.id for station in line.stations}
    return _renamed(plain, _STATION_KEYS, lambda name: ids.get(name, ""))


def _dumped(plain: dict[str, Any]) -> str:
    return json.dumps(plain, ensure_ascii=False) if plain else ""


def _loaded(text: str) -> dict[str, Any]:
    document = parse_json(text or "{}")
    document.get("")  # refuses anything but named entries
    plain: dict[str, Any] = document.value
    return plain


def line_details(line: Line) -> str:
    plain, usual = (
        to_plain(replace(line, scans=())),
        to_plain(Line("-", line.profile, line.stations)),
    )
    details = {
        key: value for key, value in plain.items() if key in _LINE_FIELDS and value != usual[key]
    }
    odd = [each for each in line.stations if each.tracks != numbered_tracks(len(each.tracks))]
    if odd:
        details["station_tracks"] = {each.name: to_plain(each)["tracks"] for each in odd}
    return _dumped(_by_name(details, line))


def with_line_details(line: Line, text: str) -> Line:
    if not (details := _by_id(_loaded(text), line)):
        return line
    plain = to_plain(line) | {key: value for key, value in details.items() if key in _LINE_FIELDS}
    tracks = details.get("station_tracks")
    for station in plain["stations"] if isinstance(tracks, dict) else ():
        own = tracks.get(station["name"])
        if isinstance(own, list) and len(own) == len(station["tracks"]):  # or the column was edited
            station["tracks"] = own
    detailed = from_plain(plain, Line)
    # The table writes the line speed out wherever no limit is set.
    kept = (each for each in line.limits if abs(each.speed_ms - (detailed.speed_ms or 0)) > 1e-9)
    chainage = replace(line.chainage, jumps=detailed.chainage.jumps)
    return replace(detailed, limits=tuple(kept), chainage=chainage)


def train_details(
    project: Project, train: Train, known: set[str], catalogue: Sequence[Vehicle]
) -> str:
    """`known` has the ids of categories and vehicles that earlier rows describe, and is added to."""
    line, plain = project.line(train.line_id), to_plain(train)
    usual = to_plain(Train("-", "", "", train.calls, load=Load(train.load.mass_kg)))
    details = {key: plain[key] for key in _TRAIN_FIELDS if plain[key] != usual[key]}
    if loads := [
        to_plain(call) for call in train.calls if call.load and call.load != Load(call.load.mass_kg)
    ]:
        details["loads"] = [
            {"station_id": each["station_id"], "load": each["load"]} for each in loads
        ]
    names = {vehicle.id: vehicle.name for vehicle in project.vehicles}
    details = _renamed(_by_name(details, line), _VEHICLE_KEYS, names.__getitem__)
    fresh = new_project("-")
    if not known:
        details |= {
            k: v
            for k in ("time_step_s", "slot_keeps_margin")
            if (v := getattr(project, k)) != getattr(fresh, k)
        }
    parts: list[tuple[str, Category | Vehicle]] = [
        ("categories", project.category(train.category_id))
    ]
    parts += (
        ("wagons" if isinstance(v, Wagon) else "locomotives", v)
        for v in project.vehicles
        if v.id in train.vehicle_ids
    )
    for key, part in parts:
        if part.id not in known and all(
            replace(part, id=each.id) != each for each in (*fresh.categories, *catalogue)
        ):
            details.setdefault(key, []).append(
                {k: v for k, v in to_plain(part).items() if k != "id"}
            )
        known.add(part.id)
    return _dumped(details)


@dataclass(frozen=True)
class TrainDetails:
    plain: dict[str, Any]

    @classmethod
    def parse(cls, text: str) -> Self:
        return cls(_loaded(text))

    def _list(self, key: str) -> list[Any]:
        if not isinstance(found := self.plain.get(key, []), list):
            raise ZuglaufError(f"{key}: {tr('A list was expected here.')}")
        return found

    def furnish(self, project: Project) -> Project:
        """With the categories and vehicles described here. One that has trains keeps its settings."""
        if not self.plain:
            return project
        for kind, key in ((Locomotive, "locomotives"), (Wagon, "wagons")):
            for each in self._list(key):
                project, _ = adopt(project, from_plain(each, kind))
        for category in (from_plain(each, Category) for each in self._list("categories")):
            same = [each for each in project.categories if each.name == category.name]
            if not (same and project.trains):
                category = replace(category, id=same[0].id) if same else category
                project = replace(project, categories=upsert(project.categories, category))
        if project.trains:
            return project
        step_s = from_plain(self.plain.get("time_step_s", project.time_step_s), int)
        return replace(
            project,
            time_step_s=step_s,
            slot_keeps_margin=bool(self.plain.get("slot_keeps_margin", project.slot_keeps_margin)),
        )

    def applied(self, train: Train, line: Line, vehicle_id: Callable[[str], str]) -> Train:
        own = {key: value for key, value in self.plain.items() if key in (*_TRAIN_FIELDS, "loads")}
        if not own:
            return train
        own = _renamed(_by_id(own, line), _VEHICLE_KEYS, vehicle_id)
        plain = to_plain(train) | own
        loads = {
            str(e.get("station_id")): e.get("load")
            for e in TrainDetails(own)._list("loads")
            if isinstance(e, dict)
        }
        for call in plain["calls"]:
            call["load"] = loads.get(call["station_id"], call["load"])
        detailed = from_plain(plain, Train)
        # The column may have been edited since, and then it holds.
        return (
            detailed
            if detailed.load.wagons
            else replace(detailed, load=replace(detailed.load, mass_kg=train.load.mass_kg))
        )
