"""A new species' value, by one of the three methods of AFoCO's methodology, section 6.2."""

from collections.abc import Iterator
from math import pow as power

from actcalc.method.figures import CO2_PER_CARBON
from actcalc.method.problems import InputError, Problem, refuse_any
from actcalc.method.questions import Answers, Number, ask
from actcalc.method.words import N_, Labelled
from actcalc.method.working import Amount, amount
from trees.method.species import Derivation

NEEDED = "This method and model need this."
IMPLAUSIBLE = "These give %(kg)s kg of CO2 a tree, which no tree takes up. Check the model’s units."


class ModelForm(Labelled):
    POWER = "power", "a · D^b"
    POWER_HEIGHT = "power_height", "a · D^b · H^c"
    COMBINED = "combined", "a · (D² · H)^b"
    QUADRATIC = "quadratic", "a + b · D + c · D²"


class Allometry(Answers):
    method: Derivation = ask("Method", default=Derivation.STEM_VOLUME)
    model: ModelForm = ask(
        "Form of the model",
        "With D in cm and H in m, it gives m³ for methods 1 and 2, and tonnes for method 3.",
        default=ModelForm.POWER,
    )
    a: Number = ask("a", ge=-1000, le=1000)
    b: Number = ask("b", ge=-10, le=10)
    c: Number | None = ask("c", "If the form has one.", default=None, ge=-10, le=10)
    diameter_cm: Number = ask(
        "Diameter, cm",
        "Methods 1 and 2: its growth in a year. Method 3: the mature size.",
        ge=0.01,
        le=1000,
    )
    height_m: Number | None = ask(
        "Height, m",
        "Likewise. Needed by method 3, and by a model with H.",
        default=None,
        ge=0.01,
        le=130,
    )
    carbon_fraction: Number = ask("Carbon fraction", ge=0.3, le=0.6)
    density_kg_per_m3: Number | None = ask(
        "Wood density, kg/m³",
        "Methods 1 and 2. From t/m³ or g/cm³, multiply by 1,000.",
        default=None,
        ge=80,
        le=1500,
    )
    bef: Number | None = ask(
        "Biomass expansion factor", "Methods 1 and 2.", default=None, ge=1, le=10
    )
    root_ratio: Number | None = ask(
        "Root-to-shoot ratio R", "Method 1, which uses 1 + R.", default=None, ge=0, le=2
    )
    years_to_maturity: Number | None = ask(
        "Years to maturity", "Method 3.", default=None, ge=1, le=500
    )

    def in_words(self) -> Iterator[tuple[str, str]]:
        """The label and value of each input that was given, for staff."""
        for name, question in Allometry.model_fields.items():
            if (given := getattr(self, name)) is not None:
                text = given.label if isinstance(given, Labelled) else f"{given:.10g}"
                yield question.title or name, text


def kg_per_tree(given: Allometry) -> Amount:
    refuse_any(_missing(given))
    if given.method is Derivation.CARBON_MODEL:
        years = given.years_to_maturity or 1
        height = (given.height_m or 0) / years
        kg = amount(_model(given, given.diameter_cm / years, height), "t").times(height, "m")
        kg = kg.times(given.carbon_fraction).over(years, N_("years")).times(1000, "kg/t")
    else:
        kg = amount(_model(given, given.diameter_cm, given.height_m or 0), "m³")
        kg = kg.times(given.density_kg_per_m3 or 0, "kg/m³").times(given.bef or 0)
        if given.method is Derivation.STEM_VOLUME:
            kg = kg.times(1 + (given.root_ratio or 0))
        kg = kg.times(given.carbon_fraction)
    kg = kg.times(CO2_PER_CARBON, N_("kg CO2/kg C")).gives("kg CO2")
    if not 0.01 <= kg.value <= 100_000:
        raise InputError(Problem(("a",), IMPLAUSIBLE, {"kg": f"{kg.value:.4g}"}))
    return kg


def _model(given: Allometry, diameter: float, height: float) -> float:
    a, b, c = given.a, given.b, given.c or 0
    match given.model:
        case ModelForm.POWER:
            return a * power(diameter, b)
        case ModelForm.POWER_HEIGHT:
            return a * power(diameter, b) * power(height, c)
        case ModelForm.COMBINED:
            return a * power(diameter**2 * height, b)
        case ModelForm.QUADRATIC:
            return a + b * diameter + c * diameter**2


def _missing(given: Allometry) -> Iterator[Problem]:
    by_carbon = given.method is Derivation.CARBON_MODEL
    needed = {
        "c": given.model in (ModelForm.POWER_HEIGHT, ModelForm.QUADRATIC),
        "height_m": by_carbon or given.model in (ModelForm.POWER_HEIGHT, ModelForm.COMBINED),
        "density_kg_per_m3": not by_carbon,
        "bef": not by_carbon,
        "root_ratio": given.method is Derivation.STEM_VOLUME,
        "years_to_maturity": by_carbon,
    }
    return (
        Problem((n,), NEEDED)
        for n, wanted in needed.items()
        if wanted and getattr(given, n) is None
    )
