# SPDX-License-Identifier: GPL-2.0-or-later
"""Times a cold build of the last commit and of the release, and counts what is built again."""

import os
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


def configured(clone, commit, *options):
    run("git", "clone", "-q", ROOT, clone)
    run("git", "-C", clone, "checkout", "-q", commit)
    run("cmake", "-S", clone, "-B", clone / "build", "-G", "Ninja", *options)
    return clone


def start_build(clone, niceness=0):
    return subprocess.Popen(["nice", f"-n{niceness}", "ninja", "-C", clone / "build", "--quiet",
                             f"-j{os.cpu_count()}", "programs"])


def cpu_seconds(build):
    _, status, usage = os.wait4(build.pid, 0)
    if status != 0:
        sys.exit("A build failed.")
    return usage.ru_utime + usage.ru_stime


def units_including(clone, header):
    units = run("ninja", "-C", clone / "build", "-t", "deps").split("\n\n")
    return sum(f"/analytic/parts/{header}.hpp" in unit for unit in units)


def main(work):
    os.environ["CCACHE_DIR"] = str(work / "cache")
    release = configured(work / "release", RELEASE)
    first = configured(work / "first", "HEAD", "-DTRUNNION_WERROR=ON")
    # A shared machine's speed drifts by a quarter within minutes, so the two builds run side by
    # side. At a niceness of 2 ours gets 0.64 of the other's share, and they end at about one time.
    builds = [start_build(release), start_build(first, niceness=2)]
    before, cold = [cpu_seconds(build) for build in builds]
    print(f"cold build: {cold:.0f} CPU s, {cold / before:.2f} of the release's {before:.0f} s")
    run("ccache", "--zero-stats")
    warm = cpu_seconds(start_build(configured(work / "second-clone", "HEAD")))
    counts = dict(line.split() for line in run("ccache", "--print-stats").splitlines())
    hits = int(counts["direct_cache_hit"]) + int(counts["preprocessed_cache_hit"])
    misses = int(counts["cache_miss"])
    print(f"second clone: {warm:.0f} CPU s, {hits} hits and {misses} misses")
    rebuilt = {header: units_including(work / "first", header) for header in STRUCTS}
    for header, count in rebuilt.items():
        print(f"{header}.hpp is in {count} units")
    return cold <= 0.6 * before and misses == 0 and max(rebuilt.values()) <= 8


with tempfile.TemporaryDirectory() as folder:
    sys.exit(0 if main(Path(folder)) else 1)
