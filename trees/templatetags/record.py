"""The parts of a planting record's pages."""

from django import template
from django.utils.safestring import SafeString

from trees.method.follow_up import Progress
from trees.models import PlantingEntry, SurvivalCount
from trees.output import grove
from trees.record import maps, wording
from trees.record.access import Access
from trees.record.reading import Record

register = template.Library()
register.filter("pledge_title", wording.title)
register.filter("record_status", wording.status)
register.filter("planted_species", wording.species_name)
register.filter(wording.counted_on)
register.filter(wording.alive_of)
register.filter(wording.rough_range)
register.filter("position_of", Access.position_of)
register.filter("sees_photos_of", Access.sees_photos_of)
register.simple_tag(grove.draw_state)


@register.simple_tag
def draw_progress(progress: Progress, per_row: int = 12) -> grove.Grove:
    return grove.draw_progress(progress, per_row)


@register.simple_tag
def record_map(record: Record, access: Access, on_paper: bool = False) -> SafeString:
    placed = ((access.position_of(entry), entry) for entry in record.entries)
    sites = (maps.Site(at, entry.town, entry.trees) for at, entry in placed if at)
    return maps.site_map(sites, maps.ON_PAPER if on_paper else maps.SMALL)


@register.filter
def is_count(event: object) -> bool:
    return isinstance(event, SurvivalCount)


@register.simple_tag
def waiting_plantings() -> dict[str, int]:
    plantings = PlantingEntry.objects
    return {"unchecked": plantings.to_check().count(), "overdue": plantings.overdue().count()}
