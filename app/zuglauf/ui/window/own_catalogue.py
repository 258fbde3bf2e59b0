"""Keeping the user's catalogue on disk as it is edited."""

from PySide6.QtCore import QObject

from zuglauf.common.errors import ZuglaufError
from zuglauf.model.edits.project import upsert, without
from zuglauf.model.vehicles import Vehicle
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import Job, Urgency
from zuglauf.workspace import catalogue_path, own_vehicles


class OwnCatalogue(QObject):
    """Writes the user's vehicles to the catalogue's file soon after each change."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._stored = document, document.own_vehicles
        self._storing = Job(self, self._store_or_tell, Urgency.AT_LEISURE)
        document.changed.connect(self._notice)

    def _notice(self) -> None:
        if self._document.own_vehicles is not self._stored:
            self._storing.request()

    def _store_or_tell(self) -> None:
        with self._document.reporting():
            self.store()

    def store(self) -> None:
        """Write our own changes onto what is there now: another window may have made some too.

        A catalogue that cannot be read is thus never overwritten.
        """
        self._storing.cancel()
        now = self._document.own_vehicles
        changed = [vehicle for vehicle in now if vehicle not in self._stored]
        gone = {vehicle.id for vehicle in self._stored} - {vehicle.id for vehicle in now}
        if changed or gone:
            from zuglauf.store.catalogue_file import save_catalogue

            save_catalogue(upsert(without(own_vehicles(), *gone), *changed), catalogue_path())
        self._stored = now


def read_own_vehicles(complaints: list[str]) -> tuple[Vehicle, ...]:
    try:
        return own_vehicles()
    except ZuglaufError as error:
        complaints.append(str(error))
        return ()
