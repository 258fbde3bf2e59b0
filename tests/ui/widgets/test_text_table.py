import pytest

from zuglauf.ui.widgets.text_table import TextTable


@pytest.mark.parametrize(
    ("texts", "widest"),
    [
        (["Lillill – Illilli"] * 3 + ["Mommum – Wemm"], 3),  # it has fewer letters
        (["Au"] * 25 + ["Hochmoor – Mühlgrund"], 25),  # low down in a tall table
    ],
)
def test_the_columns_fit_every_row_in_view(qtbot, texts, widest):
    qtbot.addWidget(table := TextTable("Sections"))
    table.resize(400, 760)
    table.show()
    table.show_rows(["To"], [[text] for text in texts])
    table.fit_columns()
    assert table.columnWidth(0) >= table.width_of(table.cell(widest, 0))
