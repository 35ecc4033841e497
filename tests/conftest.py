import gc

import pytest
from hypothesis import HealthCheck, settings

from app import create_app

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
gc.set_threshold(50_000)  # or the collector keeps going through the cached runs


def pytest_addoption(parser):
    parser.addoption("--site", action="store_true", help="run the page's tests on the static site")
    parser.addoption("--quick", action="store_true", help="leave out what needs a browser, LaTeX or a build")


def pytest_collection_modifyitems(config, items):
    if config.getoption("site"):
        items[:] = [
            item
            for item in items
            if "server" in item.fixturenames and not item.get_closest_marker("needs_flask")
        ]
    if config.getoption("quick"):
        items[:] = [
            item
            for item in items
            if "browser" not in item.path.parts[-2:] and not item.get_closest_marker("slow")
        ]


@pytest.fixture(scope="session")
def client():
    return create_app().test_client()
