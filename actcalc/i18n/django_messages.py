"""Django's own messages that a public form can show.

Marking them puts them in our catalogues, as Django has no Lao and little Khmer or Burmese.
"""

from actcalc.method.words import N_, NN_

MESSAGES = (
    N_("This field is required."),
    N_("Select a valid choice. %(value)s is not one of the available choices."),
    NN_(
        "Ensure this value has at most %(limit_value)d character (it has %(show_value)d).",
        "Ensure this value has at most %(limit_value)d characters (it has %(show_value)d).",
    ),
    N_("Null characters are not allowed."),
)
