"""Telling goods trains by the names that files give their categories."""

import re
from collections.abc import Sequence
from dataclasses import replace

from zuglauf.common.i18n import mark
from zuglauf.exchange.syntax.words import plain
from zuglauf.model.edits.project import new_project
from zuglauf.model.support.checks import new_id
from zuglauf.model.train import Category

AXLE_LIMITS_APPLY = mark(
    "The historical axle limits for goods trains (120 axles up to 45 km/h, down to 60 at 60 km/h) "
    "apply to these categories, unless the line gives its own “Most axles”: {names}."
)
_GOODS = re.compile(
    r"goods|freight|gue?ter|fracht|cargo|goederen|marchandises|uebergabe"
    r"|\b(fret|merci|mineral|gz|ng|dg|sg|ueg|gag)\b"
)
_CARRIES_PASSENGERS = re.compile("passenger|personen|mixed")


def names_goods(name: str) -> bool:
    """Whether a category's name says goods.

    A mixed train is none: it belongs in the public timetable.
    """
    words = plain(name)
    return bool(_GOODS.search(words)) and not _CARRIES_PASSENGERS.search(words)


def goods_category(name: str, categories: Sequence[Category]) -> Category:
    """A new goods category, set like the first of these for goods, or else like a new project's."""
    model = next(each for each in (*categories, *new_project(name).categories) if each.goods)
    return replace(model, name=name, id=new_id())
