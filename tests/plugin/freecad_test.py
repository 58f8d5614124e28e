# SPDX-License-Identifier: GPL-2.0-or-later
"""Installs the workbench in an empty home, and runs the tests of freecad/ inside real FreeCAD."""

import os
import shutil
import subprocess
import unittest
from pathlib import Path

from program import BUILD, ENVIRONMENT, ProgramTest, main

HERE = Path(__file__).resolve().parent

# The Start page holds a browser, which will not run as root. The tests tell a solid from its
# field by its plain grey, which is the default of FreeCAD 0.20; that of 1.0 is bluish.
PREFERENCES = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">
<FCParamGroup Name="Preferences"><FCParamGroup Name="General">
<FCText Name="AutoloadModule">PartWorkbench</FCText>
</FCParamGroup><FCParamGroup Name="View">
<FCUInt Name="DefaultShapeColor" Value="3435973887"/>
</FCParamGroup><FCParamGroup Name="OutputWindow">
<FCBool Name="checkShowReportViewOnError" Value="0"/>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


@unittest.skipUnless(shutil.which("freecadcmd"), "FreeCAD is not installed")
class InFreeCAD(ProgramTest):
    def setUp(self):
        super().setUp()
        self.settings = {name: value for name, value in ENVIRONMENT.items()
                         if not name.startswith(("XDG_", "FREECAD_"))}
        self.settings |= {"HOME": os.getcwd(), "TRUNNION_BUILD": str(BUILD), "LC_ALL": "C.UTF-8",
                          "PYTHONDONTWRITEBYTECODE": "1"}
        Path(".config/FreeCAD").mkdir(parents=True)
        Path(".config/FreeCAD/user.cfg").write_text(PREFERENCES)
        self.trunnion("install-freecad", env=self.settings)

    def inside(self, program, tests):
        """FreeCAD exits with 0 after an uncaught exception, so only the verdict's file counts."""
        run = subprocess.run([program, HERE / "freecad/run_inside.py"], stdin=subprocess.DEVNULL,
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace",
                             env=self.settings | {"TRUNNION_INSIDE": tests}, timeout=800)
        verdict = Path(tests + ".verdict")
        self.assertTrue(verdict.exists(), run.stdout)
        print(verdict.read_text())
        self.assertRegex(verdict.read_text(), r"Ran [1-9]\d* tests? in .*\n\nOK\n$", run.stdout)
        self.assertEqual(run.returncode, 0, run.stdout)
        return run.stdout

    def without_and_with_the_workbench(self, program):
        self.trunnion("install-freecad", "--remove", env=self.settings)
        self.inside(program, "without_workbench")
        self.trunnion("install-freecad", env=self.settings)
        self.inside(program, "workbench_again")

    def test_headless(self):
        printed = self.inside("freecadcmd", "headless")
        self.assertIn("radius = -1 mm", printed)  # FreeCAD's own report of a failed recompute
        self.without_and_with_the_workbench("freecadcmd")

    @unittest.skipUnless((BUILD / "bin/trunnion-viewer").exists(), "built without the viewer")
    def test_in_a_window(self):
        display = self.start("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset",
                             "-dpi", "96", "-screen", "0", "1600x900x24")
        self.settings["DISPLAY"] = ":" + display.stdout.readline().strip()
        self.inside("freecad", "window")
        self.without_and_with_the_workbench("freecad")


if __name__ == "__main__":
    main()
