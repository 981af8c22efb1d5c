"""Every category of a footprint, declared once. docs/architecture.md says how to add one."""

from actcalc.method.glossary import Entry
from actcalc.method.words import N_
from emissions.method.category_facts import (
    CategoryFacts,
    Declared,
    ErrorGroup,
    NetZeroHeading,
    TopicFacts,
    multiple,
    rate,
)
from emissions.method.home_fuels import HomeFuel
from emissions.method.modes import Mode
from emissions.method.vehicles import OVERRIDES
from trees.method.growth import MAX_YEARS

LOW, AVERAGE, HIGH = (f"Level {level} of the slider's seven." for level in (1, 4, 7))
FOR_EVENTS = "Optional. Where it is stored, an event takes it in place of the people's average."
CARBON = "From kg CO2/TJ: multiply by 12/44 and divide by 1,000."
SLIDER = N_(
    "The slider has seven levels: 1 is the lowest value, 4 the average and 7 the highest, with "
    "even steps in each half."
)
BILLS = N_("A bill takes the slider’s place: a month’s use, times 12, shared among the household.")


class Category(Declared):
    facts: CategoryFacts

    FOOD = (
        "food",
        N_("Food"),
        CategoryFacts(
            heading=NetZeroHeading.FOOD,
            error_group=ErrorGroup.FOOD,
            icon="food",
            rules=[
                N_(
                    "A yearly value for each diet. An event takes a 365th of it for each person "
                    "and day."
                )
            ],
            factors={
                "food.carnivorous": Entry(
                    N_("Diet with meat at most meals"), "kg CO2e/person/year"
                ),
                "food.omnivorous": Entry(N_("Mixed diet"), "kg CO2e/person/year"),
                "food.vegetarian": Entry(N_("Vegetarian diet"), "kg CO2e/person/year"),
                "catering.carnivorous": rate(
                    N_("Event meals with meat"), "kg CO2e/person/year", FOR_EVENTS
                ),
                "catering.omnivorous": rate(
                    N_("Event meals, mixed"), "kg CO2e/person/year", FOR_EVENTS
                ),
                "catering.vegetarian": rate(
                    N_("Event meals, vegetarian"), "kg CO2e/person/year", FOR_EVENTS
                ),
            },
        ),
    )
    TRASH = (
        "trash",
        N_("Trash"),
        CategoryFacts(
            heading=NetZeroHeading.WASTE,
            error_group=ErrorGroup.TRASH,
            icon="trash",
            rules=[
                SLIDER,
                N_(
                    "An event counts its bags by volume. With no bags given, it takes the average "
                    "for each person and day."
                ),
            ],
            factors={
                "trash.low": rate(N_("Trash, lowest level"), "kg/person/day", LOW),
                "trash.average": Entry(N_("Trash, average"), "kg/person/day", AVERAGE),
                "trash.high": Entry(N_("Trash, highest level"), "kg/person/day", HIGH),
                "event_trash.average": rate(
                    N_("Trash at an event, average"), "kg/person/day", FOR_EVENTS
                ),
                "trash.co2_per_kg": rate(N_("Disposing of trash"), "kg CO2e/kg"),
                "trash.density": Entry(N_("Weight of a litre of trash"), "kg/L", most=5),
            },
        ),
    )
    TRANSPORT = (
        "transport",
        N_("Transport"),
        CategoryFacts(
            heading=NetZeroHeading.LOCAL_TRANSPORT,
            error_group=ErrorGroup.SURFACE_TRAVEL,
            icon="transport",
            rules=[
                N_(
                    "Distance times the factor of the way of travelling. Hours become kilometres "
                    "by its speed. A year has 365 days, 52 weeks or 12 months. A car’s or "
                    "motorcycle’s emissions are shared among its occupants."
                ),
                N_(
                    "The published method asks for flying time a day. We ask for it a year, as "
                    "people recall it."
                ),
                N_(
                    "A flight between two places is their great-circle distance. Where there is a "
                    "factor for take-offs, each adds it. Flying that is given in hours or "
                    "kilometres adds none."
                ),
            ],
            factors={
                "gasoline.calorific_value": Entry(N_("Energy in petrol"), "MJ/L"),
                "gasoline.carbon_factor": Entry(N_("Carbon in petrol"), "t C/TJ", CARBON),
                "diesel.calorific_value": Entry(N_("Energy in diesel"), "MJ/L"),
                "diesel.carbon_factor": Entry(N_("Carbon in diesel"), "t C/TJ", CARBON),
                "lpg.calorific_value": Entry(N_("Energy in LPG"), "MJ/L"),
                "lpg.carbon_factor": Entry(N_("Carbon in LPG"), "t C/TJ", CARBON),
                "jet_fuel.net_energy": Entry(N_("Energy in jet fuel"), "MJ/kg"),
                "jet_fuel.density": Entry(N_("Weight of a litre of jet fuel"), "kg/L", most=2),
                "jet_fuel.carbon_factor": Entry(N_("Carbon in jet fuel"), "t C/TJ", CARBON),
                **dict(entry for mode in Mode for entry in mode.vehicle.glossary(mode)),
                "airplane.kg_per_takeoff": rate(
                    N_("Airplane, each take-off"),
                    "kg CO2e/passenger",
                    "Optional. Where it is stored, each take-off adds it, times the cabin's "
                    "multiple.",
                ),
            },
        ),
    )
    ELECTRICITY = (
        "electricity",
        N_("Electricity"),
        CategoryFacts(
            heading=NetZeroHeading.ENERGY,
            error_group=ErrorGroup.ELECTRICITY,
            icon="electricity",
            rules=[SLIDER, BILLS],
            factors={
                "electricity.low": rate(N_("Electricity, lowest level"), "kWh/person/year", LOW),
                "electricity.average": Entry(
                    N_("Electricity, average"), "kWh/person/year", AVERAGE
                ),
                "electricity.high": Entry(
                    N_("Electricity, highest level"), "kWh/person/year", HIGH
                ),
                "electricity.co2_per_kwh": rate(
                    N_("Grid electricity"),
                    "kg CO2e/kWh",
                    "Also behind electric cars, the subway, shirts and fuel, where they have no "
                    "value of their own.",
                ),
            },
        ),
    )
    FUEL = (
        "fuel",
        N_("Fuel"),
        CategoryFacts(
            heading=NetZeroHeading.ENERGY,
            error_group=ErrorGroup.FOSSIL_FUEL,
            icon="fuel",
            rules=[
                SLIDER,
                BILLS,
                N_("Where the slider has no factor for fuel, the one for electricity is used."),
                N_(
                    "Named fuels take the slider’s place too. One with no amount counts as a "
                    "typical cook’s, for each person; several such share the cooking equally. That "
                    "covers no heating."
                ),
                N_(
                    "Wood and charcoal count their methane and nitrous oxide, and the share of "
                    "their CO2 that does not grow back. The coal factor is for hard coal, and "
                    "overstates lignite about twofold."
                ),
            ],
            factors={
                "fuel.low": rate(N_("Fuel, lowest level"), "kWh/person/year", LOW),
                "fuel.average": Entry(N_("Fuel, average"), "kWh/person/year", AVERAGE),
                "fuel.high": Entry(N_("Fuel, highest level"), "kWh/person/year", HIGH),
                "fuel.co2_per_kwh": rate(
                    N_("Burning household fuel"),
                    "kg CO2e/kWh",
                    "Optional. Without it, the grid electricity factor is used.",
                ),
                **dict(entry for fuel in HomeFuel for entry in fuel.glossary()),
            },
        ),
    )
    WATER = (
        "water",
        N_("Water"),
        CategoryFacts(
            heading=NetZeroHeading.ENERGY,
            error_group=ErrorGroup.WATER,
            icon="water",
            rules=[SLIDER, BILLS],
            factors={
                "water.low": rate(N_("Water, lowest level"), "L/person/year", LOW),
                "water.average": Entry(N_("Water, average"), "L/person/year", AVERAGE),
                "water.high": Entry(N_("Water, highest level"), "L/person/year", HIGH),
                "water.co2_per_m3": rate(N_("Supplying water"), "kg CO2e/m3"),
            },
        ),
    )
    LODGING = (
        "lodging",
        N_("Lodging"),
        CategoryFacts(
            heading=NetZeroHeading.ACCOMMODATION,
            error_group=ErrorGroup.LODGING,
            icon="lodging",
            rules=[
                N_("The published method says “night”. We read that as one room for one night.")
            ],
            factors={
                "lodging.kg_per_night": rate(N_("A hotel room for a night"), "kg CO2e/room-night"),
            },
        ),
    )
    ITEMS = (
        "items",
        N_("Items"),
        CategoryFacts(
            heading=NetZeroHeading.MATERIALS,
            error_group=ErrorGroup.ITEMS,
            icon="items",
            rules=[N_("The number or weight of things made, times the factor for making them.")],
            factors={
                "shirt.weight": Entry(N_("Weight of a shirt"), "kg"),
                "shirt.fibre_energy": Entry(N_("Energy to make fibre"), "kWh/kg"),
                "shirt.kg_each": rate(N_("Making a shirt"), "kg CO2e/shirt", OVERRIDES),
                "flyer.weight": Entry(N_("Weight of an A4 sheet"), "kg"),
                "paper.co2_per_kg": rate(N_("Making paper"), "kg CO2e/kg"),
                "plastic.co2_per_kg": rate(N_("Making plastic"), "kg CO2e/kg"),
            },
        ),
    )
    JOURNEYS = (
        "journeys",
        N_("Journeys"),
        CategoryFacts(
            heading=NetZeroHeading.TRAVEL,
            error_group=ErrorGroup.SURFACE_TRAVEL,
            icon="journeys",
            rules=[
                N_(
                    "Counted once for the event. The great-circle distance is lengthened by a "
                    "detour on road and rail. A distance that was typed is taken as travelled."
                ),
                N_(
                    "A journey with stopovers is the sum of its legs, each flight with its "
                    "take-off. With no way of travelling given, a short leg is by coach, unless "
                    "more than three fifths of it, and more than 80 km, is over the sea."
                ),
            ],
            factors={
                "cabin.premium_economy": multiple(N_("Premium economy seat"), "times economy"),
                "cabin.business": multiple(N_("Business class seat"), "times economy"),
                "cabin.first": multiple(N_("First class seat"), "times economy"),
                "detour.road": multiple(N_("Detour by road"), "times great circle"),
                "detour.rail": multiple(N_("Detour by rail"), "times great circle"),
                "journey.flight_threshold": Entry(
                    N_("Distance from which people are taken to fly"),
                    "km",
                    "For a journey with no mode given. Shorter ones count as by coach.",
                ),
            },
        ),
    )
    ENERGY = (
        "energy",
        N_("Venue energy"),
        CategoryFacts(
            heading=NetZeroHeading.ENERGY,
            error_group=ErrorGroup.FOSSIL_FUEL,
            icon="energy",
            rules=[N_("What the venue uses, times the factors under Electricity and Fuel.")],
            factors={
                "diesel.co2_per_litre": Entry(N_("Burning diesel in a generator"), "kg CO2e/L"),
            },
        ),
    )
    FREIGHT = (
        "freight",
        N_("Freight"),
        CategoryFacts(
            heading=NetZeroHeading.FREIGHT,
            error_group=ErrorGroup.FREIGHT,
            icon="freight",
            rules=[N_("Weight times distance times the carrier’s factor.")],
            factors={
                "freight_van.kg_per_tonne_km": rate(N_("Freight by van"), "kg CO2e/tonne-km"),
                "freight_truck.kg_per_tonne_km": rate(N_("Freight by truck"), "kg CO2e/tonne-km"),
                "freight_rail.kg_per_tonne_km": rate(N_("Freight by rail"), "kg CO2e/tonne-km"),
                "freight_ship.kg_per_tonne_km": rate(N_("Freight by ship"), "kg CO2e/tonne-km"),
                "freight_air.kg_per_tonne_km": rate(N_("Freight by air"), "kg CO2e/tonne-km"),
            },
        ),
    )
    ONLINE = (
        "online",
        N_("Online"),
        CategoryFacts(
            heading=NetZeroHeading.DIGITAL,
            error_group=ErrorGroup.ONLINE,
            icon="online",
            rules=[N_("People times hours times the factor for a video call.")],
            factors={
                "online.kg_per_hour": rate(
                    N_("An hour on a video call"), "kg CO2e/participant-hour"
                ),
            },
        ),
    )


