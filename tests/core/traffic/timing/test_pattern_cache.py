from dataclasses import fields, replace

import pytest

from tests.core.timetables import ENGINE, PLAIN, level_line, timetable, train, with_method
from tests.model.samples import curve, limit, place, points
from tests.store.projects import rich_project
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.running.known_leg import KnownLeg
from zuglauf.core.traffic.timing.pattern_cache import PatternCache
from zuglauf.model.acceptance import Acceptance
from zuglauf.model.edits.project import put_trains
from zuglauf.model.land.setting_out import plan_of
from zuglauf.model.line import Allowance, Line, Stretch, TimingPoint, Tunnel
from zuglauf.model.network.junction import Junction, JunctionLine, PlanPoint
from zuglauf.model.network.path import Corridor
from zuglauf.model.operation.calendar import Calendar
from zuglauf.model.operation.links import Service
from zuglauf.model.operation.restriction import Restriction
from zuglauf.model.operation.settings import Agency, RosterRules
from zuglauf.model.project import Project
from zuglauf.model.rules import TrackForm
from zuglauf.model.scan import Scan, ScanMark
from zuglauf.model.tabular import Method
from zuglauf.model.traction.recording import Recording
from zuglauf.model.train import Call, Load
from zuglauf.model.vehicles import Wagon
from zuglauf.store.shipped import shipped_vehicles

LINE = level_line()
PROJECT = timetable(LINE, train("1", "8:00", "A", "M", "Z"))
WAGON = next(each for each in shipped_vehicles() if isinstance(each, Wagon))

# Another value for each field, and how much of the results it leaves.
ALL, PHYSICS, NOTHING = {"pattern", "running", "itinerary"}, {"running", "itinerary"}, set()
OF_PROJECT = {
    "name": ("Other", ALL),
    "lines": ((LINE, replace(LINE, id="other")), ALL),
    "categories": ((replace(PLAIN, margin=0.1),), NOTHING),
    "locomotives": ((replace(ENGINE, length_m=30),), NOTHING),
    "wagons": ((WAGON,), NOTHING),
    "trains": ((*PROJECT.trains, train("2", "9:00")), ALL),
    "time_step_s": (30, PHYSICS),
    "slot_keeps_margin": (True, PHYSICS),
    "sheets": (replace(PROJECT.sheets, paper="A3"), ALL),
    "tolerance_s": (20, PHYSICS),
    "old_rules_for_all": (False, NOTHING),
    "accepted": ((Acceptance("stall", "line", "", (), 0, "Seen"),), ALL),
    "junctions": ((Junction("Z", (JunctionLine("line"), JunctionLine("other"))),), NOTHING),
    "corridors": ((Corridor("Half", "line", "A", (), "M"),), ALL),
    "calendars": ((Calendar("Summer"),), ALL),
    "services": ((Service("1", 0, 3600, 1800),), ALL),
    "roster": (RosterRules(600), ALL),
    "agency": (Agency("Railway"), ALL),
    "terrains": (rich_project().terrains, ALL),
    "maps": (rich_project().maps, ALL),
    "waymarks": (rich_project().waymarks, ALL),
    "prices": (rich_project().prices, ALL),
    "study": (rich_project().study, ALL),
    "recordings": ((Recording("Cab", "1", (0, 1), (0, 1)),), ALL),
    "plan": ((PlanPoint("line", "A", 1, 2),), ALL),
}
PROFILE = {
    "profile": points((20, 3)),
    "ground": points((20, 1)),
    "restrictions": (Restriction("Relaying", 100, 200),),
    "plan": plan_of(LINE),
}
ALIGNMENT = {
    "curves": (curve(1, 2, 300),),
    "limits": (limit(1, 2, 30),),
    "forward_limits": (limit(1, 2, 30),),
    "reverse_limits": (limit(1, 2, 30),),
    "tunnels": (Tunnel(1000, 2000),),
    "bridges": (Stretch(1000, 2000),),
}
OF_LINE = {
    "name": "Other",
    "stations": (LINE.stations[0], place("M", 7), LINE.stations[-1]),
    "double_track": (Stretch(0, 10_000),),
    "timing_points": (TimingPoint("T", 500),),
    "chainage": replace(LINE.chainage, origin_m=100),
    "imperial": True,
    "speed_ms": 10,
    "gauge_m": 1,
    "curve_formula": replace(LINE.curve_formula, factor_m=500),
    "axle_load_kg": 9000,
    "track_form": TrackForm(),
    "coupler_limit_n": 50_000,
    "max_axles": 20,
    "brakes": replace(LINE.brakes, branch_line=True),
    "signalling": replace(LINE.signalling, distant_signal_m=400),
    "design": replace(LINE.design, ruling_permille=10),
    "cross_section": replace(LINE.cross_section, formation_width_m=9),
    "tabular": replace(LINE.tabular, scheduled_effort=0.8),
    "scans": (Scan(b"picture", (ScanMark(0, 9, 0, 100), ScanMark(9, 0, 900, 110))),),
    "ghost_id": "other",
    "variant_of": "other",
    "id": "other",
    "electrified": (Stretch(0, 10_000),),
    "neutral_sections": (Stretch(100, 200),),
    "wires_stated": True,
    "allowances": (Allowance(100, 200, 0.1),),
}


