"""What a person and an event are both asked."""

from actcalc.method.questions import Text, ask
from actcalc.method.words import N_
from trees.method.planting import PlanChoice

DEFAULT_COUNTRY = "KR"


class FootprintAnswers(PlanChoice):
    edition: Text | None = ask(
        N_("Edition of the factors"),
        N_("If you are not sure, leave this as it is."),
        default=None,
        max_length=50,
    )
    country: Text = ask(
        N_("Country"),
        N_("It decides which trees we suggest."),
        default=DEFAULT_COUNTRY,
        max_length=40,
    )
