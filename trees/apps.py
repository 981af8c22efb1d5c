from django.apps import AppConfig


class TreesConfig(AppConfig):
    name = "trees"

    def ready(self) -> None:
        from actcalc.staff.safeguards import CHECKS, YARDSTICKS
        from trees.staff import safeguards

        CHECKS.append(safeguards.unusable_catalogue)
        YARDSTICKS.append(safeguards.species_values)
