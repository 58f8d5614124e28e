# SPDX-License-Identifier: GPL-2.0-or-later
"""Times a cold build of the last commit and of the release, and counts what is built again."""

import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RELEASE = "3f4dadb"
STRUCTS = ["bar/impact", "bar/eccentric_bar", "beam/curved_beam", "stress/stress_state", "fit/fit",
           "gear/gear", "joint/cotter", "screw/bolt", "shaft/shaft", "notch/specimen"]


def run(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def cpu_seconds():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def build(clone, commit, *options):
    """The CPU seconds that the programs take in a new clone."""
    run("git", "clone", "-q", ROOT, clone)
    run("git", "-C", clone, "checkout", "-q", commit)
    run("cmake", "-S", clone, "-B", clone / "build", "-G", "Ninja", *options)
    start = cpu_seconds()
    run("ninja", "-C", clone / "build", f"-j{os.cpu_count()}", "programs")
    return cpu_seconds() - start


def units_including(clone, header):
    units = run("ninja", "-C", clone / "build", "-t", "deps").split("\n\n")
    return sum(f"/analytic/parts/{header}.hpp" in unit for unit in units)


def main(work):
    os.environ["CCACHE_DIR"] = str(work / "cache")
    before = build(work / "release", RELEASE)
    cold = build(work / "first", "HEAD", "-DTRUNNION_WERROR=ON")
    print(f"cold build: {cold:.0f} CPU s, {cold / before:.2f} of the release's {before:.0f} s")
    run("ccache", "--zero-stats")
    warm = build(work / "second-clone", "HEAD")
    counts = dict(line.split() for line in run("ccache", "--print-stats").splitlines())
    hits = int(counts["direct_cache_hit"]) + int(counts["preprocessed_cache_hit"])
    misses = int(counts["cache_miss"])
    print(f"second clone: {warm:.0f} CPU s, {hits} hits and {misses} misses")
    rebuilt = {header: units_including(work / "first", header) for header in STRUCTS}
    for header, count in rebuilt.items():
        print(f"{header}.hpp is in {count} units")
    return cold <= 0.6 * before and misses == 0 and rebuilt["bar/eccentric_bar"] <= 8


with tempfile.TemporaryDirectory() as folder:
    sys.exit(0 if main(Path(folder)) else 1)
