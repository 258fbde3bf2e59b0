from tests.ui.user import press_button
from zuglauf.model.tabular import Border, BorderKind
from zuglauf.ui.selection import Part, Subject


def test_a_point_is_fixed_and_set_free_again(user):
    user.document.select(Subject(Part.POINTS, indices=(1,)))
    for fixed in (True, False):
        user.settle()
        press_button(user.form, "Fixed when fitting")
        assert user.line.profile[1].fixed == fixed


def test_a_border_is_set_for_its_own_kind_and_direction(user):
    station = user.line.stations[1]
    user.document.select(Subject(Part.STATION, station.id))
    user.settle()
    present = not user.form.editor("Brake section, return").isChecked()
    press_button(user.form, "Brake section, return")
    border = Border(reverse=True, kind=BorderKind.BRAKE, station_id=station.id, present=present)
    assert user.line.tabular.borders == (border,)
