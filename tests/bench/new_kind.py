# SPDX-License-Identifier: GPL-2.0-or-later
"""Follows docs/new-kind.md in a clone of the last commit, and runs its kind's tests."""

import re
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

with tempfile.TemporaryDirectory() as folder:
    clone = Path(folder) / "trunnion"
    subprocess.run(["git", "clone", "-q", ROOT, clone], check=True)
    page = (clone / "docs/new-kind.md").read_text()
    files = re.findall(r"^`(\S+)`:\n\n```\w+\n(.*?)^```", page, re.M | re.S)
    for name, text in files:
        (clone / name).parent.mkdir(parents=True, exist_ok=True)
        (clone / name).write_text(text)
    catalogue = clone / "plugin/kinds/catalogue.cpp"
    catalogue.write_text(catalogue.read_text().replace("EACH(screw)", "EACH(screw) EACH(pin)"))
    sources = " ".join(name for name, _ in files if name.endswith("pp"))
    subprocess.run(f"""
        set -e
        clang-format --dry-run --Werror {sources}
        git diff --stat
        ./run check samples/pin/clevis-pin.toml
        python3 scripts/parameters_page.py build/bin/trunnion > docs/parameters.md
        tests/run -R 'ClevisPin|clevis_pin|Program.manual|Program.ordinary'
        """, shell=True, executable="bash", cwd=clone, check=True)
