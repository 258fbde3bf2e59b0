"""A length of line on the clipboard, as JSON that is checked like any file."""

import json

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.limits import MAX_FILE_BYTES, check_size
from zuglauf.model.edits.piece import LinePiece
from zuglauf.model.support.plain import from_plain, to_plain

MIME_TYPE = "application/x-zuglauf-line-piece+json"
_VERSION = 1


def write_piece(piece: LinePiece) -> bytes:
    return json.dumps({"version": _VERSION, "piece": to_plain(piece)}).encode()


def read_piece(content: bytes) -> LinePiece:
    check_size(len(content), MAX_FILE_BYTES)
    try:
        document = json.loads(content)
        version, plain = document["version"], document["piece"]
    except (ValueError, RecursionError, KeyError, TypeError) as error:
        raise ZuglaufError(tr("The file is damaged ({cause}).", cause=str(error))) from error
    if version != _VERSION:
        raise ZuglaufError(tr("It was copied in another version of Zuglauf."))
    return from_plain(plain, LinePiece)
