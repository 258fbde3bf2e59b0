"""The questions of the network's commands: which lines to join, and which way to take."""

from collections.abc import Callable, Iterable
from itertools import permutations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QRadioButton, QWidget

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.network.path import Path
from zuglauf.model.network.routing import Way, choices
from zuglauf.model.network.topology import Node
from zuglauf.model.project import Project
from zuglauf.ui.network.words import station_name, ways_to_join
from zuglauf.ui.widgets.dialogs import ok_and_cancel
from zuglauf.ui.widgets.look import colour_label, menu_text, plain_label, theme


def _combo(name: str) -> QComboBox:
    combo = QComboBox(maxVisibleItems=20)
    combo.setAccessibleName(name)
    combo.setMinimumContentsLength(30)
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return combo


def _fill(combo: QComboBox, texts: Iterable[str], current: int = 0) -> None:
    combo.clear()
    combo.addItems(list(texts))
    combo.setCurrentIndex(current)


class _Question(QDialog):
    """A form that stays open, with the reason, while its answer is refused."""

    def __init__(self, parent: QWidget, title: str, about: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("n" * 60))
        self.rows, self.complaint = QFormLayout(self), plain_label(wrap=True)
        self.rows.addRow(plain_label(about, wrap=True))
        colour_label(self.complaint, theme().error)

    def add_combo(self, label: str) -> QComboBox:
        self.rows.addRow(label, combo := _combo(label))
        return combo

    def ask(self, apply: Callable[[], None]) -> None:
        self._apply = apply
        self.rows.addRow(self.complaint)
        self.rows.addRow(ok_and_cancel(self)[0])
        self.open()

    def accept(self) -> None:
        try:
            self._apply()
        except ZuglaufError as error:
            self.complaint.setText(str(error))
            self.adjustSize()
        else:
            super().accept()


def namesakes(project: Project, line_id: str, other_id: str) -> list[tuple[Node, Node]]:
    """Stations of one name on two lines, which are not yet one junction."""
    node, other = project.network.node, project.line(other_id)
    named = {each.name.casefold(): (other_id, each.id) for each in other.stations}
    pairs = (
        ((line_id, e.id), named.get(e.name.casefold())) for e in project.line(line_id).stations
    )
    return [(one, twin) for one, twin in pairs if twin and node(*one) != node(*twin)]


def proposed_join(project: Project, first: Node | str) -> tuple[Node, Node]:
    """Namesakes, best on this line or at this station; or else another line's first station."""
    line_id = first if isinstance(first, str) else first[0]
    ids = sorted((line.id for line in project.network_lines), key=lambda each: each != line_id)
    twins = [pair for two in permutations(ids, 2) for pair in namesakes(project, *two)]
    if isinstance(first, str) or line_id not in ids:
        first = twins[0][0] if twins else (ids[0], project.line(ids[0]).stations[-1].id)
    own = {arm.line_id for arm in project.network.arms(*first)}
    other = project.line(next((each for each in ids if each not in own), ids[1]))
    return next(
        (pair for pair in twins if pair[0] == first), (first, (other.id, other.stations[0].id))
    )


