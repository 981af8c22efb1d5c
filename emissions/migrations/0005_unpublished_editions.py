from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("emissions", "0004_tree_tools"),
    ]

    operations = [
        migrations.AlterField(
            model_name="edition",
            name="status",
            field=models.CharField(
                choices=[
                    ("draft", "Unpublished"),
                    ("published", "Published"),
                    ("retired", "Retired"),
                ],
                default="draft",
                max_length=10,
            ),
        ),
    ]
