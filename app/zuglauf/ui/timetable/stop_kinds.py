"""The words and signs for the kinds of stop."""

from zuglauf.common.i18n import tr
from zuglauf.model.train import StopKind

SIGNS = {StopKind.PUBLIC: "", StopKind.REQUEST: "×", StopKind.OPERATING: "+"}
KEYS = {StopKind.PUBLIC: "S", StopKind.REQUEST: "X", StopKind.OPERATING: "O"}


def kind_names() -> dict[StopKind, str]:
    return {
        StopKind.PUBLIC: tr("Public stop"),
        StopKind.REQUEST: tr("Request stop"),
        StopKind.OPERATING: tr("Operating stop"),
    }


def explanation(kind: StopKind) -> str:
    """What a sign means. Empty for a public stop, which has none."""
    if kind == StopKind.REQUEST:
        return tr("× It stops on request.")
    return tr("+ An operating stop, which is not published.") * (kind == StopKind.OPERATING)


def kind_meant(text: str) -> StopKind | None:
    """The kind of stop that a letter, a sign or a word asks for."""
    for kind, name in kind_names().items():
        words = KEYS[kind], SIGNS[kind], name, *(("stop", tr("stop")) * (kind == StopKind.PUBLIC))
        if text and text.casefold() in (word.casefold() for word in words):
            return kind
    return None
