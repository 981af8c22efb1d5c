"""What a reader must be told about how a field sheet was estimated."""

from collections import Counter
from collections.abc import Iterator

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import number, words
from trees.method.heights import FittedHeights
from trees.method.measured import CarbonStock


def stock_notes(stock: CarbonStock) -> Iterator[str]:
    if not stock.total.estimated:
        yield _("No tree could be estimated.")
        yield from _reasons(stock)
    if stock.total.estimated_height:
        yield _heights(stock)
    if stock.spelled_out:
        names = [f"{short} = {full}" for short, full in stock.spelled_out.items()]
        listed = "; ".join(names[:12] + ["…"] * (len(names) > 12))
        yield _("Abbreviated names were read as: %(names)s.") % {"names": listed}


def _reasons(stock: CarbonStock) -> Iterator[str]:
    rows = Counter(each.flag if each.co2_kg is None else None for each in stock.rows)
    for flag, count in rows.most_common():
        reason = words(flag) if flag else _("The number of trees is 0.")
        yield _("%(reason)s Rows: %(count)s.") % {"reason": reason, "count": number(count)}


def _heights(stock: CarbonStock) -> str:
    details = {"count": number(stock.total.estimated_height)}
    if isinstance(stock.heights, FittedHeights):
        return _(
            "Trees whose height was estimated from their diameter: %(count)s. The curve was "
            "fitted to the %(sample)s measured heights in this sheet."
        ) % (details | {"sample": number(stock.heights.sample_size)})
    return (
        _(
            "Trees whose height was estimated from their diameter: %(count)s. The sheet has too "
            "few heights for a curve of its own, so one for Southeast Asia was used (Feldpausch "
            "et al. 2012). It suits the tropics only."
        )
        % details
    )
