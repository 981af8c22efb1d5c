"""What is wrong with an input, in a form that a page and the API can both show."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from actcalc.method.words import NN_, Label, Labelled, Plural

Path = tuple[str | int, ...]


@dataclass(frozen=True)
class Problem:
    path: Path
    """The answer at fault, such as ("travel", 0, "amount")."""
    message: str
    details: Mapping[str, object] = field(default_factory=dict)

    @property
    def english(self) -> str:
        text = self.message
        if isinstance(text, Plural) and self.details[text.by] == 1:
            text = text.singular
        return text % self.details

    def to_stored(self) -> dict[str, Any]:
        """As JSON, in no language: each reader gets it in their own."""
        labels = {
            name: getattr(value, "label", value)
            for name, value in self.details.items()
            if isinstance(value, Label | Labelled)
        }
        others = {name: value for name, value in self.details.items() if name not in labels}
        stored = {"path": self.path, "message": self.message, "details": others, "labels": labels}
        if isinstance(self.message, Plural):
            stored |= {"singular": self.message.singular, "by": self.message.by}
        return stored

    @classmethod
    def from_stored(cls, stored: Mapping[str, Any] | str) -> "Problem":
        """Release 1.0.0 stored the finished sentence."""
        if isinstance(stored, str):
            return cls((), "%(text)s", {"text": stored})
        labels = {name: Label(text) for name, text in stored["labels"].items()}
        text = stored["message"]
        if "singular" in stored:
            text = NN_(stored["singular"], text, stored["by"])
        return cls(tuple(stored["path"]), text, stored["details"] | labels)


class InputError(ValueError):
    def __init__(self, *problems: Problem) -> None:
        super().__init__(*(problem.english for problem in problems))
        self.problems = problems


def refuse_any(problems: Iterable[Problem]) -> None:
    if found := tuple(problems):
        raise InputError(*found)
