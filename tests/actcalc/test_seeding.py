from collections import Counter

import pytest
from django.apps import apps

from actcalc.models import Country, ShippedRow
from actcalc.operations import seeding
from emissions.models import Factor
from trees.models import Planting, Species

pytestmark = pytest.mark.django_db


def test_every_fixture_row_is_loaded_and_valid():
    models = (row["model"] for row in seeding.fixture_rows() if "fills" not in row)
    for label, count in Counter(models).items():
        rows = apps.get_model(label).objects.all()
        assert len(rows) == count, label
        for row in rows[:120]:
            row.full_clean()


def test_a_restart_keeps_edits_and_removals():
    Factor.objects.filter(key="food.vegetarian").update(value=1400)
    Species.objects.get(slug="hopea").delete()
    Species.objects.filter(slug="quercus").update(slug="oak")
    assert seeding.load_missing_rows() == 0
    assert Factor.objects.get(key="food.vegetarian", country=None).value == 1400
    assert not Species.objects.filter(slug__in=["hopea", "quercus"]).exists()


def test_an_upgrade_adds_a_row_that_is_new():
    Factor.objects.filter(key="ferry.kg_per_km").delete()
    ShippedRow.objects.filter(identity__contains="ferry.kg_per_km").delete()
    assert seeding.load_missing_rows() == 1
    assert Factor.objects.get(key="ferry.kg_per_km").value == 0.1127


def test_an_upgrade_leaves_a_row_that_staff_made_first():
    Factor.objects.filter(key="ferry.kg_per_km").update(value=0.2)
    Country.objects.filter(code="KR").update(name="Republic of Korea")
    ShippedRow.objects.all().delete()
    assert seeding.load_missing_rows() == 0
    assert Factor.objects.get(key="ferry.kg_per_km").value == 0.2
    assert Country.objects.get(code="KR").name == "Republic of Korea"


def test_an_upgrade_skips_a_new_row_whose_owner_staff_removed():
    Species.objects.get(slug="hopea").delete()
    ShippedRow.objects.filter(identity__contains='planting", "TH", "hopea').delete()
    assert seeding.load_missing_rows() == 0
    assert not Planting.objects.filter(species__slug="hopea").exists()
