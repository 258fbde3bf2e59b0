"""Pure edits of what the engineer decides in the tabular method."""

from dataclasses import replace

from zuglauf.model.line import Line
from zuglauf.model.tabular import BlockLimit, Border, Occasion, OwnSection, Supplement
from zuglauf.model.train import Train


def with_own_sections(
    line: Line, span_m: tuple[float, float], *borders_m: float, reverse: bool
) -> Line:
    """Hand `span_m` back to the rules, then set sections between these borders."""
    kept = (
        own
        for own in line.tabular.own_sections
        if own.reverse != reverse or own.end_m <= span_m[0] + 1 or own.start_m >= span_m[1] - 1
    )
    new = map(OwnSection, [reverse] * len(borders_m), borders_m, borders_m[1:])
    return replace(line, tabular=replace(line.tabular, own_sections=(*kept, *new)))


def with_border(line: Line, border: Border) -> Line:
    others = (b for b in line.tabular.borders if replace(b, present=border.present) != border)
    return replace(line, tabular=replace(line.tabular, borders=(*others, border)))


def with_block_limit(line: Line, station_id: str, speed_ms: float | None) -> Line:
    limits = [limit for limit in line.tabular.block_limits if limit.station_id != station_id]
    limits += [] if speed_ms is None else [BlockLimit(station_id, speed_ms)]
    return replace(line, tabular=replace(line.tabular, block_limits=tuple(limits)))


def without_lost_stations(line: Line) -> Line:
    """Drop the borders and block limits of stations that the line no longer has."""
    rules, known = line.tabular, line.station_index
    borders = tuple(each for each in rules.borders if each.station_id in known)
    limits = tuple(each for each in rules.block_limits if each.station_id in known)
    return replace(line, tabular=replace(rules, borders=borders, block_limits=limits))


def with_supplement(
    train: Train, station_id: str, occasion: Occasion, time_s: float | None
) -> Train:
    kept = [
        s for s in train.timing.supplements if (s.station_id, s.occasion) != (station_id, occasion)
    ]
    kept += [] if time_s is None else [Supplement(station_id, occasion, time_s)]
    return replace(train, timing=replace(train.timing, supplements=tuple(kept)))
