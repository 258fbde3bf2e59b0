"""Binding a form to the selected trains."""

from collections.abc import Sequence
from contextlib import nullcontext

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.timetable.commands import put_train
from zuglauf.ui.widgets.forms.several import Change, Several, several


def bind_trains(document: Document, trains: Sequence[Train]) -> Several[Train]:
    """An entry changes all of these in one undo step, or none if one of them refuses it."""

    def changed(train: Train, change: Change) -> Train:
        name = tr("Train {train}", train=train.number)
        with at_place(name) if len(trains) > 1 else nullcontext():
            new: Train = change(train)
        return new

    def put(change: Change) -> None:
        put_train(document, tr("Change train"), *(changed(train, change) for train in trains))

    return several(trains, put)
