# SPDX-License-Identifier: GPL-2.0-or-later
"""Runs clang-tidy in parallel on every translation unit that has not passed in its present form.

A pass is remembered under a hash of the project's files in the unit, of its compiler flags, and of
clang-tidy's version and configuration.

The build's units only include the source files of a folder. Some checks look at nothing that is
included, so clang-tidy is given the text of those files joined into one.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PASSES = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "trunnion-tidy"

Unit = dict[str, str]  # an entry of compile_commands.json


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def fingerprint(build: Path, command: str, setup: bytes) -> str:
    target = command.split(" -o ")[1].split()[0]
    listing = output_of("ninja", "-C", str(build), "-t", "deps", target).splitlines()[1:]
    names = [line.strip() for line in listing if line.strip()]
    if not names:
        sys.exit(f"{target} is not built; run tests/run first")
    own = {(build / name).resolve() for name in names if not name.startswith("/usr/")}
    digest = hashlib.sha256(setup + command.replace(str(ROOT), "").encode())
    for path in sorted(own):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def sources_of(build: Path, unit: Unit) -> list[Path]:
    file = Path(unit["file"])
    if not file.is_relative_to(build):
        return [file]
    return [ROOT / name for name in re.findall(r'#include "(.+\.cpp)"', file.read_text())] or [file]


def flags_of(unit: Unit) -> list[str]:
    words = shlex.split(unit["command"])
    return [*words[1:words.index("-o")], "-Wno-unknown-warning-option", "-Qunused-arguments"]


def complaints_of(sources: list[Path], flags: list[str]) -> str:
    """What clang-tidy finds, with each place given in its own file. It is empty for a pass."""
    lines = [(f"{source}:{number}:", line) for source in sources
             for number, line in enumerate(source.read_text("utf-8").split("\n"), 1)]
    with tempfile.TemporaryDirectory() as folder:
        joined = Path(folder) / "unit.cpp"
        joined.write_text("\n".join(line for _, line in lines), "utf-8")
        run = subprocess.run(["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}",
                              str(joined), "--", *flags], capture_output=True, text=True)
    if run.returncode == 0:
        return ""
    said = f"{run.stdout}{run.stderr}clang-tidy failed on {sources[0].parent}"
    return re.sub(re.escape(str(joined)) + r":(\d+):",
                  lambda place: lines[int(place[1]) - 1][0], said)


def lint(build: Path, unit: Unit, setup: bytes) -> bool:
    mark = PASSES / fingerprint(build, unit["command"], setup)
    if mark.exists():
        return True
    if complaints := complaints_of(sources_of(build, unit), flags_of(unit)):
        print(complaints, flush=True)
        return False
    mark.touch()
    return True


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    units = json.loads((build / "compile_commands.json").read_text())
    setup = output_of("clang-tidy", "--version").encode() + (ROOT / ".clang-tidy").read_bytes()
    PASSES.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(lambda unit: lint(build, unit, setup), units))
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
