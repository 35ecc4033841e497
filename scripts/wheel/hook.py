"""Hatch's build hook. Of a checkout it packs only what Git tracks, so a lecturer's own files stay out."""

import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class TrackedFiles(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        for source, target in self.config["places"].items():
            for path in self._files(source):
                build_data["force_include"][path] = target + path.removeprefix(source)

    def _files(self, source: str) -> list[str]:
        root = Path(self.root)
        if (root / ".git").exists():
            # Whoever builds may not own the checkout, as in a container.
            command = ["git", "-c", f"safe.directory={root}", "ls-files", "-z", source]
            listed = subprocess.check_output(command, cwd=root, encoding="utf-8")
            paths = [root / name for name in listed.split("\0")]
        else:
            paths = [root / source, *(root / source).rglob("*")]
        return [
            path.relative_to(root).as_posix() for path in paths if path.is_file() and path.suffix != ".pyc"
        ]
