from zuglauf.ui.widgets.forms.choice_box import ChoiceBox


def test_its_list_is_wider_than_the_box_for_a_long_choice(qtbot):
    qtbot.addWidget(box := ChoiceBox())
    box.addItems(["A", longest := "A choice that has no room in so narrow a box"])
    box.setFixedWidth(60)
    box.show()
    box.showPopup()
    assert box.view().viewport().width() > box.fontMetrics().horizontalAdvance(longest)
    box.hidePopup()
