from django.contrib import admin

from actcalc.admin import branding, country, history, proposals

__all__ = ["branding", "country", "history", "proposals"]

admin.site.site_header = admin.site.site_title = "A·C·T Calculator"
admin.site.index_title = "What would you like to do?"
