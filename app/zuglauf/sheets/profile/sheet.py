"""The longitudinal section at true scales, continued over pages."""

from collections.abc import Iterator
from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_typed_date
from zuglauf.model.line import Line
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.sheets.job import Job, NothingToPrintError, Sheet
from zuglauf.sheets.junctions import signpost
from zuglauf.sheets.paper.fields import Field, fields_height_mm, set_fields
from zuglauf.sheets.paper.key import set_key
from zuglauf.sheets.paper.page import Box
from zuglauf.sheets.posts import (
    SHIFT_WORTH_TELLING_M,
    chainage_m,
    has_several_lines,
    jumps_of,
    place_text,
)
from zuglauf.sheets.profile.bands import bands_of, draw_bands
from zuglauf.sheets.profile.section import draw_section, section_key
from zuglauf.sheets.profile.view import Levels, View

_CAPTIONS_MM, _MATCH_NOTE_MM, _NAMES_MM, _BLOCK_MM = 24.0, 4.0, 28.0, 280.0
_MOST_PAGES = 2000


def profile_sheets(job: Job) -> Iterator[Sheet]:
    line, settings = job.line, job.settings
    level = line.profile[0].elevation_m == line.profile[-1].elevation_m
    if line.is_blank and level and not (line.ground or job.result.running):
        raise NothingToPrintError(tr("The line is empty. Draw or import its profile first."))
    # The title block has the rest of the imprint.
    frame = replace(
        job.frame(SheetKind.PROFILE, line.name, _shifts(line), wide=True), imprint="Zuglauf"
    )
    signs = {s.id: signpost(job.analysis.project, line, n) for n, s in enumerate(line.stations)}
    bands, key, (trial, room) = bands_of(line), section_key(line), frame.new_page()
    block = room._replace(left=max(room.left, room.right - _BLOCK_MM))
    ends = [place_text(line, each.start_m) for each in line.parts]
    ends += [place_text(line, each.end_m, behind=True) for each in line.parts]
    longest = max([*ends, *(place_text(line, at_m) for at_m, _ in jumps_of(line))], key=len)
    widest = _title_block(job, f"{longest} – {longest}", "888 / 888")
    block = block._replace(top=room.bottom - fields_height_mm(widest, block.width))
    key_room = room._replace(left=room.left + _CAPTIONS_MM, bottom=block.top - 1.5)
    datum_y = set_key(trial, key, key_room) - 0.5 - sum(band.height_mm for band in bands)
    names_mm = min(_NAMES_MM, 0.3 * (datum_y - room.top))
    box = Box(key_room.left, room.top + names_mm, room.right - _MATCH_NOTE_MM, datum_y)
    along, up = (
        1000 / each / trial.zoom for each in (settings.length_scale, settings.height_scale)
    )
    whole = View(
        line, Levels.of(line.profile), Levels.of_ground(line), box, along, up, line.start_m
    )
    views, pages = _views(whole), []
    for number, view in enumerate(views, 1):
        job.progress(number - 1, len(views))
        page, _ = frame.new_page()
        draw_section(page, view, room._replace(bottom=datum_y), number, signs)
        draw_bands(page, view, bands, room.left)
        set_key(page, key, key_room)
        set_fields(page, _title_block(job, _section(view), f"{number} / {len(views)}"), block)
        pages.append(page)
    yield line.name, pages


def _shifts(line: Line) -> list[str]:
    """Which lines of a corridor are not at their own heights."""
    return [
        tr(
            "The heights of {line} are shifted by {height}, so that the lines meet.",
            line=part.line.name,
            height=("+" if part.lift_m > 0 else "–")
            + line.measures.length.rounded(2).text(abs(part.lift_m)),
        )
        for part in line.parts
        if abs(part.lift_m) >= SHIFT_WORTH_TELLING_M
    ]


def _section(view: View) -> str:
    line = view.line
    end = line.measures.chainage(chainage_m(line, view.end_m, behind=True))
    if has_several_lines(line):
        end = place_text(line, view.end_m, behind=True)
    return f"{place_text(line, view.start_m)} – {end}"


def _views(rest: View) -> list[View]:
    views: list[View] = []
    while rest.start_m < rest.line.end_m - 1e-6:
        if len(views) >= _MOST_PAGES or not (view := rest.fitted()):
            raise ZuglaufError(
                tr("The line does not fit this paper at these scales. Choose smaller ones.")
            )
        views.append(view)
        rest = replace(rest, start_m=view.end_m)
    return views


def _title_block(job: Job, section: str, sheet: str) -> list[Field]:
    settings = job.settings
    lengths, heights = (
        f"1:{each:,}".replace(",", "\u202f")
        for each in (settings.length_scale, settings.height_scale)
    )
    return [
        Field(tr("Railway"), job.railway),
        Field(tr("Section"), section),
        Field(tr("Lengths"), lengths),
        Field(tr("Heights"), heights),
        Field(tr("Author"), settings.author),
        Field(tr("Valid from"), format_typed_date(settings.valid_from)),
        Field(tr("Sheet"), sheet),
    ]
