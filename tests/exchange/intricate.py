"""A small project that uses everything which a table has no column for."""

from dataclasses import replace

from zuglauf.model.chainage import Chainage, Jump
from zuglauf.model.edits.project import new_project, put_train_with_vehicles
from zuglauf.model.line import Curve, GradientPoint, Line, SpeedLimit, Stretch, TimingPoint, Tunnel
from zuglauf.model.station import Station, StationKind, StationTrack
from zuglauf.model.tabular import BlockLimit, TabularRules
from zuglauf.model.train import Assistance, Call, Category, Load, Role, Train, WagonGroup
from zuglauf.model.vehicles import Wagon
from zuglauf.workspace import find_locomotive


def intricate_project():
    stations = (
        Station("=1+1", 0, tracks=(StationTrack("1a", 400), StationTrack("-2"))),
        Station('Brück, "Ost"; West', 3500, StationKind.HALT),
        Station("08", 5000),
        Station("@Celle", 9000),
    )
    line = Line(
        "Mühltal",
        (
            GradientPoint(0, 100),
            GradientPoint(3000, 120 + 1 / 3, fixed=True),
            GradientPoint(9000, 90),
        ),
        stations,
        curves=(Curve(500, 900.125, 300, left_hand=True), Curve(900.125, 1400, 1200)),
        limits=(SpeedLimit(2000, 2500, 40 / 3.6),),
        reverse_limits=(SpeedLimit(6000, 7000, 10),),
        tunnels=(Tunnel(4000, 4300, 1), Tunnel(6000, 6100, 2.5)),
        bridges=(Stretch(100, 150),),
        double_track=(Stretch(5000, 9000),),
        timing_points=(TimingPoint("Signal", 4800, 1),),
        ground=(GradientPoint(0, 99), GradientPoint(9000, 93.25)),
        chainage=Chainage(20_000, descending=True, jumps=(Jump(4000, 50_000),)),
        speed_ms=20,
        tabular=TabularRules(block_limits=(BlockLimit(stations[2].id, 15),)),
    )
    category = Category("+Mixed", "#123456", 0.11, 42)
    project = replace(new_project("test", line), categories=(category,), time_step_s=30)
    engine = replace(find_locomotive("Prussian P 8"), mass_kg=99_000)
    banker = find_locomotive("Prussian G 8.1")
    wagon = Wagon(name="Van", length_m=9, top_speed_ms=25, tare_kg=9e3, payload_kg=15e3, axles=2)
    a, b, c, d = (station.id for station in stations)
    trains = [
        # It leaves before midnight, but its days are those of its one pinned time, after it.
        Train(
            "-1",
            line.id,
            category.id,
            (Call(a, track="1a"), Call(c, dwell_s=50, load=Load(72_000)), Call(d, arrival_s=120)),
            engine.id,
            Load(wagons=(WagonGroup(wagon.id, 3),)),
            (Assistance(banker.id, Role.BANKER, a, c),),
            days=0b0000110,
        ),
        Train("2", line.id, category.id, (Call(a, departure_s=3600), Call(b)), engine.id),
        # The same number again, further on, with a wait of fourteen hours over midnight.
        Train(
            "2",
            line.id,
            category.id,
            (
                Call(d, departure_s=64_000),
                Call(c, stop=True, arrival_s=64_800, departure_s=115_200),
                Call(b),
            ),
            banker.id,
            Load(100_000, 80, 60),
            top_speed_ms=12,
        ),
        Train(
            "no engine",
            line.id,
            category.id,
            (Call(d, departure_s=0), Call(c, stop=False, departure_s=301), Call(a, arrival_s=700)),
        ),
    ]
    for train in trains:
        project = put_train_with_vehicles(project, train, (engine, banker, wagon))
    return project
