"""What a day's trains use, and how far their batteries fall."""

from collections import defaultdict

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import mark, tr
from zuglauf.common.listing import few
from zuglauf.core.analysis.batteries.charge import Charge
from zuglauf.core.analysis.batteries.words import share_text
from zuglauf.core.energy.use import Use
from zuglauf.core.energy.words import COAL, DIESEL, ELECTRIC, HYDROGEN, SUPPLY, amounts
from zuglauf.core.rosters.day_use import day_use
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.sheets.paper.columns import Cell, Column
from zuglauf.sheets.report.content import (
    MOST_NAMED,
    PERCENTAGE,
    Chapter,
    Figures,
    KeyFigure,
    Paragraph,
    Subject,
    amounts_in,
    names,
)
from zuglauf.sheets.wording import grouped

_PHRASES = {  # in a sentence, and below a key figure
    SUPPLY: (mark("{amount} of electricity"), mark("of electricity a day")),
    DIESEL: (mark("{amount} of diesel"), mark("of diesel a day")),
    HYDROGEN: (mark("{amount} of hydrogen"), mark("of hydrogen a day")),
    COAL: (mark("{amount} of coal"), mark("of coal a day")),
}


def energy_chapter(subject: Subject, chapter: Chapter) -> None:
    day, project, measures = subject.day, subject.project, subject.measures
    if not day.trains:
        text = tr("No energy is given, as no train has a vehicle that completes its run.")
        chapter.blocks.append(Paragraph(text))
        return
    used = [each for each in amounts(day.use, measures) if each.value is not None]
    totals = {
        name: f"{grouped((value or 0) / unit.scale)} {unit.unit}"
        for name, value, unit in used
        if name in _PHRASES
    }
    listed = ", ".join(tr(_PHRASES[name][0], amount=each) for name, each in totals.items())
    chapter.summary = subject.on_days(tr("In a day the trains use {amounts}.", amounts=listed))
    chapter.key_figures += [KeyFigure(e, tr(_PHRASES[name][1])) for name, e in totals.items()][:2]

    def row(name: str, trains: int, use: Use, *, bold: bool = False) -> list[Cell]:
        own = {each.name: each.value for each in amounts(use, measures)}
        figures = (
            "–" if (value := own[each.name]) is None else grouped(value / each.quantity.scale)
            for each in used
        )
        return [Cell(text, bold) for text in (name, str(trains), *figures)]

    kinds = defaultdict[str, list[TimedTrain]](list)
    for each in subject.trains:
        if each.train.locomotive_id:
            kinds[each.train.locomotive_id].append(each)
    rows = [
        row(vehicle_text(project.locomotive(key).name), own.trains, own.use)
        for key, trains in kinds.items()
        if (own := day_use(project, trains, day.sample)).trains
    ]
    rows += [row(tr("In all"), day.trains, day.use, bold=True)] * (len(rows) > 1)
    columns = [names(tr("Vehicle")), Column(tr("Trains"))]
    columns += [amounts_in(tr(each.name), each.quantity) for each in used]
    chapter.blocks.append(Figures("", columns, rows))
    chapter.assumptions += [
        tr("Each train is counted from its departure to its arrival, and not between two runs."),
        *day.use.assumptions,
    ]
    if day.left_out:
        numbers = few(day.left_out, MOST_NAMED)
        note = tr("Not counted, for want of a run: {trains}.", trains=numbers)
        chapter.blocks.append(Paragraph(note, is_note=True))
    _add_batteries(subject, chapter)


def _add_batteries(subject: Subject, chapter: Chapter) -> None:
    charges, kinds = subject.analysis.charges, defaultdict[str, list[Charge]](list)
    for train in (each.train for each in subject.trains):
        charge = charges.guessed.get(train.id) or charges.linked.get(train.id)
        if charge and train.locomotive_id:
            kinds[train.locomotive_id].append(charge)
    if not kinds:
        return
    lowest = {key: min(own, key=lambda each: each.lowest) for key, own in kinds.items()}
    short = {key: sum(bool(each.shortfall) for each in own) for key, own in kinds.items()}
    worst = min(lowest.values(), key=lambda each: each.lowest - each.reserve)
    figures = {"lowest": share_text(worst.lowest), "reserve": PERCENTAGE.text(worst.reserve)}
    if worst.lowest < 0:
        verdict = tr("The batteries do not suffice: they run flat.")
    elif any(short.values()):
        verdict = tr(
            "The batteries do not suffice: lowest charge {lowest}, reserve {reserve}.", **figures
        )
    else:
        verdict = tr("The batteries suffice: lowest charge {lowest}, reserve {reserve}.", **figures)
    chapter.summary += " " + verdict
    caption = tr("lowest charge of a battery")
    chapter.key_figures.append(KeyFigure(figures["lowest"], caption, any(short.values())))
    columns = [
        names(tr("Vehicle")),
        amounts_in(tr("Battery"), ELECTRIC),
        Column(tr("Reserve")),
        Column(tr("Trains below the reserve")),
        Column(tr("Worst train"), wraps=True),
        Column(tr("Lowest charge")),
    ]
    rows: list[list[Cell | str]] = [
        [
            vehicle_text(subject.project.locomotive(key).name),
            ELECTRIC.fixed(each.train.discharge.battery.capacity_j),
            PERCENTAGE.text(each.reserve),
            str(short[key]),
            each.train.timed_train.train.number,
            Cell(share_text(each.lowest), bold=True),
        ]
        for key, each in lowest.items()
    ]
    bars = [each.lowest for each in lowest.values()]
    chapter.blocks.append(Figures(tr("Batteries"), columns, rows, bars))
    chapter.assumptions.append(
        tr(
            "A battery carries its charge from one train to the next that its unit forms, and "
            "otherwise begins full. It has its stated capacity: age and cold are not allowed for."
        )
    )
    chapter.assumptions.append(
        tr(
            "A battery takes current only from wire and chargers that are drawn, never from "
            "assumed wire."
        )
    )
    if any(each.is_guess for own in kinds.values() for each in own):
        chapter.assumptions.append(tr("Where trains are not linked, which forms which is a guess."))
