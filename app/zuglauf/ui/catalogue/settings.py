"""The gradients and the load for which a locomotive is shown, typed in the line's units."""

from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import parse_list
from zuglauf.common.units import TONNE
from zuglauf.model.support.checks import check_range
from zuglauf.ui.document import Document
from zuglauf.ui.widgets.forms.setting import Setting


def gradients_setting(document: Document, text: str) -> Setting[list[float]]:
    def parse(typed: str) -> list[float]:
        return parse_list(document.line.measures.exact_gradient.parse, typed)

    return Setting(document, tr("Gradients"), text, parse)


def load_setting(document: Document, text: str) -> Setting[float]:
    def parse(typed: str) -> float:
        load_kg = document.line.measures.mass.parse(typed)
        check_range(mark("The load"), load_kg, 0, 50_000, "t", TONNE)
        return load_kg

    return Setting(document, tr("Load"), text, parse)
