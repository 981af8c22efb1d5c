from actcalc.method.words import row_text

UNPUBLISHED_MARK = " (unpublished)"


def edition_name(slug: str, english: str) -> str:
    """A trial's result keeps its English name, so that no language hides the mark."""
    return english if english.endswith(UNPUBLISHED_MARK) else row_text(english, "edition", slug)
