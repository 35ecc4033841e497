"""The page and its two assets. They are named after their content, so browsers may cache them for ever."""

import hashlib
from functools import cache

from ..page import assets as sources
from ..page.boot import boot_data
from .messages import Reply

SECURITY_HEADERS = {
    "Content-Security-Policy": sources.policy(),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
}
# A sandboxed frame counts as another site. A reply depends on its request alone, so any site may read it.
FOR_ANY_SITE = {
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Allow-Headers": "Content-Type",
    "Access-Control-Expose-Headers": "Content-Disposition, Retry-After",
}
CACHE_FOR_EVER = {"Cache-Control": "public, max-age=31536000, immutable"}


@cache
def assets() -> dict[str, Reply]:
    texts = [
        ("js", "text/javascript", sources.script().encode()),
        ("css", "text/css", sources.style().encode()),
    ]
    return {
        sources.named_after(body, "satstep", ending): Reply(
            body, 200, f"{kind}; charset=utf-8", CACHE_FOR_EVER
        ).gzipped()
        for ending, kind, body in texts
    }


@cache
def page(public_url: str = "") -> Reply:
    script_name, style_name = assets()
    template = sources.templates().get_template("index.html")
    boot = boot_data() | {"publicAddress": public_url}
    body = template.render(boot=boot, script_name=script_name, style_name=style_name).encode()
    headers = {"Cache-Control": "no-cache", "ETag": f'W/"{hashlib.sha256(body).hexdigest()[:16]}"'}
    return Reply(body, 200, "text/html; charset=utf-8", headers).gzipped()
