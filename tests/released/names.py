"""The public functions, classes and methods of a checkout, each with its arguments."""

import ast
from pathlib import Path

APPS = ("actcalc", "emissions", "trees")


def public_names(root: Path):
    """Lines such as `emissions.editions:find slug drafts`."""
    for path in sorted(path for app in APPS for path in (root / app).rglob("*.py")):
        parts = path.relative_to(root).with_suffix("").parts
        if "migrations" not in parts:
            module = ".".join(parts).removesuffix(".__init__")
            yield from _declared_in(ast.parse(path.read_text("utf-8")).body, f"{module}:")


def _declared_in(body, prefix):
    for node in body:
        if isinstance(node, ast.FunctionDef) and not node.name.startswith("_"):
            yield " ".join([prefix + node.name, *_arguments(node)])
        elif isinstance(node, ast.ClassDef) and not node.name.startswith(("_", "Meta")):
            yield " ".join([prefix + node.name, *_constructor_arguments(node, body)])
            yield from _declared_in(node.body, f"{prefix}{node.name}.")


def _arguments(function):
    names = (each.arg for each in (*function.args.args, *function.args.kwonlyargs))
    return [name for name in names if name not in ("self", "cls")]


def _constructor_arguments(declared, siblings):
    if any("dataclass" in ast.unparse(decorator) for decorator in declared.decorator_list):
        bases = [ast.unparse(base) for base in declared.bases]
        lineage = [*(each for each in siblings if getattr(each, "name", "") in bases), declared]
        fields = (node for each in lineage for node in each.body if isinstance(node, ast.AnnAssign))
        return [field.target.id for field in fields if "ClassVar" not in ast.unparse(field)]
    starts = (node for node in declared.body if getattr(node, "name", "") == "__init__")
    return [name for start in starts for name in _arguments(start)]
