"""The worked examples, as requests and as a visitor's clicks."""

PERSON = {
    "country": "KR",
    "diet": "omnivorous",
    "travel": [
        {"mode": "car_gasoline", "amount": 500, "unit": "km", "per": "month", "occupants": 1},
        {"mode": "subway", "amount": 1, "unit": "hours", "per": "day"},
        {"mode": "airplane", "amount": 10, "unit": "hours", "per": "year"},
    ],
}
EVENT = {
    "country": "KR",
    "name": "Forest Week",
    "participants": 100,
    "days": 3,
    "diets": {"omnivorous": 80, "vegetarian": 20},
    "trash_bags": [{"litres": 50, "count": 10}],
    "travel": [
        {"mode": "bus", "people": 60, "km_per_day": 20},
        {"mode": "car_gasoline", "people": 40, "km_per_day": 30, "occupants": 2},
    ],
    "lodging_nights": 120,
    "shirts": 100,
    "flyers": 500,
}
SECRET_PATHS = [
    f"/{kind}/s3cret-token_of-22-chs/"
    for kind in (
        "private/result",
        "private/event",
        "private/field",
        "plantings",
        "results",
        "survey",
        "trees/measured-trees",
        "trees/forest-inventory",
    )
]


def by_category(answer):
    kg = {}
    for line in answer["lines"]:
        kg[line["category"]] = kg.get(line["category"], 0) + line["kg"]
    return kg


def go_to(visitor, step):
    return visitor.open(f"../{step}/")


def begin_year(visitor, step="review", **typed):
    return go_to(visitor.open("/individual/").press("Continue", typed), step)


def begin_event(visitor, step="review", **typed):
    typed = {"name": "Forest Week", "participants": "100", "days": "3"} | typed
    return go_to(visitor.open("/event/").press("Continue", typed), step)
