"""Finds the edits that a revert or a correction would undo without meaning to."""

from collections.abc import Iterable, Iterator

from actcalc.i18n import formatting
from actcalc.models import Change, Edit
from actcalc.models.history import differing_fields


def undone_edits(meant: Iterable[Change], made: Iterable[Change], since: int = 0) -> list[str]:
    """`meant` are the changes to take back, and `made` all that doing so would change."""
    expected = {(change.model, change.row_id): change.after for change in meant}
    found = []
    for change in made:
        unexpected = change.changed_fields
        if state := expected.get((change.model, change.row_id)):
            moved = differing_fields(change.row_model, state, change.before or {})
            unexpected = [name for name in unexpected if name in moved]
        for edit, names in _last_edits(change, unexpected, since):
            labels = ", ".join(str(change.row_model._meta.get_field(n).verbose_name) for n in names)
            found.append(
                f"{change.title}: {edit.who} changed its {labels} on "
                f"{formatting.day(edit.when)} (“{edit.why}”)."
            )
    return found


def _last_edits(row: Change, names: list[str], since: int) -> Iterator[tuple[Edit, list[str]]]:
    """The edits that gave these fields their present values."""
    history = Change.objects.filter(model=row.model, row_id=row.row_id, edit__gt=since)
    for change in history.select_related("edit").order_by("-pk") if names else ():
        if theirs := [name for name in names if name in change.changed_fields]:
            yield change.edit, theirs
            names = [name for name in names if name not in theirs]
