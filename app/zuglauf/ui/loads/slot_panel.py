"""Slot loads of every train, all locomotives on one slot, and a train's brakes."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from functools import partial
from itertools import accumulate

from PySide6.QtWidgets import QTabWidget

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.common.progress import Progress
from zuglauf.core.findings.applying import has_brake_figures, has_brake_trouble, has_slot_load
from zuglauf.core.findings.train import pilot_advice, slot_text, spare_text
from zuglauf.core.running.journey import Journey, journey_of
from zuglauf.core.running.line_loads import journey_braking
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.timetable.slot_loads import SlotLoad, least
from zuglauf.core.timetable.slots.search import slot_loads
from zuglauf.core.track.brakes import Footing
from zuglauf.core.traffic.pattern import PatternResult, TimedTrain
from zuglauf.core.vehicles.words.wagons import wagons_text
from zuglauf.model.project import Project
from zuglauf.sheets.ways import is_through, lines_between
from zuglauf.sheets.wording import footing_text, need_text, ruling_text
from zuglauf.ui.document import Document
from zuglauf.ui.pointing import point_out
from zuglauf.ui.scheduler import Job, Urgency
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.widgets.cell_table import Cell
from zuglauf.ui.widgets.dialogs import in_background
from zuglauf.ui.widgets.live import Live
from zuglauf.ui.widgets.look import theme
from zuglauf.ui.widgets.text_table import LazyRows, Table, TextTable


def _section(journey: Journey, first: int, last: int) -> str:
    """From one station to another. For a through train, with the lines whose rules hold there."""
    name = f"{journey.stations[first].name} – {journey.stations[last].name}"
    lines = lines_between(journey, first, last)
    return f"{name} · {', '.join(line.name for line in lines)}" if is_through(journey) else name


def _slot_cell(journey: Journey, slot: SlotLoad) -> Cell:
    tip = tr("Set by {reason}.", reason=slot.governed_by(journey.stations))
    over = slot.is_overloaded
    return Cell(
        slot_text(slot.slot_load_kg),
        tip,
        colour=theme().error if over else None,
        icon="error" * over,
    )


def _wagons_cell(project: Project, timed_train: TimedTrain, slot: SlotLoad) -> Cell:
    """The wagons that a slot load is worked out for: those that the train has there."""
    calls = timed_train.schedule.journey.calls[: slot.first + 1]
    loads = [timed_train.train.load, *(call.load for call in calls if call.stop and call.load)]
    text = wagons_text(project, loads[-1], slot.makeup.engines.locomotives[0])
    return Cell(text, text, left=True)


def _verdict(journey: Journey, slot: SlotLoad, slots: Sequence[SlotLoad]) -> list[Cell]:
    advice = " ".join(pilot_advice(journey, slots)) if slot.is_overloaded else ""
    return [
        Cell(
            spare_text(slot),
            tr("(slot load − load)/(slot load + locomotive)"),
        ),
        Cell(slot.governed_by(journey.stations), left=True),
        Cell(advice, colour=theme().error, left=True),
    ]


def _search_all(patterns: Sequence[PatternResult], progress: Progress) -> bool:
    for nth, pattern in enumerate(patterns):
        progress(nth, len(patterns))
        tuple(pattern.slots)
    return True


class SlotPanel(QTabWidget):
    """The Slot loads panel: how much trains can take and still keep their times."""

    def __init__(self, document: Document) -> None:
        super().__init__(documentMode=True)
        self._document, self._run_cache = document, RunCache()
        self._timed_trains: Sequence[TimedTrain] = ()
        self._starts: list[int] = []
        self._counts: dict[str, int] = {}  # of weight sections, by train
        self.sections, self.locomotives, self.brakes = tables = [
            TextTable(name)
            for name in (tr("All trains"), tr("Locomotives on this slot"), tr("Brakes"))
        ]
        for table, refresh in zip(
            tables, (self._show_sections, self._show_locomotives, self._show_brakes), strict=True
        ):
            self.addTab(table, table.accessibleName())
            table.horizontalHeader().setStretchLastSection(True)
            Live(table, refresh, document.analysed, document.selected, urgency=Urgency.AT_ONCE)
        live = Live(self.sections, self._show_sections, document.slot_search.found)
        self._after_drag = Job(self, live.invalidate, Urgency.AFTER_DRAG)
        self.sections.setSelectionBehavior(TextTable.SelectionBehavior.SelectRows)
        self.sections.clicked.connect(lambda index: self._locate(index.row()))
        self.sections.complete = self._complete

    def _complete(self, rows: Sequence[int]) -> bool:
        """Find these rows' slot loads, of which only those in view have been searched for."""
        while sought := self._sought(rows):
            if not in_background(self, tr("Calculating…"), partial(_search_all, sought)):
                return False
        self._show_sections()
        return True

    def _sought(self, rows: Sequence[int]) -> list[PatternResult]:
        places = {bisect_right(self._starts, row) - 1 for row in rows}
        patterns = (each.pattern for nth, each in enumerate(self._timed_trains) if nth in places)
        return [each for each in patterns if not each.has_slots_ready]

    def _slot_at(self, row: int) -> tuple[TimedTrain, SlotLoad | None]:
        """A row's train and its slot load, which is None while it is being searched for."""
        index = bisect_right(self._starts, row) - 1
        timed_train = self._timed_trains[index]
        if not self._document.slot_search.has_found(timed_train, before_times=True):
            return timed_train, None
        slots, nth = timed_train.pattern.slots, row - self._starts[index]
        return timed_train, slots[nth] if nth < len(slots) else None

    def _locate(self, row: int) -> None:
        timed_train, slot = self._slot_at(row)
        self._document.select(Subject(Part.TRAIN), (timed_train.train.id,))
        if slot is None:
            return
        journey = timed_train.schedule.journey
        ends = [journey.stations[index].position_m for index in (slot.bound.first, slot.bound.last)]
        spans_m, time_s = [(min(ends), max(ends))], timed_train.departure_s(slot.bound.first)
        point_out(self._document, journey.directed.line, spans_m, time_s)

    def _count_sections(self, running: Sequence[TimedTrain]) -> None:
        """Give each train its rows. In a drag, those out of view keep as many as they had."""
        counts, table = self._counts, self.sections
        if self._document.is_dragging:
            first = max(bisect_right(self._starts, table.rowAt(0)) - 1, 0)
            last = bisect_right(self._starts, table.rowAt(table.viewport().height()))
            for each in self._timed_trains[first : last or None]:
                counts.pop(each.train.id, None)
            self._after_drag.request()
        else:
            counts.clear()
        for train, pattern in running:
            if train.id not in counts:
                is_hauled = has_slot_load(pattern.schedule.journey)
                counts[train.id] = len(pattern.slots) if is_hauled else 0
        self._timed_trains = [each for each in running if counts[each.train.id]]
        self._starts = list(accumulate((counts[e.train.id] for e in self._timed_trains), initial=0))

    def _show_sections(self) -> None:
        document, result = self._document, self._document.result
        if result is None or document.analysis is None:
            self._timed_trains = ()
            self.sections.show_rows((), ())
            return
        project, mass = document.analysis.project, document.line.measures.mass
        self._count_sections(result.running)
        if result.running and not self._timed_trains:
            self.sections.show_rows([tr("Only trains that are hauled have a slot load.")], [])
            return

        def row(number: int) -> list[Cell]:
            timed_train, slot = self._slot_at(number)
            journey = timed_train.schedule.journey
            is_selected = timed_train.train.id in document.selection.train_ids
            train = Cell(timed_train.train.number, bold=is_selected, left=True)
            if slot is None:
                return [train, *[Cell("…")] * 5, Cell(""), Cell("")]
            return [
                train,
                Cell(_section(journey, slot.first, slot.last), left=True),
                Cell(mass.text(slot.makeup.load.mass_kg)),
                _slot_cell(journey, slot),
                *_verdict(journey, slot, timed_train.pattern.slots),
                _wagons_cell(project, timed_train, slot),
            ]

        heads = (
            tr("Train"),
            tr("Weight section"),
            tr("Load"),
            tr("Slot load"),
            tr("Spare"),
            tr("Set by"),
            "",
            tr("Worked out for"),
        )
        self.sections.show_rows(heads, LazyRows(self._starts[-1], row), stale=document.looks_stale)
        self.sections.fit_columns()

    def _show_locomotives(self) -> None:
        document, timed_train = self._document, self._document.timed_train
        if timed_train is None or document.analysis is None:
            self.locomotives.work_out(lambda: ([tr("Select a train.")], []))
        elif timed_train.schedule.journey.makeups and not has_slot_load(
            timed_train.schedule.journey
        ):
            self.locomotives.work_out(
                lambda: ([tr("Only trains that are hauled have a slot load.")], [])
            )
        else:
            compare = partial(self._compare_locomotives, document.analysis.project, timed_train)
            self.locomotives.work_out(compare, stale=document.looks_stale)

    def _compare_locomotives(self, project: Project, timed_train: TimedTrain) -> Table:
        schedule = timed_train.schedule
        rows, sections = [], list[str]()
        for locomotive in project.locomotives:
            journey = journey_of(project, timed_train.train, schedule.journey.directed, locomotive)
            slots = slot_loads(
                schedule,
                keep_margin=project.slot_keeps_margin,
                run_cache=self._run_cache,
                other=journey,
            )
            if has_slot_load(journey) and (worst := least(slots)):
                sections = [
                    _section(journey, slot.first, slot.last).replace(" – ", " –\n")
                    for slot in slots
                ]
                name = Cell(
                    vehicle_text(locomotive.name),
                    bold=locomotive.id == timed_train.train.locomotive_id,
                    left=True,
                )
                spare, reason, advice = _verdict(journey, worst, slots)
                rows.append(
                    [
                        name,
                        _slot_cell(journey, worst),
                        spare,
                        reason,
                        *(_slot_cell(journey, s) for s in slots),
                        advice,
                        _wagons_cell(project, timed_train, worst),
                    ]
                )
        heads = [
            timed_train.train.number,
            tr("Slot load"),
            tr("Spare"),
            tr("Set by"),
            *sections,
            "",
            tr("Worked out for"),
        ]
        return heads, rows

    def _show_brakes(self) -> None:
        document, timed_train = self._document, self._document.timed_train
        if timed_train is None:
            self.brakes.show_rows([tr("Select a train.")], [])
            return
        journey, measures = timed_train.schedule.journey, document.line.measures
        if not has_brake_figures(journey) and not has_brake_trouble(journey):
            text = tr("The brake table of 1901 is not applied to a modern train.")
            hint = tr(
                "To apply it, give the train a brake percentage, or ask for it under Project."
            )
            self.brakes.show_rows([text], [[Cell(hint, left=True)]])
            self.brakes.fit_columns()
            return
        speed, rows = measures.speed.rounded(0), []
        for braking in journey_braking(journey):
            section, allowed_ms = braking.section, braking.allowed_ms
            allows = Cell("–" if allowed_ms == math.inf else speed.text(allowed_ms or 0))
            if not braking.holds:
                allows = Cell(tr("cannot be held"), colour=theme().error, icon="error")
            rows.append(
                [
                    Cell(
                        _section(journey, *(journey.station_index[s.id] for s in section[:2])),
                        left=True,
                    ),
                    Cell(
                        f"{ruling_text(section)} {measures.gradient.unit}".strip(),
                        tr(
                            "The greatest difference in height over {length}.",
                            length=measures.length.rounded(0).text(1000),
                        ),
                    ),
                    Cell(speed.text(braking.speed_ms)),
                    Cell(
                        f"{need_text(braking.need)} %",
                        footing_text(braking.need.footing),
                        bold=True,
                    ),
                    Cell(
                        (tr("enough") if braking.holds and not braking.is_doubtful else "–")
                        if braking.percent is None
                        else f"{math.floor(braking.percent + 1e-9)} %"
                    ),
                    allows,
                    Cell(
                        ""
                        if braking.need.footing == Footing.TABLE
                        else f"* {footing_text(braking.need.footing)}",
                        left=True,
                    ),
                ]
            )
        heads = [
            timed_train.train.number,
            tr("Gradient for braking"),
            tr("Speed"),
            tr("Needed"),
            tr("Brake percentage"),
            tr("Brakes allow"),
            "",
        ]
        self.brakes.show_rows(heads, rows, stale=document.looks_stale)
        self.brakes.fit_columns()
