# SPDX-License-Identifier: GPL-2.0-or-later
"""Screws and bolts through the command line."""

import unittest
from pathlib import Path

from program import ROOT, ProgramTest

SCREW = ["power-screw", "thread=Tr 40×14 (P7) LH", "force=10 kN"]


class Screws(ProgramTest):
    def test_the_names_that_scripts_read(self):
        results = self.json("check", "power-screw", "thread=Sq 50x24 (P8)", "force=15kN",
                            "friction=0.15", "collar_inner_diameter=65", "length=300",
                            "collar_outer_diameter=100", "collar_friction=0.15")["results"]
        self.assertEqual(results["raise_torque"]["unit"], "N*m")
        for name, value in {"raise_torque": 204.64, "lower_torque": 87.4, "efficiency": 0.5123,
                            "overall_efficiency": 0.28}.items():
            self.assertAlmostEqual(results[name]["value"] / value, 1, delta=1e-3)
        bolt = self.json("check", "bolt", "thread=M12", "length=40", "head=socket")
        self.assertAlmostEqual(bolt["results"]["stress_area"]["value"], 84.3, delta=0.05)

    def test_an_unknown_thread_gets_the_nearest_standard_ones(self):
        self.refuses(["check", "bolt", "thread=M13"], "M12", "M14")
        self.refuses(["verify", "thread", "thread=M12x1.3"], "M12x1.25")
        self.refuses(["check", "power-screw", "thread=Tr 41"], "Tr 40x7")

    def test_a_screw_that_is_not_self_locking_is_said_to_be_so(self):
        run = self.trunnion("check", *SCREW, "friction=0.1")
        self.assertIn("not self-locking", run.stdout)
        self.assertIn("runs down by itself", run.stderr)
        self.trunnion("check", *SCREW, "friction=0.1", "self_locking=true", status=1)
        self.assertIn("is self-locking", self.trunnion("check", *SCREW, "friction=0.15").stdout)

    def test_a_joint_that_opens_fails(self):
        run = self.trunnion("check", "bolted-joint", "thread=M8", "stiffness_ratio=2.5",
                            "preload=2.5kN", "force=5kN", status=1)
        self.assertIn("The joint opens at 3500 N", run.stdout)

    def test_too_many_turns_are_refused_and_a_plain_shank_is_not(self):
        for long in (["power-screw", "thread=Tr 8x1.5", "length=3001"],
                     ["thread", "thread=M3", "length=1001"],
                     ["bolt", "thread=M3", "length=1100", "thread_length=1050"]):
            self.refuses(["export", *long, "-o", "long.step"], "2000", "plain_shank")
            self.assertFalse(Path("long.step").exists())
            self.trunnion("export", *long, "plain_shank=true", "-o", "plain.step")
            self.assertLess(Path("plain.step").stat().st_size, 200_000)

    def test_a_nut_of_endless_length_is_refused(self):
        self.refuses(["check", "power-screw", "thread=Tr 8x1.5", "force=1 MN", "plain_shank=true",
                      "allowable_pressure=0.001"], "H = ", "a nut has at most 2000 turns")

    def test_a_sized_part_file_gives_the_same_results(self):
        for kind in ("power-screw", "screw-jack", "bolt", "bolted-joint", "bolt-group", "thread"):
            with self.subTest(kind):
                sample = str(ROOT / "samples" / f"{kind}.toml")
                self.trunnion("export", sample, "-o", "sized.toml")
                self.assertEqual(self.json("check", "sized.toml")["results"],
                                 self.json("check", sample)["results"])


if __name__ == "__main__":
    unittest.main()
