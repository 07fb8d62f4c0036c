"""Installs pinned Python packages into a virtual environment, without root.

Usage: install_tools.py VENV REQUIREMENTS...
"""

import hashlib
import importlib.util
import os
import re
import subprocess
import sys
import tempfile
import urllib.parse
import urllib.request
import venv
from pathlib import Path

OLDEST_PYTHON = (3, 10)
PIP_WHEEL = "pip-25.2-py3-none-any.whl"
PIP_SHA256 = "6d67a2b4e7f14d8b31b8b52648866fa717f45a1eb70e83002f4331d07e953717"


def fetch(url: str) -> bytes:
    with urllib.request.urlopen(url, timeout=60) as response:
        return bytes(response.read())


def bootstrap_pip(python: Path) -> None:
    """Debian and Ubuntu ship Python without ensurepip, but pip can run from its own wheel."""
    page = os.environ.get("PIP_INDEX_URL", "https://pypi.org/simple").rstrip("/") + "/pip/"
    link = re.search(f'href="([^"#]*{re.escape(PIP_WHEEL)})', fetch(page).decode())
    if link is None:
        sys.exit(f"error: the package index does not list {PIP_WHEEL}")
    contents = fetch(urllib.parse.urljoin(page, link[1]))
    if hashlib.sha256(contents).hexdigest() != PIP_SHA256:
        sys.exit(f"error: the downloaded {PIP_WHEEL} has the wrong checksum")
    with tempfile.TemporaryDirectory() as folder:
        wheel = Path(folder, PIP_WHEEL)
        wheel.write_bytes(contents)
        subprocess.run([python, wheel / "pip", "install", "--quiet", "--no-index", wheel], check=True)


def install(folder: Path, requirements: list[str]) -> None:
    python = folder / "bin" / "python"
    if not (python.exists() and (folder / "bin" / "pip").exists()):
        has_ensurepip = importlib.util.find_spec("ensurepip") is not None
        venv.create(folder, with_pip=has_ensurepip, symlinks=True)
        if not has_ensurepip:
            bootstrap_pip(python)
    # Python compiles the few modules that are used when it first imports them.
    options = ["--quiet", "--disable-pip-version-check", "--no-compile"]
    lists = [f"--requirement={file}" for file in requirements]
    subprocess.run([python, "-m", "pip", "install", *options, *lists], check=True)


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("error: the tools need Python 3.10 or later; name one with `make PYTHON=python3.12`")
    try:
        install(Path(sys.argv[1]), sys.argv[2:])
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"error: cannot install the tools into {sys.argv[1]}: {error}")


if __name__ == "__main__":
    main()
