"""The two commands, as a user's shell would run them."""

import contextlib
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parent.parent.parent


def solve_command(*arguments, stdin="", **environment):
    command = [sys.executable, "-m", "solver", *map(str, arguments)]
    return subprocess.run(
        command, input=stdin, capture_output=True, encoding="utf-8", cwd=ROOT, env=os.environ | environment
    )


@contextlib.contextmanager
def serving(command=(sys.executable, "app.py"), cwd=ROOT, **environment):
    """Starts the server on a free loopback port, and gives its address and its process."""
    arguments = [*command, "--port", "0", "--no-browser"]
    with subprocess.Popen(
        arguments, stdout=subprocess.PIPE, text=True, cwd=cwd, env=os.environ | environment
    ) as process:
        try:
            yield (
                next(match[0] for line in process.stdout if (match := re.search(r"http://\S+", line))),
                process,
            )
        finally:
            process.terminate()


@contextlib.contextmanager
def files_of_commit(commit):
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, stdout=subprocess.PIPE, check=True)
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        yield folder


@contextlib.contextmanager
def serving_commit(commit, **environment):
    """As `serving`, with the files of that commit."""
    with files_of_commit(commit) as folder, serving(cwd=folder, **environment) as served:
        yield served


def satstep_command(*arguments):
    command = [sys.executable, "app.py", *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")


@contextlib.contextmanager
def plain_web_space(folder):
    command = [sys.executable, "-u", "-m", "http.server", "0", "--bind", "127.0.0.1", "--directory", folder]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        try:
            yield re.search(r"http://[^)]+", process.stdout.readline())[0]
        finally:
            process.terminate()
