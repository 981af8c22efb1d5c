"""The species on offer, and a visitor's choice among them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from actcalc.method.figures import Figure
from actcalc.method.problems import InputError, Problem, refuse_any
from actcalc.method.questions import Answers, Count, Number, Text, ask
from actcalc.method.words import N_
from trees.method.growth import MAX_YEARS, USUAL_YEARS
from trees.method.species import Tree

UNKNOWN_SPECIES = N_("“%(slug)s” is not a species that we have a value for.")
SHARES_OFF = N_("The shares add up to %(total)s. They must add up to 100.")
BOTH_GIVEN = N_("Give a species or a mix, not both.")
NO_CURVE = N_("%(species)s has no growth curve, so it can only be counted by its published value.")
NO_VALUE = N_("%(species)s has no published value, so it can only be counted by growth.")
NO_SPECIES = N_("No species with a value is on offer. Tell this site’s staff.")

SHARE_SLACK = 0.5
"""Thirds typed as 33.3 are welcome."""


class PlanChoice(Answers):
    species: Text | None = ask(N_("Species"), default=None, max_length=80)
    mix: dict[Text, Annotated[Number, Field(ge=0, le=100)]] | None = ask(
        N_("Mix of species"),
        N_("Each species’ share of the CO2, in percent. The shares add up to 100."),
        default=None,
        max_length=100,
    )
    survival_pct: Number | None = ask(
        N_("Seedlings that survive"), unit="%", default=None, ge=1, le=100
    )
    trees_per_ha: Number | None = ask(
        N_("Planting density"), unit=N_("trees a hectare"), default=None, ge=1, le=100_000
    )
    within_years: Count | None = ask(
        N_("Count the trees"),
        "By their growth within this many years; 0 takes the published values. If left out, as "
        "the edition does, or as the species allows.",
        default=None,
        ge=0,
        le=MAX_YEARS,
    )
    established_pct: Number | None = ask(
        N_("Land on which the planting takes"),
        N_(
            "Ordinary deaths and thinning are counted already. Lower this if whole patches may "
            "fail."
        ),
        unit="%",
        default=None,
        ge=1,
        le=100,
    )


@dataclass(frozen=True, slots=True)
class Nursery:
    """All that a plan is made from. A saved result keeps its own copy."""

    trees: tuple[Tree, ...]
    default: str
    survival_pct: Figure
    trees_per_ha: Figure
    growth_only: tuple[Tree, ...] = ()
    """The species with a curve and no published value, which `trees` leaves out."""
    within_years: int = 0
    """How a plan is counted unless it says."""

    @property
    def offered(self) -> tuple[Tree, ...]:
        return (*self.trees, *self.growth_only)

    def find(self, slug: str) -> Tree | None:
        return next((tree for tree in self.offered if tree.slug == slug), None)

    def countable(self, within_years: int) -> list[Tree]:
        return [tree for tree in self.offered if tree.can_be_counted(within_years)]

    def default_for(self, within_years: int) -> str:
        able = [tree.slug for tree in self.countable(within_years) if not tree.invasive_in]
        return self.default if self.default in able or not able else able[0]


def chosen_shares(choice: PlanChoice, nursery: Nursery) -> tuple[list[tuple[Tree, float]], int]:
    """Each species with its share in percent, and the years within which they are counted."""
    refuse_any(_problems(choice, nursery))
    years = nursery.within_years if choice.within_years is None else choice.within_years
    mix = choice.mix or {choice.species or nursery.default_for(years): 100}
    total = sum(mix.values())
    shares = [(t, 100 * mix[t.slug] / total) for t in nursery.offered if mix.get(t.slug)]
    if not shares:
        raise InputError(Problem(("species",), NO_SPECIES))
    if choice.within_years is None and not all(tree.can_be_counted(years) for tree, _ in shares):
        years = 0 if years else USUAL_YEARS
    refuse_any(
        Problem(("within_years",), NO_CURVE if years else NO_VALUE, {"species": tree.name})
        for tree, _ in shares
        if not tree.can_be_counted(years)
    )
    return shares, years


def _problems(choice: PlanChoice, nursery: Nursery) -> Iterator[Problem]:
    if choice.species and not nursery.find(choice.species):
        yield Problem(("species",), UNKNOWN_SPECIES, {"slug": choice.species})
    if choice.mix is None:
        return
    if choice.species:
        yield Problem(("mix",), BOTH_GIVEN)
    for slug in choice.mix:
        if not nursery.find(slug):
            yield Problem(("mix", slug), UNKNOWN_SPECIES, {"slug": slug})
    if abs((total := sum(choice.mix.values())) - 100) > SHARE_SLACK:
        yield Problem(("mix",), SHARES_OFF, {"total": total})
