"""Analysis in a thread of its own. The newest project wins."""

from concurrent.futures import Future, ThreadPoolExecutor

from PySide6.QtCore import QObject, Qt, Signal

from zuglauf.core.analysis import Analyser, Analysis
from zuglauf.model.project import Project


class Worker(QObject):
    finished = Signal(object)  # an Analysis, of the last project asked for or an earlier one
    _returned = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._analyser = Analyser()
        self._thread = ThreadPoolExecutor(1, "analysis")
        self._waiting: Project | None = None
        self._busy = self._stopped = False
        self._returned.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def request(self, project: Project) -> None:
        self._waiting = project
        if not self._busy:
            self._start_next()

    def analyse_now(self, project: Project) -> Analysis:
        """Waits for the result. For printing, which must never use an old one."""
        return self._thread.submit(self._analyser.analyse, project).result()

    def stop(self) -> None:
        self._stopped = True
        self._thread.shutdown()

    def _start_next(self) -> None:
        project, self._waiting = self._waiting, None
        self._busy = project is not None and not self._stopped
        if project is not None and self._busy:
            future = self._thread.submit(self._analyser.analyse, project)
            future.add_done_callback(self._returned.emit)

    def _deliver(self, future: Future[Analysis]) -> None:
        self._start_next()
        if not self._stopped:
            self.finished.emit(future.result())  # an error in the analysis is raised here