def parts(cache, project, line):
    cache.follow(project, line)
    (pattern,) = cache.patterns(project, {PROJECT.trains[0].pattern: PROJECT.trains[0]})
    journey = pattern.schedule.journey
    return {
        "pattern": pattern,
        "running": pattern.schedule.running,
        "itinerary": journey.itinerary,
        "limit": journey.directed.limit,
    }


def kept(project, line):
    cache = PatternCache(LINE)
    before, after = parts(cache, PROJECT, LINE), parts(cache, project, line)
    return {name for name in before if before[name] is after[name]}


@pytest.mark.parametrize("name", [each.name for each in fields(Project)])
def test_each_field_of_a_project_renews_what_it_bears_on_and_no_more(name):
    value, left = OF_PROJECT[name]
    two = replace(PROJECT, lines=OF_PROJECT["lines"][0])
    assert kept(replace(two, **{name: value}), LINE) == left | {"limit"}


@pytest.mark.parametrize("name", [each.name for each in fields(Line)])
def test_so_does_each_field_of_a_line(name):
    left = {"itinerary"} if name in ALIGNMENT | PROFILE else NOTHING
    left = left | {"limit"} if name in PROFILE else left
    value = (OF_LINE | ALIGNMENT | PROFILE)[name]
    assert kept(PROJECT, replace(LINE, **{name: value})) == left


@pytest.mark.parametrize("method", Method)
def test_trains_that_differ_in_pins_dwells_or_tracks_share_their_physics(method):
    stops = Call("M"), Call("M", dwell_s=300), Call("M", track="1"), Call("M", arrival_s=30_000)
    trains = [train(str(nth), "8:00", "A", stop, "Z") for nth, stop in enumerate(stops)]
    heavier = train("heavier", "8:00", "A", "M", "Z", load=Load(50_000))
    project = with_method(timetable(LINE, *trains, heavier), method)
    timed = analyse(project).timed_trains
    assert len({each.pattern for each in timed.values()}) == 5
    assert len({timed[each.id].schedule.running for each in trains}) == 1
    assert timed["heavier"].schedule.running is not timed["0"].schedule.running
    for each in trains:
        alone = analyse(replace(project, trains=(each,))).timed_trains[each.id]
        assert timed[each.id].schedule.booked_times == alone.schedule.booked_times
        assert timed[each.id].pattern.slots == alone.pattern.slots


@pytest.mark.parametrize("method", Method)
def test_dragging_a_pin_runs_nothing_again(method, monkeypatch):
    project, analyser = with_method(timetable(LINE, train("1", "8:00")), method), Analyser()
    before = analyser.analyse(project).timed_trains["1"].schedule
    monkeypatch.setattr(KnownLeg, "rerun", lambda *_: pytest.fail("a leg was run"))
    for passes_s in (29_400, 29_460):
        dragged = train("1", "8:00", "A", Call("M", stop=False, departure_s=passes_s), "Z")
        after = analyser.analyse(put_trains(project, dragged)).timed_trains["1"]
        assert after.schedule.running is before.running
        assert after.departure_s(1) == passes_s
