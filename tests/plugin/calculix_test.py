# SPDX-License-Identifier: GPL-2.0-or-later
"""CalculiX solves the decks that we export, and must find what we find."""

import shutil
import subprocess
import unittest
from pathlib import Path

import meshio
import numpy

from contact_deck import Solved
from program import ROOT, SHOULDER, ProgramTest, main
from thread_loads import calculix_shares


def calculix_displacements(job):
    subprocess.run(["ccx", job], check=True, capture_output=True)
    steps = Path(job + ".dat").read_text().split("displacements")[1:]
    return [numpy.loadtxt(step.splitlines()[1:])[:, 1:] for step in steps]


@unittest.skipUnless(shutil.which("ccx"), "CalculiX is not installed")
class BesideCalculix(ProgramTest):
    def test_displacements(self):
        hook = ["curved-beam", "section=trapezoid", "Ri=50", "h=120", "bi=90", "bo=30", "force=9kN"]
        for case, size, loads in (
            (SHOULDER, "1", ["tension", "bending", "torsion"]),
            (["cross-hole", "D=40", "d=8"], "1", ["tension", "bending", "torsion"]),
            (hook, "10", ["bending"]),
        ):
            case = [*case, "--model", "3d", "--order", "2", "--mesh-size", size]
            self.trunnion("export", *case, "-o", "job.inp")
            self.trunnion("verify", *case, "-o", "out")
            ours = meshio.read("out/stress.vtu").point_data
            steps = calculix_displacements("job")
            self.assertEqual(len(steps), len(loads))
            for load, theirs in zip(loads, steps):
                difference = abs(ours[f"{load}_displacement [mm]"] - theirs).max()
                print(f"{case[0]}, {load}: {difference / abs(theirs).max():.1e} of the largest")
                self.assertLess(difference, 1e-4 * abs(theirs).max())

    def test_the_stretch_of_a_joint(self):
        case = [str(ROOT / "samples/knuckle-joint.toml"), "--order", "2", "--mesh-size", "6"]
        self.trunnion("export", *case, "-o", "job.inp")
        subprocess.run(["ccx", "job"], check=True, capture_output=True)
        ours = self.json("verify", *case)["comparisons"]["stretch"]["fe"]["value"]
        self.assertAlmostEqual(ours / Solved("job").stretch("fork_end", "eye_end"), 1, delta=0.03)

    def test_thread_loads(self):
        nut = ["power-screw", "thread=Tr 24x5", "force=10kN", "nut_length=20", "load=tension"]
        self.trunnion("export", *nut, "-o", "job.inp")
        theirs = calculix_shares(Path("job.inp"), 10e3)
        ours = self.json("verify", *nut)["comparisons"]
        self.assertEqual(len(theirs), 4)
        for number, share in enumerate(theirs, 1):
            self.assertAlmostEqual(ours[f"thread_{number}_load"]["fe"]["value"] / 10e3, share,
                                   delta=0.03)


if __name__ == "__main__":
    main()
