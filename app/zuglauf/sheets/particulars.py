"""What the sheets say about a train as a whole, and about the trains it meets."""

from zuglauf.common.i18n import tr
from zuglauf.common.measures import WHOLE_TONNES
from zuglauf.common.notation import format_days, format_time
from zuglauf.core.meetings import Encounter, Meeting
from zuglauf.core.pattern import Working
from zuglauf.model.project import Project
from zuglauf.model.train import Role


def title_of(working: Working) -> str:
    stations = working.schedule.journey.stations
    return f"{working.train.number}  ·  {stations[0].name} – {stations[-1].name}"


def details_of(project: Project, working: Working) -> list[str]:
    train, journey = working.train, working.schedule.journey
    line, facts = journey.route.line, [working.schedule.category.name, format_days(train.days)]
    if not journey.makeups:
        return [" · ".join(facts)]
    makeup, measures = journey.makeups[0], line.measures
    facts += [
        makeup.engines.locomotives[0].name,
        tr("load {load}", load=WHOLE_TONNES.text(makeup.load.mass_kg)),
        tr("top speed {speed}", speed=measures.speed.rounded(0).text(makeup.top_speed_ms)),
    ]
    if (percent := makeup.load.brake_percent) is not None:
        facts.append(tr("{percent} % braked", percent=int(percent + 1e-9)))
    more = [
        tr(
            "{role}: {engine} from {first} to {last}",
            role=tr("Pilot") if helper.role == Role.PILOT else tr("Banker"),
            engine=project.locomotive(helper.locomotive_id).name,
            first=line.station(helper.from_station_id).name,
            last=line.station(helper.to_station_id).name,
        )
        for helper in train.assistance
    ]
    return [" · ".join(facts), *[" · ".join(more)] * bool(more)]


def load_changes(working: Working) -> dict[int, str]:
    """By the index of the station."""
    masses = [makeup.load.mass_kg for makeup in working.schedule.journey.makeups]
    return {
        index: tr("load {load}", load=WHOLE_TONNES.text(mass_kg))
        for index, mass_kg in enumerate(masses)
        if index and mass_kg != masses[index - 1]
    }


def clock(time_s: int | None, seconds: bool) -> str:
    return "" if time_s is None else format_time(time_s, seconds=seconds)


def met_trains(
    project: Project, working: Working, meetings: list[Meeting], kind: Encounter
) -> list[str]:
    """With their days, where they are not met on all of this train's."""
    names = [
        project.train(each.other_id).number
        + f" ({format_days(each.days)})" * (each.days != working.train.days)
        for each in meetings
        if each.encounter == kind
    ]
    return names if len(names) <= 6 else [*names[:5], "…"]


def meeting_remarks(project: Project, working: Working, meetings: list[Meeting]) -> list[str]:
    words = {
        Encounter.CROSSES: tr("crosses {trains}"),
        Encounter.OVERTAKES: tr("overtakes {trains}"),
        Encounter.IS_OVERTAKEN: tr("overtaken by {trains}"),
    }
    return [
        text.format(trains=", ".join(names))
        for kind, text in words.items()
        if (names := met_trains(project, working, meetings, kind))
    ]
