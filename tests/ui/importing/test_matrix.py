from PySide6.QtGui import QGuiApplication

from tests.ui.user import press_button


def test_a_matrix_comes_from_the_clipboard(user):
    QGuiApplication.clipboard().setText("Bahnhof\t\t7\nAhlden\tab\t10:00\nDornau\tan\t10:40\n")

    def look(dialog):
        assert dialog.kind.currentText() == "Timetable matrix"
        assert not dialog.head_row.isVisible()
        press_button(dialog, "Import")

    with user.answering(look):
        user.menu("File", "Import from the clipboard")
    assert (user.cell(0, 5).text, user.cell(3, 4).text) == ("10:00:00", "10:40:00")
