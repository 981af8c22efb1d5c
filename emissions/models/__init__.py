from emissions.models.consumption import Consumption
from emissions.models.draft import Draft, DraftAccess
from emissions.models.edition import Edition
from emissions.models.factor import Factor
from emissions.models.fuels import Fuel, FuelSale, FuelSample, FuelStudy
from emissions.models.household import HouseholdUse
from emissions.models.result import Result, ResultAccess
from emissions.models.survey import Reply, Survey
from emissions.models.usage import Usage

__all__ = [
    "Consumption",
    "Draft",
    "DraftAccess",
    "Edition",
    "Factor",
    "Fuel",
    "FuelSale",
    "FuelSample",
    "FuelStudy",
    "HouseholdUse",
    "Reply",
    "Result",
    "ResultAccess",
    "Survey",
    "Usage",
]
