from django.db import migrations, models
from django.db.migrations.state import StateApps


def keep_staff_editions_on_offer(apps: StateApps, schema_editor: object) -> None:
    """The wizards used to offer every published edition."""
    published = apps.get_model("emissions", "Edition").objects.filter(status="published")
    published.exclude(slug__in=["act-2023", "regional-2026"]).update(card_title=models.F("name"))


class Migration(migrations.Migration):
    dependencies = [
        ("emissions", "0005_unpublished_editions"),
    ]

    operations = [
        migrations.AddField(
            model_name="edition",
            name="card_text",
            field=models.CharField(
                blank=True,
                help_text="In a schoolchild’s words. If empty: the description.",
                max_length=200,
            ),
        ),
        migrations.AddField(
            model_name="edition",
            name="card_title",
            field=models.CharField(
                blank=True,
                help_text="With this filled in, the wizards’ first step offers the edition as a card, and results call it so. The default and its comparison are always offered.",
                max_length=80,
            ),
        ),
        migrations.RunPython(
            keep_staff_editions_on_offer, migrations.RunPython.noop, elidable=True
        ),
    ]
