"""Every factor that a formula may ask for: its plain name, its unit and what it can be."""

from actcalc.method.glossary import Entry
from actcalc.method.words import N_
from emissions.method.choices import Aside, Category, Topic

VEHICLE_KM, PASSENGER_KM = "kg CO2e/vehicle-km", "kg CO2e/passenger-km"
OVERRIDES = "Optional. Where it is stored, it takes the place of the formula."
LOW, AVERAGE, HIGH = (f"Level {level} of the slider's seven." for level in (1, 4, 7))
FULL = "The vehicle's emissions are shared among this many people."
SPEED = "Turns a visitor's hours into kilometres."
CARBON = "From kg CO2/TJ: multiply by 12/44 and divide by 1,000."


def _rate(label: str, unit: str, help: str = "") -> Entry:
    return Entry(label, unit, help, may_be_zero=True, optional=help.startswith("Optional"))


def _multiple(label: str, unit: str) -> Entry:
    return Entry(label, unit, least=1, most=20)


BY_TOPIC: dict[Topic, dict[str, Entry]] = {
    Category.FOOD: {
        "food.carnivorous": Entry(N_("Diet with meat at most meals"), "kg CO2e/person/year"),
        "food.omnivorous": Entry(N_("Mixed diet"), "kg CO2e/person/year"),
        "food.vegetarian": Entry(N_("Vegetarian diet"), "kg CO2e/person/year"),
    },
    Category.TRASH: {
        "trash.low": _rate(N_("Trash, lowest level"), "kg/person/day", LOW),
        "trash.average": Entry(N_("Trash, average"), "kg/person/day", AVERAGE),
        "trash.high": Entry(N_("Trash, highest level"), "kg/person/day", HIGH),
        "trash.co2_per_kg": _rate(N_("Disposing of trash"), "kg CO2e/kg"),
        "trash.density": Entry(N_("Weight of a litre of trash"), "kg/L", most=5),
    },
    Category.TRANSPORT: {
        "motorcycle.kg_per_km": _rate(N_("Motorcycle, a kilometre"), VEHICLE_KM),
        "gasoline.calorific_value": Entry(N_("Energy in petrol"), "MJ/L"),
        "gasoline.carbon_factor": Entry(N_("Carbon in petrol"), "t C/TJ", CARBON),
        "diesel.calorific_value": Entry(N_("Energy in diesel"), "MJ/L"),
        "diesel.carbon_factor": Entry(N_("Carbon in diesel"), "t C/TJ", CARBON),
        "lpg.calorific_value": Entry(N_("Energy in LPG"), "MJ/L"),
        "lpg.carbon_factor": Entry(N_("Carbon in LPG"), "t C/TJ", CARBON),
        "car_gasoline.efficiency": Entry(N_("Petrol car, fuel economy"), "km/L"),
        "car_gasoline.kg_per_km": _rate(N_("Petrol car, a kilometre"), VEHICLE_KM, OVERRIDES),
        "car_diesel.efficiency": Entry(N_("Diesel car, fuel economy"), "km/L"),
        "car_diesel.kg_per_km": _rate(N_("Diesel car, a kilometre"), VEHICLE_KM, OVERRIDES),
        "car_lpg.efficiency": Entry(N_("LPG car, fuel economy"), "km/L"),
        "car_lpg.kg_per_km": _rate(N_("LPG car, a kilometre"), VEHICLE_KM, OVERRIDES),
        "car_hybrid.kg_per_km": _rate(N_("Hybrid car, a kilometre"), VEHICLE_KM),
        "car_electric.efficiency": Entry(N_("Electric car, energy economy"), "km/kWh"),
        "car_electric.kg_per_km": _rate(N_("Electric car, a kilometre"), VEHICLE_KM, OVERRIDES),
        "car_hybrid_electric.kg_per_km": _rate(
            N_("Hybrid or electric car, a kilometre"), VEHICLE_KM, OVERRIDES
        ),
        "bus.efficiency": Entry(N_("Bus, fuel economy"), "km/L"),
        "bus.capacity": Entry(N_("Bus, passengers"), "passengers", FULL, least=1),
        "bus.speed": Entry(N_("Bus, speed"), "km/h", SPEED),
        "bus.kg_per_km": _rate(N_("Bus, a kilometre"), PASSENGER_KM, OVERRIDES),
        "subway.energy": Entry(N_("Subway car, electricity use"), "kWh/car-km"),
        "subway.capacity": Entry(N_("Subway car, passengers"), "passengers/car", FULL, least=1),
        "subway.speed": Entry(N_("Subway, speed"), "km/h", SPEED),
        "subway.kg_per_km": _rate(N_("Subway, a kilometre"), PASSENGER_KM, OVERRIDES),
        "train.efficiency": Entry(N_("Train, fuel economy"), "km/L"),
        "train.capacity": Entry(N_("Train, passengers"), "passengers", FULL, least=1),
        "train.speed": Entry(N_("Train, speed"), "km/h", SPEED),
        "train.kg_per_km": _rate(N_("Train, a kilometre"), PASSENGER_KM, OVERRIDES),
        "jet_fuel.net_energy": Entry(N_("Energy in jet fuel"), "MJ/kg"),
        "jet_fuel.density": Entry(N_("Weight of a litre of jet fuel"), "kg/L", most=2),
        "jet_fuel.carbon_factor": Entry(N_("Carbon in jet fuel"), "t C/TJ", CARBON),
        "airplane.efficiency": Entry(N_("Airplane, fuel economy"), "km/L"),
        "airplane.capacity": Entry(N_("Airplane, passengers"), "passengers", FULL, least=1),
        "airplane.speed": Entry(N_("Airplane, speed"), "km/h", SPEED),
        "airplane.kg_per_km": _rate(N_("Airplane, a kilometre"), PASSENGER_KM, OVERRIDES),
        "coach.kg_per_km": _rate(N_("Coach, a kilometre"), PASSENGER_KM),
        "taxi.kg_per_km": _rate(N_("Taxi, a kilometre"), PASSENGER_KM),
        "ferry.kg_per_km": _rate(N_("Ferry, a kilometre"), PASSENGER_KM),
    },
    Category.ELECTRICITY: {
        "electricity.low": _rate(N_("Electricity, lowest level"), "kWh/person/year", LOW),
        "electricity.average": Entry(N_("Electricity, average"), "kWh/person/year", AVERAGE),
        "electricity.high": Entry(N_("Electricity, highest level"), "kWh/person/year", HIGH),
        "electricity.co2_per_kwh": _rate(
            N_("Grid electricity"),
            "kg CO2e/kWh",
            "Also behind electric cars, the subway, shirts and fuel, where they have no value of "
            "their own.",
        ),
    },
    Category.FUEL: {
        "fuel.low": _rate(N_("Fuel, lowest level"), "kWh/person/year", LOW),
        "fuel.average": Entry(N_("Fuel, average"), "kWh/person/year", AVERAGE),
        "fuel.high": Entry(N_("Fuel, highest level"), "kWh/person/year", HIGH),
        "fuel.co2_per_kwh": _rate(
            N_("Burning household fuel"),
            "kg CO2e/kWh",
            "Optional. Without it, the grid electricity factor is used.",
        ),
        "lpg.co2_per_kg": Entry(N_("Burning LPG"), "kg CO2e/kg"),
        "natural_gas.co2_per_m3": Entry(N_("Burning piped gas"), "kg CO2e/m3"),
        "kerosene.co2_per_litre": Entry(N_("Burning kerosene"), "kg CO2e/L"),
        "coal.co2_per_kg": Entry(N_("Burning coal"), "kg CO2e/kg"),
    },
    Category.WATER: {
        "water.low": _rate(N_("Water, lowest level"), "L/person/year", LOW),
        "water.average": Entry(N_("Water, average"), "L/person/year", AVERAGE),
        "water.high": Entry(N_("Water, highest level"), "L/person/year", HIGH),
        "water.co2_per_m3": _rate(N_("Supplying water"), "kg CO2e/m3"),
    },
    Category.LODGING: {
        "lodging.kg_per_night": _rate(N_("A hotel room for a night"), "kg CO2e/room-night"),
    },
    Category.ITEMS: {
        "shirt.weight": Entry(N_("Weight of a shirt"), "kg"),
        "shirt.fibre_energy": Entry(N_("Energy to make fibre"), "kWh/kg"),
        "shirt.kg_each": _rate(N_("Making a shirt"), "kg CO2e/shirt", OVERRIDES),
        "flyer.weight": Entry(N_("Weight of an A4 sheet"), "kg"),
        "paper.co2_per_kg": _rate(N_("Making paper"), "kg CO2e/kg"),
        "plastic.co2_per_kg": _rate(N_("Making plastic"), "kg CO2e/kg"),
    },
    Category.JOURNEYS: {
        "cabin.premium_economy": _multiple(N_("Premium economy seat"), "times economy"),
        "cabin.business": _multiple(N_("Business class seat"), "times economy"),
        "cabin.first": _multiple(N_("First class seat"), "times economy"),
        "detour.road": _multiple(N_("Detour by road"), "times great circle"),
        "detour.rail": _multiple(N_("Detour by rail"), "times great circle"),
        "journey.flight_threshold": Entry(
            N_("Distance from which people are taken to fly"),
            "km",
            "For a journey with no mode given. Shorter ones count as by coach.",
        ),
    },
    Category.ENERGY: {
        "diesel.co2_per_litre": Entry(N_("Burning diesel in a generator"), "kg CO2e/L"),
    },
    Category.FREIGHT: {
        "freight_van.kg_per_tonne_km": _rate(N_("Freight by van"), "kg CO2e/tonne-km"),
        "freight_truck.kg_per_tonne_km": _rate(N_("Freight by truck"), "kg CO2e/tonne-km"),
        "freight_rail.kg_per_tonne_km": _rate(N_("Freight by rail"), "kg CO2e/tonne-km"),
        "freight_ship.kg_per_tonne_km": _rate(N_("Freight by ship"), "kg CO2e/tonne-km"),
        "freight_air.kg_per_tonne_km": _rate(N_("Freight by air"), "kg CO2e/tonne-km"),
    },
    Category.ONLINE: {
        "online.kg_per_hour": _rate(N_("An hour on a video call"), "kg CO2e/participant-hour"),
    },
    Aside.ADVICE: {
        "advice.travel_share": Entry(
            N_("Share of driving or flying to suggest giving up"), "%", most=100
        ),
        "advice.bill_share": Entry(N_("Share of a bill to suggest saving"), "%", most=100),
        "advice.short_flight": Entry(N_("Flights short enough to suggest going by land"), "km"),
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
}

GLOSSARY = {key: entry for entries in BY_TOPIC.values() for key, entry in entries.items()}
TOPIC_OF = {key: topic for topic, entries in BY_TOPIC.items() for key in entries}
