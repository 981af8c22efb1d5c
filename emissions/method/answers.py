"""What a person and an event are both asked."""

from actcalc.method.questions import Text, ask
from actcalc.method.words import N_
from trees.method.nursery import PlanChoice

DEFAULT_COUNTRY = "KR"


class FootprintAnswers(PlanChoice):
    edition: Text | None = ask(
        N_("Which figures should we count with?"),
        N_("You can see both on your result."),
        default=None,
        max_length=50,
    )
    country: Text = ask(
        N_("Country"),
        N_("It decides your country’s figures, and which trees we suggest."),
        default=DEFAULT_COUNTRY,
        max_length=40,
    )
