# SPDX-License-Identifier: GPL-2.0-or-later
"""The files that we write, read back by other programs; and what a failure leaves behind."""

import json
import math
import os
import re
import resource
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

import meshio
import numpy

from program import (QUICK, SHOULDER, TRUNNION, ProgramTest, children_of, is_running, snapshot,
                     wait_for)

SLOW = ["verify", "keyseat", "D=30", "-o", "out"]


class Formats(ProgramTest):
    def test_the_field_peaks_at_the_reported_stress(self):
        for case in ([*SHOULDER, "moment=500Nm"], ["plate-notch", "D=50", "d=30", "r=4"],
                     ["cross-hole", "D=40", "d=8", "--load", "bending"]):
            result = self.json("verify", *case, "-o", "out")
            self.assertEqual(json.loads(Path("out/result.json").read_text()), result)
            field = meshio.read("out/stress.vtu")
            for name in field.point_data:
                self.assertRegex(name, r" \[(MPa|mm)\]$")
            for comparison in result["comparisons"].values():
                if fe := comparison.get("fe"):
                    nominal = result["results"].get(f"nominal_{fe['load']}_stress", {"value": 1})
                    top = field.point_data[f"{fe['load']}_max_principal [MPa]"].max()
                    self.assertAlmostEqual(top / nominal["value"], fe["value"], delta=fe["error"])

    def test_a_bar_stretches_by_hookes_law(self):
        self.trunnion("verify", "plate-hole", "w=20", "d=0.2", "t=2", "L=100", "force=8kN",
                      "material=aluminium", "-o", "out")
        along = meshio.read("out/stress.vtu").point_data["tension_displacement [mm]"][:, 2]
        self.assertAlmostEqual(numpy.ptp(along) / (8000 * 100 / (40 * 71000)), 1, 3)

    def test_step_is_ap242_in_millimetres(self):
        self.trunnion("export", *SHOULDER, "name=pinion shaft", "-o", "part.STP")
        step = Path("part.STP").read_text()
        for phrase in ("AP242", "SI_UNIT(.MILLI.,.METRE.)", "'pinion shaft'", "'fillet'"):
            self.assertIn(phrase, step)

    def test_a_step_name_is_in_ascii_and_on_one_line(self):
        # ISO 10303-21 has the code points in hexadecimal: 軸 is 8EF8, and Ø is D8.
        for case in (SHOULDER, ["knuckle-joint", "force=50kN", "material=30C8"]):
            for name, written in [
                ("軸" * 34, "\\X2\\" + "8EF8" * 34 + "\\X0\\"), ("shaft " * 30 + "2", None),
                ("Ø30 it's a\\b 🔩", "\\X2\\00D8\\X0\\30 it''s a\\\\b \\X4\\0001F529\\X0\\"),
            ]:
                self.trunnion("export", *case, f"name={name}", "-o", "part.step")
                step = Path("part.step").read_text(encoding="ascii")
                self.assertRegex(step, rf"PRODUCT\(\s*'{re.escape(written or name)}'")

    def test_stl_and_brep(self):
        self.trunnion("export", "plate-hole", "w=50", "d=10", "t=4", "L=120", "-o", "part.stl")
        stl = meshio.read("part.stl")
        volume = numpy.linalg.det(stl.points[stl.cells_dict["triangle"]].astype(float)).sum() / 6
        self.assertAlmostEqual(volume / (4 * (6000 - 25 * math.pi)), 1, 4)
        self.trunnion("export", *SHOULDER, "-o", "part.brep")
        self.assertIn("CASCADE Topology V1", Path("part.brep").read_text()[:100])

    def test_msh_is_the_mesh_that_verify_solves(self):
        for model, cell, per_node in (("2d", "triangle6", 2), ("3d", "tetra10", 3)):
            case = [*SHOULDER, "--model", model, "--order", "2", "--mesh-size", "1.5"]
            self.trunnion("export", *case, "-o", "part.msh")
            mesh = meshio.read("part.msh")
            fe = self.json("verify", *case)["comparisons"]["kt_tension"]["fe"]
            self.assertEqual(per_node * len(mesh.points), fe["history"][0]["unknowns"])
            self.assertIn("fillet", mesh.field_data)
            # meshio has put the nodes in VTK's order.
            nodes = mesh.points[mesh.cells_dict[cell]]
            edges = [(0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3)][:3 * per_node - 3]
            for i, (a, b) in enumerate(edges, start=per_node + 1):
                off = numpy.linalg.norm(nodes[:, i] - (nodes[:, a] + nodes[:, b]) / 2, axis=1)
                length = numpy.linalg.norm(nodes[:, a] - nodes[:, b], axis=1)
                self.assertLess((off / length).max(), 0.25)


