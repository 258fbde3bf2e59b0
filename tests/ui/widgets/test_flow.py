from itertools import combinations

import pytest
from PySide6.QtWidgets import QPushButton, QWidget

from zuglauf.ui.widgets.flow import FlowLayout


@pytest.mark.parametrize(("width", "rows"), [(700, 1), (420, 2), (210, 3)])
def test_a_row_wraps_without_overlap(qtbot, width, rows):
    qtbot.addWidget(panel := QWidget())
    layout, buttons = FlowLayout(panel), [QPushButton("Go") for _ in range(6)]
    for button in buttons:
        button.setFixedWidth(100)
        layout.addWidget(button)
    panel.resize(width, layout.heightForWidth(width))
    panel.show()
    places = [button.geometry() for button in buttons]
    assert len({place.y() for place in places}) == rows
    assert all(panel.rect().contains(place) for place in places)
    assert not any(one.intersects(other) for one, other in combinations(places, 2))
