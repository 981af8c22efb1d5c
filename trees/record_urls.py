"""The planting record's addresses, which start at the site's root."""

from django.urls import include, path

from trees.views.record import counts, managing, plantings, public, showing

# Each view says who may use it.
under_a_record = [
    path("add/", plantings.add),
    path("nearest-town/", plantings.nearest_town),
    path("plantings/<int:number>/", plantings.correct),
    path("plantings/<int:number>/remove/", plantings.remove),
    path("plantings/<int:number>/count/", counts.add),
    path("plantings/<int:number>/tally/", showing.tally_sheet),
    path("counts/<int:number>/", counts.correct),
    path("counts/<int:number>/remove/", counts.remove),
    path("counts/<int:number>/sheet/", counts.attach_sheet),
    path("photos/<slug:token>.jpg", showing.photo),
    path("report/", showing.report),
    path("report.pdf", showing.report_pdf),
    path("record.<slug:extension>", showing.download),
    path("counts.ics", showing.calendar),
    path("change/", managing.change),
    path("replace-link/", managing.replace_field_link),
    path("delete/", managing.delete),
]

urlpatterns = [
    path("plantings/", public.plantings, name="plantings"),
    path("plantings/<slug:slug>/", showing.record, name="record"),
    path("plantings/<slug:slug>/", include(under_a_record)),
    path("private/field/<slug:key>/", showing.record, name="field"),
    path("private/field/<slug:key>/", include(under_a_record)),
]
