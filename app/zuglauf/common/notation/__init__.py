"""One grammar for each quantity, as engineers write it. The whole text must match.

A `parse_` function reads a text or refuses it with the cause, and a `format_` function writes one.
All rest on `figures`; `doubt` settles whether a mark is decimal or parts thousands.
"""

from zuglauf.common.notation.amounts import Unit, amount_or_none, find_unit, split_terms, unit_sizes
from zuglauf.common.notation.coordinates import format_coordinate, parse_coordinates
from zuglauf.common.notation.dates import format_day, format_weekday_date, month_name, parse_date
from zuglauf.common.notation.days import EVERY_DAY, WEEKDAYS, format_days, parse_days
from zuglauf.common.notation.distances import (
    format_km,
    parse_chainage,
    parse_distance,
    parse_mileage,
)
from zuglauf.common.notation.doubt import Marks, as_typed, install_marks, is_doubtful
from zuglauf.common.notation.figures import (
    format_beyond,
    format_fixed,
    format_list,
    format_number,
    format_significant,
    number_or_none,
    parse_count,
    parse_list,
    parse_number,
    parse_scale,
    parse_yes,
)
from zuglauf.common.notation.gradients import (
    format_one_in,
    format_ratio,
    gradient_sense,
    is_round_ratio,
    parse_gradient,
    parse_one_in,
)
from zuglauf.common.notation.times import (
    day_mark,
    format_date,
    format_day_time,
    format_minutes,
    format_minutes_up,
    format_time,
    format_typed_date,
    parse_duration,
    parse_time,
    parse_time_or_pass,
    split_day_mark,
)

__all__ = [
    "EVERY_DAY",
    "WEEKDAYS",
    "Marks",
    "Unit",
    "amount_or_none",
    "as_typed",
    "day_mark",
    "find_unit",
    "format_beyond",
    "format_coordinate",
    "format_date",
    "format_day",
    "format_day_time",
    "format_days",
    "format_fixed",
    "format_km",
    "format_list",
    "format_minutes",
    "format_minutes_up",
    "format_number",
    "format_one_in",
    "format_ratio",
    "format_significant",
    "format_time",
    "format_typed_date",
    "format_weekday_date",
    "gradient_sense",
    "install_marks",
    "is_doubtful",
    "is_round_ratio",
    "month_name",
    "number_or_none",
    "parse_chainage",
    "parse_coordinates",
    "parse_count",
    "parse_date",
    "parse_days",
    "parse_distance",
    "parse_duration",
    "parse_gradient",
    "parse_list",
    "parse_mileage",
    "parse_number",
    "parse_one_in",
    "parse_scale",
    "parse_time",
    "parse_time_or_pass",
    "parse_yes",
    "split_day_mark",
    "split_terms",
    "unit_sizes",
]
