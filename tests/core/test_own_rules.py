"""Each line's rules hold on its part of a through train's way."""

from dataclasses import replace
from itertools import product

import pytest

from tests.core.networks import forked, level_branch, through
from tests.core.timetables import ENGINE, PLAIN, kinds, level_line, timetable
from tests.model.samples import curve, place, points, shipped
from zuglauf.common.units import KMH, KN, TONNE, G
from zuglauf.core.analysis import analyse
from zuglauf.core.running.permitted_speeds import permitted_speeds
from zuglauf.core.support.problems import Kind
from zuglauf.core.tabular.reports import booking_note
from zuglauf.core.tabular.rows import Variant
from zuglauf.core.track.sections import brake_sections, weight_sections
from zuglauf.model.edits.network.cutting import cut_line, turned_round
from zuglauf.model.edits.project import put_trains
from zuglauf.model.rules import BrakeBasis, BrakeRules
from zuglauf.model.station import StationKind
from zuglauf.model.tabular import Method, TabularRules
from zuglauf.model.train import Assistance, Call, Load, Role, WagonGroup
from zuglauf.model.vehicles import Formula, Resistance, Wagon

STEAM, TABLES = shipped("Prussian G 10"), TabularRules(Method.TABULAR)


def one_train(project, *calls, **more):
    analysis = analyse(put_trains(project, through(project, "1", "8:00", *calls, **more)))
    return analysis, analysis.timed_trains["1"]


def hilly(main_rules=None, branch_rules=None, kind=StationKind.STATION, **more):
    main = level_line(place("M", 10, kind), **main_rules or {})
    main = replace(main, profile=points((3, 4), (4, -3), (5, 7), (8, 0)))
    branch = level_branch(curves=(curve(1, 2.5, 300),), **branch_rules or {})
    branch = replace(
        branch,
        profile=points((0.9, 6.25), (0.9, 8), (0.9, 9.5), (0.9, 11), (1.4, 2), (3, -6.25)),
        stations=(replace(branch.stations[0], kind=kind), *branch.stations[1:]),
    )
    return forked(main, branch, locomotives=(STEAM,), **more)


def steam(load_t):
    return {"locomotive_id": STEAM.id, "load": Load(load_t * TONNE)}


@pytest.mark.parametrize(("calls", "own_m"), [("AQ", 0), ("QA", 8000)])
def test_gauge_and_axle_load_are_faults_where_the_wrong_line_begins(calls, own_m):
    engine = replace(ENGINE, gauge_m=1.435)
    project = forked(branch=level_branch(gauge_m=1, axle_load_kg=5 * TONNE), locomotives=(engine,))
    analysis, _ = one_train(project, *calls)
    found = {(each.kind, each.line_id, each.position_m) for each in analysis.problems}
    assert found == {(Kind.GAUGE, "branch", own_m), (Kind.AXLE_LOAD, "branch", own_m)}


def test_a_pilot_that_stays_behind_is_not_too_heavy_for_the_branch():
    pilot = replace(ENGINE, axle_load_kg=30 * TONNE, id="pilot")
    engines = replace(ENGINE, axle_load_kg=10 * TONNE), pilot
    project = forked(branch=level_branch(axle_load_kg=20 * TONNE), locomotives=engines)
    for until, found in (("M", []), ("P", [Kind.AXLE_LOAD])):
        helper = Assistance("pilot", Role.PILOT, "A", until)
        assert kinds(one_train(project, *"AMPQ", assistance=(helper,))[0]) == found


def test_resistance_goes_by_each_gauge():
    engine = replace(STEAM, wagon_resistance=Resistance(Formula.BY_GAUGE))
    project = replace(hilly(branch_rules={"gauge_m": 1}), locomotives=(engine,))
    _, timed = one_train(project, *"AQ", **steam(100))
    assert [each.load.resistance.a for each in timed.schedule.journey.makeups] == [2.1, 2.5, 2.5]


def test_couplers_limit_the_load_on_their_own_line():
    slow = Call("Q", arrival_s=10 * 3600)
    rising = replace(level_branch(coupler_limit_n=10 * KN), profile=points((8, 10)))
    main, branch = one_train(forked(branch=rising), "A", slow)[1].pattern.slots
    assert main.slot_load_kg > branch.slot_load_kg == pytest.approx(10 * KN / (G * 0.01))


def test_the_limit_of_1904_holds_where_a_line_has_none_of_its_own():
    project = forked(level_line(max_axles=30), categories=(replace(PLAIN, goods=True),))
    _, timed = one_train(project, "A", Call("Q", arrival_s=12 * 3600))
    assert [slot.slot_load_kg for slot in timed.pattern.slots] == [300_000, 1_200_000]


@pytest.mark.parametrize("kind", [StationKind.STATION, StationKind.BLOCK_POST])
@pytest.mark.parametrize(
    ("rules", "weight", "brake"),
    [({}, 1, 1), ({"max_axles": 40}, 2, 1), ({"brakes": BrakeRules(branch_line=True)}, 1, 2)],
)
def test_sections_part_where_their_rules_change(kind, rules, weight, brake):
    branch = level_branch(**rules)
    branch = replace(branch, stations=(place("M", 0, kind), *branch.stations[1:]))
    _, timed = one_train(forked(level_line(place("M", 10, kind)), branch), *"AQ")
    directed = timed.schedule.journey.directed
    assert (len(weight_sections(directed)), len(brake_sections(directed))) == (weight, brake)


def speeds_kmh(timed):
    return [round(each.speed_ms / KMH) for each in permitted_speeds(timed.schedule.journey)]


