from django.apps import AppConfig, apps
from django.conf import settings


class ActcalcConfig(AppConfig):
    name = "actcalc"
    verbose_name = "Site"

    def ready(self) -> None:
        from actcalc.i18n import catalogues
        from actcalc.models import ReferenceData
        from actcalc.reference import worker_cache
        from actcalc.staff import recording

        catalogues.compile_missing(settings.LOCALE_PATHS[0])
        worker_cache.watch_for_edits()
        for model in apps.get_models():
            if issubclass(model, ReferenceData):
                recording.listen(model)
