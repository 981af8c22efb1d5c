from actcalc.models.bookkeeping import Revision, ShippedRow
from actcalc.models.branding import Branding
from actcalc.models.country import Country
from actcalc.models.history import Change, Edit
from actcalc.models.proposal import Proposal
from actcalc.models.reference import ReferenceData, Scope, Sourced, SourcedValue
from actcalc.models.upload import HeldUpload

__all__ = [
    "Branding",
    "Change",
    "Country",
    "Edit",
    "HeldUpload",
    "Proposal",
    "ReferenceData",
    "Revision",
    "Scope",
    "ShippedRow",
    "Sourced",
    "SourcedValue",
]
