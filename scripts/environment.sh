# Shared by the scripts beside it: moves to the project's root and prepares .venv.
cd "$(dirname "${BASH_SOURCE[0]}")/.."

fail() {
  echo "$1" >&2
  exit 1
}

# Installs Debian packages where that needs no password; otherwise says what to install.
install_system_packages() {
  local as_root=()
  command -v apt-get >/dev/null || fail "Please install: $*"
  if [ "$(id -u)" != 0 ]; then
    sudo -n true 2>/dev/null || fail "Please run: sudo apt-get install $*"
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

find_python() {
  local name
  for name in python3 python3.14 python3.13 python3.12 python3.11 python; do
    if "$name" -c 'import sys; sys.exit(sys.version_info < (3, 11) or sys.maxsize < 2**32)' 2>/dev/null; then
      echo "$name"
      return
    fi
  done
  fail "Satstep needs a 64-bit Python, 3.11 or later."
}

# Installs a requirements file into .venv, unless the lists are unchanged since last time.
install_requirements() {
  local python stamp=".venv/$1.installed"
  if ! .venv/bin/python -m pip --version >/dev/null 2>&1; then
    python=$(find_python)
    "$python" -m venv --clear .venv || fail "Could not make .venv. On Debian or Ubuntu, install python3-venv."
  fi
  if ! cat requirements*.txt | cmp -s - "$stamp"; then
    echo "Installing $1 ..."
    .venv/bin/python -m pip install --quiet --disable-pip-version-check -r "$1"
    cat requirements*.txt >"$stamp"
  fi
}

# Needs requirements-dev.txt, whose Playwright looks for the browser.
install_chromium() {
  command -v chromium-headless-shell >/dev/null ||
    (install_system_packages chromium-headless-shell fonts-dejavu-core fonts-liberation) ||
    .venv/bin/python tests/support/chromium.py >/dev/null ||
    .venv/bin/python -m playwright install chromium
}
