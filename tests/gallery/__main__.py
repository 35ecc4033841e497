"""Renders the page's scenes onto contact sheets, and keeps the single pictures beside them."""

import argparse
import base64
import shutil
import sys
from itertools import product

from playwright.sync_api import Error, sync_playwright

from tests.gallery.paper import write_paper_sheets
from tests.gallery.sheets import contact_sheets, differ
from tests.support.chromium import launch
from tests.support.commands import ROOT, serving, serving_commit
from tests.support.scenes import SCENES
from tests.support.stage import SIZES, THEMES, Stage

FOLDER = ROOT / "gallery"
NEW, OLD, SHEETS = FOLDER / "pictures", FOLDER / "old", FOLDER / "sheets"
# The caret blinks, and the port in a link to hand out is another at each start of the server.
HOLD_STILL = """() => {
  document.activeElement.style.caretColor = "transparent";
  for (const field of document.querySelectorAll("input, textarea"))
    if (field.value.includes(location.host))
      field.value = field.value.replaceAll(location.host, "example.org");
}"""


def read_arguments():
    parser = argparse.ArgumentParser(prog="scripts/gallery", description=__doc__)
    parser.add_argument("filters", nargs="*", metavar="NAME", help="only scenes whose name has one of these")
    parser.add_argument("--size", action="append", choices=SIZES, help="may be repeated; by default all")
    parser.add_argument("--theme", action="append", choices=THEMES, help="by default both")
    parser.add_argument("--against", metavar="COMMIT", help="show only what differs from it, old beside new")
    parser.add_argument("--list", action="store_true", help="print the scenes' names")
    arguments = parser.parse_args()
    arguments.names = [name for name in SCENES if any(part in name for part in arguments.filters or [""])]
    arguments.has_paper = "paper" in arguments.filters or not (arguments.filters or arguments.against)
    if not arguments.names and not arguments.has_paper:
        parser.error("No scene has such a name. See --list.")
    arguments.sizes, arguments.themes = arguments.size or list(SIZES), arguments.theme or THEMES
    return arguments


def picture_path(folder, name, size, theme):
    return folder / f"{name}.{size}.{theme}.png"


def photograph(browser, server, folder, wanted):
    """Gives the names of the scenes that could not be reached."""
    stage, missed = Stage(browser, server), []
    devtools = stage.page.context.new_cdp_session(stage.page)
    for name in wanted.names:
        try:
            for size in stage.play(SCENES[name], wanted.sizes):
                stage.page.evaluate(HOLD_STILL)
                for theme in wanted.themes:
                    stage.set_theme(theme)
                    stage.settle()
                    shot = devtools.send("Page.captureScreenshot", {"optimizeForSpeed": True})
                    picture_path(folder, name, size, theme).write_bytes(base64.b64decode(shot["data"]))
            print(f"{folder.name}: {name}")
        except Error as error:
            missed.append(name)
            print(f"{folder.name}: {name} cannot be reached. {error.message}")
    stage.page.close()
    return missed


def cells(wanted, size, theme):
    for name in wanted.names:
        old, new = (picture_path(folder, name, size, theme) for folder in (OLD, NEW))
        cell = (name, new) if new.exists() else (f"{name}: not reached", None)
        if not wanted.against:
            yield cell
        elif not old.exists():
            yield from [(f"{name} is new", None), cell]
        elif not new.exists() or differ(old, new):
            yield from [(f"{name} at {wanted.against}", old), cell]


def write_sheets(wanted):
    for size, theme in product(wanted.sizes, wanted.themes):
        sheets = contact_sheets(list(cells(wanted, size, theme)), size, SIZES[size])
        for number, sheet in enumerate(sheets, 1):
            sheet.save(SHEETS / f"{size}-{theme}-{number:02}.png", compress_level=1)
    if wanted.has_paper:
        write_paper_sheets(SHEETS)
    count = len(list(SHEETS.iterdir()))
    print(f"Sheets in {SHEETS}: {count}." if count else f"Nothing differs from {wanted.against}.")


def main():
    wanted = read_arguments()
    if wanted.list:
        print(*wanted.names, sep="\n")
        return
    for folder in (NEW, OLD, SHEETS):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
    with sync_playwright() as playwright:
        browser = launch(playwright)
        if wanted.against:
            with serving_commit(wanted.against) as (server, _):
                photograph(browser, server, OLD, wanted)
        with serving() as (server, _):
            missed = photograph(browser, server, NEW, wanted)
    write_sheets(wanted)
    if missed:
        sys.exit(f"Not reached: {', '.join(missed)}")


if __name__ == "__main__":
    main()
