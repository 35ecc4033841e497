#!/usr/bin/env bash
# Gradescope runs this once, to build the autograder. Its default image has Python 3.10, and uv finds a later one.
set -e
source=$(cd "$(dirname "$0")" && pwd)
python3 -m pip install uv
python3 -m uv venv --python ">=3.11" "$source/../venv"
python3 -m uv pip install --python "$source/../venv" "$source"/satstep-*.whl
