"""The small fixed choices of the two wizards."""

from actcalc.method.words import N_, Labelled


class Diet(Labelled):
    CARNIVOROUS = "carnivorous", N_("Meat with most meals")
    OMNIVOROUS = "omnivorous", N_("A bit of everything")
    VEGETARIAN = "vegetarian", N_("Vegetarian")


class TravelUnit(Labelled):
    KM = "km", N_("km")
    HOURS = "hours", N_("hours")


class Period(Labelled):
    DAY = "day", N_("a day")
    WEEK = "week", N_("a week")
    MONTH = "month", N_("a month")
    YEAR = "year", N_("a year")


DAYS_IN_A_YEAR = 365
IN_A_YEAR = {Period.DAY: DAYS_IN_A_YEAR, Period.WEEK: 52, Period.MONTH: 12, Period.YEAR: 1}
PERIODS = {Period.DAY: N_("days"), Period.WEEK: N_("weeks"), Period.MONTH: N_("months")}
MAX_DAYS_IN = {Period.DAY: 1, Period.WEEK: 7, Period.MONTH: 31, Period.YEAR: DAYS_IN_A_YEAR}
