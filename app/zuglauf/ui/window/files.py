"""The window's project file: new, open, save, and never losing work."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMessageBox, QWidget

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.files import user_folder
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_date
from zuglauf.model.edits.land.site import saving_notes
from zuglauf.model.edits.project import new_project
from zuglauf.model.project import Project
from zuglauf.store.claim import UNKNOWN, Claim, digest_of
from zuglauf.store.recovery import Recovery, abandoned
from zuglauf.store.shipped import example
from zuglauf.ui.appearance import chosen_language
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import Job, Urgency
from zuglauf.ui.widgets.dialogs import Button, ask, choose_file, in_background, settings
from zuglauf.ui.window.own_catalogue import OwnCatalogue
from zuglauf.workspace import PROJECT_SUFFIX, is_project_file

_log = logging.getLogger(__name__)
_MOST_RECENT = 8
_QUESTION = QMessageBox.Icon.Question


def recent_files() -> list[Path]:
    stored = settings().value("recent", [])
    names = [stored] if isinstance(stored, str) else stored if isinstance(stored, list) else []
    return [Path(name) for name in names]


def last_file() -> Path | None:
    return next(filter(Path.is_file, recent_files()[:1]), None)


def _remember(path: Path) -> None:
    paths = [path, *(each for each in recent_files() if each != path)]
    settings().setValue("recent", [str(each) for each in paths[:_MOST_RECENT]])


def speaking_our_language(project: Project) -> Project:
    """A new project with its sheets set to the window's language."""
    return replace(project, sheets=replace(project.sheets, language=chosen_language()))


def example_project(*name: str) -> Project:
    """An example, by default the first, with its categories named as a new project's would be."""
    project = speaking_our_language(example(*name))
    categories = tuple(replace(each, name=tr(each.name)) for each in project.categories)
    return replace(project, categories=categories)


def _about_change(path: Path, digest: str) -> str:
    if digest == UNKNOWN:
        return tr(
            "The recovered work does not show whether {path} was saved from elsewhere meanwhile.",
            path=path,
        )
    return tr(
        "{path} was changed by another window or program since it was opened here.", path=path
    )


def _is_of_the_site(path: Path) -> bool:
    """Whether it is terrain or a map image."""
    if path.suffix.lower() == PROJECT_SUFFIX:
        return False
    from zuglauf.ui.terrain.commands import SiteFiles

    return not SiteFiles.among([path]).others


def _read(path: Path) -> Project:
    from zuglauf.store.project_file import read_project

    _log.info("Opening %s", path)
    return read_project(path)


def blank_project() -> Project:
    return speaking_our_language(new_project(tr("Untitled")))


