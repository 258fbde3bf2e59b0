"""The catalogue panel: search, groups, and the effort of what is selected."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QMimeData, QSignalBlocker, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHBoxLayout,
    QLineEdit,
    QMenu,
    QSplitter,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from zuglauf.common.catalogue.words import vehicle_spellings, vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.core.vehicles.particulars import POWER_NAMES
from zuglauf.model.vehicles import Locomotive, Power, Vehicle
from zuglauf.store.shipped import shipped_vehicles
from zuglauf.ui.catalogue import commands
from zuglauf.ui.catalogue.effort_plot import EffortPlot
from zuglauf.ui.catalogue.settings import gradients_setting, load_setting
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.timetable.commands import VEHICLE_MIME, assign
from zuglauf.ui.widgets.live import Live
from zuglauf.ui.widgets.look import icon, plain_label, theme, tooltip

_ID = Qt.ItemDataRole.UserRole
_NAME = _ID + 1  # as it is stored
_KINDS = _ID + 2


class _Tree(QTreeWidget):
    def mimeData(self, items: Sequence[QTreeWidgetItem]) -> QMimeData:
        data = QMimeData()
        data.setData(VEHICLE_MIME, (self.currentItem() or items[0]).data(0, _ID).encode())
        return data


def _children(parent: QTreeWidgetItem) -> list[QTreeWidgetItem]:
    return [item for row in range(parent.childCount()) if (item := parent.child(row))]


def _squeezed(text: str) -> str:
    """A name as it is searched, so that "g81" finds the G 8.1."""
    return "".join(filter(str.isalnum, text.casefold()))


def _kinds(vehicle: Vehicle) -> list[str]:
    """The words besides its name that find a vehicle, in whichever group it stands."""
    if not isinstance(vehicle, Locomotive):
        return []
    return [tr(POWER_NAMES[vehicle.power]), *[tr("Multiple units")] * vehicle.multiple_unit]


def _groups(document: Document) -> list[tuple[str, Sequence[Vehicle]]]:
    engines = [each for each in shipped_vehicles() if isinstance(each, Locomotive)]

    usual = Power.STEAM, Power.DIESEL, Power.ELECTRIC
    units = [each for each in engines if each.multiple_unit and each.power in usual]

    def of(power: Power) -> tuple[str, list[Locomotive]]:
        alike = (each for each in engines if each.power == power)
        return tr(POWER_NAMES[power]), [
            e for e in alike if not e.multiple_unit or power not in usual
        ]

    return [
        (tr("In this project"), document.project.vehicles),
        (tr("My catalogue"), document.own_vehicles),
        *map(of, usual),
        (tr("Multiple units"), units),
        *(of(power) for power in Power if power not in usual),
        (
            tr("Coaches and wagons"),
            [v for v in shipped_vehicles() if not isinstance(v, Locomotive)],
        ),
    ]


class CataloguePanel(QWidget):
    """Lists all vehicles, to find, compare, copy and change them."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._listed: object = None
        self._plotted: object = None
        self.search = QLineEdit(placeholderText=tr("Search…"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search…"))
        self.search.textChanged.connect(self._filter)
        self.setFocusProxy(self.search)
        self.tree = tree = _Tree()
        tree.setAccessibleName(tr("Locomotives"))
        tree.setHeaderHidden(True)
        tree.setIndentation(12)
        tree.setDragEnabled(True)
        tree.setUniformRowHeights(True)
        tree.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        tree.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        tree.itemSelectionChanged.connect(self._chosen)
        tree.itemClicked.connect(self._chosen)  # it may be selected here still, but not shown
        self.plot = EffortPlot(document)
        self.gradients = gradients_setting(document, "")
        self.load = load_setting(document, "300")
        self._gradient_unit, self._load_unit = plain_label(), plain_label()
        self._theme = theme()
        self._lay_out(self._make_actions())
        tree.itemActivated.connect(self.assign_action.trigger)
        signals = (document.changed, document.selected, self.gradients.accepted, self.load.accepted)
        self.live = Live(self, self._refresh, *signals)

    def _make_actions(self) -> list[QAction]:
        document = self._document

        def action(text: str, picture: str, run: Callable[[Vehicle], None]) -> QAction:
            def triggered() -> None:
                with document.reporting():
                    run(self._vehicles()[0])

            made = QAction(text, self.tree)
            made.setData(picture)
            made.triggered.connect(triggered)
            self.tree.addAction(made)
            return made

        self.assign_action = action(
            tr("Give to the selected train"),
            "train",
            lambda v: assign(document, v, document.trains),
        )
        self._adopt = action(
            tr("Add to this project"), "", partial(commands.add_to_project, document)
        )
        self.copy_action = action(
            tr("Copy to my catalogue"), "copy", partial(commands.copy, document)
        )
        self.delete_action = action(tr("Delete"), "delete", partial(commands.delete, document))
        self.delete_action.setShortcut(QKeySequence(Qt.Key.Key_Delete))
        self.delete_action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.new_menu = QMenu(tr("New vehicle"), self)
        self.new_menu.menuAction().setData("add")
        for text, template in commands.templates():
            self.new_menu.addAction(text, partial(commands.copy, document, template))
        self.new_menu.addSeparator()
        self.new_menu.addAction(tr("From a file…"), document.import_wanted.emit)
        self._pictured = [
            self.new_menu.menuAction(),
            self.copy_action,
            self.delete_action,
            self.assign_action,
        ]
        return self._pictured

    def _lay_out(self, actions: list[QAction]) -> None:
        buttons = QHBoxLayout()
        for action in actions:
            action.setIcon(icon(action.data()))
            button = QToolButton(autoRaise=True)
            button.setDefaultAction(action)
            button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
            buttons.addWidget(button)
        buttons.addStretch()
        settings, lower = QHBoxLayout(), QWidget()
        for widget, stretch in (
            (self.gradients, 3),
            (self._gradient_unit, 0),
            (self.load, 2),
            (self._load_unit, 0),
        ):
            settings.addWidget(widget, stretch)
        below = QVBoxLayout(lower)
        below.setContentsMargins(0, 0, 0, 0)
        below.addWidget(self.plot, 1)
        below.addLayout(settings)
        splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.addWidget(self.tree)
        splitter.addWidget(lower)
        splitter.setSizes([400, 220])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(3, 0, 0, 3)
        layout.setSpacing(3)
        layout.addWidget(self.search)
        layout.addLayout(buttons)
        layout.addWidget(splitter)

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance("n" * 30), 500)

    def _headings(self) -> list[QTreeWidgetItem]:
        return _children(self.tree.invisibleRootItem())

    def items(self) -> list[QTreeWidgetItem]:
        return [item for group in self._headings() for item in _children(group)]

    def _vehicles(self) -> list[Vehicle]:
        """The selected vehicles, the current first."""
        items = sorted(
            self.tree.selectedItems(), key=lambda item: item is not self.tree.currentItem()
        )
        return [vehicle for item in items if (vehicle := self._document.vehicle(item.data(0, _ID)))]

    def _chosen(self) -> None:
        for vehicle in self._vehicles()[:1]:
            self._document.select(Subject(Part.VEHICLE, vehicle.id))
        self.live.now()

    def _fill(self) -> None:
        groups = _groups(self._document)
        listed = [
            [(each.id, each.name, each.source, _kinds(each)) for each in vehicles]
            for _, vehicles in groups
        ]
        if listed == self._listed:
            return
        self._listed, tree = listed, self.tree
        scrolled = tree.verticalScrollBar().value()
        closed = {group.text(0) for group in self._headings() if not group.isExpanded()}
        tree.clear()
        for name, vehicles in groups:
            group = QTreeWidgetItem(tree, [name])
            group.setFlags(Qt.ItemFlag.ItemIsEnabled)
            font = group.font(0)
            font.setBold(True)
            group.setFont(0, font)
            for vehicle in vehicles:
                item = QTreeWidgetItem(group, [vehicle_text(vehicle.name)])
                item.setData(0, _ID, vehicle.id)
                item.setData(0, _NAME, vehicle.name)
                item.setData(0, _KINDS, _kinds(vehicle))
                item.setToolTip(
                    0,
                    tooltip(
                        f"{vehicle_text(vehicle.name)}\n{vehicle_text(vehicle.source)}".strip()
                    ),
                )
            group.setExpanded(name not in closed)
        self._filter()
        tree.verticalScrollBar().setValue(scrolled)

    def _filter(self) -> None:
        wanted = _squeezed(self.search.text())
        for group in self._headings():
            items = _children(group)
            for item in items:
                names = (
                    *vehicle_spellings(item.data(0, _NAME)),
                    *item.data(0, _KINDS),
                    group.text(0),
                )
                item.setHidden(all(wanted not in _squeezed(each) for each in names))
            group.setHidden(all(item.isHidden() for item in items))
            group.setExpanded(group.isExpanded() or bool(wanted))

    def _refresh(self) -> None:
        document, tree = self._document, self.tree
        subject, train = document.subject, document.train
        with QSignalBlocker(tree):
            self._fill()
            chosen = [vehicle.id for vehicle in self._vehicles()]
            if subject.part == Part.VEHICLE and subject.id not in chosen:
                item = next(item for item in self.items() if item.data(0, _ID) == subject.id)
                if item.isHidden():
                    self.search.clear()
                tree.setCurrentItem(item)
            elif subject.part == Part.TRAIN:
                tree.clearSelection()
        vehicles = self._vehicles()
        home = commands.home_of(document, vehicles[0]) if vehicles else None
        self.assign_action.setEnabled(bool(vehicles and train))
        self.copy_action.setEnabled(bool(vehicles))
        self._adopt.setEnabled(home not in (None, commands.Home.PROJECT))
        self.delete_action.setEnabled(home not in (None, commands.Home.SHIPPED))
        if theme() is not self._theme:  # a new icon has the whole window laid out again
            self._theme = theme()
            for action in self._pictured:
                action.setIcon(icon(action.data()))
        locomotives = [vehicle for vehicle in vehicles if isinstance(vehicle, Locomotive)]
        if not locomotives and train and train.locomotive_id:
            locomotives = [document.project.locomotive(train.locomotive_id)]
        self.gradients.suggest("0; 1:100; 1:40" if document.line.imperial else "0; 10; 25")
        shown = (
            locomotives,
            self.gradients.value,
            self.load.value,
            theme(),
            document.line.measures,
        )
        if shown != self._plotted and not self.plot.drag:
            self._plotted = shown
            self._gradient_unit.setText(document.line.measures.gradient.unit)
            self._load_unit.setText(document.line.measures.mass.unit)
            self.plot.show_locomotives(*shown[:3])
