import pytest

from tests.exchange.files import heights, line_in, merged, read, sample
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.edits.project import new_project

GROUND = "km;Gelände\n11;50\n12;58\n"


def test_ground_is_laid_by_chainage_and_leaves_the_profile_alone():
    before = line_in("km,gradient_permille\n13,10\n10,\n")
    (line,) = merged(read(GROUND), new_project("test", before)).lines
    assert line.profile == before.profile
    assert heights(line.ground) == [(1000, 58), (2000, 50)]


def test_a_new_line_is_stretched_over_its_ground():
    (line,) = merged(read(GROUND), new_project("test")).lines
    assert (heights(line.profile), line.post(0)) == ([(0, 50), (1000, 58)], "11.000")


def test_ground_from_elsewhere_is_refused():
    project = new_project("test", line_in("km,gradient_permille\n50,10\n60,\n"))
    with pytest.raises(ZuglaufError, match="does not lie along"):
        merged(read(GROUND), project)


def test_a_second_line_gets_a_name_of_its_own_and_keeps_its_trains():
    project = merged(read(sample("valley.fpl")), merged(read(sample("valley.fpl"))))
    assert [line.name for line in project.lines] == ["Mühltal", "Mühltal (2)"]
    assert [len(project.trains_on(line.id)) for line in project.lines] == [2, 2]


def test_formations_follow_each_other_with_time_to_clear_the_line():
    project = new_project("test", line_in("km,gradient_permille\n0,0\n100,\n"))
    for _ in range(3):
        project = merged(read(sample("valley-stock.yaml")), project)
    assert [train.anchor_s / 3600 for train in project.trains] == [8, 12, 16]
