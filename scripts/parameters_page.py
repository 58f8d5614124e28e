# SPDX-License-Identifier: GPL-2.0-or-later
"""Prints docs/parameters.md from the catalogue.

    scripts/parameters_page.py build/bin/trunnion > docs/parameters.md
"""

import json
import subprocess
import sys
from typing import Any

Parameter = dict[str, Any]

HEADING = """# Parameters

Made from the catalogue by `scripts/parameters_page.py`; `trunnion list KIND` prints the same.
[Parts](parts.md) has the shapes, and [Usage](usage.md) the units."""


def allowed(parameter: Parameter) -> str:
    if parameter["type"] == "text":
        return ", ".join(parameter["choices"]) or "text"
    return f"{parameter['minimum']:g} to {parameter['maximum']:g} `{parameter['unit']}`".replace(
        " ``", "")


def table(parameters: list[Parameter]) -> str:
    lines = ["| Key | Symbol | Allowed | If left out | Meaning |", "|---|---|---|---|---|"]
    for parameter in parameters:
        default = parameter.get("default", parameter.get("if_left_out", ""))
        symbol = f"`{parameter['symbol']}`" if parameter["symbol"] else ""
        lines.append(f"| `{parameter['name']}` | {symbol} | {allowed(parameter)} | "
                     f"{'required' if parameter['required'] else default} | {parameter['help']} |")
    return "\n".join(lines)


def main() -> None:
    listing = subprocess.run([sys.argv[1], "list", "--json"], check=True, capture_output=True)
    kinds = json.loads(listing.stdout)["kinds"]
    shared = [parameter for parameter in kinds[0]["parameters"]
              if all(parameter in kind["parameters"] for kind in kinds)]
    sections = [HEADING, "## Every kind", table(shared)]
    for kind in kinds:
        own = [parameter for parameter in kind["parameters"] if parameter not in shared]
        summary = kind["summary"]
        sections += [f"## {kind['name']}", f"{summary[0].upper()}{summary[1:]}.", table(own)]
    print("\n\n".join(sections))


if __name__ == "__main__":
    main()