class Files(QObject):
    """Ties the document to its file, and keeps a copy of unsaved work for recovery."""

    _recovery_failed = Signal(str)

    def __init__(self, window: QWidget, document: Document, complaints: list[str]) -> None:
        """`complaints` are shown once the window is up."""
        super().__init__(window)
        self._window, self._document, self._complaints = window, document, complaints
        self._claim: Claim | None = None
        self._catalogue = OwnCatalogue(document)
        self._recovery = Recovery(user_folder(), self._recovery_failed.emit)
        self._recovery_failed.connect(document.refused)
        self._cut_terrain_id = ""  # of which the user knows that only a part is saved
        self._kept: Project | None = None
        self._draft: Project | None = None
        document.drafted.connect(self._take_draft)
        self._keeping = Job(self, self._keep, Urgency.AFTER_DRAG)  # a drag is an edit once it ends
        for signal in (document.changed, document.file_changed, document.history.indexChanged):
            signal.connect(self._keeping.request)

    def _take_draft(self, draft: Project | None) -> None:
        self._draft = draft
        self._keeping.request()

    def _keep(self) -> None:
        document = self._document
        wanted = self._draft or (document.project if document.is_modified else None)
        if wanted is self._kept:
            return
        self._kept = wanted
        if wanted:
            self._recovery.keep(
                wanted, document.path, self._claim.digest if self._claim else UNKNOWN
            )
        else:
            self._recovery.discard()

    @contextmanager
    def telling(self) -> Iterator[None]:
        """Tell of trouble with a file in a box: it is too important for a notice that fades."""
        try:
            yield
        except ZuglaufError as error:
            _log.info("Refused: %s", error)
            ask(self._window, str(error))

    def begin(self, path: Path | None) -> None:
        """Start with work that a crash left, the file asked for, or the last one used."""
        for complaint in self._complaints:
            ask(self._window, complaint)
        self._offer_recovery()
        if path:
            self.open(path)
        elif not self._document.is_modified and (last := last_file()):
            self.open(last)

    def _offer_recovery(self) -> None:
        for left in abandoned(user_folder()):
            question = tr(
                "Zuglauf ended on {time} with unsaved changes to “{name}”. Recover them?",
                time=format_date(left.time.astimezone()),
                name=left.name,
            )
            names = {Button.Yes: tr("Recover"), Button.Cancel: tr("Ask me next time")}
            buttons = Button.Yes | Button.Discard | Button.Cancel
            answer = ask(self._window, question, buttons, _QUESTION, names)
            if answer == Button.Discard:
                left.discard()
            elif answer == Button.Yes:
                _log.info("Recovering %s", left.name)
                with self.telling():
                    self._take(left.project(), left.path, left.digest, modified=True)
                    # Only now: until our own copy is written, this one is all there is.
                    if self._recovery.flush():
                        left.discard()
                    return

    def _take(
        self,
        project: Project,
        path: Path | None = None,
        digest: str = UNKNOWN,
        *,
        modified: bool = False,
    ) -> None:
        self._claim_file(path, digest)
        self._document.load(project, path, modified=modified)

    def _claim_file(self, path: Path | None, digest: str = UNKNOWN) -> None:
        if self._claim:
            self._claim.release()
        self._claim = Claim(path, user_folder(), digest) if path else None

    def may_discard(self) -> bool:
        if not self._document.is_modified:
            return True
        path = self._document.path
        name = path.stem if path else self._document.project.name
        question = tr("Save the changes to “{name}”?", name=name)
        buttons = Button.Save | Button.Discard | Button.Cancel
        answer = ask(self._window, question, buttons, _QUESTION)
        return self.save() if answer == Button.Save else answer == Button.Discard

    def new(self) -> None:
        if self.may_discard():
            self._take(blank_project())

    def open_example(self, name: str) -> None:
        if self.may_discard():
            self._take(example_project(name))

    def choose_and_open(self) -> None:
        from zuglauf.exchange.reading import PATTERNS

        filters = (
            f"{tr('Projects and lines')} (*{PROJECT_SUFFIX} {PATTERNS})",
            f"{tr('All files')} (*)",
        )
        if path := choose_file(self._window, tr("Open"), filters):
            self.open(path)

    def open(self, path: Path) -> None:
        """Open a project. A file of another program becomes a new one."""
        path = path.absolute()
        with self.telling():
            if _is_of_the_site(path):
                if self.may_discard():
                    self._take(blank_project())
                    self.take_all([path])
            elif not is_project_file(path):
                self._import(path, blank_project(), self._take_imported)
            elif self.may_discard():
                digest = digest_of(path)  # first, so that a save during the reading is noticed
                project = in_background(self._window, tr("Opening…"), lambda _: _read(path))
                if project:
                    self._take(project, path, digest)
                    _remember(path)
                    self._warn_if_shared(path)

    def _warn_if_shared(self, path: Path) -> None:
        if self._claim and self._claim.shared:
            text = tr(
                "{path} is open in another window too. You will be asked before changes that "
                "were saved there are overwritten.",
                path=path,
            )
            ask(self._window, text)

    def _take_imported(self, project: Project, line_id: str) -> None:
        if self.may_discard():
            self._take(replace(project, name=project.line(line_id).name), modified=True)

    def choose_and_import(self) -> None:
        from zuglauf.exchange.reading import PATTERNS

        filters = (f"{tr('Lines, trains and vehicles')} ({PATTERNS})", f"{tr('All files')} (*)")
        if path := choose_file(self._window, tr("Import"), filters):
            self.take_all([path])

    def take_all(self, paths: list[Path]) -> None:
        """Take in files of any kind. Terrain comes before lines, which then get its ground."""
        from zuglauf.ui.terrain.commands import SiteCommands, SiteFiles

        files, site = SiteFiles.among(paths), SiteCommands(self._window, self._document)
        projects = [path for path in files.others if path.suffix.lower() == PROJECT_SUFFIX]
        for path in projects:
            self.take_in(path)
        site.add_terrain(files.terrain)
        site.add_maps(files.maps)
        for path in files.others:
            if path not in projects:
                self.take_in(path)

    def take_in(self, source: Path | str) -> None:
        """Import a file or the clipboard's text as one undo step. A project is opened instead."""

        def edit(project: Project, line_id: str) -> None:
            new = [
                t.id for t in project.trains_on(line_id) if t.id not in self._document.project.by_id
            ]
            self._document.edit(tr("Import"), project, None, tuple(new[:1]) or None, line_id)

        with self.telling():
            if isinstance(source, Path) and is_project_file(source):
                self.open(source)
            else:
                self._import(source, self._document.project, edit)

    def _import(
        self, source: Path | str, into: Project, take: Callable[[Project, str], None]
    ) -> None:
        _log.info("Importing %s", source if isinstance(source, Path) else "the clipboard")
        document = self._document
        line_id = document.line.id if into is document.project else into.lines[0].id
        from zuglauf.ui.importing.asking import ask_to_import  # on use, for a quicker start
        from zuglauf.ui.importing.notes import reminder

        if outcome := ask_to_import(self._window, document, source, into, line_id):
            before = document.project
            take(outcome.project, outcome.line_id)
            if document.project is not before and (warnings := reminder(outcome.notes)):
                document.told.emit(warnings)

    def save(self) -> bool:
        path = self._document.path
        if path is None:
            return self.save_as()
        if self._claim and self._claim.changed():
            question = _about_change(path, self._claim.digest)
            names = {Button.Save: tr("Save as…"), Button.Discard: tr("Overwrite")}
            buttons = Button.Save | Button.Discard | Button.Cancel
            answer = ask(self._window, question, buttons, names=names)
            if answer != Button.Discard:
                return answer == Button.Save and self.save_as()
        return self._save_to(path)

    def save_as(self) -> bool:
        document = self._document
        name = document.path.stem if document.path else document.project.name
        filters = [f"{tr('Zuglauf project')} (*{PROJECT_SUFFIX})"]
        path = choose_file(self._window, tr("Save as"), filters, name)
        return path is not None and self._save_to(path)

    def _save_to(self, path: Path) -> bool:
        project = self._document.project

        def write(_progress: object) -> str:
            from zuglauf.store.project_file import save_project  # SQLAlchemy takes a while to load

            save_project(project, path)
            return digest_of(path)

        with self.telling():
            digest = in_background(self._window, tr("Saving…"), write, may_cancel=False)
            self._claim_file(path, digest or UNKNOWN)
            self._document.mark_saved(project, path)
            _remember(path)
            self._document.told.emit(tr("Saved {path}.", path=path))
            self._warn_if_shared(path)
            self._tell_of_terrain(project)
            return True
        return False

    def _tell_of_terrain(self, project: Project) -> None:
        terrain_id = project.terrain.id if project.terrain else ""
        if terrain_id != self._cut_terrain_id and (notes := saving_notes(project)):
            self._cut_terrain_id = terrain_id
            ask(self._window, "\n".join(notes), icon=QMessageBox.Icon.Information)

    def close(self) -> bool:
        """Save or give up what is unsaved, and say whether the window may close."""
        try:
            self._catalogue.store()
        except ZuglaufError as error:
            question = tr("Your catalogue could not be saved. {cause}", cause=error)
            if ask(self._window, question, Button.Discard | Button.Cancel) != Button.Discard:
                return False
        if not self.may_discard():
            return False
        self._keeping.cancel()
        self._recovery.close()
        self._claim_file(None)
        return True
