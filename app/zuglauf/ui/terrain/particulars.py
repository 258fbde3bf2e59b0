"""A project's terrain and maps, as fields of Properties, and their removal."""

from functools import partial

from zuglauf.common.geodesy import system_name
from zuglauf.common.i18n import tr
from zuglauf.model.edits.land.site import without_maps, without_terrain
from zuglauf.model.land.site import MapImage
from zuglauf.ui.document import Document
from zuglauf.ui.widgets.forms.fields import Action, Field, Figure, Heading, Note


def remove_terrain(document: Document) -> None:
    notes = [tr("The lines keep their ground.")] * any(e.ground for e in document.project.lines)
    document.edit(tr("Remove terrain"), without_terrain(document.project), notes=notes)


def remove_maps(document: Document, *maps: MapImage) -> None:
    document.edit(tr("Remove map image"), without_maps(document.project, maps))


def site_fields(document: Document) -> list[Field]:
    project, measures, form = document.project, document.line.measures, list[Field]()
    if terrain := project.terrain:
        sides_m = terrain.east_m - terrain.west_m, terrain.north_m - terrain.south_m
        extent, length = measures.distance.rounded(1), measures.length.rounded(2)
        code = terrain.crs if terrain.crs.startswith("EPSG:") else ""
        form += [
            Heading(tr("Terrain")),
            Note(terrain.name),
            Figure(tr("System"), code or system_name(terrain.crs), code and system_name(code)),
            Figure(tr("Extent"), f"{extent.figure(sides_m[0])} × {extent.text(sides_m[1])}"),
            Figure(tr("Cells"), f"{terrain.columns} × {terrain.rows}"),
            Figure(
                tr("Cell size"),
                length.text(terrain.cell_m),
                tr("A model that had to be resampled has smaller cells here, but no more detail."),
            ),
        ]
        if not terrain.is_whole:
            text = tr(
                "Away from the routes, only a height every {length} is kept. "
                "Add the terrain's files again for the rest.",
                length=length.text(terrain.overview_cell_m),
            )
            form.append(Note(text))
        form.append(Action(tr("Remove terrain"), partial(remove_terrain, document)))
    for nth, image in enumerate(project.maps):
        form += [
            Heading(tr("Map: {name}", name=image.name), key=f"map {nth}"),
            Action(tr("Remove map image"), partial(remove_maps, document, image)),
        ]
    return form
