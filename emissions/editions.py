"""Editions and their factors, cached."""

import hashlib
from collections.abc import Iterable, Mapping

from actcalc.method.figures import Figure, Figures, MissingFigureError
from actcalc.method.problems import InputError, Problem
from actcalc.method.words import N_
from actcalc.moved import renamed_arguments
from actcalc.reference import worker_cache
from emissions.models import Edition, Factor

UNKNOWN = N_("“%(slug)s” is not an edition. Choose from: %(known)s.")

Rows = Mapping[str, Mapping[str, Figure]]
"""One edition's own figures, by country ("" for all) and then by key."""


@worker_cache.cached
def by_slug() -> dict[str, Edition]:
    return {edition.slug: edition for edition in Edition.objects.all()}


@worker_cache.cached
def published() -> list[Edition]:
    return [e for e in by_slug().values() if e.status == Edition.Status.PUBLISHED]


def default() -> Edition:
    if not published():
        raise MissingFigureError("a published edition")
    return published()[0]


@renamed_arguments(drafts="unpublished")
def find(slug: str | None, *, unpublished: bool = False) -> Edition:
    if not slug:
        return default()
    edition = by_slug().get(slug)
    if edition and is_open(edition, unpublished=unpublished):
        return edition
    known = ", ".join(edition.slug for edition in published())
    raise InputError(Problem(("edition",), UNKNOWN, {"slug": slug, "known": known}))


@renamed_arguments(drafts="unpublished")
def is_open(edition: Edition, *, unpublished: bool) -> bool:
    """A retired edition stays open: wizards under way and other programs name it."""
    return unpublished or edition.status != Edition.Status.UNPUBLISHED


def local_names(slug: str) -> Mapping[str, str]:
    return by_slug()[slug].local_names if slug in by_slug() else {}


def local_card_texts(slug: str) -> Mapping[str, str]:
    return by_slug()[slug].local_card_texts if slug in by_slug() else {}


def counterpart(edition: Edition) -> Edition | None:
    """The edition that this one's results are compared with."""
    others = {other.pk: other for other in published() if other != edition}
    children = sorted(pk for pk, other in others.items() if other.parent_id == edition.pk)
    wanted = [edition.compared_with_id, edition.parent_id, *children]
    return next((others[pk] for pk in wanted if pk in others), None)


def lineage(edition: Edition) -> list[Edition]:
    """The edition, its parent, and so on up."""
    by_id = {each.pk: each for each in by_slug().values()}
    line = [edition]
    while (parent := by_id.get(line[-1].parent_id or 0)) and parent not in line:
        line.append(parent)
    return line


@worker_cache.cached
def factors(edition: Edition, country: str) -> Figures:
    return resolve([own_rows(each) for each in lineage(edition)], country)


@worker_cache.cached
def digest(edition: Edition, country: str) -> str:
    """Equal for equal values, so that a saved result can tell at once that nothing has changed."""
    values = sorted((figure.key, figure.value) for figure in factors(edition, country))
    return hashlib.sha256(repr(values).encode()).hexdigest()[:16]


def resolve(layers: list[Rows], country: str) -> Figures:
    """The first layer's row for the country wins, then its general row, then the next layer's."""
    found: dict[str, Figure] = {}
    for rows in reversed(layers):
        found |= rows.get("", {})
        found |= rows.get(country, {})
    return Figures(found)


@worker_cache.cached
def own_rows(edition: Edition) -> Rows:
    return as_rows(Factor.objects.filter(edition=edition).order_by("pk"))


def as_rows(stored: Iterable[Factor]) -> dict[str, dict[str, Figure]]:
    rows: dict[str, dict[str, Figure]] = {}
    for factor in stored:
        country = factor.country_id or ""
        rows.setdefault(country, {})[factor.key] = factor.as_figure(country)
    return rows
