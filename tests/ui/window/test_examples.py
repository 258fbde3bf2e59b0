from zuglauf.common.i18n import translating
from zuglauf.sheets.translation import lookup_for
from zuglauf.ui.window.files import example_project


def test_the_first_examples_categories_are_in_the_windows_language(qapp, user_folder):
    with translating(lookup_for("de")):
        names = [each.name for each in example_project().categories]
    assert names == ["Personenzug", "Schnellzug", "Güterzug"]
