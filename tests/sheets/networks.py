"""A small network with all that a sheet of several lines must cope with.

The main line A–B–M–Z has a jump. The branch is drawn from Q by P down to M, on heights and posts of
its own, and leaves M towards Z. So 301, from Z to Q, reverses at M; 401 turns back at P.
"""

from dataclasses import replace
from functools import cache

from tests.core.networks import through
from tests.core.timetables import PLAIN, station
from tests.model.samples import shipped
from zuglauf.common.units import KM, KMH, TONNE
from zuglauf.model.chainage import Chainage, Jump
from zuglauf.model.edits.network.joining import join
from zuglauf.model.edits.project import put_trains
from zuglauf.model.line import GradientPoint, Line, Tunnel
from zuglauf.model.network.path import Change, Corridor
from zuglauf.model.project import Project
from zuglauf.model.rules import BrakeBasis, BrakeRules
from zuglauf.model.tabular import Method, TabularRules
from zuglauf.model.train import Call, Load

NAMES = {"A": "Aue", "B": "Berg", "M": "Mitte", "Z": "Zell", "P": "Pass", "Q": "Quelle"}
ENGINE = shipped("Prussian P 8")


def _line(name, points, stations, **more):
    profile = tuple(GradientPoint(km * KM, height) for km, height in points)
    places = tuple(replace(station(i, km, None, None, None), name=NAMES[i]) for i, km in stations)
    return Line(name, profile, places, id=name.lower(), **more)


@cache
def valley(*, imperial_branch=False):
    main = _line(
        "Main",
        ((0, 100), (5, 120), (10, 120), (20, 90)),
        (("A", 0), ("B", 5), ("M", 10), ("Z", 20)),
        speed_ms=80 * KMH,
        chainage=Chainage(jumps=(Jump(7 * KM, 7.5 * KM),)),
    )
    branch = _line(
        "Branch",
        ((0, 110), (4, 60), (8, 20)),
        (("Q", 0), ("P", 4), ("M", 8)),
        speed_ms=50 * KMH,
        chainage=Chainage(30 * KM, jumps=(Jump(2 * KM, 33 * KM),)),
        ground=(GradientPoint(0, 114), GradientPoint(3 * KM, 68), GradientPoint(9 * KM, 14)),
        tunnels=(Tunnel(5 * KM, 5.4 * KM),),
        brakes=BrakeRules(basis=BrakeBasis.AXLES),
        tabular=TabularRules(Method.TABULAR, lighter_load=0.5),
        imperial=imperial_branch,
    )
    project = Project("Valley", (main, branch), (PLAIN,), (ENGINE,))
    project = join(project, ("main", "M"), ("branch", "M"), turned=True)
    trains = (
        ("101", "6:00", "A", "B", "M", "Z"),
        ("201", "7:00", "A", "B", Call("M", dwell_s=600), "P", "Q"),
        ("202", "7:02", "Q", "P", "M", "A"),
        ("203", "8:00", "A", "Q"),
        ("301", "9:00", "Z", "M", "Q"),
        ("401", "10:00", "A", "M", "P", "M", "A"),
        ("501", "11:30", "M", "Q"),
    )
    hauled = {"locomotive_id": ENGINE.id, "load": Load(120 * TONNE)}
    project = put_trains(project, *(through(project, *each, **hauled) for each in trains))
    corridor = Corridor("Hills", "main", "A", (Change("M", "branch"),), "Q", id="hills")
    return replace(project, corridors=(corridor,))
