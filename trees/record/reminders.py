"""A calendar file with the days on which to come back."""

import hashlib
from datetime import date, timedelta

from django.utils import timezone
from django.utils.translation import gettext as _

from trees.record import wording
from trees.record.reading import Record


def calendar_file(record: Record, link: str) -> bytes:
    """A count that is overdue is put on today. Loading the file again replaces its events."""
    from icalendar import Calendar, Event  # Here, so that a worker starts without it.

    calendar = Calendar(version="2.0", prodid="-//actcalc//planting record//EN")
    for identity, day, summary in _reminders(record):
        event = Event()
        event.add("uid", hashlib.sha256(f"{record.pledge.slug} {identity}".encode()).hexdigest())
        event.add("dtstamp", timezone.now())
        event.add("dtstart", day)
        event.add("dtend", day + timedelta(1))
        event.add("summary", summary)
        event.add("description", f"{wording.title(record.pledge)}\n{link}")
        event.add("url", link)
        calendar.add_component(event)
    return bytes(calendar.to_ical())


def _reminders(record: Record) -> list[tuple[str, date, str]]:
    count = _("Count the living trees: %(site)s")
    by_day = {
        (planting.pk, max(day, record.today)): (f"{planting.pk} {day}", planting.site)
        for day, planting in record.counts_to_come
    }
    found = [(key, day, count % {"site": site}) for (_pk, day), (key, site) in by_day.items()]
    if record.progress.unplanted:
        day = max(record.pledge.due, record.today)
        found.append(("due", day, _("Last day to plant the pledged trees")))
    return found
