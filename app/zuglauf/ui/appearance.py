"""The program's language, typeface and light or dark theme."""

import os

from PySide6.QtCore import QLibraryInfo, QLocale, Qt, QTranslator
from PySide6.QtGui import QColor, QIcon, QPalette
from PySide6.QtWidgets import QApplication, QStyleFactory

from zuglauf.common.files import resource
from zuglauf.common.i18n import LANGUAGES, install_translator, mark
from zuglauf.common.notation import Marks, install_marks
from zuglauf.sheets.paper.fonts import family
from zuglauf.sheets.translation import lookup_for
from zuglauf.ui.widgets.dark_style import DarkStyle
from zuglauf.ui.widgets.dialogs import settings
from zuglauf.ui.widgets.look import set_theme

THEMES = {"system": mark("As the system"), "light": mark("Light"), "dark": mark("Dark")}
_Role = QPalette.ColorRole


def chosen_language() -> str:
    wishes = (
        os.environ.get("ZUGLAUF_LANGUAGE"),
        settings().value("language"),
        QLocale.system().name()[:2],
    )
    return next((str(wish) for wish in wishes if str(wish) in LANGUAGES), "en")


def use_language(language: str) -> None:
    install_translator(lookup_for(language))
    qt_words = QTranslator(QApplication.instance())
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if qt_words.load(f"qtbase_{language}", folder):
        QApplication.installTranslator(qt_words)


def dress(application: QApplication) -> None:
    application.setApplicationName("Zuglauf")
    application.setDesktopFileName("zuglauf")
    application.setWindowIcon(QIcon(str(resource("icons", "zuglauf.svg"))))
    application.setStyle("Fusion")
    if (desktop := QLocale.system()).language() != QLocale.Language.C:
        install_marks(Marks(desktop.decimalPoint(), desktop.groupSeparator()))
    font = application.font()
    font.setFamily(family())
    application.setFont(font)
    use_theme(chosen_theme())
    application.styleHints().colorSchemeChanged.connect(lambda _: use_theme(chosen_theme()))


def chosen_theme() -> str:
    name = str(settings().value("theme"))
    return name if name in THEMES else "system"


def use_theme(name: str) -> None:
    system_is_dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    colours = set_theme(dark=system_is_dark if name == "system" else name == "dark")
    if colours.dark != isinstance(QApplication.style(), DarkStyle):
        # Only while it is needed: a style in Python is asked about everything that is drawn.
        QApplication.setStyle(DarkStyle() if colours.dark else QStyleFactory.create("Fusion"))
    window = QColor("#31363e" if colours.dark else "#f1f2f4")
    palette = QPalette(window.lighter(125) if colours.dark else window, window)
    for roles, colour in (
        ((_Role.Base, _Role.ToolTipBase, _Role.HighlightedText), colours.paper),
        ((_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText), colours.ink),
        ((_Role.Highlight, _Role.Link, _Role.Accent), colours.accent),
        ((_Role.PlaceholderText,), colours.faint),
        ((_Role.AlternateBase,), window),
    ):
        for role in roles:
            palette.setColor(role, colour)
    for role in (_Role.WindowText, _Role.Text, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#858c96"))
    QApplication.setPalette(palette)
    palette.setColor(_Role.Base, window if colours.dark else colours.paper)
    # Or a dark menu melts into the canvas.
    QApplication.setPalette(palette, "QMenu")  # type: ignore[arg-type]
