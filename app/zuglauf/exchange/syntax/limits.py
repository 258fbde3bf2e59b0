"""How much a file may hold. Each limit is far above real use."""

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_beyond, parse_number

MAX_FILE_BYTES = 64 * 2**20
MAX_YAML_BYTES = 16 * 2**20
MAX_UNPACKED_BYTES = 256 * 2**20
MAX_ROWS = 500_000
MAX_COLUMNS = 1000
MAX_LINE_LENGTH = 1_000_000
MAX_NESTING = 50
MAX_NODES = 2_000_000
MAX_FIGURE = 1e12
MAX_VALUE_LENGTH = 1000


def check_size(size_bytes: int, limit_bytes: int) -> None:
    if size_bytes > limit_bytes:
        raise ZuglaufError(tr("The file is larger than {size} MB.", size=limit_bytes // 2**20))


def check_extent(nodes: int, depth: int) -> None:
    if depth > MAX_NESTING:
        raise ZuglaufError(tr("It is nested more than {count} levels deep.", count=MAX_NESTING))
    if nodes > MAX_NODES:
        raise ZuglaufError(tr("It has more than {count} entries.", count=MAX_NODES))


def check_figure(value: float) -> float:
    """Refuse a figure that is absurdly large.

    No quantity comes near the limit, and below it no sum or product overflows.
    """
    if not abs(value) <= MAX_FIGURE:
        figure = format_beyond(value, -MAX_FIGURE, MAX_FIGURE)
        raise ZuglaufError(tr("{value} is too large to be meant.", value=figure))
    return value


def check_length(text: str) -> str:
    """Refuse an overlong name or figure: matching one against a pattern takes minutes."""
    if len(text) > MAX_VALUE_LENGTH:
        raise ZuglaufError(tr("It is longer than {count} characters.", count=MAX_VALUE_LENGTH))
    return text


def parse_figure(text: str) -> float:
    return check_figure(parse_number(check_length(text)))
