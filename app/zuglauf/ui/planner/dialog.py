"""Plan a service: the question, its answer, and taking that into the project."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFrame,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.core.solving.asking.inquiry import Inquiry, brought_home
from zuglauf.core.solving.asking.words import is_proved_none
from zuglauf.core.solving.mending import Mending, as_variant, variant_notes
from zuglauf.core.solving.planner import Outcome
from zuglauf.model.project import Project
from zuglauf.ui.document import Document
from zuglauf.ui.planner.answer_view import AnswerView
from zuglauf.ui.planner.question_form import QuestionForm
from zuglauf.ui.widgets.dialogs import without_icons
from zuglauf.ui.widgets.look import colour_label, plain_label, theme
from zuglauf.ui.widgets.own_process import in_own_process

_BELOW_BARS_PX = 70


@dataclass
class _Answer:
    basis: Project  # of which alone it holds
    inquiry: Inquiry
    outcome: Outcome
    proposals: list[Mending] = field(default_factory=list)


class PlanDialog(QDialog):
    """It leaves the window open to use, so that the preview can be looked over."""

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self.setWindowTitle(tr("Plan a service"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._window, self._document = window, document
        self._answer: _Answer | None = None
        self._is_touched = self._is_over = False
        self.form, self.answer = QuestionForm(document), AnswerView()
        self.complaint = plain_label(wrap=True)
        self._fitting = QTimer(self, singleShot=True)
        self._fitting.timeout.connect(self._fit)
        self._lay_out()
        self.form.edited.connect(self._forget)
        self.form.resized.connect(self._fitting.start)
        self.answer.assumed.turned.connect(self._fitting.start)
        self.answer.chosen.connect(self._show_state)
        document.history.indexChanged.connect(self._follow)  # not at each move of a drag
        document.replaced.connect(self._give_up)
        self._show_state()
        self.resize(self.fontMetrics().horizontalAdvance("n" * 66), self.height())
        self._fit()
        self.move(window.mapToGlobal(QPoint(window.width() - self.width() - 8, _BELOW_BARS_PX)))
        self.show()
        for entries in list(self.form.grid.entries.values())[:1]:
            entries[0].setFocus()
            entries[0].selectAll()

    def _lay_out(self) -> None:
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)

        def button(text: str, act: Callable[[], None]) -> QPushButton:
            made = buttons.addButton(text, QDialogButtonBox.ButtonRole.ActionRole)
            made.clicked.connect(lambda: self._attempt(act))
            return made

        self._planning = button(tr("Find a timetable"), self._plan)
        self._varying = button(tr("Make a variant"), self._make_variant)
        self._applying = button(tr("Apply"), self._apply)
        without_icons(buttons.buttons())
        colour_label(self.complaint, theme().error)
        self._body, self._scroll = QWidget(), QScrollArea(widgetResizable=True)
        body = QVBoxLayout(self._body)
        body.setContentsMargins(0, 0, 0, 0)
        body.addWidget(self.form)
        body.addWidget(self.answer)
        body.addStretch()
        self._scroll.setWidget(self._body)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._layout = QVBoxLayout(self)
        for each in (self._scroll, self.complaint, buttons):
            self._layout.addWidget(each)

    def _fit(self) -> None:
        """As high as what it holds, and no higher than the window: then it scrolls."""
        margins, bar = self._layout.contentsMargins(), self._scroll.verticalScrollBar()
        aside = margins.left() + margins.right() + bar.sizeHint().width()
        least = self._body.minimumSizeHint().width() + aside
        width = max(self.width(), least, self._layout.minimumSize().width())
        rest = self._layout.totalHeightForWidth(width) if self.complaint.isVisibleTo(self) else 0
        rest = (rest or self._layout.sizeHint().height()) - self._scroll.sizeHint().height()
        wanted = self._body.heightForWidth(width - aside) + rest + 2
        self.resize(width, min(wanted, self._window.height() - _BELOW_BARS_PX - 40))

    @property
    def _proposal(self) -> Mending | None:
        proposals = self._answer.proposals if self._answer else []
        return proposals[self.answer.choices.checkedId()] if proposals else None

    def _planned(self) -> Project | None:
        """The project that is on offer."""
        answer, proposal = self._answer, self._proposal
        if answer is None or answer.basis is not self._document.project:
            return None
        planned = (proposal or answer).outcome.project
        return planned and brought_home(planned, answer.basis)

    def _show_state(self) -> None:
        answer, proposal, planned = self._answer, self._proposal, self._planned()
        is_stale = answer is not None and answer.basis is not self._document.project
        self.answer.setVisible(answer is not None)
        self.answer.setEnabled(not is_stale)
        self._complain(tr("The project has changed since. Find a timetable again.") * is_stale)
        self._varying.setVisible(proposal is not None)
        for button in (self._varying, self._applying):
            button.setEnabled(planned is not None)
        offered = self._varying if proposal else self._applying
        (offered if planned else self._planning).setDefault(True)
        if answer:
            notes = (proposal or answer).outcome.notes
            self.answer.show_notes(
                [*answer.inquiry.notes, *(proposal.notes if proposal else ()), *notes]
            )
        self._document.show_preview(planned)

    def _complain(self, text: str) -> None:
        self.complaint.setText(text)
        self.complaint.setVisible(bool(text))
        self._fitting.start()

    def _attempt(self, act: Callable[[], None]) -> None:
        try:
            act()
        except ZuglaufError as error:
            self._complain(str(error))

    def _forget(self) -> None:
        """The answer is no longer that of the question."""
        self._answer, self._is_touched = None, True
        self._show_state()

    def _follow(self) -> None:
        if not self._is_over:
            self.form.follow()
            self._show_state()

    def _plan(self) -> None:
        self._forget()
        self.form.follow()
        basis, inquiry = self._document.project, self.form.inquiry()
        outcome = in_own_process(self, tr("Seeking a timetable…"), inquiry.answer)
        if outcome is None:
            return
        for fold in self.form.folds:
            fold.fold(folded=True)
        self._answer = answer = _Answer(basis, inquiry, outcome)
        self.answer.show_proposals([])
        self.answer.show_outcome(outcome, inquiry.planning, ())
        self._show_state()
        if is_proved_none(outcome):
            self._explain(answer)

    def _explain(self, answer: _Answer) -> None:
        """Each search can be cancelled without losing what the one before has found."""
        inquiry = answer.inquiry
        show = partial(self.answer.show_outcome, answer.outcome, inquiry.planning)
        if (reasons := in_own_process(self, tr("Seeking the reasons…"), inquiry.reasons)) is None:
            return
        show(reasons)
        self._fitting.start()
        found = in_own_process(self, tr("Seeking what would mend it…"), inquiry.proposals)
        if found is not None:
            answer.proposals = found
            more = tr("What would mend it:") if found else tr("No remedy was found in the time.")
            show([*reasons, "", more])
            self.answer.show_proposals(found)
            self._show_state()

    def _apply(self) -> None:
        if (planned := self._planned()) is not None:
            self._take(planned)

    def _make_variant(self) -> None:
        if self._answer and (proposal := self._proposal) and self._planned():
            basis = self._answer.basis
            asked = replace(basis, study=self._answer.inquiry.project.study)
            varied = as_variant(asked, proposal)
            self._take(varied, varied.lines[len(basis.lines)].id)
            if notes := variant_notes(asked, proposal):
                self._document.told.emit("\n".join(notes))

    def _take(self, project: Project, line_id: str | None = None) -> None:
        self._is_over = True
        self._document.accept(tr("Plan a service"), project, line_id)
        self.accept()

    def _give_up(self) -> None:
        self._is_over = True
        self.reject()

    def done(self, result: int) -> None:
        """A question that was not answered to the user's liking is kept all the same."""
        document, is_kept = self._document, self._is_touched and not self._is_over
        self._is_over, self._answer = True, None
        document.show_preview(None)
        if is_kept:
            with suppress(ZuglaufError):  # half typed
                asked = replace(document.project, study=self.form.study())
                document.accept(tr("Change the planner's wishes"), asked)
        super().done(result)
