"""The results on a train's form."""

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_minutes
from zuglauf.core.energy.use import use_of
from zuglauf.core.energy.words import figures
from zuglauf.core.findings.applying import burns_coal, has_slot_load
from zuglauf.core.findings.train import pilot_advice, slot_text, spare_text
from zuglauf.core.vehicles.words.wagons import wagons_text
from zuglauf.ui.document import Document
from zuglauf.ui.properties.trains.buffer_results import buffer_fields
from zuglauf.ui.properties.trains.charge_results import charge_fields
from zuglauf.ui.properties.trains.load_fields import shared_locomotive
from zuglauf.ui.properties.trains.margin_results import margin_fields
from zuglauf.ui.widgets.forms.fields import Field, Figure, Heading, Note


def result_fields(document: Document) -> list[Field]:
    """The results that apply to the selected train. The rows stay while new ones are awaited."""
    timed_train, measures = document.timed_train, document.line.measures
    if timed_train is None:
        return [Heading(tr("Results")), Figure(tr("Journey time"), "…")]
    schedule, pattern, train = timed_train.schedule, timed_train.pattern, timed_train.train
    journey = schedule.journey
    running = slot = spare = energy = coal = water = "…" if document.looks_stale else "–"
    used = use_of(document.project, schedule)
    why = advice = shortest = ""
    if not document.looks_stale:
        if (duration_s := timed_train.duration_s) is not None:
            running = f"{format_minutes(duration_s)} min"
        if not document.slot_search.has_found(timed_train):
            slot = spare = "…"
        elif has_slot_load(journey) and (least := pattern.least_slot):
            slot, spare = slot_text(least.slot_load_kg, measures), spare_text(least, measures)
            why = tr("Set by {reason}.", reason=least.governed_by(journey.stations))
            if document.is_current:
                locomotive = shared_locomotive(document, [train])
                wagons = wagons_text(document.project, train.load, locomotive)
                why += " " + tr("For {wagons}.", wagons=wagons)
            advice = " ".join(pilot_advice(journey, pattern.slots))
        if schedule.run and used:
            shortest = tr(
                "The shortest running time is {time} min, without dwell.",
                time=format_minutes(schedule.run.duration_s),
            )
            energy = measures.work.text(used.work_j)
            if used.coal_kg and used.water_kg:
                coal, water = measures.coal.text(used.coal_kg), measures.water.text(used.water_kg)
    assumed = " ".join(used.assumptions) if used else ""
    form: list[Field] = [Heading(tr("Results")), Figure(tr("Journey time"), running, shortest)]
    form += margin_fields(schedule, is_stale=document.looks_stale)
    form += buffer_fields(document, train.id)
    if has_slot_load(journey):
        form += [
            Figure(tr("Slot load"), slot, why),
            Figure(tr("Spare"), spare, tr("(slot load − load)/(slot load + locomotive)")),
        ]
    if journey.makeups:
        form.append(Figure(tr("Energy at the rim"), energy, assumed))
    if burns_coal(journey):
        fuel = coal if coal == water else f"{coal}, {water}"
        form.append(Figure(tr("Coal, water"), fuel, assumed))
    if used and (own := figures(used, measures)):
        form += [Figure(label, "…" if document.looks_stale else text) for label, text in own]
        form.append(Note(assumed))
    return [*form, *charge_fields(document, train.id), Note(advice, is_error=True)]
