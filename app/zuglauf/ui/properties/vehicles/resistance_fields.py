"""Choosing a resistance formula by name, or giving its coefficients."""

from typing import Any

from zuglauf.common.i18n import tr
from zuglauf.common.measures import Quantity, measures_in_use
from zuglauf.core.vehicles.particulars import force_terms
from zuglauf.core.vehicles.resistance import FORMULA_NAMES, Coefficients
from zuglauf.core.vehicles.words.wagons import polynomial_text
from zuglauf.model.vehicles import INDICATED_FORMULAS, Formula, Resistance
from zuglauf.ui.widgets.forms.fields import Bound, Choice, Field, Note

_FOR_ENGINES = (Formula.STEAM_LOCOMOTIVE, Formula.BARBIER_LOCOMOTIVE, *INDICATED_FORMULAS)
_FOR_BOTH = (Formula.BY_GAUGE, Formula.CLARK, Formula.ERFURT, Formula.OWN)


def resistance_fields(
    owner: Bound[Any],
    name: str,
    label: str,
    now: Coefficients | None,
    *,
    engine: bool = False,
    unset: str | None = None,
    mass_kg: float | None = None,
) -> list[Field]:
    """The fields that choose a resistance.

    `now` is what holds at present. With `unset`, which names that choice, it may be None.
    With the `mass_kg` of the one vehicle that `now` is for, it may be given in forces.
    """
    resistance = getattr(owner.model, name)
    options: list[tuple[str, Formula | None]] = [(unset, None)] if unset else []
    options += [
        (tr(text), f)
        for f, text in FORMULA_NAMES.items()
        if f != Formula.FORCES and (f in _FOR_BOTH or (f in _FOR_ENGINES) == engine)
    ]
    if mass_kg:
        options.append((tr(FORMULA_NAMES[Formula.FORCES]), Formula.FORCES))

    def chosen(formula: Formula | None) -> Resistance | None:
        if formula == Formula.FORCES and now and mass_kg:
            return Resistance(formula, *(max(round(e, 5), 0) for e in now.in_newtons(mass_kg)))
        if formula == Formula.OWN and now:
            return Resistance(formula, *(max(round(each, 7), 0) for each in now))
        return None if formula is None else Resistance(formula)

    form: list[Field] = [
        Choice(label, options, resistance and resistance.formula, owner.setter(name, chosen))
    ]
    if resistance and resistance.formula == Formula.OWN:
        own = owner.part(name)
        form.append(Note("w = a + bV + cV²  (‰, km/h)"))
        form += [own.number(letter, letter, Quantity(decimals=7)) for letter in "abc"]
    elif resistance and resistance.formula == Formula.FORCES:
        own, terms = owner.part(name), force_terms(measures_in_use())
        form.append(Note(tr("R = A + BV + CV², for the whole vehicle")))
        form += [own.number(e, e.upper(), term) for e, term in zip("abc", terms, strict=True)]
    elif now:
        form.append(Note(f"w = {polynomial_text(now)}  (‰, km/h)"))
    return form
