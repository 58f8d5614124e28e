# SPDX-License-Identifier: GPL-2.0-or-later
"""Runs clang-tidy in parallel on every translation unit that has not passed in its present form.

A pass is remembered under a hash of the unit, of the project headers that it includes, of its
compiler flags, and of clang-tidy's version and configuration.
"""

import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PASSES = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "trunnion-tidy"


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


def lint(build: Path, unit: dict[str, str], setup: bytes) -> bool:
    mark = PASSES / fingerprint(build, unit["command"], setup)
    if mark.exists():
        return True
    run = subprocess.run(["clang-tidy", "--quiet", "--extra-arg=-Wno-unknown-warning-option",
                          "-p", str(build), unit["file"]],
                         capture_output=True, text=True)
    if run.returncode != 0:
        print(run.stdout, run.stderr, flush=True)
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
