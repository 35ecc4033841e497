import subprocess
import sys
import sysconfig
import venv

from playwright.sync_api import expect

from tests.support.commands import ROOT, serving


def test_the_wheel_serves_and_solves_outside_the_checkout(visit, tmp_path):
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT], check=True)
    home = tmp_path / "environment"
    venv.create(home)
    [wheel] = tmp_path.glob("*.whl")
    subprocess.run([*pip, "--python", home / "bin" / "python", "install", "--no-deps", wheel], check=True)
    # The dependencies are borrowed from the tests' own environment, to spare the download.
    [packages] = home.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))

    done = subprocess.run(
        [home / "bin" / "satstep-solve"], input=b"a & ~a", capture_output=True, cwd=tmp_path
    )
    assert done.returncode == 20
    with serving([home / "bin" / "satstep"], cwd=tmp_path) as (url, _):
        app = visit(url)
        app.go(8)
        expect(app.region("Implication graph")).to_contain_text("⊥")
