"""Public holidays by country and region, from the `holidays` package. It is slow to import."""

import warnings
from collections.abc import Sequence
from datetime import date
from functools import lru_cache

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.operation.calendar import Period


def countries() -> list[str]:
    """The ISO 3166 codes of the countries whose holidays are known."""
    from holidays.registry import COUNTRIES

    return [str(names[1]) for names in COUNTRIES.values()]


def regions(country: str) -> dict[str, str]:
    """A country's parts that may have holidays of their own: each code, with its name."""
    from holidays import country_holidays

    if country not in countries():
        return {}
    known = country_holidays(country)
    names: dict[str, str] = {}
    for name, code in known.subdivisions_aliases.items():
        names[code] = max(names.get(code, ""), name, key=len)
    return {code: names.get(code, code) for code in known.subdivisions}


@lru_cache(maxsize=256)
def holidays_of(place: str, year: int) -> dict[date, str]:
    """A year's public holidays with their names. `place` is a country or a part of it: GB-ENG."""
    from holidays import country_holidays

    country, _, region = place.partition("-")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", UserWarning)  # it warns of a year that it half knows
            found = dict(country_holidays(country, subdiv=region or None, years=year))
    except (NotImplementedError, UserWarning):
        found = {}
    if not found:
        raise ZuglaufError(
            tr(
                "The public holidays of {place} in {year} are not known.",
                place=place,
                year=str(year),
            )
        )
    # Some laws count every Sunday as a holiday. A timetable does not.
    sundays = [name for day, name in found.items() if day.weekday() == 6]
    return {day: name for day, name in found.items() if sundays.count(name) < 26}


def holidays_within(place: str, periods: Sequence[Period]) -> tuple[date, ...]:
    spans = [(each.start, each.end) for each in periods if each.start and each.end]
    if not periods or len(spans) < len(periods):
        raise ZuglaufError(
            tr("Public holidays need periods with a first and a last date. Drag over the year.")
        )
    found = {
        day
        for start, end in spans
        for year in range(start.year, end.year + 1)
        for day in holidays_of(place, year)
        if start <= day <= end
    }
    return tuple(sorted(found))
