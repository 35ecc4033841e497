"""A view's styles stay within the view."""

import base64

import pytest

from solver.page import assets
from solver.page.styles import join_sheets
from solver.page.tokens import JoinError


def joined(folder, sheet):
    (folder / "js").mkdir()
    (folder / "js" / "style.css").write_text(sheet)
    return " ".join(join_sheets(folder, "js/style.css").split())


def test_each_selector_gets_the_root_of_its_view(tmp_path):
    sheet = """/* {,} */ @scope (#a, #b) {
      p, :is(td, th) > [title="x,{"] { content: "}" }
      @media (min-width: 1px) { :scope.on, .mode :scope i + b { top: 0 } }
    }"""
    assert joined(tmp_path, sheet) == (
        ':is(#a, #b) p, :is(#a, #b) :is(td, th) > [title="x,{"] { content: "}" } '
        "@media (min-width: 1px) { :is(#a, #b).on, .mode :is(#a, #b) i + b { top: 0 } }"
    )


@pytest.mark.parametrize(
    "sheet",
    [
        "\n.line { fill: none }",
        "@media print {\np { top: 0 } }",
        "@scope (#a) {\n:scope + p { top: 0 } }",
        "@scope (#a) {\ni, :scope:not(.b .c) ~ p { top: 0 } }",
        "@scope (#a) {\n~ p { top: 0 } }",
        "@scope (#a) {\n:not(:scope) p { top: 0 } }",
        "@scope (#a) {\np { body & { top: 0 } } }",
        "@scope (#a) {\n@scope (#b) { p { top: 0 } } }",
        "@scope (#a) {\n@keyframes spin { to { top: 0 } } }",
    ],
)
def test_a_rule_that_could_reach_another_view_stops_with_its_line(tmp_path, sheet):
    with pytest.raises(JoinError, match=r"^static/js/style\.css, line 2: "):
        joined(tmp_path, sheet)


def test_the_fonts_are_inside_the_sheet():
    font = (assets.HOME / "static" / "fonts" / "italic.woff2").read_bytes()
    assert f'url("data:font/woff2;base64,{base64.b64encode(font).decode()}")' in assets.style()
