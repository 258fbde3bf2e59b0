"""Pure edits of the runs that were recorded for a project's trains."""

from dataclasses import replace

from zuglauf.model.edits.project import upsert, without
from zuglauf.model.project import Project
from zuglauf.model.traction.recording import Recording


def recordings_of(project: Project, train_id: str) -> list[Recording]:
    return [each for each in project.recordings if each.train_id == train_id]


def put_recording(project: Project, recording: Recording) -> Project:
    return replace(project, recordings=upsert(project.recordings, recording))


def remove_recording(project: Project, recording_id: str) -> Project:
    return replace(project, recordings=without(project.recordings, recording_id))
