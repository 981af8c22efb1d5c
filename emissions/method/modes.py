"""Every way of travelling, declared once. docs/architecture.md says how to add one."""

from actcalc.method.words import N_, Labelled
from emissions.method.choices import Period, TravelUnit
from emissions.method.vehicles import Power, TravelGroup, Vehicle

_UNDECLARED = Vehicle()


class Mode(Labelled):
    WALK_BIKE = (
        "walk_bike",
        N_("Walking or cycling"),
        Vehicle(
            Power.MUSCLE,
            group=TravelGroup.OWN_POWER,
            usually_asked=(TravelUnit.KM, Period.DAY),
            max_km_a_day=1000,
            in_survey=True,
            words="walk, walking, foot, on foot, bicycle, cycling, 도보, 자전거, пешком, "
            "도보 또는 자전거, велосипед, đi bộ, xe đạp, "
            "jalan kaki, berjalan kaki, sepeda, basikal, เดินเท้า, จักรยาน",
        ),
    )
    MOTORCYCLE = (
        "motorcycle",
        N_("Motorcycle"),
        Vehicle(
            Power.STORED,
            {"kg_per_km": N_("Motorcycle, a kilometre")},
            group=TravelGroup.MOTORBIKE,
            is_per_vehicle=True,
            in_survey=True,
            words="motorbike, scooter, 오토바이, мотоцикл, xe máy, mô tô, motor, sepeda motor, "
            "motosikal, มอเตอร์ไซค์, จักรยานยนต์",
        ),
    )
    SCOOTER = (
        "scooter",
        N_("Petrol scooter"),
        Vehicle(
            Power.GASOLINE,
            {
                "efficiency": N_("Petrol scooter, fuel economy"),
                "kg_per_km": N_("Petrol scooter, a kilometre"),
            },
            is_per_vehicle=True,
            group=TravelGroup.MOTORBIKE,
            words="moped, 스쿠터, 휘발유 스쿠터, мопед",
        ),
    )
    SCOOTER_ELECTRIC = (
        "scooter_electric",
        N_("Electric scooter"),
        Vehicle(
            Power.BATTERY,
            {
                "efficiency": N_("Electric scooter, energy economy"),
                "kg_per_km": N_("Electric scooter, a kilometre"),
            },
            is_per_vehicle=True,
            group=TravelGroup.MOTORBIKE,
            words="e-scooter, 전기 스쿠터, электроскутер",
        ),
    )
    CAR_GASOLINE = (
        "car_gasoline",
        N_("Petrol car"),
        Vehicle(
            Power.GASOLINE,
            {
                "efficiency": N_("Petrol car, fuel economy"),
                "kg_per_km": N_("Petrol car, a kilometre"),
            },
            is_per_vehicle=True,
            group=TravelGroup.CAR,
            in_survey=True,
            words="car, drive, driving, own car, gasoline car, 자동차, 자가용, 승용차, "
            "휘발유차, автомобиль, машина, ô tô, xe hơi, xe riêng, mobil, kereta sendiri, "
            "kereta persendirian, รถยนต์, รถส่วนตัว",
        ),
    )
    CAR_DIESEL = (
        "car_diesel",
        N_("Diesel car"),
        Vehicle(
            Power.DIESEL,
            {
                "efficiency": N_("Diesel car, fuel economy"),
                "kg_per_km": N_("Diesel car, a kilometre"),
            },
            is_per_vehicle=True,
            group=TravelGroup.CAR,
            words="diesel, 경유차",
        ),
    )
    CAR_LPG = (
        "car_lpg",
        N_("LPG car"),
        Vehicle(
            Power.LPG,
            {"efficiency": N_("LPG car, fuel economy"), "kg_per_km": N_("LPG car, a kilometre")},
            is_per_vehicle=True,
            group=TravelGroup.CAR,
            words="LPG차",
        ),
    )
    CAR_HYBRID = (
        "car_hybrid",
        N_("Hybrid car"),
        Vehicle(
            Power.STORED,
            {"kg_per_km": N_("Hybrid car, a kilometre")},
            is_per_vehicle=True,
            group=TravelGroup.CAR,
            words="hybrid, 하이브리드, 하이브리드차",
        ),
    )
    CAR_ELECTRIC = (
        "car_electric",
        N_("Electric car"),
        Vehicle(
            Power.BATTERY,
            {
                "efficiency": N_("Electric car, energy economy"),
                "kg_per_km": N_("Electric car, a kilometre"),
            },
            is_per_vehicle=True,
            group=TravelGroup.CAR,
            in_survey=True,
            words="ev, 전기차, электромобиль, ô tô điện, mobil listrik, kereta elektrik, รถยนต์ไฟฟ้า",
        ),
    )
    CAR_HYBRID_ELECTRIC = (
        "car_hybrid_electric",
        N_("Hybrid or electric car"),
        Vehicle(
            Power.HYBRID_OR_BATTERY,
            {"kg_per_km": N_("Hybrid or electric car, a kilometre")},
            is_per_vehicle=True,
            group=TravelGroup.CAR,
            words="하이브리드차 또는 전기차",
        ),
    )
    BUS = (
        "bus",
        N_("Bus"),
        Vehicle(
            Power.DIESEL,
            {
                "efficiency": N_("Bus, fuel economy"),
                "capacity": N_("Bus, passengers"),
                "speed": N_("Bus, speed"),
                "kg_per_km": N_("Bus, a kilometre"),
            },
            usually_asked=(TravelUnit.HOURS, Period.DAY),
            in_survey=True,
            words="city bus, local bus, 시내버스",
        ),
    )
    SUBWAY = (
        "subway",
        N_("Subway"),
        Vehicle(
            Power.ELECTRIC_RAIL,
            {
                "energy": N_("Subway car, electricity use"),
                "capacity": N_("Subway car, passengers"),
                "speed": N_("Subway, speed"),
                "kg_per_km": N_("Subway, a kilometre"),
            },
            usually_asked=(TravelUnit.HOURS, Period.DAY),
            detour="detour.rail",
            in_survey=True,
            words="metro, underground, 지하철, 전철, метро, mrt, lrt, tàu điện, รถไฟฟ้า",
        ),
    )
    TRAIN = (
        "train",
        N_("Train"),
        Vehicle(
            Power.DIESEL,
            {
                "efficiency": N_("Train, fuel economy"),
                "capacity": N_("Train, passengers"),
                "speed": N_("Train, speed"),
                "kg_per_km": N_("Train, a kilometre"),
            },
            usually_asked=(TravelUnit.HOURS, Period.YEAR),
            max_km_a_day=8000,
            detour="detour.rail",
            in_survey=True,
            words="rail, railway, ktx, srt, 기차, 열차, 철도, поезд, жд, tàu hỏa, xe lửa, "
            "tàu lửa, kereta, kereta api, krl, tren, รถไฟ",
        ),
    )
    AIRPLANE = (
        "airplane",
        N_("Airplane"),
        Vehicle(
            Power.JET_FUEL,
            {
                "efficiency": N_("Airplane, fuel economy"),
                "capacity": N_("Airplane, passengers"),
                "speed": N_("Airplane, speed"),
                "kg_per_km": N_("Airplane, a kilometre"),
            },
            group=TravelGroup.AIR,
            usually_asked=(TravelUnit.HOURS, Period.YEAR),
            max_km_a_day=25_000,
            detour="",
            words="air, by air, plane, flight, fly, flying, aeroplane, aircraft, "
            "항공, 항공기, 항공편, 비행기, самолёт, авиа, máy bay, hàng không, pesawat, "
            "penerbangan, kapal terbang, เครื่องบิน",
        ),
    )
    COACH = (
        "coach",
        N_("Long-distance coach"),
        Vehicle(
            Power.STORED,
            {"kg_per_km": N_("Coach, a kilometre")},
            in_survey=True,
            words="bus, express bus, intercity bus, 버스, 고속버스, 시외버스, автобус, xe khách, "
            "xe buýt, bis, bas, รถบัส, รถทัวร์, รถโดยสาร",
        ),
    )
    TAXI = (
        "taxi",
        N_("Taxi"),
        Vehicle(
            Power.STORED,
            {"kg_per_km": N_("Taxi, a kilometre")},
            group=TravelGroup.HIRED,
            in_survey=True,
            words="cab, 택시, такси, taksi, teksi, แท็กซี่",
        ),
    )
    TUK_TUK = (
        "tuk_tuk",
        N_("Tuk-tuk"),
        Vehicle(
            Power.STORED,
            {"kg_per_km": N_("Tuk-tuk, a kilometre")},
            is_per_vehicle=True,
            group=TravelGroup.HIRED,
            in_survey=True,
            words="auto rickshaw, bajaj, 툭툭, тук-тук, ตุ๊กตุ๊ก",
        ),
    )
    FERRY = (
        "ferry",
        N_("Ferry"),
        Vehicle(
            Power.STORED,
            {"kg_per_km": N_("Ferry, a kilometre")},
            detour="",
            in_survey=True,
            words="boat, ship, 배, 선박, 페리, 여객선, паром, phà, tàu thủy, kapal, kapal laut, "
            "feri, เรือ",
        ),
    )

    def __init__(self, _value: str, _label: str = "", vehicle: Vehicle = _UNDECLARED) -> None:
        self.vehicle = vehicle

    @property
    def is_per_vehicle(self) -> bool:
        return self.vehicle.is_per_vehicle
