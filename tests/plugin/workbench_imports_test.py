# SPDX-License-Identifier: GPL-2.0-or-later
"""The workbench's modules import each other in one direction. This reads them, without FreeCAD."""

import ast
import graphlib
import unittest
from importlib.util import resolve_name

from program import ROOT

WORKBENCH = ROOT / "plugin/freecad"


def imports_of(source, package, modules):
    """Those of `modules` that the source imports anywhere, also inside a function."""
    found = set()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            origin = resolve_name("." * node.level + (node.module or ""), package)
            names = {f"{origin}.{alias.name}" for alias in node.names}
            found |= {name if name in modules else origin for name in names}
    return found & set(modules)


def import_graph():
    files = {".".join(file.relative_to(WORKBENCH).with_suffix("").parts): file
             for file in WORKBENCH.rglob("*.py")}
    modules = [name.removesuffix(".__init__") for name in files]
    return {module: imports_of(file.read_bytes(), name.rpartition(".")[0], modules)
            for module, (name, file) in zip(modules, files.items())}


class Imports(unittest.TestCase):
    def test_every_form_of_import_is_seen(self):
        source = "import os, p.a\nfrom .. import b, name\ndef f():\n    from .c import name\n"
        self.assertEqual(imports_of(source, "p.q", ["p", "p.a", "p.b", "p.q", "p.q.c"]),
                         {"p", "p.a", "p.b", "p.q.c"})

    def test_there_is_no_cycle(self):
        graph = import_graph()
        self.assertIn("freecad.trunnion.part", graph["freecad.trunnion.editing"])
        graphlib.TopologicalSorter(graph).prepare()  # its error names the modules of a cycle


if __name__ == "__main__":
    unittest.main()
