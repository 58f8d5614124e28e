# SPDX-License-Identifier: GPL-2.0-or-later
"""Sets each Kt of a shaft's submodels and harmonics against one solid model of the whole shaft.

    submodels.py BIN_FOLDER [PART_FILE]
"""

import json
import subprocess
import sys
import time
from pathlib import Path

TRUNNION = str(Path(sys.argv[1]).resolve() / "trunnion")
SAMPLE = Path(__file__).resolve().parents[2] / "samples/stepped-shaft.toml"


def kt_values(*options):
    start = time.perf_counter()
    part = sys.argv[2] if len(sys.argv) > 2 else SAMPLE
    run = subprocess.run([TRUNNION, "verify", part, "--json", *options], capture_output=True)
    if run.returncode > 1:
        sys.exit(run.stderr.decode())
    print(f"verify {' '.join(options)}: {time.perf_counter() - start:.1f} s", flush=True)
    return {name: comparison["fe"] for name, comparison
            in json.loads(run.stdout)["comparisons"].items() if "_kt_" in name}


def main():
    parts = kt_values()
    whole = kt_values("--model", "3d", "--tolerance", "1.5%")
    worst = 0
    for name, fe in parts.items():
        gap = fe["value"] / whole[name]["value"] - 1
        worst = max(worst, abs(gap))
        print(f"{name:28}{fe['model']:14}{fe['value']:8.4f}{whole[name]['value']:8.4f}{gap:+8.2%}")
    print(f"largest difference {worst:.2%}; at most 3 %")
    return int(worst > 0.03)


if __name__ == "__main__":
    sys.exit(main())
