"""Joins ES modules into one script.

That lets a lecture hall fetch two files and not a hundred, and lets a downloaded run stand alone.
Whatever cannot be joined with certainty raises JoinError, which names the file and the line.
"""

from pathlib import Path

from .modules import RESERVED, Link, Module, read_module


def join_modules(root: Path, entry: str) -> str:
    """Each module becomes a block, after those that it imports, which is a browser's order too."""
    joined: dict[str, Module] = {}

    def include(path: str, importers: tuple[str, ...]) -> None:
        module = read_module(path, (root / path).read_text(encoding="utf-8"))
        for link in module.links:
            if link.path in (*importers, path):
                raise module.error(link.offset, f"this import of {link.path} closes a cycle.")
            if not (root / link.path).is_file():
                raise module.error(link.offset, f"there is no file {link.path}.")
            if link.path not in joined:
                include(link.path, (*importers, path))
            if missing := {name for name, _ in link.names} - {"*", *joined[link.path].exports}:
                raise module.error(link.offset, f"{link.path} does not export {min(missing)}.")
        joined[path] = module

    include(entry, ())
    return f"const {RESERVED} = {{}};\n" + "".join(map(_block, joined.values()))


def _block(module: Module) -> str:
    imported, exported = "", {name: name for name in module.declared}
    for link in module.links:
        for original, alias in link.names:
            if link.is_reexport:
                exported[alias] = _value(link, original)
            else:
                imported += f"const {alias} = {_value(link, original)};\n"
    namespace = "".join(f", {name}: {value}" for name, value in sorted(exported.items()))
    keep = f'{RESERVED}["{module.path}"] = Object.freeze({{ __proto__: null{namespace} }});'
    return f"{{\n{imported}{module.body}\n;{keep}\n}}\n"


def _value(link: Link, name: str) -> str:
    return f'{RESERVED}["{link.path}"]' + ("" if name == "*" else f".{name}")
