"""Problems that the engineer has looked at and takes responsibility for."""

from dataclasses import dataclass

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.model.support.checks import check_range

_LONGEST_REMARK = 1000


@dataclass(frozen=True)
class Acceptance:
    """One accepted problem. It covers nothing that is worse, elsewhere or of other trains."""

    kind: str  # of the problem, as `check` names it
    line_id: str
    place: str  # where on the line, in terms that outlast edits elsewhere
    train_ids: tuple[str, ...]
    extent: float  # how bad it was when it was accepted, in the unit of its kind
    remark: str

    def __post_init__(self) -> None:
        check_range(mark("The figure"), self.extent, -1e12, 1e12)
        if not 0 < len(self.remark.strip()) <= _LONGEST_REMARK:
            raise ZuglaufError(
                tr("A remark needs from 1 to {count} characters.", count=_LONGEST_REMARK)
            )
