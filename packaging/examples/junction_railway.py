"""A double-track main line with a single-track branch, and trains that run through."""

from dataclasses import replace

from examples.shorthand import (
    Service,
    block_post,
    consist,
    halt,
    line_of,
    metres,
    station,
    with_trains,
)

from zuglauf.common.units import HOUR, KMH
from zuglauf.model.edits.network.joining import join
from zuglauf.model.edits.trains import repeats
from zuglauf.model.line import Line, Stretch
from zuglauf.model.network.junction import Side
from zuglauf.model.network.path import Change, Corridor
from zuglauf.model.project import Project
from zuglauf.model.rules import BrakeRules, Signalling
from zuglauf.model.sheet_settings import SheetSettings
from zuglauf.model.station import Direction, StationTrack
from zuglauf.model.train import Category, Load, Train


def _main_line() -> Line:
    tracks = (
        StationTrack("1", 600, Direction.FORWARD),
        StationTrack("2", 600, Direction.REVERSE),
        StationTrack("3", 420, turnout_speed_ms=60 * KMH),
        StationTrack("4", 600, platform=False, turnout_speed_ms=40 * KMH),
    )
    return line_of(
        "Falkenstadt – Möwenort",
        212,
        {0: 0, 1.2: -3, 6: -6, 10.4: 2, 14.2: 5, 17: 0, 19.2: -8, 25: -4, 29.6: -1, 32: -7, 39: 0},
        [
            station("Falkenstadt", 0, 600, 600, 420, 250),
            halt("Amselfeld", 4.6),
            station("Drosselau", 9.4, 600, 600, 600),
            block_post("Elsterkreuz", 14),
            replace(station("Kranichbrück", 18.2), tracks=tracks),
            halt("Reiherried", 24),
            station("Kiebitzmoor", 30.4, 600, 600, 600),
            halt("Seeschwalbendeich", 35.6),
            station("Möwenort", 40.6, 600, 420, 250),
        ],
        [(2, 3.2, 900), (11, 12.6, -1100), (20.4, 22, 1000), (33, 34.4, -850)],
        [(0, 0.8, 60), (39.8, 40.6, 60)],
        speed_ms=120 * KMH,
        double_track=(Stretch(*metres(0, 40.6)),),
        signalling=Signalling(distant_signal_m=1000),
    )


def _branch(height_m: float) -> Line:
    return line_of(
        "Kranichbrück – Adlerhorst",
        height_m,
        {0: 0, 0.8: 12, 4: 18, 7.6: 1, 9: 20, 13.4: 8, 15: 22, 17.4: 0},
        [
            station("Kranichbrück", 0, 600),
            halt("Finkengrund", 4.2),
            station("Eulenwald", 8.4, 300, 300),
            halt("Spechtsteig", 13.8),
            station("Adlerhorst", 18, 300, 300),
        ],
        [(0.4, 1.4, 450), (5, 6.2, -380), (10.2, 11.4, 320), (15.4, 16.6, -350)],
        [(9, 17.4, 70)],
        speed_ms=80 * KMH,
        brakes=BrakeRules(branch_line=True),
        signalling=Signalling(distant_signal_m=400),
    )


def _network() -> Project:
    main = _main_line()
    meeting = main.stations[4]
    branch = _branch(round(main.elevation_m(meeting.position_m), 3))
    project = Project(
        "Kranich Valley Railway (fictional main line and branch)",
        (main, branch),
        (
            Category("Regional", "#2563b0", dwell_s=30),
            Category("Regional express", "#b8336a"),
            Category("Freight", "#3f7d3a", margin=0.07, dwell_s=120, goods=True),
        ),
        sheets=SheetSettings(length_scale=200_000, height_scale=2500, tiles=3),
        old_rules_for_all=False,
    )
    project = join(project, (main.id, meeting.id), (branch.id, branch.stations[0].id))
    (junction,) = project.junctions
    parting = replace(junction.lines[1], side=Side.RIGHT, turnout_speed_ms=60 * KMH)
    up_the_branch = (Change(meeting.id, branch.id),), branch.stations[-1].id
    return replace(
        project,
        junctions=(replace(junction, lines=(junction.lines[0], parting)),),
        corridors=tuple(
            Corridor(f"{end.name} – Adlerhorst", main.id, end.id, *up_the_branch)
            for end in (main.stations[0], main.stations[-1])
        ),
    )


def _every(hours: int, first: Train, count: int) -> list[Train]:
    return [first, *repeats(first, round(hours * HOUR), count - 1, ())]


def junction_railway() -> Project:
    project = _network()
    stopping, fast, freight = project.categories
    main, (from_the_town, from_the_coast) = project.lines[0], project.corridors
    railcar = "Generic diesel multiple unit", Load()
    local = Service(main, stopping, "Generic electric multiple unit", Load())
    through = Service(project.line(from_the_town.id), fast, *railcar, ("Kra", "Eul", "Spe"))
    # From the coast, a train has to reverse at the junction.
    reversing = Service(project.line(from_the_coast.id), stopping, *railcar)
    goods = Service(main, freight, "Generic electric", consist((12, "Modern bogie wagon")), ())
    trains = [
        *_every(1, local.train("RB 3101", "5:16"), 17),
        *_every(1, local.train("RB 3102", "5:35"), 17),
        *_every(2, through.train("RE 2101", "6:08", Eul="6:33"), 8),
        *_every(2, through.train("RE 2102", "7:20", Eul="7:33"), 8),
        *_every(2, reversing.train("RB 3201", "6:57", Eul="7:33"), 8),
        *_every(2, reversing.train("RB 3202", "6:20", Eul="6:33"), 8),
        *(goods.train("G 51001", "4:20"), goods.train("G 51002", "22:40")),
    ]
    return with_trains(project, trains)
