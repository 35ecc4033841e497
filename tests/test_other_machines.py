"""Hosts and callers unlike the developer's."""

import contextlib
import http.client
import json
import os
import pickle
import re
import shutil
import subprocess
import sys
import tarfile
import urllib.parse
import zipfile

import pytest

import solver
from solver.basics.folders import fill
from solver.basics.limits import Clock
from solver.service.jobs import is_brief, perform
from solver.service.messages import Request
from tests.support.commands import ROOT, satstep_command, serving, solve_command

FORMULA = "(¬a ∨ b) ∧ (¬a ∨ ¬b)"


def site_command(folder, *flags, **environment):
    command = [sys.executable, "app.py", "site", folder, *flags]
    return subprocess.run(command, cwd=ROOT, env=os.environ | environment, capture_output=True, text=True)


@pytest.mark.parametrize(
    "npm", [None, "#!/bin/sh\necho 'no route' >&2; exit 1"], ids=["no client", "no network"]
)
def test_a_site_that_cannot_be_built_leaves_no_folder(tmp_path, npm):
    if npm:
        (tmp_path / "npm").write_text(npm)
        (tmp_path / "npm").chmod(0o755)
    done = site_command(tmp_path / "site", PATH=str(tmp_path), XDG_CACHE_HOME=str(tmp_path / "cache"))
    assert (done.returncode, (tmp_path / "site").exists()) == (1, False)
    assert (
        "Check the network. The client said:\nno route" if npm else "It comes with Node.js"
    ) in done.stderr


def test_a_site_never_takes_a_folder_that_it_did_not_make(tmp_path):
    (tmp_path / "index.html").write_text("mine")
    assert "holds files that Satstep did not write" in site_command(tmp_path).stderr
    assert "must be like https://" in site_command(tmp_path / "new", "--public-url", "example.org").stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_filling_a_folder_again_removes_only_its_own_stale_files(tmp_path):
    fill(tmp_path, {"a/old": b"1", "kept": b"1"})
    (tmp_path / "mine").write_text("")
    fill(tmp_path, {"kept": b"2"})
    assert sorted(path.name for path in tmp_path.iterdir()) == [".satstep-files", "kept", "mine"]


def test_clauses_as_lists_of_integers():
    assert solver.solve([[1, -3, 1], (3,), iter([])]).clauses == [(1, -3), (3,), ()]
    assert solver.solve([[1, -3], [3]]).to_json() == solver.solve("p cnf 3 2\n1 -3 0\n3 0").to_json()
    assert solver.solve([[1, -1]], question="valid").answer.startswith("Valid")
    assert solver.check([[1]], "propagate 1; sat").ok


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ([[1], [2, 0]], "Clause 2 is"),
        ([1, 2], "Clause 1 is"),
        ([["a"]], "Clause 1 is"),
        ([[True]], "Clause 1 is"),
        ([[1.5]], "Clause 1 is"),
        (None, "is no formula"),
        ([[20_001]], "limit of 20,000 variables"),
        ([[1]] * 100_001, "limit of 100,000 clauses"),
    ],
)
def test_other_lists_are_refused(given, words):
    with pytest.raises(solver.InputError, match=words):
        solver.solve(given)


def test_a_notebook_shows_a_copied_run_and_only_names_a_huge_one(monkeypatch):
    run = pickle.loads(pickle.dumps(solver.solve(FORMULA)))
    assert "¬a ∨ ¬b" in run._repr_mimebundle_()["text/html"]
    monkeypatch.setattr("solver.export.notebook.MOST_STEPS", 2)
    assert list(run._repr_mimebundle_()) == ["text/plain"]


def without(tmp_path, *modules):
    for name in modules:
        (tmp_path / f"{name}.py").write_text(f"raise ModuleNotFoundError(name={name!r})")
    return {"PYTHONPATH": str(tmp_path)}


def test_without_graphviz_or_a_javascript_engine_only_pictures_are_missing(tmp_path):
    bare = without(tmp_path, "pygraphviz", "quickjs")

    def export(what, name, **environment):
        return solve_command("--export", what, "--output", tmp_path / name, stdin=FORMULA, **environment)

    for what, name in (("dimacs", "f.cnf"), ("tree", "t.dot")):
        assert export(what, name, PATH="", **bare).returncode == 0
    assert "Install Node.js" in export("tree", "t.tex", PATH="", **bare).stderr
    export("tree", "node.tex", **bare)
    export("tree", "usual.tex")
    assert (tmp_path / "node.tex").read_text() == (tmp_path / "usual.tex").read_text()