class JoinDialog(_Question):
    """Asks for a station on each of two lines, and which way trains run through."""

    def __init__(
        self,
        parent: QWidget,
        project: Project,
        nodes: tuple[Node, Node],
        join: Callable[[Node, Node, bool], None],
    ) -> None:
        about = tr(
            "The two stations become one, with the name of the first and the tracks of both."
        )
        super().__init__(parent, tr("Join lines"), about)
        self._project, self._lines = project, project.network_lines
        self.lines, self.stations = list[QComboBox](), list[QComboBox]()
        for nth, label in enumerate((tr("Line"), tr("Other line"))):
            self.lines.append(self.add_combo(label))
            self.stations.append(self.add_combo(tr("Station")))
            _fill(self.lines[nth], (each.name for each in self._lines))
            self._show(nth, nodes[nth])
            self.lines[nth].activated.connect(lambda _, nth=nth: self._propose(nth))
            self.stations[nth].activated.connect(self._word)
        self.ways = [QRadioButton(), QRadioButton()]
        for way in self.ways:
            self.rows.addRow(way)
        self._word()
        self.ask(lambda: join(*self._nodes, self._turned[self.ways[1].isChecked()]))

    @property
    def _nodes(self) -> tuple[Node, Node]:
        one, other = (
            (line.id, line.stations[station.currentIndex()].id)
            for choice, station in zip(self.lines, self.stations, strict=True)
            for line in [self._lines[choice.currentIndex()]]
        )
        return one, other

    def _show(self, nth: int, node: Node) -> None:
        line = self._project.line(node[0])
        self.lines[nth].setCurrentIndex(self._lines.index(line))
        _fill(
            self.stations[nth], (each.name for each in line.stations), line.station_index[node[1]]
        )

    def _propose(self, changed: int) -> None:
        lines = [self._lines[each.currentIndex()] for each in self.lines]
        self._show(changed, (lines[changed].id, lines[changed].stations[0].id))
        for pair in namesakes(self._project, lines[0].id, lines[1].id)[:1]:
            for nth, node in enumerate(pair):
                self._show(nth, node)
        self._word()

    def _word(self) -> None:
        ways = ways_to_join(self._project, *self._nodes)
        self._turned = [turned for _, turned in ways]
        for button, (text, _) in zip(self.ways, ways, strict=True):
            button.setText(menu_text(text))
        self.ways[0].setChecked(True)
        self.complaint.clear()


def ways_between(project: Project, origin: Node, destination: Node) -> list[Way]:
    if project.network.node(*origin) == project.network.node(*destination):
        raise ZuglaufError(tr("Choose two different stations."))
    if ways := choices(project, origin, destination):
        return ways
    a, b = (station_name(project, each) for each in (origin, destination))
    raise ZuglaufError(tr("No joined lines lead from {a} to {b}.", a=a, b=b))


class WayDialog(_Question):
    """Asks from where to where, and by which way if there are several."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        project: Project,
        ends: tuple[Node, Node],
        take: Callable[[Path], None],
    ) -> None:
        super().__init__(parent, title, tr("Choose the stations at its two ends."))
        self._project, node = project, project.network.node
        ids = dict.fromkeys([line.id for line in project.network_lines] + [end[0] for end in ends])
        stations = (node(each, at) for each in ids for at in project.line(each).station_ids)
        self._nodes = list(dict.fromkeys(stations))
        names = [f"{station_name(project, n)} · {project.line(n[0]).name}" for n in self._nodes]
        self.ends = [self.add_combo(tr("From")), self.add_combo(tr("To"))]
        self.via = self.add_combo(tr("Via"))
        for combo, end in zip(self.ends, ends, strict=True):
            _fill(combo, names, self._nodes.index(node(*end)))
            combo.activated.connect(self._offer_ways)
        self._offer_ways()
        self.ask(lambda: take(self._ways()[self.via.currentIndex()].path))

    def _ways(self) -> list[Way]:
        return ways_between(self._project, *(self._nodes[e.currentIndex()] for e in self.ends))

    def _offer_ways(self) -> None:
        try:
            ways, complaint = self._ways(), ""
        except ZuglaufError as error:
            ways, complaint = [], str(error)
        self.complaint.setText(complaint)
        _fill(self.via, map(self._told, ways))
        self.rows.setRowVisible(self.via, len(ways) > 1)

    def _told(self, way: Way) -> str:
        project = self._project
        lines = [project.line(each) for each in dict.fromkeys(way.path.line_ids)]
        name = station_name(project, way.via) if way.via else ", ".join(e.name for e in lines)
        reverses = [tr("with reversing")] * bool(way.reversals)
        return " · ".join([name, lines[0].measures.distance.text(way.length_m), *reverses])
