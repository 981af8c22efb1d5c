from django.urls import URLPattern, include, path, re_path

from emissions.method.footprint import Kind
from emissions.views import (
    attendee_list,
    downloads,
    home,
    journey_places,
    live,
    methodology,
    owner,
    places,
    pledge,
    privacy,
    recalculate,
    restart,
    result,
    review,
    survey,
    wizard,
)

RUN = r"(?P<name>[0-9a-f]{8})"


def wizard_urls(kind: Kind) -> list[URLPattern]:
    return [
        path("", wizard.start, name=kind.value),
        path("total/<slug:slug>/", live.total, name=f"{kind}_total"),
        path("start-again/", restart.start_again, name=f"{kind}_again"),
        re_path(rf"^{RUN}/review/$", review.review),
        re_path(rf"^{RUN}/(?P<slug>[a-z]+)/$", wizard.step),
    ]


result_urls = [
    path("", result.result, name="result"),
    path("after-cuts/", result.after_cuts, name="after_cuts"),
    path("by/<slug:edition>/", result.result, name="result_by"),
    path("by/<slug:edition>/after-cuts/", result.after_cuts),
    path("by/<slug:edition>/save/", recalculate.save_by_edition),
    path("summary/", result.summary, name="summary"),
    path("summary.pdf", downloads.summary_pdf, name="summary_pdf"),
    path("working.<slug:extension>", downloads.spreadsheet, name="spreadsheet"),
    path("recalculate/", recalculate.recalculate, name="recalculate"),
    path("pledge/", pledge.pledge, name="pledge"),
    path("revise/", owner.revise, name="revise"),
    path("keep-plan/", owner.keep_plan, name="keep_plan"),
    path("stop-pointing/", owner.stop_pointing, name="stop_pointing"),
    path("delete/", owner.delete, name="delete_result"),
]

organiser_urls = [
    path("upload/", attendee_list.upload),
    path("places/", journey_places.places),
    path("replies/", survey.replies),
    path("poster/", survey.poster),
    path("copy/", owner.copy_event),
]

urlpatterns = [
    path("", home.home, name="home"),
    path("start-again/", restart.start_again),
    re_path(rf"^event/{RUN}/", include(organiser_urls)),
    path("event/attendees.<slug:extension>", attendee_list.template, name="list_template"),
    path("privacy/", privacy.privacy, name="privacy"),
    path("methodology/", methodology.page, name="methodology"),
    path("places/", places.suggestions),
    path("survey/<slug:slug>/", survey.answer, name="survey"),
    *(path(f"{kind}/", include(wizard_urls(kind)), {"kind": kind}) for kind in Kind),
    path("results/<slug:slug>/", include(result_urls)),
    path("private/result/<slug:key>/", owner.private_result, name="private_result"),
    path("private/event/<slug:key>/", owner.private_event, name="private_event"),
]
