"""The fixed choices of the two wizards."""

from actcalc.method.words import N_, Labelled


class Category(Labelled):
    FOOD = "food", N_("Food")
    TRASH = "trash", N_("Trash")
    TRANSPORT = "transport", N_("Transport")
    ELECTRICITY = "electricity", N_("Electricity")
    FUEL = "fuel", N_("Fuel")
    WATER = "water", N_("Water")
    LODGING = "lodging", N_("Lodging")
    ITEMS = "items", N_("Items")
    JOURNEYS = "journeys", N_("Journeys")
    ENERGY = "energy", N_("Venue energy")
    FREIGHT = "freight", N_("Freight")
    ONLINE = "online", N_("Online")

    @property
    def icon(self) -> str:
        return self.value


class Aside(Labelled):
    """A group of factors that count towards no footprint."""

    ADVICE = "advice", N_("Advice")

    @property
    def icon(self) -> str:
        return self.value


Topic = Category | Aside


class Diet(Labelled):
    CARNIVOROUS = "carnivorous", N_("Meat with most meals")
    OMNIVOROUS = "omnivorous", N_("A bit of everything")
    VEGETARIAN = "vegetarian", N_("Vegetarian")


class Mode(Labelled):
    WALK_BIKE = "walk_bike", N_("Walking or cycling")
    MOTORCYCLE = "motorcycle", N_("Motorcycle")
    CAR_GASOLINE = "car_gasoline", N_("Petrol car")
    CAR_DIESEL = "car_diesel", N_("Diesel car")
    CAR_LPG = "car_lpg", N_("LPG car")
    CAR_HYBRID = "car_hybrid", N_("Hybrid car")
    CAR_ELECTRIC = "car_electric", N_("Electric car")
    CAR_HYBRID_ELECTRIC = "car_hybrid_electric", N_("Hybrid or electric car")
    BUS = "bus", N_("Bus")
    SUBWAY = "subway", N_("Subway")
    TRAIN = "train", N_("Train")
    AIRPLANE = "airplane", N_("Airplane")
    COACH = "coach", N_("Long-distance coach")
    TAXI = "taxi", N_("Taxi")
    FERRY = "ferry", N_("Ferry")

    @property
    def is_per_vehicle(self) -> bool:
        """Its factor is for the whole vehicle, and is shared among the occupants."""
        return self is Mode.MOTORCYCLE or self.startswith("car_")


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
MAX_DAYS_IN = {Period.DAY: 1, Period.WEEK: 7, Period.MONTH: 31, Period.YEAR: DAYS_IN_A_YEAR}
