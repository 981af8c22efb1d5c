"""Who is looking at a record: its owner, the field team by its link, or a reader."""

from dataclasses import dataclass
from typing import Protocol

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.shortcuts import get_object_or_404
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _

from trees.method.positions import Position
from trees.models import PlantingEntry, Pledge


class OwnResult(Protocol):
    @property
    def private_path(self) -> str: ...
    def get_absolute_url(self) -> str: ...


@dataclass(frozen=True)
class Access:
    pledge: Pledge
    own_result: OwnResult | None = None
    """A result that points to the pledge, and that this device owns."""
    is_field_team: bool = False

    @classmethod
    def of(cls, request: HttpRequest, slug: str = "", key: str = "") -> "Access":
        if key:
            return cls(get_object_or_404(Pledge, field_key=key), is_field_team=True)
        pledge = get_object_or_404(Pledge, slug=slug)
        return cls(pledge, import_string(settings.OWN_RESULT_OF_PLEDGE)(request, pledge))

    @property
    def is_owner(self) -> bool:
        return self.own_result is not None

    @property
    def may_add(self) -> bool:
        return self.is_owner or self.is_field_team

    @property
    def root(self) -> str:
        return self.pledge.field_path if self.is_field_team else self.pledge.get_absolute_url()

    def position_of(self, planting: PlantingEntry) -> Position | None:
        is_exact = self.may_add or self.pledge.shows_exact_position
        return planting.position if is_exact else planting.position and planting.position.rough

    def sees_photos_of(self, planting: PlantingEntry | None) -> bool:
        return self.may_add or bool(planting and planting.checked_at)

    def refuse_unless(self, is_allowed: bool) -> None:
        if not is_allowed:
            raise PermissionDenied(
                _("Only its owner can do that. If it is yours, open its private link.")
            )
