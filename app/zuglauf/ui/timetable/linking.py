"""Links and connections, for the graph and the forms alike: making them, and their words."""

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_day_time, format_minutes
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.core.operation.workings import Interchange, Working
from zuglauf.model.edits.operation import links
from zuglauf.model.operation.date_words import dates_text
from zuglauf.model.operation.links import Link
from zuglauf.model.project import Project
from zuglauf.model.train import Train
from zuglauf.ui.document import Document


def check_wanted(project: Project, train: Train, link: Link) -> None:
    """Refuse a link that cannot be, or that would hold on no date."""
    links.check_link(project, train, link)
    if links.dates_held(project, train, formed := project.train(link.train_id)).is_empty:
        raise ZuglaufError(never_text(train, formed))


def put_link(
    document: Document, from_id: str, link: Link, *, also: bool = False, instead_of: str = ""
) -> None:
    """Link two trains as one undo step, and say what else that has changed."""
    project = document.project
    check_wanted(project, project.train(from_id), link)
    before = links.unlink(project, from_id, instead_of) if instead_of else project
    after = links.linked(before, [(from_id, link)], also=also)
    notes = lost_links(before, after) + _changed_units(project, after)
    document.edit(tr("Link trains"), after, notes=notes)


def delete_link(document: Document, from_id: str, to_id: str) -> None:
    after = links.unlink(document.project, from_id, to_id)
    document.edit(tr("Delete link"), after, notes=_changed_units(document.project, after))


def lost_links(before: Project, after: Project) -> list[str]:
    return [
        tr("Train {train} no longer forms {other}.", train=old.number, other=other.number)
        for old in before.trains
        if old.forms and (new := after.train(old.id)) is not old
        for each in old.forms
        if all(kept.train_id != each.train_id for kept in new.forms)
        and isinstance(other := before.by_id.get(each.train_id), Train)
    ][:5]


def _changed_units(before: Project, after: Project) -> list[str]:
    return [
        tr("Units coupled in train {train}: {count}.", train=new.number, count=new.units)
        for old, new in zip(before.trains, after.trains, strict=True)
        if old.units != new.units
    ]


def never_text(train: Train, formed: Train) -> str:
    return tr(
        "Train {other} runs on no day on which it could follow {train}.",
        train=train.number,
        other=formed.number,
    )


def wait_text(wait_s: int | None) -> str:
    if wait_s is None:
        return "–"
    if wait_s < 2 * HOUR:
        return f"{format_minutes(wait_s)} min"
    hours, rest_s = divmod(wait_s, round(HOUR))
    return f"{hours} h {int(rest_s // MINUTE)} min"


def leaving_text(tie: Working | Interchange) -> str:
    """The train that leaves, with its time and the wait for it."""
    number = tie.leaving.train.number
    if tie.leaves_s is None or tie.arrives_s is None:
        return number
    time = format_day_time(tie.leaves_s, int(tie.arrives_s // DAY * DAY))
    return f"{number}, {time} ({wait_text(tie.leaves_s - tie.arrives_s)})"


def fault_of(working: Working) -> str:
    """What is wrong with a link. Empty if nothing is."""
    train, formed, stands_s = working.arriving.train, working.leaving.train, working.stands_s
    if not working.meets:
        names = {"other": formed.number, "station": working.station.name}
        return tr("Train {other} does not start at {station}.", **names)
    if working.dates.is_empty:
        return never_text(train, formed)
    if stands_s is not None and stands_s < working.least_s:
        return tr("Too short: it needs {time}.", time=wait_text(working.least_s))
    return ""


def link_text(project: Project, working: Working) -> str:
    """All that there is to say of a link, on a few lines."""
    head = tr(
        "{train} forms {other} after {time}",
        train=working.arriving.train.number,
        other=working.leaving.train.number,
        time=wait_text(working.stands_s),
    )
    lines = [head, tr("Put away in the sidings") * working.is_put_away]
    lines += [held_text(project, working), fault_of(working)]
    return "\n".join(filter(None, lines))


def held_text(project: Project, working: Working) -> str:
    """The dates of a link, if they are fewer than those of the arriving train."""
    if working.dates.is_empty or working.dates == project.dates_of(working.arriving.train):
        return ""
    return dates_text(working.dates, project.calendars)


def is_missed(interchange: Interchange) -> bool:
    return interchange.wait_s is None or interchange.wait_s < interchange.connection.least_s
