"""Runs in a real JupyterLab."""

import json
import os
import re
import subprocess
import sys
import time

import pytest
from playwright.sync_api import expect

from tests.support.commands import ROOT

CELLS = [
    "import solver\nsolver.solve([[1, 2], [-1, 2], [-2]], algorithm='dpll')",
    "solver.solve('p → q ⊨ ¬q → ¬p')",
]
SETTINGS = {
    "@jupyterlab/apputils-extension:notification": {"fetchNews": "false", "checkForUpdates": False},
    "@jupyterlab/notebook-extension:tracker": {"windowingMode": "none"},
}


@pytest.fixture
def lab(tmp_path):
    cells = [
        {
            "cell_type": "code",
            "id": f"c{n}",
            "metadata": {},
            "source": code,
            "outputs": [],
            "execution_count": None,
        }
        for n, code in enumerate(CELLS)
    ]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python"}}
    (tmp_path / "n.ipynb").write_text(
        json.dumps({"cells": cells, "metadata": kernel, "nbformat": 4, "nbformat_minor": 5})
    )
    for name, settings in SETTINGS.items():
        (path := tmp_path / "settings" / f"{name.replace(':', '/')}.jupyterlab-settings").parent.mkdir(
            parents=True
        )
        path.write_text(json.dumps(settings))
    command = [
        sys.executable,
        "-m",
        "jupyterlab",
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        "--expose-app-in-browser",
    ]
    command += ["--LabApp.extension_manager=readonly", "--LabApp.news_url="]
    environment = {
        "HOME": str(tmp_path),
        "JUPYTERLAB_SETTINGS_DIR": str(tmp_path / "settings"),
        "PYTHONPATH": str(ROOT),
    }
    with (
        (tmp_path / "log").open("w") as log,
        subprocess.Popen(
            command, cwd=tmp_path, env=os.environ | environment, stdout=log, stderr=log
        ) as process,
    ):
        try:
            while not (
                found := re.search(r"(http://127[^/]+/lab)(\?token=\w+)\s", (tmp_path / "log").read_text())
            ):
                assert process.poll() is None, (tmp_path / "log").read_text()
                time.sleep(0.2)
            yield f"{found[1]}/tree/n.ipynb{found[2]}"
        finally:
            process.terminate()


def test_two_runs_step_apart_in_one_notebook(browser, lab):
    with browser.new_page(viewport={"width": 1500, "height": 1700}) as page:
        page.goto(lab)
        expect(page.locator("#jp-main-statusbar")).to_contain_text("Idle", timeout=180_000)
        page.evaluate("() => void jupyterapp.commands.execute('notebook:run-all-cells')")
        expect(page.locator("iframe[title=Satstep]")).to_have_count(2, timeout=180_000)
        first, second = (page.frame_locator("iframe[title=Satstep]").nth(index) for index in (0, 1))
        first.get_by_role("button", name="Step forward").click()
        expect(first.get_by_role("status")).to_contain_text("had only ¬x2 left")
        page.keyboard.press("End")
        expect(first.get_by_role("status")).to_contain_text("Unsatisfiable")
        expect(first.get_by_role("region", name="Search tree").locator(".conflict")).to_have_count(1)
        expect(second.get_by_role("status")).to_contain_text("solve the negation")
        expect(second.get_by_role("textbox", name="Formula")).to_have_value("p → q ⊨ ¬q → ¬p")
        expect(second.get_by_text("Something went wrong")).to_be_hidden()
