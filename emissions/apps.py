from django.apps import AppConfig

from actcalc.signals import worker_started
from emissions.places import storage


class EmissionsConfig(AppConfig):
    name = "emissions"
    verbose_name = "Footprints"

    def ready(self) -> None:
        from actcalc.staff.safeguards import CHECKS, YARDSTICKS
        from emissions.staff import safeguards

        CHECKS.append(safeguards.unsound_editions)
        YARDSTICKS.insert(0, safeguards.typical_results)
        worker_started.connect(_build_place_index)


def _build_place_index(**_signal: object) -> None:
    storage.start()
