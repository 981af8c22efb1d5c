from django.apps import AppConfig


class TreesConfig(AppConfig):
    name = "trees"

    def ready(self) -> None:
        from actcalc.staff.safeguards import CHECKS, PREVIEWS
        from trees.staff import safeguards

        CHECKS.extend([safeguards.unusable_catalogue, safeguards.incomplete_forest_factors])
        PREVIEWS.extend(
            [safeguards.species_values, safeguards.growth_counts, safeguards.tool_examples]
        )
