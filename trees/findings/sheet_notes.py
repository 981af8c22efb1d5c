"""What a reader must be told about how a field sheet was estimated."""

from collections import Counter
from collections.abc import Iterator

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import sentence, words
from actcalc.method.words import NN_
from trees.method.heights import FittedHeights
from trees.method.measured import CarbonStock

IN_ROWS = NN_("%(reason)s That concerns one row.", "%(reason)s That concerns %(count)s rows.")
HEIGHTS_ESTIMATED = NN_(
    "The height of one tree was estimated from its diameter.",
    "The heights of %(count)s trees were estimated from their diameters.",
)
FITTED_TO = NN_(
    "The curve was fitted to the one measured height in this sheet.",
    "The curve was fitted to the %(count)s measured heights in this sheet.",
)
SPELLED_OUT = NN_(
    "An abbreviated name was read as %(names)s.", "Abbreviated names were read as %(names)s."
)


def stock_notes(stock: CarbonStock) -> Iterator[str]:
    if not stock.total.estimated:
        yield _("No tree could be estimated.")
        yield from _reasons(stock)
    if stock.total.estimated_height:
        yield _heights(stock)
    if stock.spelled_out:
        names = [f"{short} = {full}" for short, full in stock.spelled_out.items()]
        listed = "; ".join(names[:12] + ["…"] * (len(names) > 12))
        yield sentence(SPELLED_OUT, count=len(names), names=listed)


def _reasons(stock: CarbonStock) -> Iterator[str]:
    rows = Counter(each.flag if each.co2_kg is None else None for each in stock.rows)
    for flag, count in rows.most_common():
        reason = words(flag) if flag else _("The number of trees is 0.")
        yield sentence(IN_ROWS, reason=reason, count=count)


def _heights(stock: CarbonStock) -> str:
    estimated = sentence(HEIGHTS_ESTIMATED, count=stock.total.estimated_height)
    if isinstance(stock.heights, FittedHeights):
        return f"{estimated} {sentence(FITTED_TO, count=stock.heights.sample_size)}"
    regional = _(
        "The sheet has too few heights for a curve of its own, so one for Southeast Asia was used "
        "(Feldpausch et al. 2012). It suits the tropics only."
    )
    return f"{estimated} {regional}"
