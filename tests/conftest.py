import pytest
from hypothesis import HealthCheck, settings

from app import create_app

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def client():
    return create_app().test_client()
