from django.apps import AppConfig, apps


class ActcalcConfig(AppConfig):
    name = "actcalc"
    verbose_name = "Site"

    def ready(self) -> None:
        from actcalc import reference
        from actcalc.models import ReferenceData
        from actcalc.staff import recording

        reference.watch_for_edits()
        for model in apps.get_models():
            if issubclass(model, ReferenceData):
                recording.listen(model)
