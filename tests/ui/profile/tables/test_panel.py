import pytest
from PySide6.QtGui import QGuiApplication


@pytest.fixture
def tables(user):
    return user.show(user.window.tables)


def test_a_paste_from_a_spreadsheet_adds_curves_in_one_step(user, tables):
    user.choose(tables.choice, "Curves")
    QGuiApplication.clipboard().setText("10,0\t10,5\t600\n11+000\t11+300\t800\n")
    user.click_cell(tables.table, 1, 0)
    user.keys("Ctrl+V")
    curves = [(c.start_m, c.end_m, c.radius_m) for c in user.line.curves]
    assert curves == [(4000, 4900, 350), (10_000, 10_500, 600), (11_000, 11_300, 800)]
    assert user.steps == 1


def test_a_bad_paste_names_its_row_and_changes_nothing(user, tables):
    user.choose(tables.choice, "Curves")
    QGuiApplication.clipboard().setText("10\t10.5\t600\n11\t11.3\twide\n")
    user.click_cell(tables.table, 1, 0)
    user.keys("Ctrl+V")
    assert "row 3" in tables.complaint.text()
    assert user.steps == 0


def test_a_gradient_is_typed_and_a_point_cannot_slip_past_its_neighbour(user, tables):
    user.click_cell(tables.table, 0, 2)
    user.type("1:200")
    assert [user.line.gradient_permille(i) for i in (0, 1)] == pytest.approx([5, 8])
    user.click_cell(tables.table, 1, 0)
    user.type("12")
    assert "must lie beyond" in tables.complaint.text()
    assert user.steps == 1


def test_a_jump_in_the_chainage_shows_in_the_grid(user, tables):
    user.choose(tables.choice, "Jumps")
    QGuiApplication.clipboard().setText("10\t25\n")
    user.click_cell(tables.table, 0, 0)
    user.keys("Ctrl+V")
    assert user.line.post(18_000) == "33.000"


def test_every_table_copies_with_its_heads(user, tables):
    for row in range(tables.choice.count()):
        user.choose(tables.choice, tables.choice.itemText(row))
        tables.table.copy_all()
        heads = QGuiApplication.clipboard().text().splitlines()[0].split("\t")
        assert len(heads) == tables.table.model().columnCount() > 1
