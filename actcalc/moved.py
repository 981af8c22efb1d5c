"""Lets a program written against an earlier release import and call by the names that it knows."""

import sys
from collections.abc import Callable, Sequence
from functools import partial, wraps
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any, ParamSpec, TypeVar

from actcalc.moved_names import MODULES, NAMES

Arguments = ParamSpec("Arguments")
Value = TypeVar("Value")


def install() -> None:
    sys.meta_path.insert(0, _Finder())


def renamed_arguments(
    **new_names: str,
) -> Callable[[Callable[Arguments, Value]], Callable[Arguments, Value]]:
    """The function also takes each old keyword, for the new one that it is set to here."""

    def decorate(function: Callable[Arguments, Value]) -> Callable[Arguments, Value]:
        @wraps(function)
        def call(*args: Any, **given: Any) -> Value:
            return function(*args, **{new_names.get(name, name): given[name] for name in given})

        vars(call)["renamed_arguments"] = new_names
        return call

    return decorate


class _Finder(MetaPathFinder):
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name in MODULES:
            return ModuleSpec(name, _MovedModule())
        if name in NAMES and (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _ModuleWithOldNames(name, spec.origin)
            return spec
        return None


class _MovedModule(Loader):
    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MODULES[module.__name__])


class _ModuleWithOldNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__getattr__"] = partial(_by_old_name, module.__name__)
        super().exec_module(module)


def _by_old_name(module: str, name: str) -> Any:
    if name not in NAMES[module]:
        raise AttributeError(f"module {module!r} has no attribute {name!r}")
    home, _, new_name = NAMES[module][name].rpartition(":")
    return getattr(import_module(home or module), new_name)
