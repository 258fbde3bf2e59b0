"""The part of a day that a sheet with time across it shows, and the ruling of that."""

import math

from zuglauf.common.i18n import tr
from zuglauf.common.notation import WEEKDAYS, format_time
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.model.sheet_settings import SheetSettings
from zuglauf.sheets.paper.labels import Labels
from zuglauf.sheets.paper.page import GREY, HAIR_MM, LIGHT, Align, Box, Page, Text

HOURS_MM = 4.5  # the room for the times, above the drawing and below it


def tiles_s(settings: SheetSettings, earliest_s: float, latest_s: float) -> list[tuple[int, int]]:
    """The times that each page shows: of those that are set, or else of the hours round these."""
    first, last = HOUR * math.floor(earliest_s / HOUR), HOUR * math.ceil(latest_s / HOUR)
    first, last = (0, DAY) if last - first >= DAY or first < 0 else (first, max(last, first + HOUR))
    from_s = first if settings.from_s is None else settings.from_s
    until_s = last if settings.until_s is None else settings.until_s
    length_s = (until_s - from_s) % DAY or DAY
    tile_s = MINUTE * math.ceil(length_s / settings.tiles / MINUTE)
    return [(start_s, start_s + tile_s) for start_s in range(from_s, from_s + length_s, tile_s)]


def _ending(time_s: int) -> str:
    return format_time(time_s, seconds=False) if time_s % DAY else "24:00"


def span_text(day: int | None, from_s: int, until_s: int) -> str:
    """What a page shows. Beyond midnight it is no longer the day that was chosen."""
    start, end = format_time(from_s, seconds=False), _ending(until_s)
    if day is None:
        return f"{tr('All days')} · {start} – {end}"
    first, last = (tr(WEEKDAYS[(day + each // DAY) % 7]) for each in (from_s, until_s - 1))
    return f"{first} · {start} – {end if last == first else f'{last} {end}'}"


def rule_times(page: Page, box: Box, room: Box, from_s: int, until_s: int) -> None:
    """Rule a box by hours and minutes, and name them above and below it, within `room`."""
    labels, minute_mm = Labels(page, room), box.width / (until_s - from_s) * MINUTE
    fine, named = (
        next((m for m in (1, 5, 10, 30, 60, 120) if m * minute_mm >= mm), 240) for mm in (1.8, 11)
    )
    for minute in range(fine * math.ceil(from_s / MINUTE / fine), until_s // MINUTE + 1, fine):
        time_s, hour = minute * MINUTE, minute % 60 == 0
        x = box.left + box.width * ((time_s - from_s) / (until_s - from_s))
        colour = GREY if hour else LIGHT if minute % named == 0 or minute % 30 == 0 else "#d8d8d8"
        page.rule((x, box.top), (x, box.bottom), 0.15 if hour else HAIR_MM, colour)
        text = _ending(time_s) if time_s == until_s else format_time(time_s)
        for y in (box.top - 1.3, box.bottom + 3.1) if minute % named == 0 else ():
            label = Text(x, y, text, 7, hour, Align.CENTRE)
            labels.place([label, label._replace(x=room.right, align=Align.RIGHT)])
