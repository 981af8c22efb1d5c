from django.apps import AppConfig


class ActcalcConfig(AppConfig):
    name = "actcalc"
    verbose_name = "Site"

    def ready(self) -> None:
        from actcalc import reference

        reference.watch_for_edits()
