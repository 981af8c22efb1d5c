"""The tree tools, for programs."""

from dataclasses import asdict
from typing import Literal

from django.http import HttpRequest, HttpResponse
from ninja import File, Form, Router, UploadedFile
from typing_extensions import TypedDict

from actcalc.api.schemas import (
    answers_with,
    example,
    json_response,
    refuse_query,
    refuse_unknown_parameters,
)
from actcalc.forms.upload import file_content
from actcalc.i18n import formatting
from actcalc.method.questions import Answers, Text, ask
from actcalc.reference import countries
from actcalc.system import rate_limits
from actcalc.tables.finding import read_table
from actcalc.tables.named_columns import COLUMNS_HELP, Columns, choices_naming, columns_read
from trees import catalogue
from trees.findings.measured import remark
from trees.findings.sheet_notes import stock_notes
from trees.method.greening_project import TreeClass, absorption, period_years
from trees.method.heights import HeightFrom
from trees.method.inventory import Removal
from trees.method.measured import Flag, Tally, carbon_stock
from trees.method.stands import Approach, Inventory
from trees.method.tiny_forest import TinyForests, tiny_forest_uptake
from trees.uploads.field_sheet import LAYOUT, read_field_sheet

router = Router(tags=["Trees"])


class TinyForestRequest(TinyForests):
    model_config = example(diameter_cm=5, height_m=4, age_years=3, forests=2, employees=10)


class TinyForestOut(TypedDict):
    """`employee_kg_per_year` is the footprint of all the employees together."""

    kg_per_tree_per_year: float
    kg_per_forest_per_year: float
    kg_per_year: float
    employee_kg_per_year: float
    share_covered: float | None
    forests_needed: int


@router.post("/tiny-forest", response=answers_with(TinyForestOut), summary="Tiny forests")
def tiny_forest(request: HttpRequest, given: TinyForestRequest) -> HttpResponse:
    refuse_query(request)
    uptake = tiny_forest_uptake(given, catalogue.coefficients())
    return json_response({name: getattr(uptake, name) for name in TinyForestOut.__annotations__})


class GreeningRequest(TreeClass):
    model_config = example(kind="conifer", size="tall", count=1000)


class GreeningOut(TypedDict):
    survivors_t: float
    all_trees_t: float
    years: int
    removal_rate: float


@router.post("/greening", response=answers_with(GreeningOut), summary="Urban greening")
def greening(request: HttpRequest, given: GreeningRequest) -> GreeningOut:
    """For all `count` trees. These are estimates, not certified credits."""
    refuse_query(request)
    figures = catalogue.coefficients()
    found = absorption(given, figures)
    return GreeningOut(
        survivors_t=found.survivors_t,
        all_trees_t=found.all_trees_t,
        years=period_years(given, figures),
        removal_rate=found.tree.removal_rate,
    )


class InventoryRequest(Inventory):
    model_config = example(
        approach="ipcc",
        start_year=2010,
        end_year=2015,
        stands=[
            {
                "forest_type": "mixed",
                "start_area_ha": 80,
                "end_area_ha": 85,
                "start_stock_m3": 9000,
                "end_stock_m3": 10_500,
            }
        ],
    )
    approach: Approach = ask("Approach")


@router.post("/forest-inventory", response=answers_with(Removal), summary="A forest inventory")
def forest_inventory(request: HttpRequest, given: InventoryRequest) -> HttpResponse:
    """A pool that is not estimated is null."""
    refuse_query(request)
    in_country = given.model_copy(update={"country": countries.find(given.country).code})
    return json_response(catalogue.removal(in_country, given.approach))


class SheetUnits(Answers):
    diameter_unit: Literal["", "mm", "cm", "m", "in"] = ask(
        "If its header does not say", default=""
    )
    height_unit: Literal["", "cm", "m", "ft"] = ask("If its header does not say", default="")
    columns: Text = ask("Columns", COLUMNS_HELP, default="", max_length=5000)


class FlaggedRow(TypedDict):
    row: int
    flag: Flag | None
    reason: str
    counted: bool


class MeasuredOut(TypedDict):
    """`trees` counts every row; `estimated`, those in the sums.

    Of those, `estimated_height` had no height. They are in `estimated_height_rows`, and
    `height_from` names the curve that gave them one.
    """

    trees: int
    estimated: int
    agb_kg: float
    roots_kg: float
    co2_kg: float
    default_density: int
    estimated_height: int
    estimated_height_rows: list[int]
    height_from: HeightFrom | None
    species: dict[str, Tally]
    flagged: list[FlaggedRow]
    columns: Columns
    notes: list[str]


@router.post("/measured-trees", response=answers_with(MeasuredOut), summary="A field sheet")
def measured_trees(
    request: HttpRequest, file: File[UploadedFile], units: Form[SheetUnits]
) -> HttpResponse:
    """A row that cannot be estimated, or lies outside an equation's range, is under `flagged`."""
    refuse_unknown_parameters(request, SheetUnits)
    chosen = {"diameter": units.diameter_unit, "height": units.height_unit}
    with rate_limits.heavy_work(request, rate_limits.UPLOADS):
        table = read_table(
            file_content(file), LAYOUT, choices=choices_naming(units.columns, LAYOUT)
        )
        sheet = read_field_sheet(table, chosen)
        stock = carbon_stock(sheet.trees, catalogue.densities(), catalogue.coefficients())
    flagged = [
        FlaggedRow(
            row=each.tree.row, flag=each.flag, reason=remark(each), counted=each.co2_kg is not None
        )
        for each in stock.flagged
    ]
    curve = stock.heights if stock.total.estimated_height else None
    details = {
        "estimated_height_rows": [each.tree.row for each in stock.rows if each.estimated_height_m],
        "height_from": curve.found if curve else None,
        "species": stock.by_species,
        "flagged": flagged,
        "columns": columns_read(table),
        "notes": [*map(formatting.message, sheet.notes), *stock_notes(stock)],
    }
    return json_response(asdict(stock.total) | details)
