import pytest

from zuglauf.core.track.directed_line import directed_line
from zuglauf.ui.profile.painting.calculation import placed_pieces


@pytest.fixture
def tabular(user):
    user.choose("Booked times", "Geibel")
    return user


def outward(user, position_m):
    lane = next(lane for lane, reverse in user.editor.calculation.items() if not reverse)
    assert lane.isVisible()
    return user.editor.pixel_of(lane, position_m, 0.5)


def borders(user):
    return [round(piece.end_m) for piece in placed_pieces(directed_line(user.line, reverse=False))]


def test_a_split_survives_an_edit_elsewhere_and_can_be_handed_back(tabular):
    user, before = tabular, borders(tabular)
    user.context_menu(user.editor, outward(user, 2500), "Split at")
    (split,) = set(borders(user)) - set(before)
    assert split == pytest.approx(2500, abs=40)
    user.click(user.at(13_000))
    user.keys("Shift+Up")
    assert split in borders(user)
    user.context_menu(user.editor, outward(user, 2000), "Merge with the one on the right")
    assert split not in borders(user)
    user.context_menu(user.editor, outward(user, 2000), "Hand back")
    assert not user.line.tabular.own_sections


def test_a_section_says_which_rule_made_it(tabular):
    tabular.click(outward(tabular, 11_000))
    assert "fall" in tabular.form.editor("Rule").text().lower()
