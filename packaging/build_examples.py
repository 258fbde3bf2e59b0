"""Write resources/examples. Every line, place and train in them is made up."""

import json
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from build_catalogue import ROOT, write_lists

from zuglauf.common.notation import parse_days, parse_time
from zuglauf.common.units import KM, KMH, TONNE
from zuglauf.exchange.survey import profile_from_gradients, signed_curve
from zuglauf.model.edit_project import adopt, new_project, put_trains
from zuglauf.model.edit_trains import new_train
from zuglauf.model.line import Line, SpeedLimit, Station, StationKind, StationTrack, Stretch, Tunnel
from zuglauf.model.plain import to_plain
from zuglauf.model.project import Project
from zuglauf.model.train import Load, Train
from zuglauf.workspace import find_locomotive

HALT, BLOCK_POST = StationKind.HALT, StationKind.BLOCK_POST


def station(name: str, km: float, *lengths_m: float, kind: StationKind | None = None) -> Station:
    tracks = tuple(StationTrack(str(n), length) for n, length in enumerate(lengths_m, 1))
    return Station(name, km * KM, kind or StationKind.STATION, tracks or (StationTrack("1"),))


def line_of(
    name: str,
    height_m: float,
    gradients: dict[float, float],
    stations: Sequence[Station],
    curves: Sequence[tuple[float, float, float]],
    limits: Sequence[tuple[float, float, float]],
    **more: Any,
) -> Line:
    """Places are in km, speeds in km/h."""
    changes = [(round(km * KM), permille) for km, permille in gradients.items()]
    return Line(
        name,
        profile_from_gradients(changes, 0, stations[-1].position_m, height_m),
        tuple(stations),
        curves=tuple(signed_curve(round(a * KM), round(b * KM), r) for a, b, r in curves),
        limits=tuple(SpeedLimit(round(a * KM), round(b * KM), v * KMH) for a, b, v in limits),
        **more,
    )


def train_of(
    project: Project,
    number: str,
    category: int,
    locomotive: str,
    load: Load,
    leaves: str,
    stops: Sequence[str] | None = None,
    days: str = "daily",
) -> tuple[Project, Train]:
    """Even numbers run back. `stops` are the first letters of stations; None stops at all."""
    project, engine = adopt(project, find_locomotive(locomotive))
    line, back = project.lines[0], int(number.split()[-1]) % 2 == 0
    train = new_train(line, project.categories[category], number, parse_time(leaves), reverse=back)
    first, *between, last = train.calls
    if stops is not None:
        between = [c for c in between if line.station(c.station_id).name.startswith(tuple(stops))]
    calls = (first, *between, last)
    return project, replace(
        train, calls=calls, locomotive_id=engine.id, load=load, days=parse_days(days)
    )


def steam_main_line() -> Project:
    line = line_of(
        "Amselfurt – Zeisigheim",
        182,
        {0: 0, 1.2: 2.5, 4.6: 5, 8.2: 0, 9.6: 8, 13.4: 10, 17.8: 2, 19: 12.5, 23.4: 0}
        | {25: -10, 29.8: -6, 32.6: 0, 34.2: -8, 38: 3, 40.4: 0},
        [
            station("Amselfurt", 0, 650, 650, 550, 400),
            station("Buchfinkweg", 4.8, kind=BLOCK_POST),
            station("Drosselbach", 8.9, 620, 620, 450),
            station("Eulenklamm", 13.9, kind=HALT),
            station("Falkenrast", 18.4, 560, 560),
            station("Habichtshöhe", 24.2, 600, 600, 380),
            station("Kiebitzmoor", 28.8, kind=BLOCK_POST),
            station("Meisenbrück", 33.4, 600, 600),
            station("Zeisigheim", 42, 650, 650, 500),
        ],
        [
            *((2.2, 3.3, 900), (6, 7.1, -700), (11, 12, 500), (14.8, 15.7, -400)),
            *((15.9, 16.9, 400), (20, 21, -300), (26.4, 27.8, 450), (35.6, 37, -800)),
        ],
        [(0, 0.8, 45), (14.8, 16.9, 75), (20, 21, 65), (25, 29.8, 75), (41.2, 42, 45)],
        speed_ms=90 * KMH,
        tunnels=(Tunnel(22_100, 23_200),),
        double_track=(Stretch(0, 8900),),
        axle_load_kg=17.5 * TONNE,
    )
    project = new_project("Vogelsang Railway (fictional example)", line)
    local, express, goods = Load(180 * TONNE), Load(260 * TONNE), Load(520 * TONNE)
    for details in (
        ("P 101", 0, "Prussian P 8", local, "6:10"),
        ("P 102", 0, "Prussian T 18", local, "6:11"),
        ("G 6001", 2, "Prussian G 8.1 (no preheater)", goods, "6:55", ["Hab"], "Mo-Sa"),
        ("D 12", 1, "Prussian S 10.1", express, "8:30", ["Hab"]),
        ("D 11", 1, "Prussian S 10.1", express, "9:20", ["Hab"]),
        ("G 6002", 2, "Prussian G 12", Load(720 * TONNE), "10:10", ["Fal"], "Mo-Sa"),
    ):
        project = put_trains(*train_of(project, *details))
    return project


def write_example(name: str, project: Project) -> None:
    """With ids numbered in order, so that an unchanged example is an unchanged file."""
    ids: dict[str, str] = {}
    text = re.sub(
        r'"[0-9a-f]{16}"',
        lambda found: ids.setdefault(found[0], f'"e{len(ids) + 1}"'),
        json.dumps(to_plain(project)),
    )
    write_lists(ROOT / f"resources/examples/{name}.json", json.loads(text))


if __name__ == "__main__":
    write_example("steam-main-line", steam_main_line())
