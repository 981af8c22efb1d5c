from django.contrib import admin

from emissions.models import Edition


@admin.register(Edition)
class EditionAdmin(admin.ModelAdmin[Edition]):
    list_display = ["slug", "name", "status", "is_default", "parent"]
