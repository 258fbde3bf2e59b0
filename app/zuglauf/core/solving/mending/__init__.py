"""Why no timetable exists, and the least that mends it.

The `survey` gives bounds and likely places, and `works` what can be built at a `Site`. Only the
planner, in `Trials`, says what works. `search` looks for a `Mending` of each kind.
"""

from zuglauf.core.solving.mending.applying import applied, as_variant, variant_notes
from zuglauf.core.solving.mending.explaining import reasons
from zuglauf.core.solving.mending.proposal import Mending, MendingKind
from zuglauf.core.solving.mending.search import mendings

__all__ = [
    "Mending",
    "MendingKind",
    "applied",
    "as_variant",
    "mendings",
    "reasons",
    "variant_notes",
]