def test_a_picture_is_the_same_on_a_host_with_no_fonts(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig/>")
    for name, environment in (
        ("usual.png", {}),
        ("bare.png", {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}),
    ):
        solve_command("--export", "tree", "--output", tmp_path / name, stdin=FORMULA, **environment)
    assert (tmp_path / "bare.png").read_bytes() == (tmp_path / "usual.png").read_bytes()


def test_a_server_with_few_open_files_lets_connections_wait():
    command = ["sh", "-c", f'ulimit -n 256; exec "{sys.executable}" app.py "$@"', "sh"]
    with serving(command) as (url, _), contextlib.ExitStack() as stack:
        address = urllib.parse.urlsplit(url).netloc
        clients = [
            stack.enter_context(contextlib.closing(http.client.HTTPConnection(address, timeout=60)))
            for _ in range(300)
        ]
        for client in clients:
            client.connect()
        clients[0].request("POST", "/api/generate", b'{"family": "chain"}')  # a worker needs files too
        for number, client in enumerate(clients):
            if number:
                client.request("GET", "/health")
            assert client.getresponse().status == 200
            client.close()


@pytest.mark.parametrize(("start", "is_json"), [("\ufeff", True), ("", False), ("\ufeff", False)])
def test_distribution_is_never_brief_however_it_is_sent(start, is_json):
    body = start + json.dumps({"formula": "a", "options": {"cnf": "distribute"}})
    assert not is_brief(Request("read", body.encode(), is_json))


@pytest.mark.parametrize("name", ["heuristic", "seed", "minimize", "order", "choices", "script", "preset"])
def test_a_deeply_nested_option_is_refused(name):
    for depth in range(800, 1001, 20):
        body = f'{{"formula": "a", "options": {{"{name}": {"[" * depth}{"]" * depth}}}}}'
        assert perform(Request("run", body.encode(), True), Clock()).status == 400


def test_a_wrong_method_is_told_the_right_one(client):
    assert "POST" in client.get("/api/run").headers["Allow"]


def test_both_commands_tell_their_version():
    assert satstep_command("--version").stdout == solve_command("--version").stdout == "Satstep 0.2.0\n"


@pytest.mark.slow
def test_the_packages_leave_a_users_own_files_out(tmp_path):
    ignored = shutil.ignore_patterns(".*", "node_modules", "tests", "__pycache__")
    shutil.copytree(ROOT, checkout := tmp_path / "checkout", ignore=ignored)
    for command in (["init", "--quiet"], ["add", "."]):
        subprocess.run(["git", *command], cwd=checkout, check=True)
    for name in ("own.csv", "docs/own.md", "solver/own.py", "solver/own.json", "templates/own.html"):
        (checkout / name).write_text("private")

    def built(folder, *flags):
        command = [sys.executable, "-m", "build", *flags, "--outdir", tmp_path / folder, checkout]
        subprocess.run(command, check=True, capture_output=True)
        with zipfile.ZipFile(next((tmp_path / folder).glob("*.whl"))) as wheel:
            return set(wheel.namelist())

    in_the_wheel = built("direct", "--wheel")
    assert in_the_wheel == built("by way of the source package")
    assert {"satstep/app.py", "satstep/solver/drawing/fonts/roman.ttf", "solver/__init__.py"} <= in_the_wheel
    with tarfile.open(next(tmp_path.glob("*/*.tar.gz"))) as package:
        assert [name for name in (*package.getnames(), *in_the_wheel) if "/own." in name] == []


def test_the_server_repeats_each_file_as_flask_would_give_it(client):
    page = client.get("/")
    asked = [
        (path, headers)
        for path in ("/", *(f"/{each}" for each in re.findall(r'"(assets/[^"]+)"', page.text)))
        for headers in ({}, {"Accept-Encoding": "gzip"}, {"If-None-Match": page.headers["ETag"]})
    ]
    with serving() as (url, _):
        address = urllib.parse.urlsplit(url).netloc
        for path, headers in asked * 2:
            with contextlib.closing(http.client.HTTPConnection(address, timeout=60)) as connection:
                connection.request("GET", path, headers=headers)
                reply, wanted = connection.getresponse(), client.get(path, headers=headers)
                assert (reply.status, reply.read()) == (wanted.status_code, wanted.data)
                assert {each for each in wanted.headers if each[0] != "Date"} <= {
                    (name.replace("Etag", "ETag"), value) for name, value in reply.getheaders()
                }
