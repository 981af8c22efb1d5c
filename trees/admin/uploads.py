from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from actcalc.admin.guarded import ReadOnlyAdmin
from actcalc.admin.taking_down import TakeDownAdmin
from trees.models import SavedInput


@admin.register(SavedInput)
class SavedInputAdmin(TakeDownAdmin, ReadOnlyAdmin):
    list_display = ["__str__", "created", "page"]
    readonly_fields = ["page", "created"]
    fields = [*readonly_fields]
    ordering = ["-created"]
    consequence = "Its link stops working, unless somebody sends the very same table again."

    def get_queryset(self, request: HttpRequest) -> QuerySet[SavedInput]:
        return SavedInput.objects.defer("packed")
