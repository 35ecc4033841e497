import subprocess
import sys
import sysconfig
import venv

import pytest
from playwright.sync_api import sync_playwright

from tests.support.chromium import launch
from tests.support.commands import ROOT, plain_web_space, serving
from tests.support.page import Satstep


@pytest.fixture(scope="session")
def server(request):
    """Where the page is. With `--site`, that is the static site."""
    if request.config.getoption("site"):
        yield request.getfixturevalue("site")
        return
    with serving() as (url, _):
        yield url


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def visit(browser, server):
    """Opens the page in a fresh browser profile. Any console error or foreign request fails the test."""
    opened = []

    def open_page(url=server, size=(1366, 768), watches_the_example=True, **settings):
        settings.setdefault("reduced_motion", "reduce")  # test_motion.py has the rest
        context = browser.new_context(viewport={"width": size[0], "height": size[1]}, **settings)
        opened.append(Satstep(context.new_page(), url, watches_the_example))
        return opened[-1]

    yield open_page
    for satstep in opened:
        satstep.page.context.close()
    assert [problem for satstep in opened for problem in satstep.problems] == []


@pytest.fixture
def app(visit):
    return visit()


@pytest.fixture(scope="session")
def commands(tmp_path_factory):
    """The folder of commands of an environment that has the wheel."""
    home = tmp_path_factory.mktemp("environment")
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", home, ROOT], check=True)
    venv.create(home)
    [wheel] = home.glob("*.whl")
    subprocess.run([*pip, "--python", home / "bin" / "python", "install", "--no-deps", wheel], check=True)
    # The dependencies are borrowed from the tests' own environment, to spare the download.
    [packages] = home.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return home / "bin"


@pytest.fixture(scope="session")
def site_folder(commands, tmp_path_factory):
    """Built by the installed package, two folders below the root of its web space."""
    folder = tmp_path_factory.mktemp("web") / "logic" / "satstep"
    subprocess.run([commands / "satstep", "site", folder], cwd=folder.parents[1], check=True)
    return folder


@pytest.fixture(scope="session")
def site(site_folder):
    with plain_web_space(site_folder.parents[1]) as url:
        yield f"{url}logic/satstep/"
