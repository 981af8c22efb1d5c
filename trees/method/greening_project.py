"""A greening project: its trees, its own emissions, and who is credited with what."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Any

from actcalc.method.figures import Figures
from actcalc.method.problems import Problem, refuse_any
from actcalc.method.questions import Answers, Count, Flag, Number, Text, ask
from actcalc.method.words import N_
from trees.method.greening import StreetTree, TreeKind, TreeSize, usual_removal_rate

CLASSES = list(product(TreeKind, TreeSize))
NO_TREES = N_("Give the number of trees in at least one class.")
TOO_MANY_YEARS = N_("The stakeholders’ years add up to %(total)s, but the period is %(years)s.")


def _rate(label: str) -> Any:
    return ask(label, N_("A share of 1: 0.03 is three in a hundred."), default=None, ge=0, le=1)


class Period(Answers):
    years: Count | None = ask(N_("Period"), unit=N_("years"), default=None, ge=1, le=300)
    cap_medium: Flag = ask(
        N_("Stop medium trees at their final height"),
        N_("In the paper, deciduous ones and conifers grow past it and then shrink back."),
        default=False,
    )


class TreeClass(Period):
    kind: TreeKind = ask("Kind")
    size: TreeSize = ask("Size")
    count: Count = ask(N_("Trees"), default=1, ge=0, le=10**9)
    removal_rate: Number | None = _rate("Share removed each year")


class Stakeholder(Answers):
    name: Text = ask(N_("Name"), max_length=60)
    years: Number = ask(N_("Years in their care"), ge=0, le=300)


class Project(Period):
    counts: dict[tuple[TreeKind, TreeSize], Count]
    removal_tall: Number | None = _rate(N_("Tall trees removed each year"))
    removal_other: Number | None = _rate(N_("Medium trees and shrubs removed each year"))
    emissions_t: Number = ask(
        N_("The project’s own emissions"), unit="t CO2", default=0, ge=0, le=10**9
    )
    stakeholders: tuple[Stakeholder, ...] = ()


@dataclass(frozen=True)
class Absorption:
    tree: StreetTree
    count: int
    survivors_t: float
    all_trees_t: float


@dataclass(frozen=True)
class Credit:
    name: str
    years: float
    survivors_t: float
    all_trees_t: float


@dataclass(frozen=True)
class Credits:
    years: int
    classes: list[Absorption]
    absorbed: Credit
    net: Credit
    shares: list[Credit]


def period_years(given: Period, figures: Figures) -> int:
    return given.years or round(figures["greening.period"].value)


def absorption(given: TreeClass, figures: Figures) -> Absorption:
    rate = (
        usual_removal_rate(given.size, figures)
        if given.removal_rate is None
        else given.removal_rate
    )
    tree = StreetTree(given.kind, given.size, rate, figures, given.cap_medium)
    years, count = period_years(given, figures), given.count
    return Absorption(tree, count, count * tree.survivors_t(years), count * tree.all_trees_t(years))


def project_credits(project: Project, figures: Figures) -> Credits:
    years = period_years(project, figures)
    refuse_any(_problems(project, years))
    classes = []
    for (kind, size), count in project.counts.items():
        rate = project.removal_tall if size is TreeSize.TALL else project.removal_other
        given = TreeClass(
            kind=kind,
            size=size,
            count=count,
            removal_rate=rate,
            years=years,
            cap_medium=project.cap_medium,
        )
        classes += [absorption(given, figures)] if count else []
    survivors_t, all_t = sum(c.survivors_t for c in classes), sum(c.all_trees_t for c in classes)
    net = Credit("", years, survivors_t - project.emissions_t, all_t - project.emissions_t)
    spans = [(each.name, each.years) for each in project.stakeholders]
    if (rest := years - sum(span for _, span in spans)) > 0:
        spans.append(("", rest))
    shares = [
        Credit(name, span, net.survivors_t * span / years, net.all_trees_t * span / years)
        for name, span in spans
    ]
    return Credits(years, classes, Credit("", years, survivors_t, all_t), net, shares)


def _problems(project: Project, years: int) -> Iterator[Problem]:
    if not any(project.counts.values()):
        yield Problem(("evergreen_tall",), NO_TREES)
    if (total := sum(each.years for each in project.stakeholders)) > years:
        last = ("stakeholders", len(project.stakeholders) - 1, "years")
        yield Problem(last, TOO_MANY_YEARS, {"total": total, "years": years})
