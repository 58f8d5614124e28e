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
[Parts](parts.md) has the shapes, and [Usage](usage.md) the units. A key that is followed by
`_min`, `_max` also has those two forms, for a load that fluctuates."""


def allowed(parameter: Parameter) -> str:
    if parameter["name"] == "material":
        return "see `trunnion list materials`"
    if parameter["type"] == "text":
        return ", ".join(parameter["choices"]) or "text"
    return f"{parameter['minimum']:g} to {parameter['maximum']:g} `{parameter['unit']}`".replace(
        " ``", "")


def table(parameters: list[Parameter], group: str | None = None) -> str:
    lines = ["| Key | Symbol | Allowed | If left out | Meaning |", "|---|---|---|---|---|"]
    for parameter in parameters:
        name = parameter["name"]
        if parameter.get("group") != group or name.endswith("_max"):
            continue
        if name.endswith("_min"):
            lines[-1] = lines[-1].replace("` |", "`, `_min`, `_max` |", 1)
            continue
        default = parameter.get("default", parameter.get("if_left_out", ""))
        symbol = f"`{parameter['symbol']}`" if parameter["symbol"] else ""
        lines.append(f"| `{name}` | {symbol} | {allowed(parameter)} | "
                     f"{'required' if parameter['required'] else default} | {parameter['help']} |")
    return "\n".join(lines)


def sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."


def list_section(entries: Parameter) -> list[str]:
    return [f"### [[{entries['name']}]]", sentence(entries["help"]), table(entries["parameters"])]


def main() -> None:
    listing = subprocess.run([sys.argv[1], "list", "--json"], check=True, capture_output=True)
    kinds = json.loads(listing.stdout)["kinds"]
    shared, blocks = kinds[0]["parameters"], kinds[0]["lists"][-1]
    sections = [HEADING, "## Every kind", table(shared, "common"),
                "## Fatigue, for every kind but stress-state", table(shared, "fatigue"),
                *list_section(blocks)]
    for kind in kinds:
        sections += [f"## {kind['name']}", sentence(kind["summary"]), table(kind["parameters"])]
        for entries in kind["lists"]:
            if entries != blocks:
                sections += list_section(entries)
    print("\n\n".join(sections))


if __name__ == "__main__":
    main()
