"""The page's templates, its scripts and its style sheet, each made once."""

from functools import cache
from pathlib import Path

import jinja2

from .joiner import join_modules, join_sheets

HOME = Path(__file__).parents[2]  # the checkout, or the installed package


@cache
def templates() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(HOME / "templates"), autoescape=True, undefined=jinja2.StrictUndefined
    )
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    return environment


@cache
def script() -> str:
    return join_modules(HOME / "static", "js/main.js")


@cache
def printing_script() -> str:
    return join_modules(HOME / "static", "js/print.js")


@cache
def style() -> str:
    return join_sheets(HOME / "static", "css/main.css")
