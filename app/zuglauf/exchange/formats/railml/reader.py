"""railML 2: its tracks as one line or several, and its timetable."""

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.formats.railml.export.own import is_exported, read_exported
from zuglauf.exchange.formats.railml.network import read_network
from zuglauf.exchange.formats.railml.omissions import Losses
from zuglauf.exchange.formats.railml.timetable.trains import read_trains
from zuglauf.exchange.formats.railml.topology import runs_of
from zuglauf.exchange.formats.railml.track import read_run
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.syntax.markup import Tag, choose
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.model.support.checks import free_name


def read_railml(root: Tag, wanted: str | None) -> Imported:
    if root.get("version").startswith("3"):
        raise ZuglaufError(tr("This is railML 3. Zuglauf reads railML 2."))
    imported = Imported()
    notes, losses = imported.notes, Losses()
    for tag in (root, *root.find("infrastructure")):
        losses.look_through(tag, deep=False)
    for tag in root.find(".//include"):
        losses.left_out(tag, "href")
    runs = runs_of(root)
    whole = free_name(tr("All tracks"), runs)
    lengths_m = {name: run[-1].end_m for name, run in runs.items()}
    if wanted is None and is_exported(runs):
        imported = read_exported(root, runs)
        notes = imported.notes
    elif len(runs) > 1 and wanted in (None, whole) and (network := read_network(root, runs)):
        imported, notes = network, network.notes
        imported.alignments = [whole, *sorted(runs, key=lambda name: -lengths_m[name])]
    elif runs:
        imported.alignments = choose(lengths_m, wanted, notes)
        name = imported.alignments[0]
        imported.lines.append(read_run(name, runs[name], root, notes, losses))
    trains = read_trains(root, losses, notes)
    if not (runs or trains):
        raise ZuglaufError(tr("The file has no tracks and no trains."))
    names = {station.name for line in imported.lines for station in line.stations}
    if not runs or any(sum(c.names[0] in names for c in each.calls) > 1 for each in trains):
        imported.trains = trains
    elif trains:
        notes.append(
            Loss(tr("No train calls at two stations of this track; the timetable was left out."))
        )
    if root.first(".//vehicles/vehicle"):
        notes.append(Loss(tr("The rolling stock was left out, so the trains have no locomotives.")))
    notes += losses.notes(imported.lines[0] if runs else None)
    return imported
