"""An electrified regional line at hourly intervals, symmetrical about the full hour."""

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

from zuglauf.common.units import HOUR, KMH, TONNE
from zuglauf.model.edits.trains import repeats
from zuglauf.model.line import Line, Stretch, Tunnel
from zuglauf.model.project import Project
from zuglauf.model.rules import DesignRules, Signalling, SpeedRule
from zuglauf.model.sheet_settings import SheetSettings
from zuglauf.model.train import Category, Load, Train


def _line() -> Line:
    line = line_of(
        "Ahornstadt – Zirbenhafen",
        96,
        {0: 0, 1.4: 4, 5.2: 7, 9: 1.5, 12.4: -5, 15.6: 0, 18: 9, 22.6: 12, 26.2: 1, 28.4: -11}
        | {33: -4, 36.6: 0, 39: 6, 42: -8, 45.4: -1, 46.6: -12.5, 49.6: -3, 52.8: 0},
        [
            station("Ahornstadt", 0, 700, 420, 420, 250),
            halt("Birkenring", 2.8),
            block_post("Eibenkreuz", 5.6),
            station("Erlenwinkel", 10.2, 700, 700, 250),
            halt("Espenfeld", 13.6),
            station("Kastanienried", 16.8, 700, 700, 250),
            halt("Lärchensattel", 22.2),
            station("Mispelberg", 27.2, 700, 700),
            halt("Pappelgrund", 32.8),
            station("Quittenau", 37.8, 700, 700, 250),
            halt("Ulmenhang", 42.2),
            station("Weidensiel", 46, 700, 700),
            halt("Zedernstrand", 50.8),
            station("Zirbenhafen", 54, 700, 420, 250),
        ],
        [
            *((1.2, 2.2, 700), (6.6, 8.4, -1600), (14.2, 15.4, 1200), (19, 20.4, -650)),
            *((20.8, 21.8, 600), (29.4, 31, -800), (34.4, 35.8, 1400), (43, 44.4, -900)),
            (47.6, 49.2, 750),
        ],
        [(0, 1, 60), (16.8, 37.8, 120), (53.2, 54, 60)],
        speed_ms=140 * KMH,
        tunnels=(Tunnel(*metres(24.2, 25.8)),),
        bridges=(Stretch(*metres(15.4, 15.8)), Stretch(*metres(31.3, 31.8))),
        double_track=(Stretch(*metres(0, 16.8)), Stretch(*metres(37.8, 54))),
        axle_load_kg=22.5 * TONNE,
        signalling=Signalling(distant_signal_m=1100),
        design=DesignRules(15, 2.5, 500, 8000, SpeedRule.MODERN),
    )
    return with_ground(
        line,
        {0: 0, 1.4: 0, 3.8: -2, 6.8: 4, 8.6: -2, 9.8: 0, 10.6: 0, 12.2: 3.5, 14.6: -2, 15.6: -11}
        | {16.4: 0, 17.2: 0, 19.4: -4, 21: 4, 22.2: 0, 23.2: -2, 24.2: 11, 25: 34, 25.8: 11}
        | {26.8: 0, 27.6: 0, 29.2: 5, 30.8: -2, 31.55: -24, 32.3: -1, 34.4: 3, 36.2: -2, 37.4: 0}
        | {38.2: 0, 40: -3, 41.6: 4, 44: -3, 45.6: 0, 46.4: 1, 48: 4, 50: -2, 53: 0, 54: 0},
        250,
    )


def _hourly(first: Train, count: int) -> list[Train]:
    return [first, *repeats(first, round(HOUR), count - 1, ())]


def regional_line() -> Project:
    line = _line()
    categories = stopping, fast, freight = (
        Category("Regional", "#2563b0", dwell_s=30),
        Category("Regional express", "#b8336a"),
        Category("Freight", "#3f7d3a", margin=0.07, dwell_s=120, goods=True),
    )
    sheets = SheetSettings(length_scale=250_000, height_scale=2500, tiles=3)
    project = Project(
        "Zirben Coast Line (fictional regional line)",
        (line,),
        categories,
        sheets=sheets,
        old_rules_for_all=False,
    )
    local = Service(line, stopping, "Generic electric multiple unit", Load())
    express = Service(line, fast, "Generic electric", consist((5, "Modern coach")), ("Kas", "Qui"))
    port = Service(line, freight, "Generic electric", consist((14, "Modern bogie wagon")), ())
    port = replace(port, days="Mo-Fr")
    # Mispelberg is the only loop on the single track, so every pair crosses there.
    trains = [
        *_hourly(local.train("RB 5101", "5:08", Mis="5:31"), 18),
        *_hourly(local.train("RB 5102", "5:08", Mis="5:31"), 18),
        *_hourly(express.train("RE 4101", "5:42", Mis="6:01"), 15),
        *_hourly(express.train("RE 4102", "5:43", Mis="6:01"), 15),
        *(port.train("G 61001", "4:35", Mis="5:02"), port.train("G 61002", "4:40")),
        *(port.train("G 61003", "20:40"), port.train("G 61004", "20:36", Mis="21:02")),
    ]
    return with_trains(project, trains)
