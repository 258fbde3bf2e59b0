"""The shipped translations, through Qt's translator."""

from functools import cache

from PySide6.QtCore import QTranslator

from zuglauf.common.files import resource
from zuglauf.common.i18n import Lookup

CONTEXT = "Zuglauf"


@cache
def lookup_for(language: str) -> Lookup:
    translator = QTranslator()
    if language == "en" or not translator.load(str(resource("translations", f"{language}.qm"))):
        return str

    @cache
    def lookup(source: str) -> str:
        return translator.translate(CONTEXT, source) or source

    return lookup
