from django.apps import AppConfig

from actcalc.system.signals import sweeping


class TreesConfig(AppConfig):
    name = "trees"

    def ready(self) -> None:
        from actcalc.i18n.local_names import SOURCES
        from actcalc.staff.safeguards import CHECKS, PREVIEWS
        from trees import catalogue
        from trees.staff import safeguards

        SOURCES["species"] = catalogue.local_names
        CHECKS.extend(
            [
                safeguards.unusable_catalogue,
                safeguards.unusable_defaults,
                safeguards.incomplete_forest_factors,
            ]
        )
        PREVIEWS.extend(
            [safeguards.species_values, safeguards.growth_counts, safeguards.tool_examples]
        )
        sweeping.connect(_purge_held_photos)


def _purge_held_photos(**_signal: object) -> int:
    from trees.models import Photo

    expired = Photo.objects.expired()
    return expired.delete()[0] if expired.exists() else 0
