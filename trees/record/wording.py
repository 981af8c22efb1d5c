"""A record's numbers in words, the same on a result, its own page and paper."""

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import day, days, number, quantity, words
from trees import catalogue
from trees.method.survival import Survival
from trees.models import PlantingEntry, Pledge
from trees.record.reading import Record


def title(pledge: Pledge) -> str:
    return pledge.name or _("A pledge of %(trees)s") % {"trees": quantity(pledge.trees, "trees")}


def status(record: Record) -> str:
    """“Pledged 500 · planted 420 · about 300 alive on 3 May 2028, reported by the organiser”."""
    progress = record.progress
    details = {"pledged": number(progress.pledged), "planted": number(progress.planted)}
    if not record.plantings:
        text = _("Pledged %(pledged)s on %(date)s · none planted yet")
        details["date"] = day(record.pledge.created)
    elif progress.alive is None:
        text = _("Pledged %(pledged)s · planted %(planted)s by %(date)s · not counted yet")
        details["date"] = day(record.plantings[-1].date)
    else:
        text = _("Pledged %(pledged)s · planted %(planted)s · %(alive)s alive on %(date)s")
        details |= {
            "alive": about(progress.alive, progress.is_estimate),
            "date": counted_on(record),
        }
    vouched = (
        _("%(numbers)s, checked by staff")
        if record.is_checked
        else _("%(numbers)s, reported by the organiser")
    )
    return vouched % {"numbers": text % details}


def counted_on(record: Record) -> str:
    dates = [count.date for count in record.counts]
    return days(min(dates, default=None), max(dates, default=None))


def about(trees: float, is_estimate: bool) -> str:
    shown = number(round(trees))
    return _("about %(number)s") % {"number": shown} if is_estimate else shown


def alive_of(survival: Survival, planted: int) -> str:
    alive = about(survival.alive, not survival.is_exact)
    return _("Alive: %(alive)s of %(planted)s") % {"alive": alive, "planted": number(planted)}


def rough_range(survival: Survival) -> str:
    if survival.low is None or survival.high is None:
        return ""
    low, high = number(round(survival.low)), number(round(survival.high))
    if low == high:  # The plots happen to agree, which does not make the number certain.
        return ""
    return _("Rough range: %(low)s to %(high)s.") % {"low": low, "high": high}


def species_name(planting: PlantingEntry) -> str:
    row = catalogue.species_rows().get(planting.species)
    return words(row.public_name) if row else planting.species_name
