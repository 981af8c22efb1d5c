"""Questions are declared once, as fields of an `Answers` model. Forms and the API read them."""

from datetime import date
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, Strict, StringConstraints, model_validator
from pydantic.fields import FieldInfo

MAX_FORM_ROWS = 200
FIRST_DAY, LAST_DAY = date(1900, 1, 1), date(2200, 1, 1)

Number = Annotated[float, Strict()]
Count = Annotated[int, Strict()]
Day = Annotated[date, Field(ge=FIRST_DAY, le=LAST_DAY)]
Flag = Annotated[bool, Strict()]
Text = Annotated[str, StringConstraints(strip_whitespace=True, pattern=r"^[^\x00-\x1f\x7f]*$")]


class Answers(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _accept_whole_floats(cls, given: Any) -> Any:
        """JSON does not tell 3 from 3.0, so a count may come as either."""
        if not isinstance(given, dict):
            return given
        return {
            name: int(value) if type(value) is float and value.is_integer() else value
            for name, value in given.items()
        }


def ask(label: str, hint: str = "", *, unit: str = "", **default_and_limits: Any) -> Any:
    """A question. `default`, `ge`, `gt`, `le`, `lt` and `max_length` are pydantic's."""
    return Field(
        title=label,
        description=hint or None,
        json_schema_extra={"x-unit": unit} if unit else None,
        **default_and_limits,
    )


def unit_of(question: FieldInfo) -> str:
    extra = question.json_schema_extra
    return str(extra.get("x-unit", "")) if isinstance(extra, dict) else ""
