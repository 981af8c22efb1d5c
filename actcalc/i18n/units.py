"""Units as they follow a number: symbols, and words that agree with it."""

from actcalc.method.words import N_, NN_

KILOGRAM, TONNE, MEGATONNE = N_("kg"), N_("t"), N_("Mt")
SQUARE_METRE, HECTARE = N_("m²"), N_("ha")

COUNTED = {
    text.removeprefix("%(count)s "): text
    for text in (
        NN_("%(count)s person", "%(count)s people"),
        NN_("%(count)s participant", "%(count)s participants"),
        NN_("%(count)s day", "%(count)s days"),
        NN_("%(count)s hour", "%(count)s hours"),
        NN_("%(count)s hour a day", "%(count)s hours a day"),
        NN_("%(count)s hour a week", "%(count)s hours a week"),
        NN_("%(count)s hour a month", "%(count)s hours a month"),
        NN_("%(count)s hour a year", "%(count)s hours a year"),
        NN_("%(count)s year", "%(count)s years"),
        NN_("%(count)s bag", "%(count)s bags"),
        NN_("%(count)s sack", "%(count)s sacks"),
        NN_("%(count)s cylinder", "%(count)s cylinders"),
        NN_("%(count)s tonne", "%(count)s tonnes"),
        NN_("%(count)s month", "%(count)s months"),
        NN_("%(count)s take-off", "%(count)s take-offs"),
        NN_("%(count)s trip a year", "%(count)s trips a year"),
        NN_("%(count)s shirt", "%(count)s shirts"),
        NN_("%(count)s flyer", "%(count)s flyers"),
        NN_("%(count)s room", "%(count)s rooms"),
        NN_("%(count)s night", "%(count)s nights"),
        NN_("%(count)s room-night", "%(count)s room-nights"),
        NN_("%(count)s person-day", "%(count)s person-days"),
        NN_("%(count)s tree", "%(count)s trees"),
        NN_("%(count)s seedling", "%(count)s seedlings"),
        NN_("%(count)s week", "%(count)s weeks"),
        NN_("%(count)s litre", "%(count)s litres"),
        NN_("%(count)s litre a day", "%(count)s litres a day"),
        NN_("%(count)s litre a month", "%(count)s litres a month"),
        NN_("%(count)s sheet", "%(count)s sheets"),
        NN_("%(count)s way", "%(count)s ways"),
        NN_("%(count)s passenger", "%(count)s passengers"),
        NN_("%(count)s tree a hectare", "%(count)s trees a hectare"),
        NN_("%(count)s take-off on average", "%(count)s take-offs on average"),
    )
}
"""By the unit's English plural, which is how code and stored results name it."""
