from actcalc.models.bookkeeping import Revision, ShippedRow
from actcalc.models.branding import Branding
from actcalc.models.country import Country
from actcalc.models.reference import ReferenceData, Sourced, SourcedValue
from actcalc.models.upload import HeldUpload

__all__ = [
    "Branding",
    "Country",
    "HeldUpload",
    "ReferenceData",
    "Revision",
    "ShippedRow",
    "Sourced",
    "SourcedValue",
]
