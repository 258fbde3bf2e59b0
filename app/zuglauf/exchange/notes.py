"""What an import tells the user. A note is plain text; a `Loss` is one that must not be missed."""


class Loss(str):
    """A note on something that was left out or guessed, and that may have changed a figure."""

    __slots__ = ()
