"""Reading a recorded run from whichever kind of file holds it."""

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.formats.recorded.gpx import gpx_samples
from zuglauf.exchange.formats.recorded.samples import log_of
from zuglauf.exchange.formats.recorded.table import table_samples
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.traction.run_log import RunLog

PATTERNS = "*.gpx *.csv *.tsv *.txt *.xlsx *.xls *.ods"


def read_log(content: object, name: str, notes: list[str]) -> RunLog:
    """The run in a parsed file."""
    if isinstance(content, Tag) and content.name.lower() == "gpx":
        return log_of(name, gpx_samples(content, notes), notes)
    if isinstance(content, dict):
        return log_of(name, table_samples(content, notes), notes)
    raise ZuglaufError(tr("A recorded run is a GPX track or a table."))