def test_brakes_allow_what_each_line_s_table_does():
    project = forked(branch=level_branch(brakes=BrakeRules(branch_line=True)))
    _, timed = one_train(project, *"AQ", load=Load(10 * TONNE, brake_percent=15))
    assert speeds_kmh(timed) == [50, 35]  # the printed cells with 15 % in the first rows


def test_each_line_counts_the_braked_wagons_by_its_own_basis():
    van = Wagon(
        name="Van",
        tare_kg=5 * TONNE,
        payload_kg=10 * TONNE,
        axles=2,
        length_m=8,
        top_speed_ms=20,
        braked=True,
        id="van",
    )
    heavy = replace(van, tare_kg=75 * TONNE, braked=False, id="heavy")
    by_axles = level_branch(brakes=BrakeRules(basis=BrakeBasis.AXLES))
    project = forked(branch=by_axles, wagons=(van, heavy))
    load = Load(wagons=(WagonGroup("van"), WagonGroup("heavy")))
    _, timed = one_train(project, *"AQ", load=load)
    assert speeds_kmh(timed) == [50, 72]  # 15 % by weight, and 50 % by axles
    assert timed.schedule.run.speeds_ms.max() == pytest.approx(20)


@pytest.mark.parametrize("calls", ["AQ", "QA"])
def test_each_gap_is_booked_by_its_own_method(calls):
    eased = (replace(PLAIN, margin=0.1),)
    mixed, run, tables = (
        one_train(hilly(*rules, categories=eased), *calls, **steam(300))[1].schedule
        for rules in (({}, {"tabular": TABLES}), (), ({"tabular": TABLES},) * 2)
    )
    on_branch = [False, True, True][:: 1 if calls == "AQ" else -1]
    for times in ("wanted_s", "least_s"):
        own = [getattr(tables if b else run, times)[gap] for gap, b in enumerate(on_branch)]
        assert getattr(mixed, times) == own
    assert [mixed.worksheet.is_booked(each) for each in mixed.worksheet.blocks] == on_branch
    assert ("M – Q." if calls == "AQ" else "Q – M.") in booking_note(mixed.journey)
    assert not booking_note(tables.journey)


def test_the_method_may_change_at_a_halt_inside_a_block_section():
    line = replace(level_line(place("M", 10, StationKind.HALT)), profile=points((12, 3), (8, -2)))
    cut = cut_line(timetable(line, engine=STEAM), "line", "M")
    project = replace(cut, lines=(cut.lines[0], replace(cut.lines[1], tabular=TABLES)))
    mixed, run = (one_train(each, *"AZ", **steam(300))[1].schedule for each in (project, cut))
    _, booked = mixed.worksheet.blocks
    assert mixed.least_s == [run.least_s[0], booked.total_s(Variant.SHORTEST)]


def test_each_line_has_its_own_scheduled_effort():
    def wanted_s(*efforts):
        rules = ({"tabular": replace(TABLES, scheduled_effort=each)} for each in efforts)
        return one_train(hilly(*rules), *"AMQ", **steam(400))[1].schedule.wanted_s

    assert wanted_s(1, 0.7)[0] == wanted_s(1, 1)[0] < wanted_s(0.7, 0.7)[0]
    assert wanted_s(1, 0.7)[1:] == wanted_s(0.7, 0.7)[1:]


@pytest.mark.parametrize(
    ("calls", "kind", "keeps_margin"),
    [
        ("AQ", "station", False),
        ("QA", "block post", True),
        ("AMQ", "station", True),
        ("ZQ", "station", False),
    ],
)
def test_a_slot_load_over_both_methods_is_the_heaviest_that_passes(calls, kind, keeps_margin):
    branch = {"tabular": TABLES, "brakes": BrakeRules(branch_line=True)}
    project = hilly({}, branch, StationKind(kind), slot_keeps_margin=keeps_margin, time_step_s=6)
    _, timed = one_train(project, *calls, **steam(400))
    journey = timed.schedule.journey
    pinned = tuple(
        replace(journey.calls[i], arrival_s=timed.arrival_s(i), departure_s=timed.departure_s(i))
        for i in journey.stops
    )

    def with_load(load_kg):
        return analyse(put_trains(project, replace(timed.train, calls=pinned, load=Load(load_kg))))

    slot_kg = with_load(300 * TONNE).timed_trains["1"].pattern.least_slot.slot_load_kg
    assert slot_kg >= 398 * TONNE
    assert Kind.OVERLOAD not in kinds(with_load(slot_kg))
    assert Kind.OVERLOAD in kinds(with_load(1.01 * slot_kg))


@pytest.mark.parametrize(("is_turned", "sense"), list(product((False, True), (1, -1))))
def test_a_through_train_has_the_rows_of_a_local_one(is_turned, sense):
    short = {"tabular": replace(TABLES, longest_block_m=3000)}
    project = hilly({"tabular": TABLES}, short)
    main = project.lines[0]
    stations = tuple(replace(s, position_m=10_003.37) if s.id == "M" else s for s in main.stations)
    project = replace(project, lines=(replace(main, stations=stations), project.lines[1]))
    project = turned_round(project, "branch") if is_turned else project

    def rows(calls):
        blocks = one_train(project, *calls[::sense], **steam(300))[1].schedule.worksheet.blocks
        return [
            (round(row.length_m, 3), row.permille, row.radius_m)
            for block in blocks
            if "A" not in (block.timed.block.first.id, block.timed.block.last.id)
            for row in block.timed.block.rows
        ]

    assert len(rows("MQ")) > 4
    assert rows("AQ") == rows("MQ")
