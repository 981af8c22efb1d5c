from django.contrib import admin
from django.urls import include, path

from actcalc.admin.searching import search_page
from actcalc.api.root import api
from actcalc.views import health, pages

urlpatterns = [
    path("healthz", health.alive),
    path("readyz", health.ready),
    path("", include("emissions.urls")),
    path("", include("trees.record_urls")),
    path("trees/", include("trees.urls")),
    path("api/v1/", api.urls),
    path("robots.txt", pages.robots),
    path("logo", pages.logo, name="logo"),
    path("admin/find/", admin.site.admin_view(search_page), name="staff_search"),
    path("admin/", admin.site.urls),
]

handler400 = "actcalc.views.errors.bad_request"
handler403 = "actcalc.views.errors.forbidden"
handler404 = "actcalc.views.errors.not_found"
handler500 = "actcalc.views.errors.server_error"
