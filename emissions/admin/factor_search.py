"""Which factors a search means, and the page on which this person can change each."""

from collections.abc import Iterator
from urllib.parse import urlencode

from django.http import HttpRequest
from django.urls import reverse

from actcalc.admin.searching import Hit
from actcalc.i18n import formatting
from actcalc.reference import countries
from actcalc.staff.queries import Query
from emissions import editions
from emissions.admin import rights
from emissions.method.glossary import GLOSSARY, TOPIC_OF
from emissions.models import Edition, Factor
from emissions.staff.factor_rows import rows_for


def hits(request: HttpRequest, query: Query) -> Iterator[Hit]:
    keys = [k for k, entry in GLOSSARY.items() if query.matches(entry.label, k, TOPIC_OF[k].label)]
    in_use = [e for e in editions.by_slug().values() if keys and e.status != Edition.Status.RETIRED]
    rows = {edition: rows_for(edition, query.country) for edition in in_use}
    editable = set(rights.editable_editions(request))
    found = [pair for key in keys for pair in _places_to_change(key, rows)]
    for edition, row in sorted(found, key=lambda pair: not pair[1].country_id):
        where = f", {countries.local_name(query.country)}" if query.country else ""
        value = formatting.quantity(row.value, row.unit, 10)
        general = ", the general value," if query.country and not row.country_id else ""
        state = "the default" if edition.is_default else edition.get_status_display().lower()
        yield Hit(
            f"{row.label}{where}",
            change_url(request, row, edition, query.country, may_edit=edition in editable),
            f"{value}{general} in {edition} ({state})",
        )


def change_url(
    request: HttpRequest, row: Factor, edition: Edition, country: str, *, may_edit: bool
) -> str:
    """Where to change what `row` gives `country` in `edition`, which may want a row of its own."""
    is_own = (row.edition_id, row.country_id or "") == (edition.pk, country)
    asked = urlencode({"edition": edition.pk, "key": row.key, "country": country})
    if may_edit and not is_own:
        return f"{reverse('admin:emissions_factor_add')}?{asked}"
    if not may_edit and rights.may_propose(request):
        return f"{reverse('admin:emissions_factor_propose')}?{asked}"
    return reverse("admin:emissions_factor_change", args=[row.pk])


def _places_to_change(
    key: str, rows: dict[Edition, dict[str, Factor]]
) -> Iterator[tuple[Edition, Factor]]:
    """Each edition that is being prepared, and the public ones that hold the closest row."""
    in_force = {edition: by_key[key] for edition, by_key in rows.items() if key in by_key}
    public = editions.published()
    is_national = any(row.country_id for edition, row in in_force.items() if edition in public)
    seen = set()
    for edition, row in in_force.items():
        if edition not in public:
            yield edition, row
        elif row not in seen and bool(row.country_id) == is_national:
            seen.add(row)
            yield row.edition, row
