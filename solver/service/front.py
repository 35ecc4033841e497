"""All that the web app needs of the solver."""

from ..basics.errors import InputError
from ..basics.limits import MAX_TEXT_BYTES, too_much_text
from . import site
from .dispatch import Dispatcher
from .jobs import JOBS
from .messages import Reply, Request, failure, refusal
from .repeating import repeating
from .settings import Settings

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
    "repeating",
    "site",
    "too_much_text",
]
