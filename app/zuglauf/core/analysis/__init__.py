"""A whole project worked out, reusing whatever an edit did not touch.

Trains are timed by way. Conflicts are then found trunk by trunk, among all trains that come there.
The results along a line or a corridor are put together from both when they are first asked for.
"""

from zuglauf.core.analysis.analyser import Analyser, analyse
from zuglauf.core.analysis.line_result import LineResult
from zuglauf.core.analysis.results import Analysis

__all__ = ["Analyser", "Analysis", "LineResult", "analyse"]
