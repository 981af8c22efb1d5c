"""A program written against a release finds every function, class and argument that it had."""

import inspect
import subprocess
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

from actcalc.moved_names import MODULES, NAMES
from tests.site import ROOT

LISTS = sorted(Path(__file__).parent.glob("*.names.txt"))


def arguments_of(found):
    """For each argument in turn, the names that it answers to."""
    function = found.__init__ if inspect.isclass(found) else found
    for wrapper in ("fget", "func"):  # A property, or a cached one.
        function = getattr(function, wrapper, function)
    parameters = inspect.signature(function).parameters.values()
    today = [each.name for each in parameters if each.kind is not each.VAR_POSITIONAL]
    old_names = {new: old for old, new in getattr(function, "renamed_arguments", {}).items()}
    return [{name, old_names.get(name, name)} for name in today if name not in ("self", "cls")]


def faults_in(line):
    path, *arguments = line.split()
    module, _, name = path.partition(":")
    try:
        found = reduce(getattr, name.split("."), import_module(module))
    except (ImportError, AttributeError) as error:
        return [f"{path}: {error}"]
    today = arguments_of(found) if arguments else []
    still_taken = [name for name, names in zip(arguments, today, strict=False) if name in names]
    return [] if still_taken == arguments else [f"{line}: takes {today}"]


@pytest.mark.parametrize("listed", LISTS, ids=lambda path: path.name)
def test_every_released_name_imports_with_its_arguments(listed):
    lines = listed.read_text().splitlines()
    assert len(lines) > 1000
    assert [fault for line in lines for fault in faults_in(line)] == []


def test_every_row_of_the_table_leads_somewhere():
    for old, new in MODULES.items():
        assert import_module(old) is import_module(new)
    for module, names in NAMES.items():
        for old in names:
            assert old not in vars(import_module(module))
            assert hasattr(import_module(module), old)


def test_an_old_call_still_works(db):
    from emissions.reports import make_report

    from actcalc import formatting
    from emissions.editions import find
    from emissions.models import Edition

    from emissions.method.person import Person  # isort: skip

    Edition.objects.create(slug="next", parent=find(None), status=Edition.Status.DRAFT)
    report = make_report(Person(edition="next"), drafts=True)
    assert formatting.mass(report.total_kg) == "24.0\N{NO-BREAK SPACE}t"


def test_an_old_path_works_as_a_program_s_first_import():
    code = "from emissions.method.outlook import Outlook; print(Outlook.__name__)"
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == "AfterCuts\n", done.stderr
