"""Runs Pyodide under Node.js while a site is built, to make what only that very Python can make."""

import hashlib
import io
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

from .packs import as_zip
from .parts import TIMEOUT, Files, cache_folder


def made_by(job: str, inputs: Files) -> Files:
    """Runs `job`.mjs among the inputs, and gives the files in the made.zip that it writes, or none."""
    kept = cache_folder() / f"{job}-{hashlib.sha256(as_zip(inputs)).hexdigest()[:16]}.zip"
    if not kept.is_file():
        with tempfile.TemporaryDirectory(dir=kept.parent) as folder:
            for name, content in inputs.items():
                Path(folder, Path(name).name).write_bytes(content)
            try:
                command = [shutil.which("node") or "node", f"{job}.mjs"]
                subprocess.run(command, cwd=folder, capture_output=True, check=True, timeout=TIMEOUT)
            except (OSError, subprocess.SubprocessError):
                return {}
            for older in kept.parent.glob(f"{job}-*.zip"):
                if older != kept:
                    older.unlink(missing_ok=True)
            Path(folder, "made.zip").replace(kept)
    with zipfile.ZipFile(io.BytesIO(kept.read_bytes())) as archive:
        return {path: archive.read(path) for path in archive.namelist()}
