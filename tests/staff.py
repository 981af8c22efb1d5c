"""What staff do again and again in the tests."""

from emissions.models import Edition, Factor


def factor(key, edition="act-2023", country=None):
    return Factor.objects.get(edition__slug=edition, key=key, country=country)


def page_of(row, page="change"):
    return f"/admin/{row._meta.app_label}/{row._meta.model_name}/{row.pk}/{page}/"


def propose(staff, row, **typed):
    return staff.open(page_of(row)).press("Save", {"why": "A test"} | typed)


def confirm(staff, **typed):
    if tick := staff.page.select_one("[name=far_is_meant]"):
        typed["far_is_meant"] = tick["value"]
    return staff.press("Confirm", {"why": "A test"} | typed)


def edit(staff, row, **typed):
    propose(staff, row, **typed)
    assert not staff.errors
    return confirm(staff) if staff.within(".dry-run") else staff


def start_edition(staff, source="act-2023", slug="next"):
    staff.open(page_of(Edition.objects.get(slug=source))).follow("Start a new edition")
    staff.press("Save", name="Next", slug=slug, why="A test")
    return Edition.objects.get(slug=slug)


def find(staff, words):
    return staff.open("/admin/").press("Find", q=words)


def proposals(staff):
    return staff.open("/admin/actcalc/proposal/")


def undo_theirs_too(staff):
    return confirm(staff, undo_is_meant=staff.page.select_one("[name=undo_is_meant]")["value"])
