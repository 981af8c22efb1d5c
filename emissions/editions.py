"""Editions and their factors, held in memory."""

import hashlib
from collections.abc import Iterable, Mapping

from actcalc import reference
from actcalc.method.figures import Figure, Figures, MissingFigureError
from actcalc.method.problems import InputError, Problem
from actcalc.method.words import N_
from emissions.models import Edition, Factor

UNKNOWN = N_("“%(slug)s” is not an edition. Choose from: %(known)s.")

Rows = Mapping[str, Mapping[str, Figure]]
"""One edition's own figures, by country ("" for all) and then by key."""


@reference.held
def by_slug() -> dict[str, Edition]:
    return {edition.slug: edition for edition in Edition.objects.all()}


@reference.held
def published() -> list[Edition]:
    return [e for e in by_slug().values() if e.status == Edition.Status.PUBLISHED]


def default() -> Edition:
    if not published():
        raise MissingFigureError("a published edition")
    return published()[0]


def find(slug: str | None, *, drafts: bool = False) -> Edition:
    if not slug:
        return default()
    edition = by_slug().get(slug)
    if edition and is_open(edition, drafts=drafts):
        return edition
    known = ", ".join(edition.slug for edition in published())
    raise InputError(Problem(("edition",), UNKNOWN, {"slug": slug, "known": known}))


def is_open(edition: Edition, *, drafts: bool) -> bool:
    """A retired edition stays open: wizards under way and other programs name it."""
    return drafts or edition.status != Edition.Status.DRAFT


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


@reference.held
def factors(edition: Edition, country: str) -> Figures:
    return resolve([own_rows(each) for each in lineage(edition)], country)


@reference.held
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


@reference.held
def own_rows(edition: Edition) -> Rows:
    return as_rows(Factor.objects.filter(edition=edition).order_by("pk"))


def as_rows(stored: Iterable[Factor]) -> dict[str, dict[str, Figure]]:
    rows: dict[str, dict[str, Figure]] = {}
    for factor in stored:
        country = factor.country_id or ""
        rows.setdefault(country, {})[factor.key] = factor.as_figure(country)
    return rows
