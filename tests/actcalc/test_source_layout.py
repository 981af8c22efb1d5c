"""Templates and stylesheets stay readable. djLint, in `make lint`, checks the rest."""

import re

import cssbeautifier

from actcalc.system.folders import ASSETS

CSS_LAYOUT = {"indent_size": 2, "end_with_newline": True, "space_around_combinator": True}
TRANSLATED_TEXT = re.compile(r"""(?:_\(|translate )(["']).*?\1""")


def test_stylesheets_have_one_declaration_a_line():
    sheets = {path.name: path.read_text("utf-8") for path in ASSETS.glob("static/**/*.css")}
    assert sheets
    untidy = [
        name for name, css in sheets.items() if cssbeautifier.beautify(css, CSS_LAYOUT) != css
    ]
    assert not untidy, "Run css-beautify -r -n -s 2 --space-around-combinator on these."


def test_every_part_of_the_stylesheet_is_imported_once():
    imported = re.findall(r'@import "site/(.+)";', (ASSETS / "static/css/site.css").read_text())
    assert sorted(imported) == sorted(path.name for path in ASSETS.glob("static/css/site/*.css"))


def test_only_a_translated_text_makes_a_template_line_long():
    """djLint joins short lines, but leaves a long one where a break could add a space."""
    lines = [
        line
        for path in ASSETS.glob("templates/**/*.html")
        for line in path.read_text("utf-8").splitlines()
    ]
    assert lines
    assert not [line for line in lines if len(TRANSLATED_TEXT.sub("", line)) > 120]
