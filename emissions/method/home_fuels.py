"""The fuels that a home burns, each declared once, and what a person is asked about one."""

from collections.abc import Iterator
from dataclasses import dataclass

from actcalc.method.glossary import Entry
from actcalc.method.problems import Path, Problem
from actcalc.method.questions import Answers, Number, ask
from actcalc.method.words import N_, Labelled
from emissions.method.choices import Period

WRONG_UNIT = N_("%(fuel)s is not counted in %(unit)s.")
NO_SIZE = N_("Say how many kilograms one of them holds.")
NO_AMOUNT = N_("Say how much, too. A typical cook’s amount has no size or months.")
NO_PERIOD = N_("Say whether this is for a month or for a year.")
ONLY_MONTHLY = N_("Only an amount for a month can hold for some months.")
ONLY_PACKED = N_("Only a sack or a cylinder has a size.")
NO_TYPICAL = N_(
    "We have no typical amount for this. Type it from a bill, or remove it and use the slider."
)


class FuelUnit(Labelled):
    KG = "kg", N_("kg")
    TONNES = "tonnes", N_("tonnes")
    SACKS = "sacks", N_("sacks")
    CYLINDERS = "cylinders", N_("cylinders")
    M3 = "m3", N_("m³")
    LITRES = "litres", N_("litres")
    KWH = "kwh", N_("kWh")
    GCAL = "gcal", N_("Gcal")
    GJ = "gj", N_("GJ")

    @property
    def has_size(self) -> bool:
        return self in (FuelUnit.SACKS, FuelUnit.CYLINDERS)


CONVERSIONS = {
    FuelUnit.TONNES: (1000, "kg/t"),
    FuelUnit.GCAL: (1163, "kWh/Gcal"),
    FuelUnit.GJ: (1000 / 3.6, "kWh/GJ"),
}
_IN_KEYS = {
    FuelUnit.M3: ("m3", "m3"),
    FuelUnit.LITRES: ("litre", "L"),
    FuelUnit.KWH: ("kwh", "kWh"),
}
_SOLID = (FuelUnit.KG, FuelUnit.SACKS, FuelUnit.TONNES)


@dataclass(frozen=True)
class FuelFacts:
    units: tuple[FuelUnit, ...]
    """As it is bought. Its factor is for the first."""
    factor_label: str
    typical_label: str = ""
    """Empty where nobody cooks on it."""
    is_fossil: bool = True
    caveat: str = ""
    """Said where its amount is asked."""


class HomeFuel(Labelled):
    FUELWOOD = (
        "fuelwood",
        N_("Firewood"),
        FuelFacts(_SOLID, N_("Burning firewood"), N_("A typical cook’s firewood"), is_fossil=False),
    )
    CHARCOAL = (
        "charcoal",
        N_("Charcoal"),
        FuelFacts(_SOLID, N_("Burning charcoal"), N_("A typical cook’s charcoal"), is_fossil=False),
    )
    LPG = (
        "lpg",
        N_("Bottled gas (LPG)"),
        FuelFacts((FuelUnit.KG, FuelUnit.CYLINDERS), N_("Burning LPG"), N_("A typical cook’s LPG")),
    )
    NATURAL_GAS = (
        "natural_gas",
        N_("Piped gas"),
        FuelFacts((FuelUnit.M3,), N_("Burning piped gas"), N_("A typical cook’s piped gas")),
    )
    COAL = (
        "coal",
        N_("Coal"),
        FuelFacts(
            _SOLID,
            N_("Burning coal"),
            N_("A typical cook’s coal"),
            caveat=N_(
                "We count it as hard coal. Brown coal (lignite) gives off about half as much."
            ),
        ),
    )
    KEROSENE = (
        "kerosene",
        N_("Kerosene"),
        FuelFacts((FuelUnit.LITRES,), N_("Burning kerosene"), N_("A typical cook’s kerosene")),
    )
    DISTRICT_HEAT = (
        "district_heat",
        N_("District heat"),
        FuelFacts(
            (FuelUnit.KWH, FuelUnit.GCAL, FuelUnit.GJ),
            N_("Supplying district heat"),
            is_fossil=False,
        ),
    )

    def __init__(self, value: str, _label: str = "", facts: FuelFacts | None = None) -> None:
        assert facts, f"{value} must be declared with its facts"
        self.facts, self.unit = facts, facts.units[0]
        in_key, self._symbol = _IN_KEYS.get(self.unit, ("kg", "kg"))
        self.factor_key = f"{value}.co2_per_{in_key}"
        self.typical_key = f"{value}.per_cook" if facts.typical_label else ""

    def glossary(self) -> Iterator[tuple[str, Entry]]:
        yield self.factor_key, Entry(self.facts.factor_label, f"kg CO2e/{self._symbol}")
        if self.typical_key:
            hint = "Counted for each person of a home that knows no amount."
            yield (
                self.typical_key,
                Entry(self.facts.typical_label, f"{self._symbol}/person/year", hint),
            )


class FuelUse(Answers):
    """Without `amount`, each person counts a typical cook's. Without `unit`, it is in kg, or in
    m³ for piped gas, litres for kerosene and kWh for district heat.
    """

    fuel: HomeFuel = ask(N_("Fuel"))
    amount: Number | None = ask(N_("Amount for the whole home"), default=None, ge=0, le=10**7)
    unit: FuelUnit | None = ask(N_("Counted in"), default=None)
    size_kg: Number | None = ask(N_("Each one holds"), unit="kg", default=None, gt=0, le=2000)
    per: Period | None = ask(N_("How often"), default=None)
    months: Number | None = ask(N_("Months a year"), default=None, ge=0, le=12)

    def problems(self, row: Path) -> Iterator[Problem]:
        unit = self.unit or self.fuel.unit
        if self.amount is None:
            if not self.fuel.typical_key:
                yield Problem((*row, "amount"), NO_TYPICAL)
            elif self.size_kg is not None or self.months is not None:
                yield Problem((*row, "amount"), NO_AMOUNT)
            return
        if unit not in self.fuel.facts.units:
            yield Problem((*row, "unit"), WRONG_UNIT, {"fuel": self.fuel, "unit": unit})
        elif unit.has_size != (self.size_kg is not None):
            yield Problem((*row, "size_kg"), NO_SIZE if unit.has_size else ONLY_PACKED)
        if not self.per:
            yield Problem((*row, "per"), NO_PERIOD)
        elif self.months is not None and self.per is not Period.MONTH:
            yield Problem((*row, "months"), ONLY_MONTHLY)
