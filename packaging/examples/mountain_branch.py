"""A metre-gauge branch, twice on the same ground: over the saddle, or through it."""

from dataclasses import replace
from typing import Any

from examples.shorthand import (
    Service,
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
from zuglauf.model.rules import BrakeRules, CrossSection, CurveFormula, DesignRules, Signalling
from zuglauf.model.sheet_settings import SheetSettings
from zuglauf.model.train import Category, Train


def _variant(name: str, gradients: dict[float, float], ruling: float, **works: Any) -> Line:
    return line_of(
        name,
        612,
        gradients,
        [
            station("Enzianau", 0, 180, 180, 120),
            halt("Arnikasteg", 1.9),
            station("Silberdistel", 4, 130, 130),
            halt("Wollgrasried", 5.9),
            station("Latschenboden", 7.8, 130, 130),
            station("Steinbrech", 13.6, 160, 160),
        ],
        [
            *((0.7, 1, 200), (1.3, 1.6, -150), (2.7, 3.1, 100), (4.5, 4.8, -150)),
            *((5.5, 5.8, 120), (6.7, 7.1, -120), (8.4, 8.8, 100), (9.5, 9.9, -120)),
            *((11.9, 12.2, 150), (12.6, 13, -200)),
        ],
        [(0, 0.3, 20), (2.7, 3.1, 25), (8.4, 8.8, 25), (13.3, 13.6, 20)],
        speed_ms=30 * KMH,
        gauge_m=1.0,
        curve_formula=CurveFormula(400, 20),
        axle_load_kg=10 * TONNE,
        brakes=BrakeRules(branch_line=True),
        signalling=Signalling(distant_signal_m=150),
        design=DesignRules(ruling, 2.5, least_radius_m=100, vertical_radius_m=1000),
        cross_section=CrossSection(3.6, 1.0, 1.5),
        **works,
    )


def _variants() -> tuple[Line, Line]:
    saddle = _variant(
        "Variant A: over the saddle",
        {0: 0, 0.3: 10, 1.8: 30, 2.6: 10, 3.2: 30, 3.8: 0, 4.2: 33, 5.4: 6, 6.4: 30, 7.6: 0}
        | {8: 20, 9.2: 40, 10.9: 0, 11.1: -30, 12.3: -7, 13.3: 0},
        45,
        bridges=(Stretch(*metres(2.85, 2.95)), Stretch(*metres(6.3, 6.4))),
    )
    saddle = with_ground(
        saddle,
        {0: 0, 0.3: 0, 0.9: 2.5, 1.4: 4, 1.9: 3, 2.4: 2, 2.75: 0, 2.9: -13, 3.05: -1, 3.4: 2}
        | {3.8: 0, 4.2: 0, 4.8: -3, 5.4: -3.5, 5.9: 0, 6.2: 0, 6.35: -10, 6.5: 1, 7: 3, 7.6: 0}
        | {8: 0, 8.6: 2, 9.2: 3, 9.8: -2.5, 10.4: -1, 11: 7, 11.5: 0, 12: -2.5, 12.6: 1.5}
        | {13.3: 0, 13.6: 0},
        100,
    )
    tunnel = _variant(
        "Variant B: summit tunnel",
        {0: 0, 0.3: 18, 3.8: 0, 4.2: 24, 7.6: 0, 8: 25, 10.4: 5, 11.6: -10, 13.3: 0},
        30,
        ground=saddle.ground,
        tunnels=(Tunnel(*metres(10.35, 11.7)),),
        bridges=(Stretch(*metres(2.75, 3.15)), Stretch(*metres(6.25, 6.45))),
        ghost_id=saddle.id,
        variant_of=saddle.id,
    )
    return replace(saddle, ghost_id=tunnel.id), tunnel


def _trains(line: Line, categories: tuple[Category, ...], first: int, more: int) -> list[Train]:
    """The same day on either variant, numbered from `first`, with `more` vehicles a train."""
    passenger, freight = categories
    engine = "Metre-gauge tank engine"
    local = Service(line, passenger, engine, consist((3 + more, "Metre-gauge coach")))
    sunday = replace(local, days="Su")
    timber = consist((3 + more, "Metre-gauge wagon"))
    goods = Service(line, freight, engine, timber, ("Sil", "Lat"), "Mo-Fr")
    return [
        local.train(f"P {first + 1}", "6:20"),
        local.train(f"P {first}", "7:30"),
        goods.train(f"G {first + 20}", "8:45", Lat="9:38"),
        local.train(f"P {first + 3}", "9:15"),
        sunday.train(f"P {first + 10}", "10:20"),
        local.train(f"P {first + 2}", "12:10", Lat="12:40"),
        goods.train(f"G {first + 21}", "12:16", Lat="12:41"),
        local.train(f"P {first + 5}", "14:30"),
        local.train(f"P {first + 4}", "17:10", Lat="17:40"),
        sunday.train(f"P {first + 11}", "17:18", Lat="17:41"),
    ]


def mountain_branch() -> Project:
    saddle, tunnel = _variants()
    project = new_project("Steinbrech Railway (fictional mountain branch)", saddle, tunnel)
    passenger, _, goods = project.categories
    sheets = SheetSettings(length_scale=60_000, height_scale=5000)
    project = replace(project, categories=(passenger, goods), time_step_s=30, sheets=sheets)
    trains = _trains(saddle, project.categories, 101, 0)
    return with_trains(project, trains + _trains(tunnel, project.categories, 201, 2))
