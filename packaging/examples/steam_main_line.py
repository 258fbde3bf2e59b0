"""A day on a single-track main line over a summit: crossings, an overtaking and a banker."""

from dataclasses import replace

from examples.shorthand import (
    Service,
    block_post,
    consist,
    halt,
    line_of,
    metres,
    station,
    with_ground,
    with_trains,
)

from zuglauf.common.units import KMH, TONNE
from zuglauf.model.edits.project import new_project
from zuglauf.model.line import Line, Stretch, Tunnel
from zuglauf.model.project import Project
from zuglauf.model.sheet_settings import SheetSettings


def _line() -> Line:
    line = line_of(
        "Amselfurt – Zeisigheim",
        182,
        {0: 0, 1.2: 2.5, 4.6: 5, 8.2: 0, 9.6: 8, 13.4: 10, 17.8: 2, 19: 12.5, 23.4: 0}
        | {25: -10, 29.8: -6, 32.6: 0, 34.2: -8, 38: 3, 40.4: 0},
        [
            station("Amselfurt", 0, 650, 650, 550, 400),
            block_post("Buchfinkweg", 4.8),
            station("Drosselbach", 8.9, 620, 620, 450),
            halt("Eulenklamm", 13.9),
            station("Falkenrast", 18.4, 560, 560),
            station("Habichtshöhe", 24.2, 600, 600, 380),
            block_post("Kiebitzmoor", 28.8),
            station("Meisenbrück", 33.4, 600, 600),
            station("Zeisigheim", 42, 650, 650, 500),
        ],
        [
            *((2.2, 3.3, 900), (6, 7.1, -700), (11, 12, 500), (14.8, 15.7, -400)),
            *((15.9, 16.9, 400), (20, 21, -300), (26.4, 27.8, 450), (35.6, 37, -800)),
        ],
        [(0, 0.8, 45), (14.8, 16.9, 75), (20, 21, 65), (25, 29.8, 75), (41.2, 42, 45)],
        speed_ms=90 * KMH,
        tunnels=(Tunnel(*metres(22.1, 23.2)),),
        bridges=(Stretch(*metres(12.7, 13.1)), Stretch(*metres(37.8, 38.2))),
        double_track=(Stretch(*metres(0, 8.9)),),
        axle_load_kg=17.5 * TONNE,
    )
    return with_ground(
        line,
        {0: 0, 1: -0.5, 2.4: -2.5, 3.6: 2, 5.4: -3, 7.2: 3.5, 8.4: 0, 9.4: -0.5, 10.4: -4, 11.6: 5}
        | {12.5: -2, 12.9: -22, 13.3: -2, 13.9: 0, 15.2: 6, 16.6: -4.5, 18: 0, 18.8: 0, 19.8: -6}
        | {21.2: 1, 22.1: 11, 22.7: 38, 23.2: 11, 23.8: 0.5, 24.6: 0, 25.6: 4, 27.2: -5, 28.8: 0}
        | {30.4: -3.5, 31.8: 3, 33: 0, 33.8: 0, 35.2: 4, 37.4: -3, 38: -13, 38.6: -3, 39.8: 2}
        | {41.2: 0, 42: 0},
        200,
    )


def steam_main_line() -> Project:
    line = _line()
    project = new_project("Vogelsang Railway (fictional steam main line)", line)
    project = replace(project, sheets=SheetSettings(length_scale=200_000, height_scale=4000))
    passenger, fast, slow = project.categories
    local = Service(line, passenger, "Prussian P 8", consist((8, "Six-wheel coach")))
    tank = replace(local, locomotive="Prussian T 18", load=consist((7, "Six-wheel coach")))
    weekend = replace(tank, days="Sa-Su")
    shuttle = replace(tank, load=consist((4, "Six-wheel coach")), days="Mo-Sa", ends=("Ams", "Dro"))
    express = Service(line, fast, "Prussian S 10.1", consist((6, "Bogie coach")), ("Hab",))
    mixed = consist(
        (6, "Covered van, braked"), (5, "Open wagon, braked"), (9, "Open wagon, unbraked")
    )
    goods = Service(line, slow, "Prussian G 8.1 (no preheater)", mixed, (), "Mo-Sa")
    coal = consist((15, "Open wagon, braked"), (18, "Open wagon, unbraked"))
    banked = replace(goods, load=coal, stops=("Dro",), banker=("Prussian T 16", "Dro", "Hab"))
    returning = consist((15, "Open wagon, braked"), (18, "Open wagon, unbraked"), loaded=False)
    empties = replace(goods, load=returning)
    # A row is a meeting.
    trains = [
        *(local.train("P 101", "5:10", Hab="5:46"), tank.train("P 102", "5:22", Hab="5:46")),
        *(shuttle.train("P 121", "6:00"), shuttle.train("P 122", "6:25")),
        *(goods.train("G 6001", "6:15", Hab="7:13"), local.train("P 104", "6:50")),
        *(express.train("D 11", "7:52"), goods.train("G 6002", "7:48", Hab="8:21")),
        *(local.train("P 103", "8:47", Fal="9:18"), express.train("D 12", "8:50")),
        *(banked.train("G 6003", "9:35", Hab="10:38"), tank.train("P 106", "10:15")),
        *(tank.train("P 105", "11:20"), goods.train("G 6004", "11:22", Hab="11:57")),
        goods.train("G 6005", "12:32", Hab="13:53"),
        *(local.train("P 108", "13:05", Fal="13:39"), express.train("D 13", "13:19")),
        *(local.train("P 107", "14:50", Hab="15:30"), express.train("D 14", "15:10")),
        *(tank.train("P 109", "16:30", Fal="16:57"), local.train("P 110", "16:27", Fal="16:57")),
        *(shuttle.train("P 123", "17:15"), shuttle.train("P 124", "17:40")),
        *(express.train("D 15", "18:07"), empties.train("G 6006", "17:46", Fal="18:28")),
        *(local.train("P 111", "19:10", Hab="19:46"), tank.train("P 112", "19:22", Hab="19:46")),
        *(goods.train("G 6007", "20:05", Hab="21:02"), express.train("D 16", "20:40")),
        weekend.train("P 113", "21:50", Hab="22:26"),
        weekend.train("P 114", "22:02", Hab="22:26"),
    ]
    return with_trains(project, trains)
