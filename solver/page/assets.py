"""The page's templates, its scripts and its style sheet, each made once."""

import base64
import hashlib
from functools import cache
from pathlib import Path

import jinja2

from .joiner import join_modules
from .styles import join_sheets

HOME = Path(__file__).parents[2]  # the checkout, or the installed package


@cache
def templates() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(HOME / "templates"), autoescape=True, undefined=jinja2.StrictUndefined
    )
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    environment.globals |= {"guard": guard(), "font_faces": join_sheets(HOME / "static", "css/fonts.css")}
    return environment


@cache
def guard() -> str:
    return (HOME / "static" / "guard.js").read_text(encoding="utf-8")


@cache
def script(entry: str = "main") -> str:
    return '"use strict";' + join_modules(HOME / "static", f"js/{entry}.js")


def policy() -> str:
    """The Content-Security-Policy. Any page may embed Satstep (no frame-ancestors): it has no accounts."""
    digest = base64.b64encode(hashlib.sha256(guard().encode()).digest()).decode()
    return (
        f"default-src 'none'; script-src 'self' 'sha256-{digest}'; style-src 'self'; img-src data:; "
        "font-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'"
    )


def named_after(content: bytes, stem: str, ending: str) -> str:
    """A file name with a hash of the content in it, so that browsers may cache the file for ever."""
    return f"{stem}.{hashlib.sha256(content).hexdigest()[:12]}.{ending}"


@cache
def style() -> str:
    return join_sheets(HOME / "static", "css/main.css")
