"""What is wrong with an input, in a form that a page and the API can both show."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

Path = tuple[str | int, ...]


@dataclass(frozen=True)
class Problem:
    path: Path
    """The answer at fault, such as ("travel", 0, "amount")."""
    message: str
    details: Mapping[str, object] = field(default_factory=dict)


class InputError(ValueError):
    def __init__(self, *problems: Problem) -> None:
        super().__init__(*(problem.message % problem.details for problem in problems))
        self.problems = problems


def refuse_any(problems: Iterable[Problem]) -> None:
    if found := tuple(problems):
        raise InputError(*found)
