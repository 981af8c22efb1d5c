"""What is asked for a pledge, a planting and a count."""

from actcalc.method.questions import Answers, Count, Day, Flag, Text, ask
from actcalc.method.words import N_
from trees.method.survival import MAX_TREES

MAX_NAME = 120


class PledgeAnswers(Answers):
    trees: Count = ask(N_("How many trees do you pledge?"), ge=1, le=MAX_TREES)
    due: Day = ask(N_("By when will they be planted?"))
    name: Text = ask(N_("Name of the pledge (optional)"), default="", max_length=MAX_NAME)
    is_public: Flag = ask(
        N_("Show it on the public map"),
        N_("Once staff have checked a planting, anyone can find it there and open this record."),
        default=False,
    )
    shows_exact_position: Flag = ask(
        N_("Let readers see the exact positions"),
        N_("Otherwise they see each one only to about 10 km."),
        default=False,
    )


class PlantingAnswers(Answers):
    date: Day = ask(N_("Date of planting"))
    site: Text = ask(
        N_("Name of the site"), N_("Such as a village, a school or a hill."), max_length=MAX_NAME
    )
    other_species: Text = ask(N_("Or type another species"), default="", max_length=MAX_NAME)
    trees: Count = ask(N_("How many were planted?"), ge=1, le=MAX_TREES)
    planted_by: Text = ask(
        N_("Planted by (optional)"),
        N_("Readers of the record see this. A group’s name is enough."),
        default="",
        max_length=MAX_NAME,
    )
    is_replacement: Flag = ask(
        N_("These replace dead seedlings"),
        N_("They fill the same places, so they are shown apart and not added to those planted."),
        default=False,
    )
    position: Text = ask(
        N_("Position (optional)"),
        N_("Latitude and longitude, such as 21.03, 105.85."),
        default="",
        max_length=600,
    )


class CountAnswers(Answers):
    date: Day = ask(N_("Date of the count"))
    counted_by: Text = ask(N_("Counted by (optional)"), default="", max_length=MAX_NAME)
    alive: Count | None = ask(N_("How many are alive?"), default=None, ge=0, le=MAX_TREES)
