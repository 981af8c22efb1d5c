from django.apps import AppConfig
from django.db.models.signals import post_delete

from actcalc.system.signals import sweeping, worker_started
from emissions.places import storage


class EmissionsConfig(AppConfig):
    name = "emissions"
    verbose_name = "Footprints"

    def ready(self) -> None:
        from actcalc.i18n.local_names import SOURCES
        from actcalc.staff.safeguards import CHECKS, PREVIEWS
        from emissions import editions
        from emissions.results.pledging import delete_unshared_pledge
        from emissions.staff import safeguards

        SOURCES.update({"edition": editions.local_names, "edition card": editions.local_card_texts})
        CHECKS.append(safeguards.edition_problems)
        PREVIEWS.insert(0, safeguards.typical_results)
        post_delete.connect(delete_unshared_pledge, "emissions.Result")
        sweeping.connect(_purge_drafts)
        worker_started.connect(_build_place_index)


def _build_place_index(**_signal: object) -> None:
    storage.start()


def _purge_drafts(**_signal: object) -> int:
    """In batches, so that visitors' saves get their turn."""
    from emissions.models import Draft

    count = 0
    while batch := list(Draft.objects.abandoned().values_list("pk", flat=True)[:200]):
        Draft.objects.abandoned().filter(pk__in=batch).only("pk").delete()
        count += len(batch)
    return count
