from django.contrib import admin

from actcalc.admin import branding, country

__all__ = ["branding", "country"]

admin.site.site_header = admin.site.site_title = "A·C·T Calculator"
admin.site.index_title = "Staff"
