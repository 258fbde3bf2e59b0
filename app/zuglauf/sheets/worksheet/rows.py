"""A worksheet as rows of text, for the sheet and the window alike. Nothing here needs Qt."""

import math
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import Measures
from zuglauf.common.notation import format_fixed, format_list, format_number
from zuglauf.core.tabular.pieces import RULE_NAMES, Rule
from zuglauf.core.tabular.reports import booking_note
from zuglauf.core.tabular.rows import Allowance, Cause, Variant, WorkedBlock, WorkedRow, unit_time
from zuglauf.core.tabular.worksheet import Worksheet
from zuglauf.model.tabular import Occasion
from zuglauf.sheets.ways import is_through, lines_between, lines_over
from zuglauf.sheets.wording import minutes_text

VARIANT_NAMES = {
    Variant.SCHEDULED: mark("Scheduled times"),
    Variant.SHORTEST: mark("Shortest times"),
    Variant.LIGHTER: mark("Lighter train"),
}
CAUSE_NAMES = {
    Cause.SPEED: mark("speed"),
    Cause.LIMIT: mark("limit"),
    Cause.BRAKES: mark("brakes"),
    Cause.LOAD: mark("load"),
    Cause.CREST: mark("crest"),
}
LEADING_COLUMNS = 5


class Style(Enum):
    """What a row of the worksheet stands for, which decides how it is set."""

    BLOCK = auto()
    SECTION = auto()
    SUPPLEMENT = auto()
    SUM = auto()


class Entry(NamedTuple):
    """One cell of the worksheet: its text, whether that figure governs, and why."""

    text: str = ""
    governs: bool = False
    why: str = ""


class FormRow(NamedTuple):
    """One row of the worksheet, with the parts of the line that it is about."""

    style: Style
    entries: list[Entry]
    spans_m: tuple[tuple[float, float], ...]  # positions
    allowance: Allowance | None = None


def form_name(worksheet: Worksheet) -> str:
    return (
        tr("Form IV, hand brakes")
        if worksheet.journey.timing.hand_braked
        else tr("Form III, continuous brake")
    )


def basis_text(worksheet: Worksheet, measures: Measures | None = None) -> str:
    """What the train is timed for. Here and below, the measures are those of its way by default."""
    journey, lines = worksheet.journey, lines_between(worksheet.journey, 0, -1)
    makeup, measures = journey.makeups[0], measures or journey.directed.line.measures
    base_ms = min(makeup.top_speed_ms, journey.timing.base_speed_ms or math.inf)
    shares = [format_number(100 * line.tabular.scheduled_effort) for line in lines]
    text = tr(
        "Timed for {locomotive} at a base speed of {speed}, with {share} % of its effort.",
        locomotive=vehicle_text(makeup.engines.locomotives[0].name),
        speed=measures.speed.rounded(0).text(base_ms),
        share=shares[0],
    )
    others = (
        tr("On {line} it is {share} %.", line=line.name, share=share)
        for line, share in zip(lines, shares, strict=True)
        if share != shares[0]
    )
    return " ".join([text, *others])


def dynamic_text(worksheet: Worksheet) -> str:
    """Where a through train is not booked by the times of its worksheet."""
    journey = worksheet.journey
    if is_through(journey) and not any(journey.by_tables):
        return tr("Its lines book their times by the dynamic run.")
    return booking_note(journey)


def _block_name(worksheet: Worksheet, block: WorkedBlock, *, with_line: bool) -> str:
    timed = block.timed
    name = f"{timed.block.first.name} – {timed.block.last.name}"
    if not with_line:
        return name
    lines = lines_over(worksheet.journey, timed.start_m, timed.end_m)
    return f"{name} · {', '.join(line.name for line in lines)}"


def causes_of(worksheet: Worksheet) -> list[Cause]:
    return [each for each in Cause if each != Cause.BRAKES or worksheet.journey.timing.hand_braked]


def heads_of(worksheet: Worksheet, measures: Measures | None = None) -> list[tuple[str, str]]:
    """The group and the head of each column."""
    measures = measures or worksheet.journey.directed.line.measures
    leading = (
        tr("Section"),
        f"{tr('Length')} {measures.distance.unit}",
        f"{tr('Gradient')} {measures.gradient.unit}".strip(),
        f"{tr('Radius')} {measures.length.unit}",
        f"{tr('Ruling (rise)')} {measures.gradient.unit}".strip(),
    )
    each = [*(f"f {tr(CAUSE_NAMES[cause])}" for cause in causes_of(worksheet)), f"{tr('Time')} min"]
    return [("", head) for head in leading] + [
        (tr(name), head) for name in VARIANT_NAMES.values() for head in each
    ]


