"""A calendar's name, periods and public holidays as a form, and its dates in words."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QLocale

from zuglauf.common.i18n import in_german, tr
from zuglauf.model.edits.operation.calendars import Draft, with_holidays, with_periods
from zuglauf.model.operation.calendar import HolidayRule
from zuglauf.model.operation.dates import Dates
from zuglauf.model.operation.public_holidays import countries, regions
from zuglauf.model.support.checks import check_name
from zuglauf.ui.calendars.restriction_entry import date_cell, parse_period
from zuglauf.ui.widgets.forms.fields import Action, Choice, Entry, Field, Note, listing


def _country_name(code: str) -> str:
    territory = QLocale.codeToTerritory(code)
    german = QLocale(QLocale.Language.German, territory)
    if in_german() and german.territory() == territory:
        return german.nativeTerritoryName()
    is_known = territory != QLocale.Country.AnyCountry
    return QLocale.territoryToString(territory) if is_known else code


def _own_country() -> str:
    code = QLocale.territoryToCode(QLocale.system().territory())
    return code if code in countries() else "DE" if in_german() else "GB-ENG"


def calendar_fields(draft: Draft, put: Callable[[Draft], None], usual_place: str) -> list[Field]:
    """`usual_place` is that whose holidays are offered first, if there is one."""
    holidays = draft.holidays

    def rename(name: str) -> None:
        check_name(name.strip())
        put(replace(draft, name=name.strip()))

    def set_rule(rule: HolidayRule | None) -> None:
        place = holidays.country if holidays else usual_place or _own_country()
        put(with_holidays(draft, place, rule))

    rules = (
        (tr("like other days"), None),
        (tr("runs also"), HolidayRule.ALSO),
        (tr("does not run"), HolidayRule.NOT),
    )
    form: list[Field] = [
        Entry(tr("Name"), draft.name, rename),
        listing(
            tr("Periods"),
            (tr("First date"), tr("Last date")),
            draft.periods,
            lambda period: [date_cell(period.start), date_cell(period.end)],
            lambda row, _: parse_period(*row),
            lambda periods: put(with_periods(draft, periods)),
            required=1,
        ),
        Note("" if draft.periods else tr("Without a period it holds in every year.")),
        Choice(tr("Public holidays"), rules, holidays.rule if holidays else None, set_rule),
    ]
    if holidays:
        rule, country = holidays.rule, holidays.country.partition("-")[0]

        def set_place(place: str) -> None:
            put(with_holidays(draft, place, rule))

        named = sorted((_country_name(code), code) for code in {*countries(), country})
        form.append(Choice(tr("Country"), named, country, set_place))
        if parts := sorted((name, f"{country}-{code}") for code, name in regions(country).items()):
            options = [(tr("nationwide only"), country), *parts]
            form.append(Choice(tr("Region"), options, holidays.country, set_place))
    has_singles = draft.also_on or draft.not_on
    clear = (lambda: put(replace(draft, also_on=(), not_on=()))) if has_singles else None
    return [*form, Action(tr("Forget the single dates"), clear)]


def count_text(dates: Dates, year: int) -> str:
    count = dates.count_in(year)
    if dates.before or dates.after:
        return tr("Days in {year}: {count}.", year=str(year), count=count)
    total = dates.bits.bit_count()
    return tr("Days in {year}: {count}. In all: {total}.", year=str(year), count=count, total=total)