class Failures(ProgramTest):
    def setUp(self):
        super().setUp()
        self.trunnion("verify", *SHOULDER, *QUICK, "-o", "out")
        self.earlier = snapshot(".")

    def start_until_staged(self):
        process = self.start(TRUNNION, *SLOW)
        wait_for(lambda: list(Path("out").glob(".*/part.step")), "the new solid")
        return process, children_of(process.pid)[0]

    def test_a_crash_in_the_worker_is_a_message(self):
        for cause in (signal.SIGSEGV, signal.SIGABRT, signal.SIGKILL):
            process, worker = self.start_until_staged()
            resource.prlimit(worker, resource.RLIMIT_CORE, (0, 0))
            os.kill(worker, cause)
            self.assertEqual(process.wait(), 3)
            self.assertIn(f"Gmsh was killed by signal {cause.value}", process.stderr.read())
            self.assertEqual(snapshot("."), self.earlier)

    def test_an_interrupt_stops_the_worker_and_leaves_nothing(self):
        process, worker = self.start_until_staged()
        process.terminate()
        self.assertEqual(process.wait(), -signal.SIGTERM)
        self.assertFalse(is_running(worker))
        self.assertEqual(snapshot("."), self.earlier)

    def test_the_next_run_clears_what_a_killed_one_left(self):
        Path("out/.trunnion-backup").mkdir()
        Path("out/.trunnion-backup/mine.toml").touch()
        process, worker = self.start_until_staged()
        process.send_signal(signal.SIGSTOP)
        self.trunnion("check", *SHOULDER, "-o", "out")
        self.assertEqual(len(list(Path("out").glob(".*"))), 2, "a live run keeps its folder")
        process.kill()
        wait_for(lambda: process.poll() and not is_running(worker), "its end")
        self.trunnion("check", *SHOULDER, "-o", "out")
        self.assertEqual(list(Path("out").glob(".*")), [Path("out/.trunnion-backup")])

    def test_a_closed_pipe_leaves_no_hidden_folder(self):
        for command in ("check", "verify"):
            reading, writing = os.pipe()
            os.close(reading)
            run = subprocess.run([TRUNNION, command, *SHOULDER, *QUICK, "-o", "out"],
                                 stdout=writing, stderr=writing)
            os.close(writing)
            self.assertEqual(run.returncode, -signal.SIGPIPE)
            self.assertEqual(list(Path("out").glob(".*")), [])

    def test_a_write_that_is_cut_short(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

        targets = [("verify", "out"), ("check", "out"), ("verify", "new/folder")]
        targets += [("export", "out/part." + end) for end in ("step", "brep", "stl", "msh", "inp")]
        for command, target in targets:
            with self.subTest(target):
                run = self.trunnion(command, "groove", "D=36", "d=30", "r=3", "-o", target,
                                    status=3, preexec_fn=limit)
                self.assertIn("write", run.stderr)
                self.assertEqual(snapshot("."), self.earlier)

    def test_bad_input_and_bad_places(self):
        self.refuses(["verify", *SHOULDER, "r=0", "-o", "out"], "r = 0")
        self.refuses(["verify", *SHOULDER, "-o", "out/part.step"], "cannot write", status=3)
        self.assertEqual(snapshot("."), self.earlier)


class OtherFiles(ProgramTest):
    MINE = 'kind = "shoulder"  # my notes\nD = 45\nd = 30\nr = 3\n'

    def test_no_command_overwrites_its_input(self):
        Path("me.toml").write_text(self.MINE)
        Path("out").mkdir()
        for link in ("soft.toml", "a.step", "a.csv", "a.svg", "a.png", "out/report.html"):
            Path(link).symlink_to(Path("me.toml").absolute())
        os.link("me.toml", "hard.toml")
        before = snapshot(".")
        sweep = ["sweep", "me.toml", "r=1,2", "-o"]
        commands = [["export", "me.toml", "-o", output] for output in (
            "me.toml", "out/../me.toml", "new/../me.toml", "soft.toml", "hard.toml", "a.step")]
        commands += [["export", "soft.toml", "-o", "me.toml"], ["check", "me.toml", "-o", "out"],
                     ["verify", "me.toml", "-o", "out"], ["view", "me.toml", "--png", "a.png"],
                     [*sweep, "a.csv"], [*sweep, "b.csv", "--chart", "a.svg"]]
        for words in commands:
            with self.subTest(words):
                self.refuses(words, "would overwrite the input")
        with open("me.toml") as text:
            self.trunnion("export", "-", "-o", "me.toml", stdin=text, status=2)
        self.assertEqual(snapshot("."), before)

    def test_a_folder_never_holds_two_parts_in_silence(self):
        other = ["check", "groove", "D=36", "d=30", "r=3", "-o", "out"]
        self.trunnion("verify", *SHOULDER, *QUICK, "-o", "out")
        Path("out/notes.txt").touch()
        self.assertEqual(self.trunnion("check", *SHOULDER, "-o", "out").stderr, "")
        self.assertEqual(len(os.listdir("out")), 5)
        self.assertEqual(self.trunnion(*other).stderr.count("has been removed"), 2)
        self.assertEqual(sorted(os.listdir("out")), ["notes.txt", "report.html", "result.json"])

        # A solid that verify did not write is the user's, and stays.
        run = self.trunnion("export", *SHOULDER, "-o", "out/part.step")
        self.assertIn("are of another part", run.stderr)
        self.assertIn("out/part.step is not from this run", self.trunnion(*other, "r=2").stderr)
        self.assertTrue(Path("out/part.step").exists())

    def test_a_link_is_followed_and_a_mode_is_kept(self):
        elsewhere = tempfile.TemporaryDirectory(dir="/dev/shm")  # on another file system
        self.addCleanup(elsewhere.cleanup)
        Path("out").mkdir()
        for link, words in [
            ("a.toml", ["export", *SHOULDER, "-o", "a.toml"]),
            ("a.step", ["export", *SHOULDER, "-o", "a.step"]),
            ("a.csv", ["sweep", *SHOULDER, "r=1,2", "-o", "a.csv"]),
            ("out/result.json", ["check", *SHOULDER, "-o", "out"]),
            ("out/stress.vtu", ["verify", *SHOULDER, *QUICK, "-o", "out"]),
        ]:
            with self.subTest(link):
                place = Path(elsewhere.name, "linked " + Path(link).name + ".old")
                Path(link).symlink_to(place)
                self.trunnion(*words)  # the link leads to nothing yet
                place.write_text("")
                place.chmod(0o600)
                self.trunnion(*words)
                self.assertTrue(Path(link).is_symlink())
                self.assertGreater(place.stat().st_size, 50)
                self.assertEqual(place.stat().st_mode & 0o777, 0o600)
        self.assertEqual(list(Path(elsewhere.name).glob(".*")), [])
        Path("out/report.html").chmod(0o640)
        self.trunnion("check", *SHOULDER, "-o", "out")
        self.assertEqual(Path("out/report.html").stat().st_mode & 0o777, 0o640)
        Path("loop.toml").symlink_to("loop.toml")
        self.refuses(["export", *SHOULDER, "-o", "loop.toml"], "symbolic links", status=3)


if __name__ == "__main__":
    unittest.main()
