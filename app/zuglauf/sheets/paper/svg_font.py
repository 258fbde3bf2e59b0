"""The shipped typeface inside an SVG file, which would otherwise only name it."""

from base64 import b64encode
from collections.abc import Sequence
from io import BytesIO

from zuglauf.common.files import resource
from zuglauf.sheets.paper.fonts import FONT_FILES, family
from zuglauf.sheets.paper.page import Page


def font_style(pages: Sequence[Page]) -> bytes:
    """A style element with just the letters that these pages use."""
    from fontTools import subset, ttLib  # type: ignore[import-untyped]  # slow to load

    faces = []
    for bold, name in FONT_FILES.items():
        subsetter = subset.Subsetter(subset.Options(layout_features=["kern", "mark"]))
        subsetter.options.drop_tables += ["FFTM", "TTFA"]  # or it says that it drops them
        subsetter.populate(text="".join(t.text for p in pages for t in p.texts if t.bold == bold))
        face, saved = ttLib.TTFont(BytesIO(resource("fonts", name).read_bytes())), BytesIO()
        subsetter.subset(face)
        face.save(saved)
        faces.append(
            f"@font-face{{font-family:'{family()}';font-weight:{700 if bold else 400};"
            f"src:url(data:font/ttf;base64,{b64encode(saved.getvalue()).decode()})}}"
        )
    return f"<style>{''.join(faces)}</style>".encode()
