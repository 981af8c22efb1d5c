from emissions.models.consumption import Consumption
from emissions.models.draft import Draft, DraftAccess
from emissions.models.edition import Edition
from emissions.models.factor import Factor
from emissions.models.result import Result, ResultAccess
from emissions.models.survey import Reply, Survey

__all__ = [
    "Consumption",
    "Draft",
    "DraftAccess",
    "Edition",
    "Factor",
    "Reply",
    "Result",
    "ResultAccess",
    "Survey",
]