def form_rows(
    worksheet: Worksheet, measures: Measures | None = None, *, nil_supplements: bool
) -> Iterator[FormRow]:
    directed, causes = worksheet.journey.directed, causes_of(worksheet)
    measures, lines = measures or directed.line.measures, lines_between(worksheet.journey, 0, -1)
    unit, gradient = measures.distance.rounded(2), measures.gradient
    mixed = len(set(worksheet.journey.by_tables)) > 1

    def spans(*distances_m: tuple[float, float]) -> tuple[tuple[float, float], ...]:
        ends = ([directed.position_m(each) for each in pair] for pair in distances_m)
        return tuple((min(pair), max(pair)) for pair in ends)

    def with_times(leading: list[str], times_s: list[float] | None, why: str = "") -> list[Entry]:
        entries = [Entry(text) for text in leading] + [Entry()] * (LEADING_COLUMNS - len(leading))
        for index in range(len(Variant)):
            entries += [Entry()] * len(causes) + [
                Entry(minutes_text(times_s[index], 2), why=why) if times_s else Entry()
            ]
        return entries

    for block in worksheet.blocks:
        timed = block.timed
        prepared, whole = timed.block, spans((timed.start_m, timed.end_m))
        ruling = (
            f"{gradient.figure(prepared.ruling_gradient)} ({gradient.figure(prepared.ruling_rise)})"
        )
        name = _block_name(worksheet, block, with_line=len(lines) > 1)
        yield FormRow(Style.BLOCK, with_times([name, "", "", "", ruling], None), whole)
        for worked in timed.rows:
            yield FormRow(
                Style.SECTION, _section(worksheet, worked, measures), spans(*worked.spans_m)
            )
        for each in block.allowances:
            if nil_supplements or each.is_own or any(each.times_s.values()):
                label = {
                    Occasion.START: tr("Starting at {station}", station=each.station.name),
                    Occasion.STOP: tr("Stopping at {station}", station=each.station.name),
                    Occasion.LIMITS: tr("Local limits"),
                }[each.occasion]
                why = (
                    tr("Your own figure.")
                    if each.is_own
                    else tr("The time lost against running through, rounded up.")
                )
                entries = with_times([label], [each.times_s[variant] for variant in Variant], why)
                yield FormRow(Style.SUPPLEMENT, entries, spans(each.span_m), each)
        total = tr("Sum, not booked") if mixed and not worksheet.is_booked(block) else tr("Sum")
        length = unit.fixed(timed.end_m - timed.start_m)
        yield FormRow(
            Style.SUM,
            with_times(
                [total, length],
                [block.total_s(v) for v in Variant],
                _sum_note(block),
            ),
            whole,
        )
    first, last = worksheet.blocks[0].timed.start_m, worksheet.blocks[-1].timed.end_m
    totals = [sum(block.total_s(variant) for block in worksheet.blocks) for variant in Variant]
    yield FormRow(
        Style.SUM,
        with_times([tr("Whole run"), unit.fixed(last - first)], totals),
        spans((first, last)),
    )


def _sum_note(block: WorkedBlock) -> str:
    capped = any(block.total_s(variant) < block.sums_s[variant] for variant in Variant)
    return tr("No sum is taken longer than the scheduled one.") if capped else ""


def _section(worksheet: Worksheet, worked: WorkedRow, measures: Measures) -> list[Entry]:
    directed, row = worksheet.journey.directed, worked.row

    def post(distance_m: float, *, ends: bool) -> str:
        # Where lines meet, it is the post of the one that the row is on.
        within_m = directed.position_m(distance_m + (-1e-4 if ends else 1e-4))
        part = directed.line.part_at(within_m)
        own_m = part.line.chainage.at(part.own_m(directed.position_m(distance_m)))
        return measures.chainage(own_m) if measures.imperial else format_fixed(own_m / 1000, 2)

    rules = dict.fromkeys(rule for piece in row.pieces for rule in piece.rules or (Rule.AS_BUILT,))
    gradient = "(–)" if row.permille is None else measures.gradient.figure(0)
    if row.permille:
        gradient = "+" + measures.gradient.fixed(row.permille)
    entries = [
        Entry(
            format_list(
                f"{post(start, ends=False)}–{post(end, ends=True)}" for start, end in worked.spans_m
            )
        ),
        Entry(measures.distance.rounded(2).fixed(worked.length_m)),
        Entry(
            "• " * row.behind_crest + gradient,
            why=", ".join(tr(RULE_NAMES[rule]) for rule in rules),
        ),
        Entry(measures.length.rounded(0).figure(row.radius_m) if row.radius_m else ""),
        Entry(),
    ]
    for variant in Variant:
        timing = worked.timings[variant]
        for cause in causes_of(worksheet):
            if (speed_ms := timing.speeds_ms.get(cause)) is None:
                entries.append(Entry())
            else:
                figure = (
                    format_fixed(unit_time(speed_ms) * measures.distance.scale / 1000, 3)
                    if speed_ms
                    else "–"
                )
                entries.append(
                    Entry(figure, cause == timing.governed_by, measures.speed.text(speed_ms))
                )
        why = tr(
            "Length times the largest unit time, that of the {cause}.",
            cause=tr(CAUSE_NAMES[timing.governed_by]),
        )
        entries.append(Entry(minutes_text(timing.time_s, 2), why=why))
    return entries