class Aside(Declared):
    """A group of factors that count towards no footprint."""

    ADVICE = (
        "advice",
        N_("Advice"),
        TopicFacts(
            icon="advice",
            rules=[
                N_(
                    "A saving is the footprint as it is, less the footprint with one change. A "
                    "person is offered the best change for each slider, bill and way of "
                    "travelling, and the three largest are shown. On a slider, the change is one "
                    "level down, or a share of the use where that level is nothing."
                ),
                N_(
                    "Charcoal, and a typical cook’s wood or coal, may give way to a typical cook’s "
                    "bottled gas. A saving that rests on a misleading factor is never put first."
                ),
                N_(
                    "A country’s CO2 per person is territorial: all fossil CO2 emitted there, "
                    "divided by its people."
                ),
            ],
            factors={
                "advice.travel_share": Entry(
                    N_("Share of driving or flying to suggest giving up"), "%", most=100
                ),
                "advice.bill_share": Entry(N_("Share of a bill to suggest saving"), "%", most=100),
                "advice.short_flight": Entry(
                    N_("Flights short enough to suggest going by land"), "km"
                ),
                "advice.furthest_share": Entry(
                    N_("Share of travellers to suggest online attendance for"), "%", most=100
                ),
                "advice.online_hours": Entry(
                    N_("Hours a day that they would be online"), "hours a day", most=24
                ),
                "world.co2_per_person": Entry(
                    N_("The world’s CO2 per person"), "t CO2/person/year", most=100
                ),
            },
        ),
    )
    GROWTH = (
        "growth",
        N_("Trees by growth"),
        TopicFacts(
            icon="seedling",
            rules=[
                N_(
                    "A growth curve gives the CO2 that a hectare holds at an age, roots included. "
                    "The land is the tonnes divided by that. The seedlings are the land times the "
                    "planting density, rounded up."
                ),
                N_(
                    "Ordinary deaths and thinning are in the curves, so there is no safer order. "
                    "Korea’s three species keep their published value and uptake, and take only "
                    "their range from a curve."
                ),
                N_(
                    "The 13 plantation curves are our own fits to the 4,756 plots of Bukoski et "
                    "al. 2022, and not that paper’s. Their range holds 8 stands in 10 of the "
                    "studies left out of the fit. Ten members have no plots, and most species are "
                    "given a curve by their type of forest; those assignments are model-labelled. "
                    "Each species’ page shows its curve."
                ),
            ],
            factors={
                "planting.within_years": Entry(
                    N_("Years within which a result’s trees take it up"),
                    N_("years"),
                    "Optional. Without it, or with 0, results open on the published count.",
                    may_be_zero=True,
                    most=MAX_YEARS,
                    optional=True,
                )
            },
        ),
    )
    RANGE = (
        "range",
        N_("The likely range"),
        TopicFacts(
            icon="ruler",
            rules=[
                N_(
                    "A line’s half-width is its kilograms times its group’s percentage. Where the "
                    "amount is a slider’s or a typical cook’s, that percentage and the slider’s "
                    "first add in quadrature: the root of the sum of their squares."
                ),
                N_(
                    "Half-widths add plainly within a group, which shares its error, and in "
                    "quadrature between groups."
                ),
                N_(
                    "It is a rough range, not a confidence interval, and leaves out what was not "
                    "measured. Figures that are known to mislead get no range, as it would be "
                    "false comfort."
                ),
            ],
            factors={
                group.key: Entry(
                    group.label,
                    "%",
                    "Optional. A result has a range only if all its groups have one.",
                    may_be_zero=True,
                    most=100,
                    optional=True,
                )
                for group in ErrorGroup
            },
        ),
    )


Topic = Category | Aside
TOPICS: tuple[Topic, ...] = (*Category, *Aside)
