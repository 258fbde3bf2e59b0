import pytest

from tests.exchange.tables.test_stock import TWO
from tests.ui.catalogue.test_panel import new
from tests.ui.properties.vehicles.test_vehicle_form import seen
from tests.ui.user import press_button
from zuglauf.model.traction.drive import Drive
from zuglauf.workspace import own_vehicles


def test_a_battery_unit_is_entered_as_its_maker_describes_it(user):
    new(user, "Multiple unit")
    assert "Battery capacity" not in seen(user)
    user.choose("Kind", "Battery")
    assert user.form.editor("Battery capacity").text() == "600"
    for label, text, words in (
        ("Battery capacity", "-5", "capacity must be between 1 and"),
        ("Efficiency", "120", "and 100 %, not 120"),
    ):
        user.enter(label, text)
        assert words in user.form.complaint.text()
        user.keys("Escape")
    typed = {"Power off the wire": "800", "Electric brake, force": "90", "B": "0.02"}
    for label, text in typed.items():
        user.enter(label, text)
    user.until(lambda: tuple(own_vehicles()) == user.document.own_vehicles)
    (unit,) = own_vehicles()  # as it is stored
    assert unit.drive == Drive(off_wire_power_w=800e3, electric_brake_n=90e3)
    assert (unit.resistance.b, unit.battery.capacity_j) == pytest.approx((72, 600 * 3.6e6))
    ends = {each.legend: each.ys[-1] for each in user.window.catalogue.plot.series}
    assert ends["Off the wire"] == pytest.approx(800e3 / (140 / 3.6))
    assert ends["Electric brake"] == 90e3

    user.choose("Its own", "Own coefficients")
    assert user.document.own_vehicles[0].resistance.a == pytest.approx(1300 / 980.665)
    user.choose("Its own", "Forces")
    assert float(user.form.editor("B").text()) == pytest.approx(0.02, rel=1e-4)

    user.choose("Kind", "Steam")
    assert "Drive and energy" not in seen(user)
    assert user.document.own_vehicles[0].drive == Drive()
    user.menu("Edit", "Undo")
    assert user.document.own_vehicles[0].drive == unit.drive

    panel = user.window.catalogue
    user.enter(panel.search, "electric")
    assert "ICE 3" in [item.text(0) for item in panel.items() if not item.isHidden()]


def test_the_catalogue_imports_a_table_of_trains_in_one_step(user, tmp_path):
    (path := tmp_path / "two.csv").write_text(TWO, encoding="utf-8")
    panel = user.window.catalogue
    with user.answering(path, lambda dialog: press_button(dialog, "Import")):
        user.menu("From a file", within=panel.new_menu)
    assert {"Light", "Heavy"} <= {item.text(0) for item in panel.items()}
    assert user.steps == 1
