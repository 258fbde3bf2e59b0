"""Which figures apply to a train, so that the window and the sheets show the same ones."""

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.line_loads import journey_braking
from zuglauf.core.track.brakes import Footing
from zuglauf.model.vehicles import Power


def burns_coal(journey: Journey) -> bool:
    teams = {makeup.engines for makeup in journey.makeups}
    return any(each.power == Power.STEAM for team in teams for each in team.locomotives)


def has_slot_load(journey: Journey) -> bool:
    """Whether it is hauled. A multiple unit has a slot load only once it is given a load."""
    return any(
        makeup.load.mass_kg or not makeup.engines.locomotives[0].multiple_unit
        for makeup in journey.makeups
    )


def has_brake_figures(journey: Journey) -> bool:
    """Whether brake percentages are shown for it. For a modern train they must be asked for."""
    itinerary = journey.itinerary
    return (
        itinerary.by_old_rules
        or any(has for *_, has in journey.by_line(lambda line: bool(line.brakes.table)))
        or any(percent is not None for percent in itinerary.entered_brakes)
    )


def has_brake_trouble(journey: Journey) -> bool:
    """Whether it meets a fall that it cannot be held on, or that has no rule. That always shows."""
    return any(
        not each.holds or each.need.footing == Footing.NO_RULE for each in journey_braking(journey)
    )
