"""All that the web app needs of the solver."""

from ..basics.errors import InputError
from ..basics.limits import MAX_TEXT_BYTES, too_much_text
from . import site
from .dispatch import Dispatcher
from .jobs import JOBS
from .messages import Reply, Request, failure, refusal
from .settings import Settings
from .static_cache import with_static_cache

__all__ = [
    "JOBS",
    "MAX_TEXT_BYTES",
    "Dispatcher",
    "InputError",
    "Reply",
    "Request",
    "Settings",
    "failure",
    "refusal",
    "site",
    "too_much_text",
    "with_static_cache",
]
