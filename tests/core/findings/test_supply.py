from dataclasses import replace

import pytest

from tests.core.energy.samples import ELECTRIC, driven_by, stretches
from tests.core.networks import forked, level_branch, running
from tests.core.timetables import analysed, level_line, train
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.support.problems import Kind
from zuglauf.model.edits.project import put_line
from zuglauf.model.vehicles import Power


def unsupplied(analysis):
    return [each for each in analysis.problems if each.kind == Kind.NO_SUPPLY]


@pytest.mark.parametrize(("calls", "km"), [("AZ", 8), ("ZA", 12.5)])
def test_a_gap_in_the_wire_is_told_where_it_begins(calls, km):
    wires = {"electrified": stretches((0, 8), (12.5, 20)), "neutral_sections": stretches((9, 9.1))}
    (problem,) = unsupplied(
        analysed(level_line(**wires), train("1", "9:00", *calls), engine=ELECTRIC)
    )
    assert problem.position_m == 1000 * km
    assert problem.message.startswith(f"Train 1 has no wire for 4.5 km from km {km}")


@pytest.mark.parametrize("power", [Power.BI_MODE, Power.BATTERY, Power.DIESEL])
def test_other_trains_need_no_wire(power):
    line = level_line(wires_stated=True)
    assert not unsupplied(analysed(line, train("1", "9:00"), engine=driven_by(power)))


def test_a_gap_goes_on_over_a_junction():
    main = level_line(electrified=stretches((0, 7)))
    project = forked(main, locomotives=(ELECTRIC,))
    (problem,) = unsupplied(analyse(running(project, ("1", "9:00", "A", "Q"))))
    assert (problem.line_id, problem.position_m) == ("line", 7000)
    assert f"for {3 + level_branch().end_m / 1000:g} km" in problem.message


def test_a_wire_on_another_line_shows_that_this_one_has_none():
    project = running(forked(locomotives=(ELECTRIC,)), ("1", "9:00", "M", "A"))
    analyser = Analyser()
    assert not unsupplied(analyser.analyse(project))
    project = put_line(project, replace(project.line("branch"), electrified=stretches((0, 1))))
    (problem,) = unsupplied(analyser.analyse(project))
    assert (problem.line_id, problem.position_m) == ("line", pytest.approx(10_000))


def test_it_may_roll_through_a_neutral_section_but_not_stop_there():
    line = level_line(electrified=stretches((0, 20)), neutral_sections=stretches((9.9, 10.1)))
    trains = train("1", "9:00"), train("2", "10:00", *"AMZ")
    (problem,) = unsupplied(analysed(line, *trains, engine=ELECTRIC))
    assert problem.message == "Train 2 stops in a neutral section at M, where it has no supply."
