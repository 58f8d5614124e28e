# SPDX-License-Identifier: GPL-2.0-or-later
"""trunnion sweep."""

import csv
import os
import shlex
import signal
import subprocess
import unittest
from pathlib import Path
from xml.etree import ElementTree

from program import SHOULDER, TRUNNION, ProgramTest, children_of, is_running, wait_for

FE = ["sweep", "shoulder", "d=30", "D=45,60", "r=0.75:6:4:log", "--fe"]


def rows_of(file):
    with open(file, newline="") as table:
        return list(csv.DictReader(table))


def lines_in(file):
    return Path(file).read_bytes().count(b"\n") if Path(file).exists() else 0


class Sweep(ProgramTest):
    def test_ranges_and_lists(self):
        self.trunnion("sweep", *SHOULDER, "r=1mm:100mm:3:log", "moment=1 N*m:2 N*m:3",
                      "material=steel,40C8", "-o", "t.csv")
        rows = rows_of("t.csv")
        self.assertEqual([(row["radius [mm]"], row["moment [N*m]"], row["material"])
                          for row in rows],
                         [(r, m, material) for r in ("1", "10", "100") for m in ("1", "1.5", "2")
                          for material in ("steel", "40C8")])
        self.assertAlmostEqual(float(rows[0]["nominal_bending_stress [MPa]"]), 0.377256)

    def test_a_bad_point_is_a_row_with_its_reason(self):
        run = self.trunnion("sweep", *SHOULDER, "d=30,50", "--fe", "-o", "t.csv")
        good, bad = rows_of("t.csv")
        self.assertAlmostEqual(float(good["kt_tension_fe"]), 2.1143, 3)
        self.assertEqual((good["status"], bad["status"]), ("ok", "invalid"))
        self.assertIn("less than D = 45 mm", bad["reason"])
        self.assertIn("no result", run.stderr)

    def test_killed_and_resumed_it_gives_the_same_table(self):
        self.trunnion(*FE, "-o", "whole.csv", "--threads", "1")
        process = self.start(TRUNNION, *FE, "-o", "t.csv")
        wait_for(lambda: lines_in("t.csv") > 3, "three rows")
        workers = children_of(process.pid)
        process.kill()
        wait_for(lambda: not any(map(is_running, workers)), "the workers to end")
        self.assertLess(lines_in("t.csv"), 9)
        with open("t.csv", "a") as table:
            table.write("8,60,6,ok,1.7")
        self.assertIn("already", self.trunnion(*FE, "-o", "t.csv").stderr)
        self.assertEqual(Path("t.csv").read_text(), Path("whole.csv").read_text())

    def test_a_crashed_worker_costs_one_point_which_is_tried_again(self):
        process = self.start(TRUNNION, *FE, "-o", "t.csv", "--threads", "1")
        os.kill(wait_for(lambda: children_of(process.pid), "a worker")[0], signal.SIGKILL)
        self.assertEqual(process.wait(), 3)
        failed = [row for row in rows_of("t.csv") if row["status"] != "ok"]
        self.assertEqual(len(failed), 1)
        self.assertIn("killed by signal 9", failed[0]["reason"])
        self.trunnion(*FE, "-o", "t.csv")
        self.assertEqual([row["status"] for row in rows_of("t.csv")], ["ok"] * 8)

    def test_it_refuses_to_mix(self):
        first = ["sweep", *SHOULDER, "r=1:3:3", "-o", "t.csv"]
        self.trunnion(*first)
        before = Path("t.csv").read_text()
        for change in ("D=46", "r=1:4:3", "nu=0.25", "--fe"):
            self.refuses([*first, change], "other than this sweep")
        self.assertEqual(Path("t.csv").read_text(), before)
        Path("t.csv").write_text("my own notes")
        self.refuses(first, "other than this sweep")
        self.assertEqual(Path("t.csv").read_text(), "my own notes")

    def test_shards_under_gnu_parallel(self):
        self.trunnion(*FE, "-o", "whole.csv")
        command = shlex.join([TRUNNION, *FE, "--threads", "1"])
        for output in ("shard{}.csv", "shared.csv"):
            subprocess.run(["parallel", "--will-cite", "--halt", "now,fail=1", "-j", "3",
                            f"{command} --shard {{}}/3 -o {output}", ":::", "1", "2", "3"],
                           check=True, capture_output=True)
        self.assertEqual([row["point"] for row in rows_of("shard2.csv")], ["2", "5", "8"])
        Path("joined.csv").write_text("".join(Path(f"shard{i}.csv").read_text() for i in (1, 2, 3)))
        self.assertIn("0 to do", self.trunnion(*FE, "-o", "joined.csv").stderr)
        for table in ("joined.csv", "shared.csv"):
            self.assertEqual(Path(table).read_text(), Path("whole.csv").read_text())

    def test_the_chart(self):
        self.trunnion(*FE, "name=<script>", "-o", "t.csv", "--chart", "t.svg", "--handbook", "din")
        chart = ElementTree.parse("t.svg")
        texts = [text.text for text in chart.findall(".//{*}text")]
        for text in ("<script>", "r/d", "D/d = 1.5", "D/d = 2"):
            self.assertIn(text, texts)
        self.assertEqual(sum("DIN 743" in text for text in texts), 3)
        curves = chart.findall(".//{*}polyline")
        self.assertEqual([len(curve.get("points").split()) for curve in curves], [4] * 12)
        self.assertEqual(sum("stroke-dasharray" in curve.attrib for curve in curves), 6)

    def test_a_name_is_no_formula(self):
        self.trunnion("sweep", *SHOULDER, "r=1,2", 'name==1+1,"x"', "-o", "t.csv")
        self.assertEqual(rows_of("t.csv")[0]["name"], "'=1+1,\"x\"")
        self.assertIn("0 to do", self.trunnion("sweep", *SHOULDER, "r=1,2", 'name==1+1,"x"',
                                               "-o", "t.csv").stderr)

    def test_bad_sweeps_write_nothing(self):
        for words, phrase in [
            ([], "nothing is swept"), (["r=1:2"], "FROM:TO:COUNT"), (["r=1:2:0"], "COUNT"),
            (["r=0:2:3:log"], "above 0"), (["raduis=1:2:3"], "unknown key"),
            (["r=1:2:1000", "D=40:50:1000"], "limit"), (["r=1,2", "--shard", "4/3"], "1 to 3"),
            (["r=1,2", "--chart", "c.svg", "--handbook", "Euler"], "Pilkey"),
        ]:
            with self.subTest(words):
                self.refuses(["sweep", *SHOULDER, *words, "-o", "t.csv"], phrase)
                self.assertEqual(os.listdir(), [])


if __name__ == "__main__":
    unittest.main()
