"""The fixtures of a later release, which corrects some rows."""

import json

from actcalc.operations import seeding


def write_corrected_fixtures(folder, corrections):
    """`corrections` are by the key of a general factor in act-2023, or the slug of a species."""
    rows = list(seeding.fixture_rows())
    for name, corrected in corrections.items():
        fields = next(r["fields"] for r in rows if name in map(r["fields"].get, ("key", "slug")))
        fields.update(corrected)
        for dropped in [field for field in corrected if corrected[field] is None]:
            del fields[dropped]
    folder.mkdir(exist_ok=True)
    (folder / "all.json").write_text(json.dumps(rows), "utf-8")
    return folder
