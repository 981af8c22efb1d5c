"""Answers that stand for everybody: in the staff's previews, and on the methodology page."""

from emissions.method.choices import Period
from emissions.method.event import Carrier, DailyTravel, Diets, Event, Freight, TrashBags
from emissions.method.home_fuels import FuelUse, HomeFuel
from emissions.method.journey import Cabin, Journey
from emissions.method.modes import Mode
from emissions.method.person import Person, Travel

TYPICAL_PERSON = Person(
    travel=(
        Travel(mode=Mode.CAR_GASOLINE, amount=500),
        Travel(mode=Mode.SUBWAY, amount=1),
        Travel(mode=Mode.AIRPLANE, amount=10),
    )
)
TYPICAL_EVENT = Event(
    participants=100,
    days=3,
    diets=Diets(omnivorous=80, vegetarian=20),
    trash_bags=(TrashBags(litres=50, count=10),),
    travel=(
        DailyTravel(mode=Mode.BUS, people=60, km_per_day=20),
        DailyTravel(mode=Mode.CAR_GASOLINE, people=40, km_per_day=30, occupants=2),
    ),
    lodging_nights=120,
    shirts=100,
    flyers=500,
)
PERSON_WITH_BILLS = Person(
    household_people=4,
    electricity_kwh_per_month=300,
    fuels=(
        FuelUse(fuel=HomeFuel.LPG, amount=12, per=Period.MONTH),
        FuelUse(fuel=HomeFuel.CHARCOAL),
    ),
    water_m3_per_month=20,
)
WHOLE_EVENT = Event(
    participants=100,
    days=3,
    journeys=(
        Journey(km=3000, people=10, mode=Mode.AIRPLANE, cabin=Cabin.BUSINESS),
        Journey(km=300, km_is_straight=True, people=20, mode=Mode.TRAIN),
    ),
    venue_kwh=2000,
    freight=(Freight(mode=Carrier.TRUCK, weight_kg=800, km=200),),
    plastic_kg=15,
    online_people=50,
    online_hours=6,
)
