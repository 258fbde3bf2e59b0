import pytest

from zuglauf.model.line import Band, Stretch
from zuglauf.model.train import MIN_PER_100_KM
from zuglauf.ui.selection import Part, Subject


def shown(user):
    return {band for lane, band in user.editor.bands.items() if lane.isVisible()}


def test_wires_are_begun_in_the_menu_drawn_in_their_band_and_stay_stated(user):
    assert not shown(user) & {Band.ELECTRIFIED, Band.ALLOWANCES}
    user.menu("Line", "Electrify the whole line")
    assert user.line.electrified == (Stretch(user.line.start_m, user.line.end_m),)
    user.document.select(Subject(Part.STATION, user.line.stations[1].id))
    user.settle().enter("Charger", "1.2 MW")
    assert (user.line.stations[1].charger_w, user.steps) == (1.2e6, 2)
    user.click(user.in_band(Band.ELECTRIFIED, 3000))
    user.keys("Delete")
    assert (user.line.electrified, user.line.wires_stated) == ((), True)
    user.menu("Line", "Line settings")
    user.form.editor("No wire where none is drawn").setFocus()
    user.keys("Space")
    assert not user.document.project.knows_wires
    user.keys("Ctrl+Z")
    user.drag(user.in_band(Band.ELECTRIFIED, 1000), user.in_band(Band.ELECTRIFIED, 4000))
    (wire,) = user.line.electrified
    assert (wire.start_m, wire.end_m) == pytest.approx((1000, 4000), abs=60)
    at = user.in_band(Band.ELECTRIFIED, 2000)
    user.context_menu(user.editor, at, "Add here", "Neutral section")
    assert (len(user.line.neutral_sections), user.steps) == (1, 5)
    user.keys(*["Ctrl+Z"] * 5)
    assert not user.document.project.knows_wires
    assert Band.ELECTRIFIED not in shown(user.settle())


def test_margins_and_allowances_make_a_train_later(start, free_running):
    user, (train,) = start(free_running), free_running.trains

    def wanted_s():
        return sum(user.settle().document.analysis.timed_trains[train.id].schedule.wanted_s)

    before_s = wanted_s()
    user.menu("Line", "Add", "Allowance")
    user.type("2.5")
    end_m = user.line.allowances[0].end_m
    user.drag(user.in_band(Band.ALLOWANCES, end_m), user.in_band(Band.ALLOWANCES, end_m + 2000))
    assert user.line.allowances[0].end_m == pytest.approx(end_m + 2000, abs=100)
    assert (wanted_s(), user.steps) == (pytest.approx(before_s + 150), 3)
    user.document.select(Subject(Part.TRAIN, train.calls[-1].station_id), (train.id,))
    user.settle().enter("Allowance", "1:30")
    assert (wanted_s(), user.steps) == (pytest.approx(before_s + 240), 4)
    assert user.form.editor("Its own allowances").text() == "1.5 min"
    user.menu("Edit", "Project settings")
    user.choose("Margin by distance", "as usual if hauled")
    category = user.document.project.categories[0]
    assert (category.margin_s_per_m, category.margin_beyond_m) == (1.5 * MIN_PER_100_KM, 30_000)
    user.enter("Not for runs up to", "0")
    assert wanted_s() > before_s + 241
