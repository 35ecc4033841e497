"""Finds the machine's Chromium. Run as a script, it prints the path or exits with 1."""

import os
import shutil
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

# The headless shell is the same engine without the window around it, and opens a page in half the time.
NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"]
UNHINTED = "--font-render-hinting=none"  # or the headless shell sets text wider than a browser does


def find_chromium(playwright):
    places = [os.environ.get("CHROMIUM"), *map(shutil.which, NAMES), MAC_CHROME]
    places.append(playwright.chromium.executable_path)
    return next((place for place in places if place and Path(place).exists()), None)


def launch(playwright, *flags):
    return playwright.chromium.launch(
        executable_path=find_chromium(playwright), args=[*QUIET, UNHINTED, *flags]
    )


if __name__ == "__main__":
    with sync_playwright() as started:
        path = find_chromium(started)
    print(path)
    sys.exit(path is None)
